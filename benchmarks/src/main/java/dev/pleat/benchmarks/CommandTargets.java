package dev.pleat.benchmarks;

import java.io.IOException;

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

  static void streams(Table table) throws IOException, InterruptedException {
    try (Workbench bench = new Workbench(Corpus.LOG)) {
      // 130 copies of the log are just over 5 GiB.
      table.slower(
          "5.4 GB piped through `compress --codec lz` and `decompress`, -Xmx128m",
          stream(bench, 130),
          "a tenth of it",
          stream(bench, 13),
          12.0);
    }
  }

  private static double stream(Workbench bench, int copies)
      throws IOException, InterruptedException {
    return bench.once(
        """
        copies() { for i in $(seq %d); do cat %s; done; }
        export JAVA_OPTS=-Xmx128m
        copies | pleat compress --codec lz | pleat decompress | cmp - <(copies)
        """
            .formatted(copies, Corpus.LOG));
  }
}
