package dev.pleat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PiecesTest {
  @Test
  void findsEachMatchOnceWhereverThePiecesAreCut() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      String text = letters(random, random.nextInt(200));
      String pattern = letters(random, 1 + random.nextInt(9));
      long[] expected =
          IntStream.range(0, text.length())
              .filter(at -> text.startsWith(pattern, at))
              .asLongStream()
              .toArray();
      assertThat(cut(text, random).find(Text.of(pattern)).toArray()).isEqualTo(expected);
      assertThat(cut(text, random).count(Text.of(pattern))).isEqualTo(expected.length);
    }
  }

  @Test
  void comparesWhereverThePiecesAreCut() throws IOException {
    Random random = new Random(2);
    for (int round = 0; round < 500; round++) {
      String shared = letters(random, random.nextInt(60));
      String first = shared + letters(random, random.nextInt(3));
      String second = shared + letters(random, random.nextInt(3));
      assertThat(cut(first, random).mismatch(cut(second, random)))
          .isEqualTo(Arrays.mismatch(first.getBytes(UTF_8), second.getBytes(UTF_8)));
    }
  }

  @Test
  void givesTheMatchesBeforeAFailure() {
    Iterator<Text> once = List.of(Text.of("xax")).iterator();
    Pieces failing =
        () -> {
          if (!once.hasNext()) {
            throw new CorruptDataException("cut short");
          }
          return once.next();
        };
    PrimitiveIterator.OfLong found = failing.find(Text.of("a")).iterator();
    assertThat(found.nextLong()).isEqualTo(1);
    assertThatThrownBy(found::hasNext).hasCauseInstanceOf(CorruptDataException.class);
  }

  private static String letters(Random random, int length) {
    StringBuilder letters = new StringBuilder();
    random.ints(length, 0, 5).forEach(value -> letters.append(value == 0 ? 'b' : 'a'));
    return letters.toString();
  }

  private static Pieces cut(String text, Random random) {
    Deque<Text> pieces = new ArrayDeque<>();
    int longest = 1 + random.nextInt(20);
    for (int at = 0; at < text.length(); ) {
      int end = Math.min(text.length(), at + 1 + random.nextInt(longest));
      pieces.add(Text.of(text.substring(at, end)));
      at = end;
    }
    return pieces::poll;
  }
}
