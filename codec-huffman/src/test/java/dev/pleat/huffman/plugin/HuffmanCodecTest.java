package dev.pleat.huffman.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pleat.Codec;
import dev.pleat.CorruptDataException;
import dev.pleat.Text;
import dev.pleat.UnsupportedDataException;
import dev.pleat.huffman.HuffmanCode;
import dev.pleat.testkit.CodecContract;
import dev.pleat.testkit.Samples;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;

class HuffmanCodecTest extends CodecContract {
  @Override
  protected Codec codec() {
    return new HuffmanCodec();
  }

  @Test
  void comesCloseToTheOptimalCode() throws IOException {
    byte[] plain = Samples.words(new Random(1), 300_000);
    long optimal = HuffmanCode.ofBytes(Text.of(plain)).totalBits() / 8;
    assertThat((long) encode(codec(), plain).length)
        .isBetween(optimal * 99 / 100, optimal * 102 / 100);
  }

  @Test
  void refusesAHugeTextInATinyPayload() {
    assertThatThrownBy(() -> open(codec(), new byte[] {1, 0}, 64 << 20))
        .isInstanceOf(CorruptDataException.class)
        .hasMessageContaining("too short for its text");
  }

  @Test
  void tellsALaterVersionFromDamage() {
    assertThatThrownBy(() -> open(codec(), new byte[] {2}, 0))
        .isInstanceOf(UnsupportedDataException.class);
  }
}
