package dev.pleat.benchmarks;

import dev.pleat.Text;
import dev.pleat.container.PleatFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Asks an index in a mapped file. Each call makes all the queries that {@code sdsl-driver} does.
 */
@State(Scope.Thread)
public class IndexBenchmark {
  static final int QUERIES = 10_000;

  private static final int PATTERN_LENGTH = 16;
  private static final int READ_LENGTH = 100;

  /**
   * Locating takes the first patterns that have up to this many hits, until it has ten times that.
   */
  private static final int MOST_HITS = 10_000;

  @Param(Corpus.GCIDE)
  public String file;

  /** The path of the file's index. */
  @Param("")
  public String index;

  long occurrences;
  long hits;

  private final long[] offsets = new long[QUERIES];
  private final List<Text> patterns = new ArrayList<>();
  private final List<Text> located = new ArrayList<>();
  private final byte[] excerpt = new byte[READ_LENGTH];
  private PleatFile text;

  /** Draws the patterns from the text, and checks some of the answers against a scan. */
  @Setup
  public void prepare() throws IOException {
    Text plain = Text.wrap(Files.readAllBytes(Corpus.path(file)));
    text = PleatFile.open(Path.of(index));
    for (int i = 0; i < QUERIES; i++) {
      offsets[i] = (((i + 1) * 0x9E3779B97F4A7C15L) >>> 1) % (plain.length() - READ_LENGTH);
      Text pattern = Text.wrap(plain.slice(offsets[i], offsets[i] + PATTERN_LENGTH).toByteArray());
      long count = text.count(pattern);
      patterns.add(pattern);
      occurrences += count;
      if (count <= MOST_HITS && hits < 10 * MOST_HITS) {
        located.add(pattern);
        hits += count;
      }
      if (i < 10
          && (!Arrays.equals(text.find(pattern).toArray(), plain.find(pattern).toArray())
              || text.slice(offsets[i], offsets[i] + PATTERN_LENGTH).mismatch(pattern) >= 0)) {
        throw new IllegalStateException("the index of " + file + " answers wrongly");
      }
    }
  }

  @TearDown
  public void close() throws IOException {
    text.close();
  }

  @Benchmark
  public long count() {
    long sum = 0;
    for (Text pattern : patterns) {
      sum += text.count(pattern);
    }
    return sum;
  }

  @Benchmark
  public long locate() {
    long sum = 0;
    for (Text pattern : located) {
      sum += text.find(pattern).sum();
    }
    return sum;
  }

  @Benchmark
  public byte[] read() {
    for (long offset : offsets) {
      text.read(offset, excerpt, 0, READ_LENGTH);
    }
    return excerpt;
  }
}
