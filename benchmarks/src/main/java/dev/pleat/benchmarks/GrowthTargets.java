package dev.pleat.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** Time and memory of whole commands at one and at ten times the size, and past 4 GiB. */
final class GrowthTargets {
  /**
   * Work whose size is {@code $n}, which is 1 or 10. Only the command is measured.
   *
   * @param check must succeed on the command's output, which is in the file {@code out}
   */
  private record Job(String what, String prepare, String command, String check) {}

  private static final String LOGS = "for i in $(seq $n); do cat " + Corpus.LOG + "; done > in";
  private static final String PACKED = LOGS + "; pleat compress -f --codec lz in";
  private static final String SMALL = "JAVA_OPTS=-Xmx128m pleat ";
  private static final String SAME = "pleat cmp in out";

  private static final List<Job> JOBS =
      List.of(
          new Job(
              "`compress --codec lz`, 416 MB, -Xmx128m",
              LOGS,
              SMALL + "compress --codec lz -c in",
              SAME),
          new Job("`decompress`, the same", PACKED, SMALL + "decompress -c in.pleat", SAME),
          new Job(
              "`grep -n`, the same",
              PACKED,
              SMALL + "grep -n INFO in.pleat",
              "grep -an INFO in | cmp - out"),
          new Job(
              "`encode --format rle-sigil`, the same",
              LOGS,
              SMALL + "encode --format rle-sigil in",
              "pleat decode --format rle-sigil out | cmp - in"),
          new Job(
              "`compress --codec log`, the same", LOGS, SMALL + "compress --codec log -c in", SAME),
          new Job(
              "`compress --codec log`, 69 MB with no template that repeats, -Xmx128m",
              "for i in $(seq $n); do shuf " + Corpus.WORDS + "; done | fmt -w 120 > in",
              SMALL + "compress --codec log -c in",
              SAME),
          new Job(
              "`compress --codec strings`, 6.6 million words, -Xmx128m",
              "for i in $(seq $n); do shuf " + Corpus.WORDS + "; done > in",
              SMALL + "compress --codec strings -c in",
              SAME),
          new Job(
              "`grep -c` on 416 MB as zstd with a window of 32 MiB, -Xmx128m",
              LOGS + "; zstd -qf --long=25 in",
              SMALL + "grep -c INFO in.zst",
              "test $(cat out) = $(grep -ac INFO in)"),
          new Job(
              "`grep -cP` with a back-reference, 40 MB, -Xmx128m",
              "head -c $((n * 4))MB " + Corpus.GCIDE + " > in",
              SMALL + "grep -cP '\\b([a-z]+) \\1\\b' in",
              "test $(cat out) = $(LC_ALL=C grep -acP '\\b([a-z]+) \\1\\b' in)"),
          new Job(
              "`ls` of a tar with a name of 8 MB, -Xmx128m",
              "b=$(printf b%.0s $(seq $((n * 80)))); c=$(printf c%.0s {1..10000}); : > a; "
                  + "tar -cf in --xform \"s/a/$b/;s/b/$c/g\" a",
              SMALL + "ls in",
              "tar -tf in | cmp - out"),
          build("grammar", Corpus.GO, 88, "-Xmx1g"),
          build("grammar", Corpus.KOTLIN, 23, "-Xmx1g"),
          build("grammar", Corpus.GCIDE, 3, "-Xmx1g"),
          new Job(
              "a `grammar` of 200 MB of random bytes, -Xmx1g",
              "head -c $((n * 20))MB /dev/urandom > in",
              "JAVA_OPTS=-Xmx1g pleat compress --codec grammar -c in",
              SAME),
          build("fm", Corpus.GCIDE, 3, "-Xmx1g"),
          build("r-index", Corpus.PYTHON, 9, "-Xmx1g"),
          new Job(
              "`dict build`, 660,000 keys",
              "head -n $((n * 66000)) " + Corpus.WORDS + " > in",
              "pleat dict build -o - in",
              "pleat dict prefix out '' | cmp - <(LC_ALL=C sort -u in)"),
          new Job(
              "`dict build`, one key of 16 MB",
              "head -c $((n * 1600000)) /dev/zero > in",
              "pleat dict build -o - in",
              "pleat dict key out 0 | head -c -1 | cmp - in"),
          new Job(
              "`grep -cFf`, 4 MB of strings on themselves",
              "seq 1000000 $((999999 + n * 50000)) > in",
              "pleat grep -cFf in in",
              "test $(cat out) = $((n * 50000))"),
          new Job(
              "`grep -c`, 250 nested groups",
              "p=$(printf '(%.0s' $(seq $((n * 25))))INFO$(printf ')+%.0s' $(seq $((n * 25)))); echo $p > in",
              "pleat grep -cEf in " + Corpus.LOG,
              "test $(cat out) = $(grep -ac INFO " + Corpus.LOG + ")"));

