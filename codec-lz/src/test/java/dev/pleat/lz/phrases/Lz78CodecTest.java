package dev.pleat.lz.phrases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pleat.Codec;
import org.junit.jupiter.api.Test;

class Lz78CodecTest extends PhraseCodecContract {
  @Override
  protected Codec codec() {
    return new Lz78Codec();
  }

  @Test
  void learnsAPhraseAtEachStep() {
    // a, b, ab, aba, ba, and b again.
    assertThat(phrasesOf("abababab" + "ab")).containsExactly(0, 0, 1, 3, 2, 2);
  }
}
