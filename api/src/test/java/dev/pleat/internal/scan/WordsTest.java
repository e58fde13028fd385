package dev.pleat.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WordsTest {
  @Test
  void countsAValueHoweverRareOrCommon() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      byte[] bytes = new byte[random.nextInt(1_000)];
      random.nextBytes(bytes);
      byte value = (byte) random.nextInt();
      double share = round % 3 / 2.0;
      for (int at = 0; at < bytes.length; at++) {
        bytes[at] = random.nextDouble() < share ? value : bytes[at];
      }
      int from = random.nextInt(bytes.length / 8 + 1);

      assertThat(Words.count(bytes, from, bytes.length, value))
          .isEqualTo(IntStream.range(from, bytes.length).filter(at -> bytes[at] == value).count());
    }
  }
}
