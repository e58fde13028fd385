package dev.pleat.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The real files on which everything is measured. */
final class Corpus {
  static final String PROPERTY = "pleat.corpus";
  static final String LOG = "mozilla-ci.log";
  static final String KOTLIN = "kotlin-releases.tar";
  static final String GCIDE = "gcide.txt";
  static final String PYTHON = "awesome-python-readme.txt";
  static final String GO = "awesome-go-readme.txt";
  static final String SARS = "sars-cov-2-418.fasta";
  static final String WORDS = "words.txt";
  static final List<String> LOGS =
      List.of(
          "logs/devstack-syslog.log",
          LOG,
          "nginxplus-status.jsonl",
          "logs/pgbouncer.log",
          "logs/postgres.log",
          "logs/proxy-access.log",
          "logs/spark-events.jsonl");

  /** These two are no files: the logs joined, and the first 16 MB of a tar. */
  static final String ALL_LOGS = "the logs";

  static final String GUAVA_START = "16 MB of guava-releases.tar";

  static final int BLOCK_SIZE = 256 << 10;

  private Corpus() {}

  static Path path(String name) {
    return Path.of(System.getProperty(PROPERTY), name);
  }

  static long size(String name) throws IOException {
    return Files.exists(path(name)) ? Files.size(path(name)) : bytes(name).length;
  }

  static List<byte[]> blocks(String name) throws IOException {
    byte[] whole = bytes(name);
    List<byte[]> blocks = new ArrayList<>();
    for (int from = 0; from < whole.length; from += BLOCK_SIZE) {
      blocks.add(Arrays.copyOfRange(whole, from, Math.min(whole.length, from + BLOCK_SIZE)));
    }
    return blocks;
  }

  private static byte[] bytes(String name) throws IOException {
    if (name.equals(GUAVA_START)) {
      return Arrays.copyOf(bytes("guava-releases.tar"), 16_000_000);
    }
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    for (String file : name.equals(ALL_LOGS) ? LOGS : List.of(name)) {
      Files.copy(path(file), joined);
    }
    return joined.toByteArray();
  }
}
