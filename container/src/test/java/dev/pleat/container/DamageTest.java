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

import dev.pleat.CorruptDataException;
import dev.pleat.Plugins;
import dev.pleat.UnsupportedDataException;
import dev.pleat.container.frame.BlockHeader;
import dev.pleat.container.frame.Header;
import dev.pleat.container.frame.IndexEntry;
import dev.pleat.testkit.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DamageTest {
  private static final byte[] PLAIN = words(1_500);

  @TempDir Path folder;

  @Test
  void everyChangedByteIsNoticed() throws IOException {
    byte[] sound = join(pack(PLAIN, LZ.withBlockSize(600)), pack(words(20), LZ));
    for (int at = 0; at < sound.length; at++) {
      for (int flip : new int[] {0x01, 0x40, 0x80}) {
        byte[] changed = sound.clone();
        changed[at] ^= (byte) flip;
        assertRefused(changed, "byte ");
      }
    }
  }

  @Test
  void everyCutGivesTheWholeBlocksAndThenSaysSo() throws IOException {
    byte[] sound = pack(PLAIN, LZ.withBlockSize(600));
    int[] frames = markers(sound);
    for (int length = 1; length < sound.length; length++) {
      byte[] cut = Arrays.copyOf(sound, length);
      assertRefused(cut, "cut short");
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      InputStream in = new PleatInputStream(new ByteArrayInputStream(cut), READING);
      assertThatThrownBy(() -> in.transferTo(out))
          .hasMessage("the file is cut short at byte " + length);
      assertThatThrownBy(in::read).isInstanceOf(CorruptDataException.class);
      assertThat(out.toByteArray()).isEqualTo(Arrays.copyOf(PLAIN, out.size()));
      assertThat(out.size() > 0).isEqualTo(length >= frames[2]);
      assertThat(out.size() == PLAIN.length).isEqualTo(length >= frames[frames.length - 2]);
    }
  }

  @Test
  void blocksThatAreSwappedOrDroppedAreNoticed() throws IOException {
    byte[] sound = pack("aaaabbbbcccc".getBytes(UTF_8), LZ.withBlockSize(4));
    int[] at = markers(sound);
    byte[] head = Arrays.copyOf(sound, at[1]);
    byte[] first = Arrays.copyOfRange(sound, at[1], at[2]);
    byte[] second = Arrays.copyOfRange(sound, at[2], at[3]);
    byte[] tail = Arrays.copyOfRange(sound, at[3], sound.length);
    assertRefused(join(head, second, first, tail), "index");
    assertRefused(join(head, second, tail), "byte ");
  }

  @Test
  void aLongFileIsSeveralMembersAndIsCutShortBetweenThem() throws IOException {
    byte[] plain = words(IndexEntry.MAX_PER_MEMBER + 5);
    byte[] sound = pack(plain, LZ.withCodec(PLUGINS.codec("rle")).withBlockSize(1).withThreads(1));
    assertThat(unpack(sound)).isEqualTo(plain);
    assertThat(readByIndex(sound)).isEqualTo(plain);
    int second = markers(sound)[IndexEntry.MAX_PER_MEMBER + 3];
    assertRefused(Arrays.copyOf(sound, second), "cut short");
    assertRefused(Arrays.copyOfRange(sound, second, sound.length), "");
  }

  @Test
  void aFileInsideAFileShowsNoMarker() throws IOException {
    byte[] inner = pack(Samples.random(new Random(1), 3_000, 256), LZ);
    byte[] outer = pack(inner, LZ.withCodec(PLUGINS.codec("huffman")));
    assertThat(markers(outer)).hasSize(4);
    assertThat(unpack(outer)).isEqualTo(inner);
    assertThat(readByIndex(outer)).isEqualTo(inner);
  }

  @Test
  void aHugeClaimIsRefusedBeforeAnyAllocation() {
    byte[] header = new Header(false).toFrame();
    byte[] pastTheFormat = new BlockHeader(0, "lz", Integer.MAX_VALUE, 0, 0, 0).toFrame();
    byte[] pastTheCodec = new BlockHeader(0, "lz", 1 << 30, 0, 0, 0).toFrame();
    byte[] pastTheFile = new BlockHeader(0, "stored", 1 << 30, 0, 1 << 30, 0).toFrame();
    assertThatThrownBy(() -> unpack(join(header, pastTheFormat)))
        .hasMessageContaining("the limit is 1073741824");
    assertThatThrownBy(() -> unpack(join(header, pastTheCodec)))
        .hasMessageContaining("the limit is 67108864");
    assertThatThrownBy(() -> unpack(join(header, pastTheFile))).hasMessageContaining("cut short");
  }

  @Test
  void aMissingCodecIsNamedWithThoseInstalled() throws IOException {
    InputStream in =
        new PleatInputStream(
            new ByteArrayInputStream(pack(PLAIN, LZ)),
            READING.withPlugins(Plugins.of(PLUGINS.codec("rle"))));
    assertThatThrownBy(in::read)
        .isInstanceOf(UnsupportedDataException.class)
        .hasMessage("codec 'lz' is not installed; installed: rle");
  }

  @Test
  void otherBytesAreNotAPleatFile() throws IOException {
    assertRefused(PLAIN, "not a Pleat file");
    assertRefused(new byte[0], "not a Pleat file");
    assertRefused(join(pack(PLAIN, LZ), PLAIN), "damaged");
  }

  private void assertRefused(byte[] file, String words) {
    assertThatThrownBy(() -> unpack(file))
        .isInstanceOf(CorruptDataException.class)
        .hasMessageContaining(words);
    assertThatThrownBy(() -> readByIndex(file))
        .isInstanceOf(CorruptDataException.class)
        .hasMessageContaining(words);
  }

  private byte[] readByIndex(byte[] packed) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (PleatFile file = PleatFile.open(Files.write(folder.resolve("a"), packed), READING)) {
      file.writeTo(out);
    }
    return out.toByteArray();
  }
}
