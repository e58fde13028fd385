package dev.pleat.huffman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pleat.Text;
import org.junit.jupiter.api.Test;

class HuffmanCodeTest {
  @Test
  void givesTheTextbookCode() {
    HuffmanCode code = HuffmanCode.ofCodePoints("AAAABBBCC");
    assertThat(code.entries())
        .containsExactly(
            new HuffmanCode.Entry('A', 4, "0"),
            new HuffmanCode.Entry('B', 3, "10"),
            new HuffmanCode.Entry('C', 2, "11"));
    assertThat(code.totalBits()).isEqualTo(14);
    assertThat(code.encode("CAB")).isEqualTo("11010");
  }

  @Test
  void worksByCodePoint() {
    String text = "😀😀😀née";
    HuffmanCode code = HuffmanCode.ofCodePoints(text);
    assertThat(code.code(0x1F600)).isEqualTo("0");
    assertThat(code.decode(code.encode(text))).isEqualTo(text);
    assertThat(HuffmanCode.ofBytes(Text.of(text)).entries()).hasSize(8);
  }

  @Test
  void handlesNoSymbolAndOne() {
    assertThat(HuffmanCode.ofCodePoints("").entries()).isEmpty();
    assertThat(HuffmanCode.ofCodePoints("zzz").encode("zz")).isEqualTo("00");
  }

  @Test
  void refusesWhatIsNotInTheCode() {
    HuffmanCode code = HuffmanCode.ofCodePoints("AAAABBBCC");
    assertThatThrownBy(() -> code.encode("D")).hasMessage("symbol 68 has no code");
    assertThatThrownBy(() -> code.decode("0101")).hasMessage("no code starts at bit 3");
  }
}
