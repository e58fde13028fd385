package dev.pleat.grammar.notation;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pleat.CorruptDataException;
import dev.pleat.Format;
import dev.pleat.Text;
import dev.pleat.testkit.FormatContract;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesFormatTest extends FormatContract {
  @Override
  protected Format format() {
    return new RulesFormat();
  }

  @Test
  void readsEveryKindOfItem() throws IOException {
    String rules =
        """
        # a comment

        X = "a#b" # another
        none = ""
        é=X^2"\\t\\"\\\\\\/" none X^0 "\\u00e9\\uD83D\\uDE00\\x21" ^ 2
        """;
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      assertThat(decode(("\uFEFF" + rules.replace("\n", "\r\n")).getBytes(charset)))
          .asString(UTF_8)
          .isEqualTo("a#ba#b\t\"\\/é😀!é😀!");
    }
  }

  @Test
  void writesWhatRepeatsAsARule() throws IOException {
    assertThat(encode("abcabcabcabc".getBytes(UTF_8)))
        .asString()
        .isEqualTo("R1 = \"abc\"\nTEXT = R1^4\n");
  }

  @Test
  void keepsTheRulesOfAGrammarThatIsTooLongToRead() throws IOException {
    byte[] rules = "X = \"ab\"^100000000\nY = X^50000000 \"!\"".getBytes(UTF_8);
    ByteArrayOutputStream again = new ByteArrayOutputStream();
    format().encode(format().decode(new ByteArrayInputStream(rules)), again);
    Text text = format().decode(new ByteArrayInputStream(again.toByteArray())).next();
    assertThat(text.find("b!").toArray()).containsExactly(9_999_999_999_999_999L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          X = X                        | names itself
          X = Z                        | is not an earlier rule
          A = "b"                      | is defined twice
          X "a"                        | expected = after
          X =                          | expected a quoted string
          = "a"                        | expected the name
          X = "a                       | no closing quote
          X = "\\q"                    | backslash
          X = "\\x4"                   | hexadecimal
          X = "\\uD83D"                | lone surrogate
          X = A^                       | expected a count
          X = A^-1                     | expected a count
          X = A^9223372036854775808    | count is past
          X = A^9223372036854775807 A  | longer than 2^63
          """)
  void anErrorNamesItsLine(String rule, String why) {
    assertThatThrownBy(() -> decode(("A = \"a\"\n\n" + rule + "\nZ = A\n").getBytes(UTF_8)))
        .isInstanceOf(CorruptDataException.class)
        .hasMessageStartingWith("line 3: ")
        .hasMessageContaining(why);
  }
}
