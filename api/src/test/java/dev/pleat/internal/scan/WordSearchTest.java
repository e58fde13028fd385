package dev.pleat.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class WordSearchTest {
  @Test
  void stopsWhereAByteWiseSearchOfTheProbesDoes() {
    Random random = new Random(1);
    for (int round = 0; round < 5_000; round++) {
      byte[] text = letters(random, random.nextInt(80));
      byte[] string = letters(random, 1 + random.nextInt(12));
      int caseBit = random.nextBoolean() ? 0x20 : 0;
      WordSearch search = new WordSearch(string, caseBit != 0);
      int from = random.nextInt(text.length + 1);
      int limit = search.limit(text.length);

      int expected = from;
      while (expected < limit && !passes(text, expected, string, caseBit)) {
        expected++;
      }
      assertThat(search.nextCandidate(text, from, limit)).isEqualTo(expected);
    }
  }

  private static boolean passes(byte[] text, int start, byte[] string, int caseBit) {
    int last = string.length - 1;
    for (int probe : new int[] {0, last / 2, last}) {
      if (((text[start + probe] ^ string[probe]) & 0x7F & ~caseBit) != 0) {
        return false;
      }
    }
    return true;
  }

  private static byte[] letters(Random random, int count) {
    byte[] bytes = new byte[count];
    for (int i = 0; i < count; i++) {
      bytes[i] = (byte) "aAb\u00e1".charAt(random.nextInt(4));
    }
    return bytes;
  }
}
