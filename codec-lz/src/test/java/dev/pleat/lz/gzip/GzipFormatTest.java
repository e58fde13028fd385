package dev.pleat.lz.gzip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pleat.CorruptDataException;
import dev.pleat.Format;
import dev.pleat.testkit.FormatContract;
import dev.pleat.testkit.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

class GzipFormatTest extends FormatContract {
  private static final byte[] WORDS = Samples.words(new Random(1), 2_000);

  @Override
  protected Format format() {
    return new GzipFormat();
  }

  @Test
  void theJdkReadsWhatItWrites() throws IOException {
    assertThat(new GZIPInputStream(new ByteArrayInputStream(encode(WORDS))).readAllBytes())
        .isEqualTo(WORDS);
  }

  @Test
  void readsEveryMemberAndIgnoresPadding() throws IOException {
    byte[] file = join(encode(WORDS), encode(new byte[0]), encode(WORDS), new byte[100]);
    assertThat(decode(file)).isEqualTo(join(WORDS, WORDS));
  }

  @Test
  void skipsTheOptionalHeaderFields() throws IOException {
    byte[] plainHeader = encode(WORDS);
    byte[] header = join(Arrays.copyOf(plainHeader, 10), "\2\0xyname\0comment\0".getBytes(UTF_8));
    header[3] = 0x1E;
    CRC32 crc = new CRC32();
    crc.update(header);
    byte[] sum = {(byte) crc.getValue(), (byte) (crc.getValue() >>> 8)};
    assertThat(decode(join(header, sum, Arrays.copyOfRange(plainHeader, 10, plainHeader.length))))
        .isEqualTo(WORDS);
  }

  @Test
  void reportsACutAtEveryLength() throws IOException {
    byte[] file = encode(WORDS);
    for (int length = 0; length < file.length; length++) {
      byte[] cut = Arrays.copyOf(file, length);
      assertThatThrownBy(() -> decode(cut))
          .isInstanceOf(CorruptDataException.class)
          .hasMessageContaining("cut short");
    }
  }

  @Test
  void reportsAWrongChecksumAndTrailingBytes() throws IOException {
    byte[] file = encode(WORDS);
    assertThatThrownBy(() -> decode(join(file, WORDS)))
        .hasMessageContaining("followed by other bytes");
    file[file.length - 6] ^= 1;
    assertThatThrownBy(() -> decode(file)).hasMessageContaining("fails its checksum");
  }

  private static byte[] join(byte[]... parts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(out::writeBytes);
    return out.toByteArray();
  }
}
