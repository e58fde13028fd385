package dev.pleat.benchmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pleat.rope.Rope;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Random;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** The targets of the rope and of {@code edit}. */
final class RopeTargets {
  private RopeTargets() {}

  static void run(Table table) throws IOException, InterruptedException, RunnerException {
    double[] times =
        Jmh.inTurns(
            () -> Jmh.seconds(RopeBenchmark.class, "fromEmpty"),
            () -> Jmh.seconds(RopeBenchmark.class, "byPeer"),
            () -> Jmh.seconds(RopeBenchmark.class, "inTheMiddle"));
    table.faster("rope: `seph-blog1` from empty", times[0], "`StringBuilder`", times[1], 2.0);
    table.faster(
        "the same in the middle of " + Corpus.PYTHON + " as `grammar`",
        times[2],
        "from empty",
        times[0],
        0.7);
    memory(table);
    try (Workbench bench = new Workbench(Corpus.GO)) {
      String compress = "pleat compress -f --codec lz -o go " + Corpus.GO;
      times = bench.race(5, compress, "pleat edit go -f -o edited --replace 400000000 4 word");
      bench.sh("test \"$(pleat cat --offset 400000000 --length 4 edited)\" = word");
      table.faster(
          "`edit` of a word, " + Corpus.GO + " as `lz`", times[1], "compressing it", times[0], 3.0);
    }
  }

  private static void memory(Table table) throws IOException {
    long before = heapInUse();
    Rope rope = new Rope();
    try (Stream<String> lines = Files.lines(Corpus.path(Corpus.GCIDE), ISO_8859_1)) {
      lines.forEach(line -> rope.append(line.replaceAll("[^ -~]", "?")).append('\n'));
    }
    table.size(
        "a rope built from the lines of " + Corpus.GCIDE,
        heapInUse() - before,
        "its text",
        rope.length(),
        1.3);
    Random random = new Random(1);
    for (int edit = 0; edit < 1_000_000; edit++) {
      long from = random.nextLong(rope.length() - 100);
      rope.replace(from, from + random.nextInt(60), "an edit".repeat(random.nextInt(4)));
    }
    table.size(
        "after a million random edits", heapInUse() - before, "its text", rope.length(), 2.2);
  }

  private static long heapInUse() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