  private GrowthTargets() {}

  static void tenfold(Table table) throws IOException, InterruptedException {
    try (Workbench bench =
        new Workbench(
            Corpus.LOG, Corpus.GO, Corpus.GCIDE, Corpus.PYTHON, Corpus.WORDS, Corpus.KOTLIN)) {
      for (Job job : JOBS) {
        compare(table, bench, job, 1, 10);
      }
    }
  }

  /** Each stream is compared whole, and then read and searched at its end. */
  static void pastFourGibibytes(Table table) throws IOException, InterruptedException {
    try (Workbench bench = new Workbench(Corpus.LOG, Corpus.PYTHON)) {
      compare(table, bench, stream("lz", Corpus.LOG, "-Xmx128m", "5.4"), 13, 130);
      compare(table, bench, stream("grammar", Corpus.PYTHON, "-Xmx1g", "4.6"), 5, 50);
    }
  }

  private static Job build(String codec, String file, int megabytes, String heap) {
    return new Job(
        "`compress --codec %s`, %d MB of %s, %s".formatted(codec, 10 * megabytes, file, heap),
        "head -c $((n * %d))MB %s > in".formatted(megabytes, file),
        "JAVA_OPTS=%s pleat compress --codec %s -c in".formatted(heap, codec),
        SAME);
  }

  private static Job stream(String codec, String file, String heap, String gigabytes) {
    String copies = "{ for i in $(seq $n); do cat " + file + "; done; printf THE-VERY-END; }";
    return new Job(
        "%s GB piped into `compress --codec %s`, %s".formatted(gigabytes, codec, heap),
        ":",
        copies + " | JAVA_OPTS=" + heap + " pleat compress --codec " + codec,
        """
        export JAVA_OPTS=-Xmx128m; end=$((n * $(wc -c < %s)))
        pleat decompress < out | cmp - <(%s)
        test $(pleat find THE-VERY-END out) = $end
        test $(pleat cat --offset $end out) = THE-VERY-END
        """
            .formatted(file, copies));
  }

  private static void compare(Table table, Workbench bench, Job job, int small, int large)
      throws IOException, InterruptedException {
    String[] tenth = measure(bench, job, small);
    String[] whole = measure(bench, job, large);
    table.slower(
        job.what + " (" + Long.parseLong(whole[1]) / 1024 + " MiB)",
        Double.parseDouble(whole[0]),
        "a tenth (" + Long.parseLong(tenth[1]) / 1024 + " MiB)",
        Double.parseDouble(tenth[0]),
        12.0);
  }

  /** Returns the seconds, and the peak of resident memory in KiB. */
  private static String[] measure(Workbench bench, Job job, int size)
      throws IOException, InterruptedException {
    Files.writeString(bench.path("job"), job.command);
    return bench
        .sh(
            String.join(
                "\n",
                "export n=" + size,
                job.prepare,
                "env time -o usage -f '%e %M' bash -e job > out",
                job.check,
                "cat usage"))
        .split(" ", -1);
  }
}
