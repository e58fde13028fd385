package dev.pleat.benchmarks;

import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** The targets of {@code .Z} and the notations. Speeds are in bytes of the plain text. */
final class FormatTargets {
  private static final List<String> NOTATIONS =
      List.of("rle-count-first", "rle-compact", "rle-char-first", "rle-escaped", "rle-sigil");

  private FormatTargets() {}

  static void run(Table table) throws IOException, RunnerException {
    for (String file : List.of(Corpus.LOG, Corpus.GCIDE)) {
      long size = Corpus.size(file);
      table.speed(
          "`.Z` decode, " + file,
          size,
          seconds("decode", file, "unix-z"),
          "commons-compress",
          seconds("decodeByPeer", file, "unix-z"),
          2.0);
      double lz = BlockTargets.seconds("decode", file, "lz");
      for (String way : List.of("encode", "decode")) {
        String slowest = "";
        double longest = 0;
        for (String name : NOTATIONS) {
          double seconds = seconds(way, file, name);
          slowest = seconds > longest ? name : slowest;
          longest = Math.max(longest, seconds);
        }
        table.speed(
            "the slowest notation to " + way + " (`" + slowest + "`), " + file,
            size,
            longest,
            "`lz` decode",
            lz,
            0.1);
      }
    }
  }

  private static double seconds(String method, String file, String name) throws RunnerException {
    return Jmh.seconds(FormatBenchmark.class, method, "file", file, "name", name);
  }
}
