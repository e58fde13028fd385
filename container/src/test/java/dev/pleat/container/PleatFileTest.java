package dev.pleat.container;

import static dev.pleat.container.Fixtures.LZ;
import static dev.pleat.container.Fixtures.PLUGINS;
import static dev.pleat.container.Fixtures.READING;
import static dev.pleat.container.Fixtures.join;
import static dev.pleat.container.Fixtures.markers;
import static dev.pleat.container.Fixtures.pack;
import static dev.pleat.container.Fixtures.unpack;
import static dev.pleat.container.Fixtures.words;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.pleat.Codec;
import dev.pleat.CorruptDataException;
import dev.pleat.Text;
import dev.pleat.internal.view.Notepad;
import dev.pleat.rle.RunList;
import dev.pleat.testkit.Samples;
import dev.pleat.testkit.TextContract;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PleatFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"lz, 1000", "lz, 262144", "rle, 4000", "huffman, 7"})
  void behavesAsThePlainText(String codec, int blockSize) throws IOException {
    for (byte[] plain : Samples.all().values()) {
      if (plain.length <= Math.min(5_000, 50 * blockSize)) {
        try (PleatFile file =
            open(pack(plain, LZ.withCodec(PLUGINS.codec(codec)).withBlockSize(blockSize)))) {
          TextContract.check(plain, file);
        }
      }
    }
  }

  @Test
  void joinedFilesAreOneText() throws IOException {
    byte[] first = words(3_000);
    byte[] second = Samples.runs(new Random(1), 4_000);
    byte[] joined =
        join(
            pack(first, LZ.withBlockSize(700)),
            pack(new byte[0], LZ),
            pack(second, LZ.withCodec(PLUGINS.codec("rle"))));
    try (PleatFile file = open(joined)) {
      TextContract.check(join(first, second), file);
    }
    assertThat(unpack(joined)).isEqualTo(join(first, second));
  }

  @Test
  void offsetsPassFourGibibytes() throws IOException {
    long zeros = (1L << 32) + 12_345;
    Text text = RunList.builder().add((byte) 0, zeros).append(Text.of("\nneedle\n")).build();
    Path path = folder.resolve("huge.pleat");
    PleatFile.write(path, text, LZ.withCodec(PLUGINS.codec("rle")).withBlockSize(64 << 20));
    try (PleatFile file = PleatFile.open(path, READING)) {
      assertThat(file.count("\0\0")).isEqualTo(zeros - 1);
      assertThat(file.find("needle").toArray()).containsExactly(zeros + 1);
      assertThat(file.offsetOfLine(2)).isEqualTo(zeros + 1);
      assertThat(file.mismatch(text)).isEqualTo(-1);
    }
  }

  @Test
  void aReadTouchesOnlyItsOwnBlocks() throws IOException {
    byte[] plain = words(10_000);
    byte[] packed = pack(plain, LZ.withBlockSize(1_000));
    packed[markers(packed)[2] - 1] ^= 1;
    try (PleatFile file = open(packed)) {
      assertThat(file.slice(5_000, 6_000).toByteArray())
          .isEqualTo(Arrays.copyOfRange(plain, 5_000, 6_000));
      assertThat(file.lineCount()).isEqualTo(Text.of(plain).lineCount());
      assertThat(file.offsetOfLine(200)).isEqualTo(Text.of(plain).offsetOfLine(200));
      assertThatThrownBy(() -> file.byteAt(0))
          .isInstanceOf(UncheckedIOException.class)
          .hasCauseInstanceOf(CorruptDataException.class)
          .hasMessage("block 1 at byte 17 fails its checksum");
    }
  }

  @Test
  void theCacheKeepsWhatFitsAndNoMore() throws IOException {
    Path path = Files.write(folder.resolve("a"), pack(words(100_000), LZ.withBlockSize(10_000)));
    try (PleatFile file = PleatFile.open(path, READING.withCacheSize(50_000))) {
      for (long offset = 5_000; offset < 100_000; offset += 10_000) {
        file.byteAt(offset);
      }
      Files.write(path, new byte[0]);
      assertThat(file.byteAt(85_000)).isEqualTo(words(100_000)[85_000]);
      assertThatThrownBy(() -> file.byteAt(5_000)).hasMessageContaining("shrank");
    }
  }

  @Test
  void nothingReadsAfterClose() throws IOException {
    PleatFile file = open(pack(words(3_000), LZ));
    Text slice = file.slice(10, 900);
    PrimitiveIterator.OfLong found = file.find("the").iterator();
    found.nextLong();
    file.close();
    file.close();
    List<Runnable> reads =
        List.of(
            () -> file.byteAt(0),
            () -> file.count("a"),
            file::lineCount,
            slice::toByteArray,
            found::nextLong);
    reads.forEach(read -> assertThatThrownBy(read::run).isInstanceOf(IllegalStateException.class));
  }

  @Test
  void anInterruptedReaderStopsAndDoesNotDisturbTheOthers() throws Exception {
    byte[] plain = words(200_000);
    Path path = Files.write(folder.resolve("a"), pack(plain, LZ.withBlockSize(2_000)));
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try (PleatFile file = PleatFile.open(path, READING.withCacheSize(0))) {
      List<Callable<Long>> readers = new ArrayList<>();
      for (int i = 0; i < 8; i++) {
        boolean interrupted = i == 0;
        readers.add(
            () -> {
              if (interrupted) {
                Thread.currentThread().interrupt();
              }
              if (!interrupted) {
                assertThat(file.toByteArray()).isEqualTo(plain);
              } else {
                assertThatThrownBy(() -> file.count("pleat "))
                    .hasCauseInstanceOf(InterruptedIOException.class);
              }
              assertThat(Thread.interrupted()).isEqualTo(interrupted);
              return file.count("pleat ");
            });
      }
      for (Future<Long> count : threads.invokeAll(readers)) {
        assertThat(count.get()).isEqualTo(Text.of(plain).count("pleat "));
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void worksOnAnotherFileSystem() throws IOException {
    try (FileSystem memory = Jimfs.newFileSystem(Configuration.unix())) {
      Path path = memory.getPath("a.pleat");
      PleatFile.write(path, Text.of(words(5_000)), LZ.withBlockSize(500));
      try (PleatFile file = PleatFile.open(path)) {
        Thread.currentThread().interrupt();
        assertThat(file.byteAt(0)).isEqualTo(words(5_000)[0]);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(file.toByteArray()).isEqualTo(words(5_000));
      }
    }
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path path = Files.writeString(folder.resolve("a.pleat"), "old");
    PleatFile closed = open(pack(words(100), LZ));
    closed.close();
    assertThatThrownBy(() -> PleatFile.write(path, closed, LZ))
        .isInstanceOf(IllegalStateException.class);
    assertThat(path).hasContent("old");
    assertThat(folder).isDirectoryNotContaining("glob:**.tmp");
  }

  private PleatFile open(byte[] packed) throws IOException {
    return PleatFile.open(Files.write(folder.resolve("test.pleat"), packed), READING);
  }

  @Test
  void aCodecGetsBackTheNoteThatItLeftWhileFindingTheEndOfABlock() throws IOException {
    List<Long> notes = new ArrayList<>();
    Codec lz = Fixtures.PLUGINS.codec("lz");
    Codec noting =
        new Codec() {
          @Override
          public String name() {
            return lz.name();
          }

          @Override
          public String description() {
            return "leaves each block's length as a note";
          }

          @Override
          public long blockEnd(Text text) {
            ((Notepad) text).leave(text.length());
            return text.length();
          }

          @Override
          public void encode(Text plain, OutputStream out) throws IOException {
            notes.add((Long) ((Notepad) plain).take());
            lz.encode(plain, out);
          }

          @Override
          public Text open(ByteBuffer encoded, long length) throws IOException {
            return lz.open(encoded, length);
          }
        };
    byte[] plain = "a line\n".repeat(2 << 20).getBytes(UTF_8);

    byte[] stored = Fixtures.pack(plain, Fixtures.LZ.withCodec(noting).withBlockSize(32 << 20));

    assertThat(notes).containsExactly((long) plain.length);
    try (PleatFile file = PleatFile.open(ByteBuffer.wrap(stored))) {
      assertThat(file.lineAt(plain.length - 1)).isEqualTo(2 << 20);
    }
  }
}
