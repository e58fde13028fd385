package dev.pleat.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** The targets of the indexes and the dictionary. */
final class IndexTargets {
  /** The seconds of one count, of one hit of a locate, and of one read. */
  private record Times(double count, double hit, double read, long occurrences) {}

  private IndexTargets() {}

  static void fm(Table table) throws IOException, InterruptedException, RunnerException {
    try (Workbench bench = new Workbench(Corpus.GCIDE, Corpus.LOG);
        InputStream driver =
            requireNonNull(IndexTargets.class.getResourceAsStream("/sdsl-driver.cpp"))) {
      Files.copy(driver, bench.path("driver.cpp"));
      bench.sh(
          "g++ -std=c++14 -O3 -DNDEBUG -march=native driver.cpp -o driver -lsdsl -ldivsufsort -ldivsufsort64");
      double[] peer =
          Stream.of(bench.sh("./driver " + Corpus.GCIDE).split(" "))
              .mapToDouble(Double::parseDouble)
              .toArray();
      long size = Corpus.size(Corpus.GCIDE);
      // Eight bytes for each byte of the text are all the heap that the build gets.
      String build =
          "env JAVA_OPTS=-Xmx"
              + ((8 * size) >> 20)
              + "m pleat compress -f -T1 --codec fm -o fm "
              + Corpus.GCIDE;
      table.speed(
          "`fm` build in 8 bytes a byte, " + Corpus.GCIDE,
          size,
          bench.race(3, build)[0],
          "sdsl-lite",
          peer[1],
          1.5);
      table.size("`fm`, " + Corpus.GCIDE, bench.size("fm"), "sdsl-lite", (long) peer[0], 1.0);
      Times own = measure(Corpus.GCIDE, bench.path("fm"));
      if (own.occurrences != (long) peer[5]) {
        throw new IllegalStateException("the counts differ from those of sdsl-lite");
      }
      table.faster("`fm` count, " + Corpus.GCIDE, own.count, "sdsl-lite", peer[2], 1.0);
      table.faster("`fm` locate, a hit", own.hit, "sdsl-lite", peer[3], 1.0);
      table.faster("`fm` 100-byte read", own.read, "sdsl-lite", peer[4], 1.0);
      bench.sh("pleat compress --codec fm -o log " + Corpus.LOG);
      table.size(
          "`fm`, " + Corpus.LOG,
          bench.size("log"),
          "41.4% of the text (a given figure)",
          Corpus.size(Corpus.LOG) * 414 / 1000,
          1.0);
    }
  }

  static void runs(Table table) throws IOException, InterruptedException, RunnerException {
    try (Workbench bench = new Workbench(Corpus.PYTHON, Corpus.SARS)) {
      bench.sh(
          """
          pleat compress --codec r-index -o sars %s
          pleat compress --codec r-index -o runs %2$s
          pleat compress --codec fm --block-size 128M -o fm %2$s
          """
              .formatted(Corpus.SARS, Corpus.PYTHON));
      String authors = "its authors' (a given figure)";
      table.size("`r-index`, " + Corpus.PYTHON, bench.size("runs"), authors, 1_192_510, 1.1);
      table.size("`r-index`, " + Corpus.SARS, bench.size("sars"), authors, 442_218, 1.1);
      Times runs = measure(Corpus.PYTHON, bench.path("runs"));
      Times fm = measure(Corpus.PYTHON, bench.path("fm"));
      table.faster(
          "`r-index` count, " + Corpus.PYTHON, runs.count, "`fm`, one block", fm.count, 1.0);
      table.faster("`r-index` locate, a hit", runs.hit, "`fm`, one block", fm.hit, 20);
      table.faster(
          "`r-index` 100-byte read", runs.read, "`fm`, one block", fm.read, Table.NO_TARGET);
    }
  }

  static void trie(Table table) throws IOException, InterruptedException, RunnerException {
    try (Workbench bench = new Workbench(Corpus.WORDS)) {
      bench.sh("pleat dict build -o own %1$s; marisa-build -o peer %1$s".formatted(Corpus.WORDS));
      table.size("`trie`, " + Corpus.WORDS, bench.size("own"), "marisa", bench.size("peer"), 1.1);
      long keys = Long.parseLong(bench.sh("wc -l < " + Corpus.WORDS));
      table.faster(
          "`trie` lookup, shuffled keys",
          Jmh.seconds(DictionaryBenchmark.class, "lookUp") / keys,
          "Lucene's FST",
          Jmh.seconds(DictionaryBenchmark.class, "lookUpByPeer") / keys,
          1.5);
    }
  }

  private static Times measure(String file, Path index) throws IOException, RunnerException {
    IndexBenchmark queries = new IndexBenchmark();
    queries.file = file;
    queries.index = index.toString();
    queries.prepare();
    queries.close();
    String[] parameters = {"file", file, "index", index.toString()};
    return new Times(
        Jmh.seconds(IndexBenchmark.class, "count", parameters) / IndexBenchmark.QUERIES,
        Jmh.seconds(IndexBenchmark.class, "locate", parameters) / queries.hits,
        Jmh.seconds(IndexBenchmark.class, "read", parameters) / IndexBenchmark.QUERIES,
        queries.occurrences);
  }
}
