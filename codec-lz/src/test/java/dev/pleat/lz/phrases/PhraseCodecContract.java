package dev.pleat.lz.phrases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pleat.Text;
import dev.pleat.testkit.CodecContract;
import dev.pleat.testkit.Samples;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

abstract class PhraseCodecContract extends CodecContract {
  @Test
  void startsAgainWhenItsDictionaryIsFull() throws IOException {
    byte[] plain = Samples.random(new Random(1), 4 * PhraseCodec.MAX_PHRASES, 256);
    assertThat(open(codec(), encode(codec(), plain), plain.length).mismatch(Text.wrap(plain)))
        .isEqualTo(-1);
  }

  /** Returns the number of each step's phrase. */
  final List<Integer> phrasesOf(String text) {
    List<Integer> phrases = new ArrayList<>();
    ((PhraseCodec) codec())
        .parse(text.getBytes(UTF_8), (phrase, known, end, next) -> phrases.add(phrase));
    return phrases;
  }
}
