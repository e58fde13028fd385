package dev.pleat.lz.phrases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pleat.Codec;
import org.junit.jupiter.api.Test;

class LzwCodecTest extends PhraseCodecContract {
  @Override
  protected Codec codec() {
    return new LzwCodec();
  }

  @Test
  void usesAPhraseAsSoonAsItIsLearnt() {
    assertThat(phrasesOf("abababa")).containsExactly(97, 98, 256, 258);
  }
}
