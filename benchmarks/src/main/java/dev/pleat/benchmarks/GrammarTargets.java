package dev.pleat.benchmarks;

import java.io.IOException;
import org.openjdk.jmh.runner.RunnerException;

/** The targets of the grammar codec. */
final class GrammarTargets {
  private GrammarTargets() {}

  static void inProcess(Table table) throws RunnerException {
    race(table, "a random 100-byte read", "read", "zstd-jni, one block", 40);
    race(table, "count a literal", "count", "zstd-jni and `indexOf`", 10);
    race(table, "count matching lines", "lines", "zstd-jni and RE2/J", 50);
  }

  /** Whole commands, so Pleat's times include the start of its JVM. */
  static void building(Table table) throws IOException, InterruptedException {
    try (Workbench bench = new Workbench(Corpus.PYTHON, Corpus.GO, Corpus.SARS, Corpus.LOG)) {
      size(table, bench, Corpus.PYTHON, "xz -9", 2.0);
      size(table, bench, Corpus.GO, "xz -6", 2.0);
      size(table, bench, Corpus.SARS, "xz -9", 2.25);
      size(table, bench, Corpus.LOG, "gzip -6", 1.0);
      String build = "pleat compress -T1 --codec grammar -c ";
      double[] times = bench.race(3, build + Corpus.PYTHON, "xz -9 -T1 -c " + Corpus.PYTHON);
      table.faster("`grammar` build, " + Corpus.PYTHON, times[0], "xz -9 -T1", times[1], 6);
    }
  }

  private static void race(Table table, String what, String method, String peer, double atLeast)
      throws RunnerException {
    table.faster(
        "`grammar`: " + what + ", " + Corpus.PYTHON,
        Jmh.seconds(GrammarBenchmark.class, method),
        peer,
        Jmh.seconds(GrammarBenchmark.class, method + "ByPeer"),
        atLeast);
  }

  private static void size(Table table, Workbench bench, String file, String peer, double atMost)
      throws IOException, InterruptedException {
    bench.sh(
        "pleat compress -f --codec grammar -o own %1$s; pleat cmp own %1$s; %2$s < %1$s > peer"
            .formatted(file, peer));
    table.size("`grammar`, " + file, bench.size("own"), peer, bench.size("peer"), atMost);
  }
}
