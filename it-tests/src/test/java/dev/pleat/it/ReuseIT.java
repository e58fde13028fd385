package dev.pleat.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pleat.Plugins;
import dev.pleat.Text;
import dev.pleat.container.PleatFile;
import dev.pleat.container.PleatInputStream;
import dev.pleat.container.ReadOptions;
import dev.pleat.operations.Grep;
import dev.pleat.operations.Input;
import dev.pleat.operations.InputOptions;
import dev.pleat.operations.extract.OutputLimit;
import dev.pleat.search.LinePattern;
import dev.pleat.testkit.Samples;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reading block after block reuses memory, and never that of a text which a caller still holds. */
class ReuseIT {
  private static final byte[] PLAIN = Samples.words(new Random(1), 24 << 20);

  @TempDir static Path folder;
  private static Path path;

  private interface Work {
    long run() throws IOException;
  }

  @BeforeAll
  static void write() throws IOException {
    path = folder.resolve("words.pleat");
    PleatFile.write(path, Text.wrap(PLAIN), Plugins.load().codec("lz").withLevel(1));
  }

  @Test
  void streamsAndSearchesAllocateASmallShareOfWhatTheyRead() throws IOException {
    ReadOptions alone = ReadOptions.defaults().withThreads(1).withCacheSize(0);
    InputOptions input = InputOptions.defaults().withThreads(1);
    List<Work> works =
        List.of(
            () -> {
              try (InputStream in = new PleatInputStream(Files.newInputStream(path), alone)) {
                return in.transferTo(OutputStream.nullOutputStream());
              }
            },
            () -> {
              try (PleatFile file = PleatFile.open(path, alone)) {
                return file.count("no such");
              }
            },
            () -> {
              try (PleatFile file = PleatFile.open(path, alone)) {
                return file.find("no such").count();
              }
            },
            () -> {
              try (Input in = Input.open(path, input)) {
                new OutputLimit(PLAIN.length, null)
                    .copy(in.pieces(), OutputStream.nullOutputStream());
                return 0;
              }
            },
            () -> {
              try (Input in = Input.open(path, input)) {
                return Grep.of("no such").count(in);
              }
            },
            () -> {
              try (Input in = Input.open(path, input)) {
                return Grep.of("no such").search(in, line -> {});
              }
            });
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (Work work : works) {
      long answer = work.run();
      long before = threads.getCurrentThreadAllocatedBytes();
      assertThat(work.run()).isEqualTo(answer);
      assertThat(threads.getCurrentThreadAllocatedBytes() - before)
          .as("work %d", works.indexOf(work))
          .isLessThan(PLAIN.length / 3);
    }
  }

  @Test
  void linesThatWereGivenOutKeepTheirBytes() throws IOException {
    Text plain = Text.wrap(PLAIN);
    String rare = plain.slice(plain.offsetOfLine(5000), plain.offsetOfLine(5001) - 1).asString();
    List<Text> texts = new ArrayList<>();
    List<Long> offsets = new ArrayList<>();
    try (Input input = Input.open(path)) {
      Grep.of(rare, LinePattern.Option.FIXED)
          .withContext(20_000, 20_000)
          .search(
              input,
              line -> {
                texts.add(line.text());
                offsets.add(line.offset());
              });
      assertThat(texts).hasSizeGreaterThan(20_000);
      for (int i = 0; i < texts.size(); i++) {
        assertThat(
                texts
                    .get(i)
                    .mismatch(plain.slice(offsets.get(i), offsets.get(i) + texts.get(i).length())))
            .isEqualTo(-1);
      }
    }
  }
}
