package dev.pleat.rle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class RunTest {
  @Test
  void splitsAndJoinsByCodePoint() {
    String text = "aaab😀😀😀\uD83D";
    List<Run> runs = Run.split(text);
    assertThat(runs)
        .containsExactly(new Run(3, 'a'), new Run(1, 'b'), new Run(3, 0x1F600), new Run(1, 0xD83D));
    assertThat(Run.join(runs)).isEqualTo(text);
    assertThat(Run.split("")).isEmpty();
  }

  @Test
  void refusesWhatNoStringHolds() {
    assertThatThrownBy(() -> new Run(0, 'a')).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> Run.join(List.of(new Run(Long.MAX_VALUE, 0x1F600))))
        .hasMessageContaining("do not fit");
  }
}
