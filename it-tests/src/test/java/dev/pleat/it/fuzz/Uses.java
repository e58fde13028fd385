package dev.pleat.it.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pleat.Text;
import dev.pleat.search.LinePattern;
import java.util.List;

/** Asks a text of unknown soundness what a user might, in time that its length does not set. */
final class Uses {
  static final int MOST = 1 << 16;
  private static final LinePattern PATTERN = LinePattern.compile("fo.d");

  private Uses() {}

  static void all(Text text) {
    long length = text.length();
    for (String pattern : List.of("a", "fold", "\n")) {
      assertThat(text.count(pattern)).isBetween(0L, length);
      text.find(pattern).limit(20).forEach(offset -> assertThat(offset).isBetween(0L, length));
    }
    PATTERN.lines(text).limit(3).forEach(line -> assertThat(line.offset()).isBetween(0L, length));
    assertThat(text.offsetOfLine(3)).isBetween(-1L, length);
    assertThat(text.lineAt(length / 2)).isPositive();
    text.slice(length / 3, length / 3 + Math.min(length / 3, 100)).toByteArray();
    text.slice(Math.max(0, length - MOST), length).toByteArray();
  }
}
