package dev.pleat.index.suffix;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PrefixDoublingTest {
  @Test
  void sortsATextOfMostlyDistinctSymbols() {
    Random random = new Random(1);
    for (int length : new int[] {1, 2, 3, 64, 1_000, 9_000}) {
      int[] text = random.ints(length, 1, length + 1).toArray();
      // One group that is longer than a batch.
      for (int at = 0; at < length; at += 3) {
        text[at] = 1;
      }
      text[length - 1] = 0;
      int[] array = behindAGap(text);
      assertThat(PrefixDoubling.sort(array, length, length, length + 1)).isTrue();
      assertThat(Arrays.copyOf(array, length)).isEqualTo(suffixArray(text));
    }
  }

  @Test
  void givesUpOnALongRepeatAndLeavesATextThatSortsAlike() {
    int[] half = new Random(2).ints(1_000, 1, 5_000).toArray();
    int[] text =
        IntStream.rangeClosed(0, 2_000).map(i -> i == 2_000 ? 0 : half[i % 1_000]).toArray();
    int[] array = behindAGap(text);
    assertThat(PrefixDoubling.sort(array, text.length, text.length, 5_000)).isFalse();
    int[] ranks = Arrays.copyOfRange(array, text.length, array.length);
    assertThat(IntStream.of(ranks).max().orElseThrow()).isLessThan(text.length);
    assertThat(suffixArray(ranks)).isEqualTo(suffixArray(text));
  }

  private static int[] behindAGap(int[] text) {
    int[] array = new int[2 * text.length];
    System.arraycopy(text, 0, array, text.length, text.length);
    return array;
  }

  private static int[] suffixArray(int[] text) {
    return IntStream.range(0, text.length)
        .boxed()
        .sorted((a, b) -> Arrays.compare(text, a, text.length, text, b, text.length))
        .mapToInt(each -> each)
        .toArray();
  }
}
