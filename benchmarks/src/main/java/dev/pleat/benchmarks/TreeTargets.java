package dev.pleat.benchmarks;

import java.io.IOException;

/** The targets for trees of files, and for editing a grammar. All are whole commands. */
final class TreeTargets {
  private static final String GUAVA = "guava-releases.tar";
  private static final String KOTLIN = Corpus.KOTLIN;

  private TreeTargets() {}

  static void run(Table table) throws IOException, InterruptedException {
    try (Workbench bench = new Workbench(GUAVA, KOTLIN, Corpus.LOG, Corpus.GO, Corpus.GCIDE)) {
      guava(table, bench);
      kotlin(table, bench);
      edit(table, bench, Corpus.LOG);
      edit(table, bench, Corpus.GO);
      noRepeats(table, bench);
    }
  }

  private static void guava(Table table, Workbench bench) throws IOException, InterruptedException {
    bench.sh(
        """
        xz -6 < %1$s > xz
        pleat compress -o file %1$s; pleat cmp file %1$s
        cat %1$s | pleat > pipe; pleat cmp pipe %1$s
        block=$(tar -tRf %1$s | grep -E '^block [0-9]+: [^/]+/$' | tail -1 | tr -c '0-9\\n' ' ' | awk '{print $1}')
        head -c $((512 * block)) %1$s | pleat > appended
        tail -c +$((512 * block + 1)) %1$s | pleat append appended; pleat cmp appended %1$s
        """
            .formatted(GUAVA));
    table.size(GUAVA + ", no options", bench.size("file"), "xz -6", bench.size("xz"), 1.05);
    table.size("the same from a pipe", bench.size("pipe"), "xz -6", bench.size("xz"), 1.05);
    table.size(
        "its last release appended to the others",
        bench.size("appended"),
        "all at once",
        bench.size("file"),
        1.05);
  }

  private static void kotlin(Table table, Workbench bench)
      throws IOException, InterruptedException {
    String own = "env JAVA_OPTS=-Xmx1g pleat compress -c " + KOTLIN;
    String zstd = "zstd -3 --long=31 -qcf " + KOTLIN;
    String peer = "zstd -3 --long=31";
    bench.sh(own + " > k; pleat cmp k " + KOTLIN + "; " + zstd + " > k.zst");
    table.size(KOTLIN + ", -Xmx1g", bench.size("k"), peer, bench.size("k.zst"), 0.8);
    double[] times = bench.race(5, own, zstd);
    table.slower("its time", times[0], peer, times[1], 6.0);

    String last = bench.sh("tar -tf " + KOTLIN + " | tail -1");
    String unpack = "zstd -dc --long=31 k.zst | tar -xO ";
    bench.sh("cmp <(pleat cat --member " + last + " k) <(" + unpack + last + ")");
    bench.sh(
        "mkdir tree; tar -C tree -xf "
            + KOTLIN
            + "; cmp <(pleat grep --members -l Deprecated k | sort) <(cd tree; grep -rl Deprecated * | sort)");
    times =
        bench.race(
            5,
            "pleat grep --members -l Deprecated k",
            "sh -c '" + unpack + "| grep -ac Deprecated'",
            "pleat grep -c Deprecated k",
            "pleat cat --member " + last + " k",
            "sh -c '" + unpack + last + "'");
    table.slower(
        "`grep --members -l`", times[0], "tar -xO of zstd, and grep", times[1], Table.NO_TARGET);
    table.slower("the same", times[0], "`grep -c` of the whole", times[2], Table.NO_TARGET);
    table.slower(
        "`cat --member` of the last file", times[3], "tar -xO of zstd", times[4], Table.NO_TARGET);
  }

  private static void edit(Table table, Workbench bench, String file)
      throws IOException, InterruptedException {
    long middle = Corpus.size(file) / 2;
    String edit = "pleat edit g -f -o edited --replace " + middle + " 5 pleated";
    bench.sh(
        """
        pleat compress -f --codec grammar -o g %1$s; %2$s
        pleat cmp edited <(head -c %3$d %1$s; printf pleated; tail -c +%4$d %1$s)
        """
            .formatted(file, edit, middle, middle + 6));
    double[] times = bench.race(9, edit, "pleat test g");
    table.slower("`edit` of a word, " + file + " as `grammar`", times[0], "`test`", times[1], 2.0);
    table.size("its size", bench.size("edited"), "before", bench.size("g"), 1.02);
  }

  /**
   * A block size, which here is the usual one, leaves out the search for far repeats and no more.
   */
  private static void noRepeats(Table table, Workbench bench)
      throws IOException, InterruptedException {
    // The file comes last on both sides, so that the launcher starts the same JVM for each.
    String file = "pleat compress%s -c " + Corpus.GCIDE;
    String pipe = "sh -c 'cat " + Corpus.GCIDE + " | pleat%s'";
    String without = " --block-size 256K";
    bench.sh("cmp <(" + file.formatted("") + ") <(" + pipe.formatted(without) + ")");
    double[] times =
        bench.race(
            15,
            file.formatted(""),
            file.formatted(without),
            pipe.formatted(""),
            pipe.formatted(without));
    table.slower(
        "`auto` on " + Corpus.GCIDE, times[0], "with no search for far repeats", times[1], 1.1);
    table.slower("the same from a pipe", times[2], "with no such search", times[3], 1.1);
  }
}
