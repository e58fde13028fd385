package dev.pleat.lz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pleat.Codec;
import dev.pleat.Text;
import dev.pleat.testkit.CodecContract;
import dev.pleat.testkit.Samples;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LzCodecTest extends CodecContract {
  @Override
  protected Codec codec() {
    return new LzCodec();
  }

  @Test
  void everyLevelRoundTripsEveryKindOfText() throws IOException {
    for (int level = 1; level <= 9; level++) {
      Codec codec = codec().withLevel(level);
      for (byte[] plain : Samples.all().values()) {
        assertThat(open(codec, encode(codec, plain), plain.length).toByteArray()).isEqualTo(plain);
      }
    }
  }

  @Test
  void higherLevelsAreSmaller() throws IOException {
    byte[] plain = Samples.words(new Random(1), 200_000);
    int fastest = encode(codec().withLevel(1), plain).length;
    assertThat(encode(codec().withLevel(9), plain).length).isLessThan(fastest * 9 / 10);
  }

  @Test
  void copiesReachAcrossSegments() throws IOException {
    byte[] half = Samples.random(new Random(2), 700_000, 256);
    byte[] plain = Arrays.copyOf(half, 2 * half.length);
    System.arraycopy(half, 0, plain, half.length, half.length);
    byte[] payload = encode(codec().withLevel(6), plain);
    assertThat(payload.length).isLessThan(half.length + 5_000);
    assertThat(open(codec(), payload, plain.length).mismatch(Text.of(plain))).isEqualTo(-1);
  }

  @Test
  void aBlockOfZerosIsNotMistakenForAnImplausibleOne() throws IOException {
    byte[] plain = new byte[8 << 20];
    assertThat(open(codec(), encode(codec(), plain), plain.length).count("\0"))
        .isEqualTo(plain.length);
  }

  @Test
  void refusesLengthsBeforeAllocating() {
    assertThatThrownBy(() -> open(codec(), new byte[] {1, 0}, 64 << 20))
        .hasMessageContaining("too short for its text");
    assertThatThrownBy(() -> open(codec(), new byte[] {1}, 1L << 40))
        .hasMessageContaining("at most");
  }
}
