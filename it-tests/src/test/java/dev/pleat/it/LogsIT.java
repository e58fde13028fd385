package dev.pleat.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pleat.testkit.Samples;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the page on logs promises, through the packaged command. */
class LogsIT extends Shell {
  @Test
  void logrotateRunsTheStanzaOfThePage() throws Exception {
    need("logrotate");
    String stanza =
        Files.readString(ROOT.resolve("docs/logs.md"))
            .split("```logrotate\n", -1)[1]
            .split("```", -1)[0];
    Files.writeString(
        folder.resolve("rotate.conf"),
        stanza.replace("/var/log/app", folder.toString()).replace("/usr/local", TARGET + "/pleat"));
    Files.write(folder.resolve("expected"), Samples.log(new Random(1), 300_000));

    Result result =
        sh(
            """
        chmod 644 rotate.conf
        for day in 1 2; do cp expected app.log; logrotate -f -s state rotate.conf; done
        pleat cmp app.log.2.pleat expected
        pleat info app.log.1.pleat | grep codecs
        """);

    assertThat(result.quietly()).endsWith(" log");
    assertThat(folder.resolve("app.log.1")).doesNotExist();
  }

  /** The sizes are those measured. */
  @ParameterizedTest
  @CsvSource({
    "logs/devstack-syslog.log, 112471",
    "mozilla-ci.log, 1064375",
    "nginxplus-status.jsonl, 12796",
    "logs/pgbouncer.log, 248189",
    "logs/postgres.log, 255009",
    "logs/proxy-access.log, 1428766",
    "logs/spark-events.jsonl, 328997"
  })
  void aRealLogGetsTheCodecWithNoOptions(String name, long size) throws Exception {
    Path log = Corpus.file(name);

    Result result =
        sh(
            """
        export JAVA_OPTS=-Xmx128m
        cat '%1$s' | pleat > packed
        pleat -d < packed | cmp - '%1$s'
        pleat info packed | grep codecs
        """
                .formatted(log));

    assertThat(result.quietly()).isEqualTo("codecs      log");
    assertThat(Files.size(folder.resolve("packed"))).isCloseTo(size, Percentage.withPercentage(2));
  }
}
