package dev.pleat.grammar.inference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pleat.internal.payload.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FrequentWordsTest {
  private final Draft draft = new Draft();

  @Test
  void givesEachFrequentWordOneSymbolAndKeepsTheText() {
    // Keys that differ only in their length, their case or their last bit, and the longest one.
    List<String> words =
        List.of("aa", "aaa", "Aaa", "zz", "Zz", "abcdefghijkl", "abcdefghijkm", "bbcdefghijkl");
    // The neighbours of the letters, and symbols that are letters in their low byte.
    int[] gaps = {'@', '[', '`', '{', 'a' + 128, 'a' + 256, RePair.SEPARATOR};
    while (draft.symbolCount() < 512) {
      draft.add();
    }
    Random random = new Random(1);
    IntList sequence = new IntList();
    int count = 0;
    for (; sequence.size() < FrequentWords.LONG; count++) {
      words.get(random.nextInt(words.size())).chars().forEach(sequence::add);
      sequence.add(gaps[random.nextInt(gaps.length)]);
    }
    assertThat(shortenedSize(sequence)).isEqualTo(2 * count + 1);
  }

  @Test
  void leavesLongWordsAlone() {
    IntList sequence = new IntList();
    while (sequence.size() < FrequentWords.LONG) {
      "gattacagattacagattaca\n".chars().forEach(sequence::add);
    }
    int size = sequence.size();
    assertThat(shortenedSize(sequence)).isGreaterThan(size - size / 1_000);
  }

  @Test
  void keepsATextWithMoreWordsThanSlots() {
    IntList sequence = new IntList();
    new Random(2).ints(FrequentWords.LONG, 'a' - 6, 'z' + 1).forEach(sequence::add);
    assertThat(shortenedSize(sequence)).isLessThan(FrequentWords.LONG);
  }

  @Test
  void leavesRandomBytesAsRandomAsTheyWere() {
    IntList sequence = new IntList();
    new Random(3).ints(FrequentWords.LONG, 0, 256).forEach(sequence::add);
    assertThat(shortenedSize(sequence)).isEqualTo(FrequentWords.LONG + 1);
  }

  /** Checks that the result stands for the same symbols. */
  private int shortenedSize(IntList sequence) {
    sequence.add(RePair.SEPARATOR);
    int[] before = sequence.toArray();
    int firstRule = draft.symbolCount();
    FrequentWords.shorten(sequence, draft);
    IntList expanded = new IntList();
    for (int at = 0; at < sequence.size(); at++) {
      expand(sequence.get(at), firstRule, expanded);
    }
    assertThat(Arrays.mismatch(expanded.toArray(), before)).isEqualTo(-1);
    return sequence.size();
  }

  private void expand(int symbol, int firstRule, IntList into) {
    if (symbol < firstRule || symbol == RePair.SEPARATOR) {
      into.add(symbol);
    } else {
      expand(draft.item(symbol, 0), firstRule, into);
      expand(draft.item(symbol, 1), firstRule, into);
    }
  }
}
