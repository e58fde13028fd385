package dev.pleat.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pleat.Codec;
import dev.pleat.Plugins;
import dev.pleat.Text;
import dev.pleat.testkit.CodecContract;
import dev.pleat.testkit.Samples;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ChainTest extends CodecContract {
  @Override
  protected Codec codec() {
    return Plugins.load().codec("rle+huffman");
  }

  @Test
  void takesAnyCodecsAndCutsALongMiddle() throws IOException {
    byte[] plain = Samples.words(new Random(1), 600_000);
    Codec chain = Plugins.load().codec("rle+lz+grammar");
    assertThat(open(chain, encode(chain, plain), plain.length).mismatch(Text.wrap(plain)))
        .isEqualTo(-1);
    assertThatThrownBy(() -> Plugins.load().codec("rle+")).hasMessageContaining("is not installed");
    assertThatThrownBy(() -> Plugins.load().codec("lz+lz+lz+lz+lz"))
        .hasMessageContaining("at most 4");
  }
}
