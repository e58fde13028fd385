package dev.pleat.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pleat.testkit.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real Spark, in a process of its own, with nothing of Pleat but the bundle. */
class SparkIT {
  private static final Path ROOT = Path.of(System.getProperty("pleat.root")).toAbsolutePath();

  @TempDir Path folder;

  @Test
  void splitsReadsAndWritesTextCsvAndJson() throws Exception {
    String corpus = System.getProperty("pleat.corpus");
    if (corpus == null) {
      Files.write(folder.resolve("log"), Samples.words(new Random(1), 4_000_000));
    } else {
      Files.copy(Path.of(corpus, "mozilla-ci.log"), folder.resolve("log"));
    }
    List<String> sums =
        sh("""
            { echo id,square; seq 300000 | awk '{ print $1 "," $1 * $1 % 99991 }'; } > csv
            seq 300000 | awk '{ print "{\\"id\\":" $1 ",\\"square\\":" $1 * $1 % 99991 "}" }' > json
            pleat compress --codec lz log json
            pleat compress --codec fm --block-size 256K csv
            submit Copy text:log text:log.pleat csv:csv csv:csv.pleat json:json json:json.pleat
            """)
            .lines()
            .toList();
    assertThat(sums).hasSize(6);
    for (int i = 0; i < sums.size(); i += 2) {
      String[] plain = sums.get(i).split(" ", 2);
      String[] packed = sums.get(i + 1).split(" ", 2);
      assertThat(Integer.parseInt(packed[0])).as("partitions with rows").isGreaterThan(2);
      assertThat(packed[1]).as("rows and their digest").isEqualTo(plain[1]);
    }
    // Hadoop also ends a line at a CR.
    assertThat(
            sh(
                """
            export LC_ALL=C
            cmp <(pleat cat log.pleat.out/*.pleat | sort) <(sed 's/\\r$//' log | tr '\\r' '\\n' | sort)
            cmp <(pleat cat csv.pleat.out/*.pleat | sort) <(tail -n +2 csv | sort)
            cmp <(pleat cat json.pleat.out/*.pleat | sort) <(sort json)
            pleat info --json log.pleat.out/part-00000*.pleat
            """))
        .contains("\"lz\"");
  }

  private String sh(String script) throws IOException, InterruptedException {
    Path out = folder.resolve(".out");
    Path err = folder.resolve(".err");
    ProcessBuilder builder =
        new ProcessBuilder("timeout", "300", "bash", "-e", "-c", script)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder
        .environment()
        .merge(
            "PATH",
            ROOT.resolve("cli/target/pleat/bin") + ":" + ROOT.resolve("spark-tests"),
            (old, own) -> own + ":" + old);
    assertThat(builder.start().waitFor())
        .as(Files.readString(out) + Files.readString(err))
        .isZero();
    return Files.readString(out);
  }
}
