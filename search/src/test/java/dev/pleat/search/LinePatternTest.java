package dev.pleat.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.re2j.Pattern;
import dev.pleat.Pieces;
import dev.pleat.Text;
import dev.pleat.search.LinePattern.Option;
import dev.pleat.search.lines.Query;
import dev.pleat.search.lines.Searcher;
import dev.pleat.search.syntax.Dialect;
import dev.pleat.search.syntax.SyntaxOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinePatternTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a\\{2\\}b\\|^c   ;                 ; aab xaab c  ; ab xc
          *a\\(*b\\)       ;                 ; *a*b        ; ab
          a^b$c+?          ;                 ; a^b$c+?     ; abc
          a{,2}b{1         ; EXTENDED        ; b{1 aab{1   ; ab
          (a|)x)           ; EXTENDED        ; x) ax)      ; ax
          []a-][^]b]       ;                 ; ]c -- aé    ; a] ab
          [[:upper:]]\\d   ;                 ; É1 Я2       ; é1 É٣
          \\<мир\\>        ; IGNORE_CASE     ; МИР (Мир)   ; миры _мир
          caf              ; WHOLE_WORDS     ; caf caf-e   ; café xcaf
          is               ; IGNORE_CASE     ; IS ıſ       ; iz
          a.               ; WHOLE_LINES     ; a😀 ab      ; a abc
          a.*              ; FIXED           ; xa.*        ; ab
          a                ; INVERT          ; b           ; a ba
          """)
  void readsPatternsAsGrepDoes(String pattern, Option option, String selected, String others) {
    LinePattern compiled =
        option == null ? LinePattern.compile(pattern) : LinePattern.compile(pattern, option);
    Text text = Text.of((others + " " + selected).replace(' ', '\n'));
    assertThat(compiled.lines(text).map(line -> line.text().asString()))
        .containsExactly(selected.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          ab(c              ; position 3: this ( is never closed
          a[bc              ; position 2: this [ is never closed
          (a)\\2            ; position 4: this back-reference names no group
          a(?=b)            ; needs the option PERL, or -P
          (?:a|b)c          ; needs the option PERL, or -P
          \\p{L}            ; needs the option PERL, or -P
          [z-a]             ; ends before it starts
          [[:letter:]]      ; no class
          [:space:]         ; [[:space:]]
          a{3,2}            ; wrong order
          a{99999}          ; at most 32767
          a\\               ; backslash
          ((a{999}){999}){9}; too large
          """)
  void saysWhatIsWrongAndWhere(String pattern, String why) {
    assertThatThrownBy(() -> LinePattern.compile(pattern, Option.EXTENDED))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(why);
  }

  @Test
  void refusesDeepNestingAndTakesTheDeepestAllowed() {
    for (String deep : List.of("(".repeat(100_000), "a" + "+".repeat(100_000))) {
      assertThatThrownBy(() -> LinePattern.compile(deep, Option.EXTENDED))
          .hasMessageContaining("nesting");
    }
    assertThat(LinePattern.compile("^a" + "*".repeat(100_000) + "b").count(Text.of("aab\ncb\n")))
        .isOne();
    String deepest = "(b|c".repeat(250) + "a" + ")+".repeat(250);
    assertThat(LinePattern.compile(deepest, Option.EXTENDED).count(Text.of("a\nccb\n"))).isOne();
  }

  @Test
  void aMarkAndACarriageReturnSpoilNoAnchor() throws IOException {
    byte[] text = "\uFEFFab\r\nab\rc\n\r\nab".getBytes(UTF_8);
    assertThat(
            LinePattern.compile("^ab$")
                .lines(inPieces(text, new Random(1), 1))
                .map(LinePatternTest::shown))
        .containsExactly("1:0:\uFEFFab\r", "4:14:ab");
    assertThat(LinePattern.compile("b\r$").count(Text.of(text))).isOne();
    assertThat(LinePattern.compile("\uFEFF").count(Text.of(text))).isOne();
  }

  @Test
  void aDotMatchesNoInvalidByte() {
    Text text = Text.wrap(new byte[] {'a', (byte) 0xE2, (byte) 0x82, 'b', '\n'});
    assertThat(LinePattern.compile("a.*b").count(text)).isZero();
    assertThat(LinePattern.compile("\\<b").count(text)).isOne();
  }

  @Test
  void isLazyAndGivesTheLinesBeforeAFault() {
    Iterator<String> parts = List.of("a1\nb", "\na2").iterator();
    Pieces failing =
        () -> {
          if (!parts.hasNext()) {
            throw new IOException("cut");
          }
          return Text.of(parts.next());
        };
    Iterator<MatchingLine> lines = LinePattern.compile("a").lines(failing).iterator();
    assertThat(shown(lines.next())).isEqualTo("1:0:a1");
    assertThat(parts).hasNext();
    assertThat(shown(lines.next())).isEqualTo("3:5:a2");
    assertThatThrownBy(lines::hasNext).isInstanceOf(UncheckedIOException.class);
  }

  @Test
  void agreesWithRe2OnGeneratedPatterns() throws IOException {
    Random random = new Random(3);
    for (int round = 0; round < 1_500; round++) {
      String pattern = pattern(random, 3);
      boolean anyCase = random.nextInt(4) == 0;
      Pattern oracle =
          Pattern.compile(
              pattern, Pattern.LONGEST_MATCH | (anyCase ? Pattern.CASE_INSENSITIVE : 0));
      Searcher searcher =
          new Searcher(
              new Query(
                  List.of(Text.of(pattern)),
                  new SyntaxOptions(Dialect.EXTENDED, anyCase, false, false),
                  false));
      List<String> expected = new ArrayList<>();
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      for (int number = 1; number <= 30; number++) {
        String line =
            random
                .ints(random.nextInt(14), 0, 7)
                .mapToObj(i -> "" + "abcA1 €".charAt(i))
                .collect(Collectors.joining());
        if (oracle.matcher(line).find()) {
          expected.add(number + ":" + text.size() + ":" + line);
        }
        byte[] bytes = line.getBytes(UTF_8);
        assertThat(searcher.matchesIn(bytes, 1))
            .as("%s in %s", pattern, line)
            .isEqualTo(spans(oracle, line));
        text.write(bytes);
        text.write('\n');
      }
      LinePattern compiled =
          LinePattern.compile(
              pattern, Option.EXTENDED, anyCase ? Option.IGNORE_CASE : Option.EXTENDED);
      assertThat(
              compiled.lines(inPieces(text.toByteArray(), random, 90)).map(LinePatternTest::shown))
          .as(pattern)
          .isEqualTo(expected);
      assertThat(compiled.count(Text.wrap(text.toByteArray())))
          .as(pattern)
          .isEqualTo(expected.size());
    }
  }

  private static int[] spans(Pattern oracle, String line) {
    IntStream.Builder spans = IntStream.builder();
    for (var matcher = oracle.matcher(line); matcher.find(); ) {
      if (matcher.end() > matcher.start()) {
        spans.add(line.substring(0, matcher.start()).getBytes(UTF_8).length);
        spans.add(line.substring(0, matcher.end()).getBytes(UTF_8).length);
      }
    }
    return spans.build().toArray();
  }

  private static String pattern(Random random, int depth) {
    String[] atoms = {
      "a", "b", "ab", "bca", "A", "€", " ", ".", "[a-c]", "[^a]", "\\d", "\\w", "\\s", "^", "$",
      "\\b", "\\B"
    };
    String[] repetitions = {"*", "+", "?", "{2}", "{0,2}", "{2,}"};
    return switch (depth == 0 ? 0 : random.nextInt(5)) {
      case 0 -> atoms[random.nextInt(atoms.length)];
      case 1 -> "(" + pattern(random, depth - 1) + "|" + pattern(random, depth - 1) + ")";
      case 2 ->
          "(" + pattern(random, depth - 1) + ")" + repetitions[random.nextInt(repetitions.length)];
      default -> pattern(random, depth - 1) + pattern(random, depth - 1);
    };
  }

  private static Pieces inPieces(byte[] text, Random random, int longest) {
    int[] at = {0};
    return () -> {
      int from = at[0];
      at[0] = Math.min(text.length, from + 1 + random.nextInt(longest));
      return from == text.length ? null : Text.wrap(text, from, at[0]);
    };
  }

  private static String shown(MatchingLine line) {
    return line.number() + ":" + line.offset() + ":" + line.text().asString();
  }

  @Test
  void givesThePlacesOfTheMatchesInALine() {
    LinePattern numbers = LinePattern.compile("[0-9]+", LinePattern.Option.EXTENDED);
    assertThat(numbers.lines(Text.of("none\né 12 and 345\n6")).map(numbers::matchesIn))
        .containsExactly(new int[] {3, 5, 10, 13}, new int[] {0, 1});
  }
}
