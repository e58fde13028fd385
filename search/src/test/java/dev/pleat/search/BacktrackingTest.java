package dev.pleat.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.pleat.Text;
import dev.pleat.search.LinePattern.Option;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BacktrackingTest {
  private static final Text LINES = Text.of("user=ada id=7\nabab\nABab\r\nnée 😀x\n\nprice 10 USD");

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (?<=user=)\\w+        ; 1
          (?<!user=)ada         ; ''
          \\d+(?= USD)          ; 6
          ^(?=.*id)(?=.*ada)    ; 1
          ^(?!.*a)              ; 4 5 6
          (ab)\\1               ; 2
          (?i)(ab)\\1$          ; 2 3
          (?<x>ab)\\k<x>        ; 2
          A(?i)b(?-i)ab         ; 3
          (?<=e .)x             ; 4
          (?i)[\\p{Lu}7]b       ; 3
          (?i)[\\p{Lu}=]7       ; 1
          \\bn\\b               ; 4
          (?x) price \\s 1 # on ; 6
          \\d++0                ; ''
          \\Q=7\\E|\\x{1F600}   ; 1 4
          [[:^alpha:]\\h]{4}    ; 6
          """)
  void selectsWhatPerlWould(String pattern, String numbers) {
    LinePattern compiled = LinePattern.compile(pattern, Option.PERL);
    long count = compiled.count(LINES);

    assertThat(
            String.join(
                " ", compiled.lines(LINES).map(line -> Long.toString(line.number())).toList()))
        .isEqualTo(numbers);
    assertThat(count).isEqualTo(compiled.lines(LINES).count());
    assertThat(LinePattern.compile(pattern, Option.PERL, Option.INVERT).count(LINES))
        .isEqualTo(6 - count);
  }

  @Test
  void eachOfSeveralPatternsHasItsOwnGroups() {
    assertThat(LinePattern.compile("\\(ab\\)\\1\n\\(a\\)d\\1").count(LINES)).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"(?:a+)+?b", "(?<=a)(a|aa)*b", "(a*)*\\K(?=b)"})
  void whatNeedsNoBacktrackingStaysLinear(String pattern) {
    assertThat(LinePattern.compile(pattern, Option.PERL).count(Text.of("b" + "a".repeat(100_000))))
        .isEqualTo(pattern.contains("K") ? 1 : 0);
  }

  @Test
  void backtrackingHasABudgetEvenWhereItReadsNothing() {
    for (String pattern : new String[] {"(a*)*\\1(?!)", "$" + "(|)".repeat(60) + "(?!)"}) {
      assertThatIllegalArgumentException()
          .isThrownBy(
              () -> LinePattern.compile(pattern, Option.PERL).count(Text.of("a".repeat(60))))
          .withMessageContaining("too much backtracking on the line at byte 0");
    }
  }

  @Test
  void aLongLineDoesNotOverflowTheStack() {
    assertThat(
            LinePattern.compile("^(x)(a|b)*\\1", Option.EXTENDED)
                .count(Text.of("x" + "ab".repeat(50_000) + "x")))
        .isOne();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(",
        "a)",
        "[a",
        "*a",
        "\\p{Nope}",
        "\\y",
        "(?R)",
        "\\2(a)",
        "[z-a]",
        "\\x{110000}",
        "(?<=a+|b*)*+\\"
      })
  void aWrongPatternIsRefusedWithItsPosition(String pattern) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LinePattern.compile(pattern, Option.PERL))
        .withMessageContaining("position");
  }

  @Test
  void aStarThatIsRepeatedAgainIsOneStar() {
    Text lines = Text.of("a".repeat(60) + "cb\nxxaab\nxxb\n");
    assertThat(LinePattern.compile("^(.)\\1a**+?{2}*b", Option.EXTENDED).count(lines)).isEqualTo(2);
    assertThat(LinePattern.compile("^(.)\\1a*{0}b", Option.EXTENDED).count(lines)).isOne();
  }
}
