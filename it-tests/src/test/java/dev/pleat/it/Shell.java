package dev.pleat.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.io.TempDir;

/** Runs bash scripts in a temporary folder, with the packaged {@code pleat} on the path. */
abstract class Shell {
  static final Path TARGET =
      Path.of(System.getProperty("pleat.target")).toAbsolutePath().normalize();

  static final Path ROOT = TARGET.resolve("../..").normalize();
  static final String VERSION = System.getProperty("pleat.version");

  @TempDir Path folder;

  record Result(int status, String out, String err) {
    /** Returns stdout, having checked that all went well. */
    String quietly() {
      assertThat(err).isEmpty();
      assertThat(status).as(out).isZero();
      return out.strip();
    }

    void fails(String... words) {
      assertThat(err).startsWith("pleat: ").hasLineCount(1).contains(words);
      assertThat(status).isEqualTo(2);
    }
  }

  /** Runs a script that stops at its first failing command. */
  Result sh(String script) throws IOException, InterruptedException {
    // From a file, since the locale of this JVM may not carry every character of an argument.
    Path source = Files.writeString(folder.resolve(".script"), script);
    Path out = folder.resolve(".out");
    Path err = folder.resolve(".err");
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-e", source.toString())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    Map<String, String> environment = builder.environment();
    environment
        .keySet()
        .removeAll(List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "PLEAT_PLUGIN_PATH", "CLASSPATH"));
    environment.put(
        "PATH", TARGET.resolve("pleat/bin") + File.pathSeparator + environment.get("PATH"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    Process process = builder.start();
    process.getOutputStream().close();
    if (!process.waitFor(4, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      throw new AssertionError("the script hangs: " + script);
    }
    return new Result(
        process.exitValue(),
        new String(Files.readAllBytes(out), UTF_8),
        new String(Files.readAllBytes(err), UTF_8));
  }

  /** Skips the test on a machine that lacks the program. */
  void need(String program) throws IOException, InterruptedException {
    assumeTrue(sh("command -v " + program).status() == 0, program + " is not installed");
  }
}
