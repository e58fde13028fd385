package dev.pleat.rle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pleat.ByteAutomaton;
import dev.pleat.Text;
import dev.pleat.testkit.Samples;
import dev.pleat.testkit.TextContract;
import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RunListTest {
  private static final long HUGE = 1L << 50;

  @Test
  void listsTheRunsAndTheirPrefixSums() {
    RunList runs = RunList.of(Text.of("aaabbcaaaa"));
    assertThat(
            IntStream.range(0, runs.runCount())
                .mapToObj(
                    run ->
                        runs.runStart(run) + ":" + (char) runs.symbol(run) + runs.runLength(run)))
        .containsExactly("0:a3", "3:b2", "5:c1", "6:a4");
    assertThat(runs.byteAt(5)).isEqualTo((byte) 'c');
    assertThat(runs.runAt(6)).isEqualTo(3);
  }

  @Test
  void behavesAsThePlainText() throws IOException {
    byte[] plain = Samples.runs(new Random(1), 20_000);
    TextContract.check(plain, RunList.of(Text.of(plain)));
  }

  @Test
  void mergesNeighbouringRuns() {
    RunList merged = runs("aabb", 3, 2, 0, 2);
    assertThat(merged.runCount()).isEqualTo(2);
    assertThat(merged.mismatch(runs("ab", 5, 2))).isEqualTo(-1);
  }

  @Test
  void matchesInsideAndAcrossRuns() {
    assertThat(runs("ab", 5, 3).find("aaabb").toArray()).containsExactly(2);
    assertThat(runs("aba", 10, 2, 2).count("aaa")).isEqualTo(8);
  }

  @Test
  void answersWithoutExpanding() {
    RunList text = runs("ab\nc", HUGE, 1, HUGE, 1);
    assertThat(text.count("aa")).isEqualTo(HUGE - 1);
    assertThat(text.find("ab").toArray()).containsExactly(HUGE - 1);
    assertThat(text.count(runs("a", HUGE / 2))).isEqualTo(HUGE / 2 + 1);
    assertThat(text.find(runs("ab\n", HUGE / 2, 1, HUGE)).toArray()).containsExactly(HUGE / 2);
    assertThat(text.slice(7, HUGE + 1).count("a")).isEqualTo(HUGE - 7);
    assertThat(text.mismatch(runs("ab\n", HUGE, 1, HUGE + 5))).isEqualTo(2 * HUGE + 1);
    assertThat(text.lineCount()).isEqualTo(HUGE + 1);
    assertThat(text.offsetOfLine(HUGE + 1)).isEqualTo(2 * HUGE + 1);
    ByteAutomaton literal = ByteAutomaton.literal(Text.of("aaa"));
    assertThat(text.scan(literal, literal.start()).countRest()).isEqualTo(HUGE - 2);
  }

  @Test
  void findsPeriodicPatternsOfRunsAsAPlainScanDoes() {
    Random random = new Random(1);
    for (int round = 0; round < 400; round++) {
      RunList.Builder builder = RunList.builder();
      for (int run = 0; run < 60; run++) {
        builder.add((byte) (run % 2), random.nextInt(5) == 0 ? 30 : 20);
      }
      RunList whole = builder.build();
      Text text = whole.slice(random.nextInt(50), whole.length() - random.nextInt(50));
      int from = random.nextInt(900);
      Text pattern = whole.slice(from, from + 1L + random.nextInt(200));
      assertThat(text.find(pattern).toArray())
          .isEqualTo(Text.of(text.toByteArray()).find(pattern).toArray());
    }
  }

  @Test
  void refusesATextPastTheLongestLength() {
    assertThatThrownBy(() -> runs("ab", Long.MAX_VALUE, 1)).hasMessageContaining("2^63 - 1");
    assertThatThrownBy(() -> runs("a", -1)).isInstanceOf(IllegalArgumentException.class);
  }

  private static RunList runs(String symbols, long... counts) {
    RunList.Builder builder = RunList.builder();
    for (int run = 0; run < counts.length; run++) {
      builder.add((byte) symbols.charAt(run), counts[run]);
    }
    return builder.build();
  }
}
