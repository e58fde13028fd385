package dev.pleat.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** The targets of whole commands, start-up included. */
final class CommandTargets {
  private CommandTargets() {}

  static void speed(Table table) throws IOException, InterruptedException {
    try (Workbench bench = new Workbench(Corpus.PYTHON, Corpus.GO)) {
      bench.sh(
          """
          echo 'class Hello { public static void main(String[] a) { System.out.println("hello"); } }' > Hello.java
          javac Hello.java
          yes hello | head -100 | pleat compress -o tiny || test -s tiny
          test "$(pleat count hello tiny)" = 100
          """);
      long offset = Corpus.size(Corpus.GO) - 1000;
      String cat = "pleat cat --offset " + offset + " --length 100 go";
      bench.sh("pleat compress --codec lz -o go " + Corpus.GO);
      bench.sh(cat + " | cmp - <(tail -c 1000 " + Corpus.GO + " | head -c 100)");
      double[] start = bench.race(40, "java -cp . Hello", "pleat count hello tiny", cat);
      table.slower("`count` on a tiny file", start[1], "a Java hello world", start[0], 2.5);
      table.slower(
          "`cat` of 100 bytes near the end of " + Corpus.GO,
          start[2],
          "`count` on a tiny file",
          start[1],
          1.3);

      String compress = "pleat compress --codec lz -c " + Corpus.PYTHON;
      String gzip = "gzip -6 -c " + Corpus.PYTHON;
      bench.sh(compress + " > python; " + gzip + " > python.gz; pleat cmp python python.gz");
      double[] times = bench.race(5, compress, gzip);
      table.faster("`compress --codec lz`, " + Corpus.PYTHON, times[0], "gzip -6", times[1], 5.0);
      table.size("its size", bench.size("python"), "gzip -6", bench.size("python.gz"), 1.0);
    }
  }

  static void lz(Table table) throws IOException, InterruptedException {
    try (Workbench bench = new Workbench(Corpus.LOGS.toArray(String[]::new))) {
      bench.sh(
          """
      cat %s > all
      pleat compress --codec lz all; zstd -3q all
      for i in {1..32}; do cat all.pleat >> long.pleat; cat all.zst >> long.zst; done
      for i in {1..8}; do cat all.pleat; done > eight.pleat
      seq 100 | pleat compress -o tiny
      cmp <(pleat grep -c ERROR long.pleat) <(rg -z -c ERROR long.zst)
      cmp <(pleat grep -c ERROR all.pleat) <(grep -ac ERROR all)
      """
              .formatted(String.join(" ", Corpus.LOGS)));
      String read =
          " -cp '"
              + System.getProperty("java.class.path")
              + "' "
              + ReadWhole.class.getName()
              + " eight.pleat";
      bench.sh("test $(java" + read + ") = " + 8 * bench.size("all"));
      double[] times = bench.race(7, "java -Xms8g -Xmn6g" + read, "java -Xms8g -Xmn32m" + read);
      table.faster(
          "reading the logs eight times as `lz`, -Xms8g -Xmn6g",
          times[0],
          "-Xmn32m",
          times[1],
          0.9);
      times = bench.race(5, "pleat grep -c ERROR long.pleat", "rg -z -c ERROR long.zst");
      table.faster(
          "`grep -c ERROR`, the long log as `lz`", times[0], "rg -z, zstd -3", times[1], 1.3);
      times =
          bench.race(
              20,
              "pleat count 1 tiny",
              "pleat grep -c ERROR all.pleat",
              "pleat compress --codec lz -c " + Corpus.LOG,
              "rg -z -c ERROR all.zst");
      table.slower("the same on the logs", times[1], "`count` on a tiny file", times[0], 2.0);
      table.faster("the same", times[1], "rg -z, zstd -3", times[3], Table.NO_TARGET);
      table.slower(
          "`compress --codec lz`, " + Corpus.LOG,
          times[2],
          "`count` on a tiny file",
          times[0],
          2.0);
    }
  }

  static void auto(Table table) throws IOException, InterruptedException {
    String[] files = {Corpus.LOG, Corpus.GCIDE, Corpus.PYTHON, Corpus.SARS};
    try (Workbench bench = new Workbench(files)) {
      for (int i = 0; i < files.length; i++) {
        String codec = List.of("log", "lz", "grammar", "grammar").get(i);
        String auto = "pleat compress -c " + files[i];
        // The file comes last on both sides, or the launcher could not tell a short job.
        String named = "pleat compress --codec " + codec + " -c " + files[i];
        bench.sh("cmp <(" + auto + ") <(" + named + ")");
        double[] times = bench.race(9, auto, named);
        table.slower(
            "`compress` with `auto`, " + files[i],
            times[0],
            "`--codec " + codec + "`",
            times[1],
            1.5);
      }
    }
  }

  static void grep(Table table) throws IOException, InterruptedException {
    try (Workbench bench = new Workbench(Corpus.GO)) {
      bench.sh(
          """
          pleat compress --codec grammar -o go.grammar %1$s
          pleat compress --codec lz -o go.lz %1$s
          zstd -3 < %1$s > go.zst
          gzip < %1$s > go.gz
          """
              .formatted(Corpus.GO));
      for (String pattern : List.of("websocket", "[Ff]ast(est)? [a-zA-Z]+ (parser|router)")) {
        String what = "`grep -cE '" + pattern.replace("|", "\\|") + "'`, " + Corpus.GO + " as ";
        String[] commands = {
          "pleat grep -cE '%s' go.grammar",
          "rg -z -c '%s' go.zst",
          "pleat grep -cE '%s' go.lz",
          "zgrep -cE '%s' go.gz"
        };
        Arrays.setAll(commands, i -> commands[i].formatted(pattern));
        bench.sh("test $( (" + String.join("; ", commands) + ") | uniq | wc -l) = 1");
        double[] times = bench.race(7, commands);
        table.faster(what + "`grammar`", times[0], "rg -z, zstd -3", times[1], 1.25);
        table.faster(what + "`lz`", times[2], "zgrep", times[3], 2.0);
      }
    }
  }

  static void spark(Table table) throws IOException, InterruptedException {
    try (Workbench bench = new Workbench(Corpus.GO)) {
      bench.sh(
          "pleat compress --codec lz -o go.pleat %1$s; gzip < %1$s > go.gz".formatted(Corpus.GO));
      String expected = bench.sh("grep -c websocket " + Corpus.GO);
      String[] words =
          bench
              .sh("'" + System.getProperty("pleat.submit") + "' Race websocket go.pleat go.gz")
              .split("\\s", -1);
      if (!words[0].equals(expected) || !words[2].equals(expected)) {
        throw new IllegalStateException("Spark does not count " + expected + ": " + List.of(words));
      }
      table.faster(
          "Spark on two cores, counting lines with a word, " + Corpus.GO + " as `lz`",
          Double.parseDouble(words[1]),
          "its gzip file",
          Double.parseDouble(words[3]),
          2.0);
    }
  }
}
