package dev.pleat.it;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/**
 * The real files in the folder that {@code -Dpleat.corpus} names. Without it, tests are skipped.
 */
final class Corpus {
  private Corpus() {}

  static Path file(String name) {
    String folder = System.getProperty("pleat.corpus");
    assumeTrue(folder != null, "-Dpleat.corpus is not set");
    return Path.of(folder, name).toAbsolutePath();
  }
}
