package dev.pleat.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.math.Quantiles;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A temporary folder in which whole commands run, with the corpus's files and {@code pleat} at
 * hand.
 */
final class Workbench implements Closeable {
  private final Path folder = Files.createTempDirectory("benchmark");

  Workbench(String... corpusFiles) throws IOException {
    for (String name : corpusFiles) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.createSymbolicLink(folder.resolve(name), Corpus.path(name));
    }
  }

  /** Runs a bash script, which must succeed, and returns its output. */
  String sh(String script) throws IOException, InterruptedException {
    return run(List.of("bash", "-e", "-o", "pipefail", "-c", script));
  }

  /** Runs a script once and returns its seconds. */
  double once(String script) throws IOException, InterruptedException {
    long start = System.nanoTime();
    sh(script);
    return (System.nanoTime() - start) / 1e9;
  }

  /**
   * Returns the median seconds of each command, from hyperfine. They run in turn, so that a slow
   * spell of the machine falls on all alike, and a first round warms up. Their output goes to a
   * pipe. A search may find nothing, and exit with 1.
   */
  double[] race(int runs, String... commands) throws IOException, InterruptedException {
    List<String> line =
        new ArrayList<>(
            List.of(
                "hyperfine",
                "-N",
                "--style=none",
                "--ignore-failure",
                "--output=pipe",
                "--runs=1",
                "--export-json=race.json"));
    for (int round = 0; round <= runs; round++) {
      line.addAll(List.of(commands));
    }
    run(line);
    JsonArray results =
        JsonParser.parseString(Files.readString(folder.resolve("race.json")))
            .getAsJsonObject()
            .getAsJsonArray("results");
    double[][] seconds = new double[commands.length][runs];
    for (int i = commands.length; i < results.size(); i++) {
      seconds[i % commands.length][i / commands.length - 1] =
          secondsOf(results.get(i).getAsJsonObject());
    }
    return Arrays.stream(seconds).mapToDouble(Quantiles.median()::compute).toArray();
  }

  private static double secondsOf(JsonObject result) {
    JsonElement status = result.getAsJsonArray("exit_codes").get(0);
    if (status.isJsonNull() || status.getAsInt() > 1) {
      throw new IllegalStateException("failed: " + result.get("command"));
    }
    return result.get("median").getAsDouble();
  }

  Path path(String file) {
    return folder.resolve(file);
  }

  long size(String file) throws IOException {
    return Files.size(folder.resolve(file));
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  private String run(List<String> command) throws IOException, InterruptedException {
    String javaHome = System.getProperty("java.home");
    String path =
        String.join(
            ":",
            new File(System.getProperty("pleat.command")).getParent(),
            javaHome + "/bin",
            System.getenv("PATH"));
    Path errors = folder.resolve("stderr");
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectError(errors.toFile());
    builder.environment().putAll(Map.of("PATH", path, "JAVA_HOME", javaHome));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(
          "failed: " + command + "\n" + output + Files.readString(errors));
    }
    return output.strip();
  }
}
