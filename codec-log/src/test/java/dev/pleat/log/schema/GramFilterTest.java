package dev.pleat.log.schema;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pleat.Text;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GramFilterTest {
  private final Random random = new Random(7);

  @Test
  void everyPartOfTheTextPassesInEitherCase() {
    for (int round = 0; round < 200; round++) {
      byte[] text = new byte[1 + random.nextInt(40) + GramFilter.ROOM];
      random.nextBytes(text);
      int length = text.length - GramFilter.ROOM;
      GramFilter filter = GramFilter.of(text, length, 4_000);
      for (int i = 0; i < length; i++) {
        text[i] ^= (byte) (random.nextBoolean() ? 0x20 : 0);
      }
      for (int from = 0; from < length; from++) {
        for (int to = from; to <= length; to++) {
          assertThat(filter.mayHold(Text.wrap(text, from, to))).isTrue();
        }
      }
    }
  }

  @Test
  void aGramThatIsNotInTheTextRulesAStringOut() {
    byte[] text = "from 10.2.3.4 and 10.2.9.1\n ".getBytes(US_ASCII);
    GramFilter filter = GramFilter.of(text, text.length - GramFilter.ROOM, 4_000);
    assertThat(filter.mayHold(Text.of("10.2.3.4"))).isTrue();
    assertThat(filter.mayHold(Text.of("10.2.3.1"))).isFalse();
    assertThat(filter.mayHold(Text.of("fro"))).isTrue();
    assertThat(filter.mayHold(Text.of("fry"))).isFalse();
  }

  @Test
  void aFilterThatWouldBeNearlyFullIsLeftOut() {
    byte[] text = new byte[10_000];
    random.nextBytes(text);
    assertThat(GramFilter.of(text, text.length - GramFilter.ROOM, 100)).isSameAs(GramFilter.NONE);
  }
}
