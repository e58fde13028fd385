package dev.pleat.rle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pleat.Codec;
import dev.pleat.CorruptDataException;
import dev.pleat.rle.runs.RleCodec;
import dev.pleat.testkit.CodecContract;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RleCodecTest extends CodecContract {
  @Override
  protected Codec codec() {
    return new RleCodec();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ab", "aabb", "abb", "abcdefghijklmnopp"})
  void textWithoutUsefulRunsHardlyGrows(String period) throws IOException {
    byte[] plain = period.repeat(10_000).getBytes(UTF_8);
    assertThat(encode(codec(), plain).length).isLessThan(plain.length + plain.length / 16);
  }

  @Test
  void storesCountsOf64Bits() throws IOException {
    RunList runs = RunList.builder().add((byte) 'a', Long.MAX_VALUE - 1).add((byte) 'b', 1).build();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    codec().encode(runs, out);
    assertThat(out.size()).isLessThan(20);
    assertThat(open(codec(), out.toByteArray(), Long.MAX_VALUE).mismatch(runs)).isEqualTo(-1);
  }

  @Test
  void refusesRunsThatAreNotCanonical() {
    assertThatThrownBy(() -> open(codec(), new byte[] {1, 2, 0, 'a', 'a'}, 2))
        .isInstanceOf(CorruptDataException.class)
        .hasMessageContaining("should be one");
  }
}
