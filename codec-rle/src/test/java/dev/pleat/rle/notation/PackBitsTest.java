package dev.pleat.rle.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pleat.CorruptDataException;
import dev.pleat.Format;
import dev.pleat.testkit.FormatContract;
import java.io.IOException;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class PackBitsTest extends FormatContract {
  @Override
  protected Format format() {
    return new PackBits();
  }

  @Test
  void packsRunsAndPlainBytes() throws IOException {
    HexFormat hex = HexFormat.of();
    assertThat(encode(hex.parseHex("0505" + "010202" + "07".repeat(129))))
        .isEqualTo(hex.parseHex("ff05" + "02010202" + "8107" + "0007"));
    assertThat(decode(hex.parseHex("80fe0980"))).containsExactly(9, 9, 9);
    assertThatThrownBy(() -> decode(hex.parseHex("0201"))).isInstanceOf(CorruptDataException.class);
  }
}
