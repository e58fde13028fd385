package dev.pleat.rle.notation;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pleat.CorruptDataException;
import dev.pleat.Format;
import dev.pleat.Pieces;
import dev.pleat.Plugins;
import dev.pleat.Text;
import dev.pleat.rle.Run;
import dev.pleat.testkit.TextContract;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotationTest {
  private static final Plugins PLUGINS = Plugins.load();

  @ParameterizedTest
  @CsvSource({
    "count-first, aaabbbcc, 3a3b2c",
    "count-first, ABCDE, 1A1B1C1D1E",
    "count-first, 😀😀😀, 3😀",
    "compact, WWWBWW, 3WB2W",
    "compact, AAAAABBBCCCDDDDDDEE, 5A3B3C6D2E",
    "char-first, AAAAAAAAAAAAABBBBBBBB, A13B8",
    "char-first, ABAABAAABAAAABAAABBBB, A1B1A2B1A3B1A4B1A3B4",
    "escaped, A12B, 1#A1#11#21#B",
    "escaped, a##, 1#a2##",
    "sigil, aaaaaaab, ␇a7␇b",
    "sigil, bookkeeper, bookkeeper",
    "sigil, aaaa␇b␇␇, aaaa␇␇␇b␇␇2␇"
  })
  void writesAndReadsTheWorkedExamples(String name, String plain, String notation)
      throws IOException {
    byte[] text = plain.replace('␇', '\7').getBytes(UTF_8);
    assertThat(encode(format(name), text)).asString(UTF_8).isEqualTo(notation.replace('␇', '\7'));
    assertThat(decode(format(name), notation.replace('␇', '\7').getBytes(UTF_8))).isEqualTo(text);
  }

  @Test
  void theSigilAndTheThresholdAreParameters() throws IOException {
    assertThat(encode(format("sigil"), "x".repeat(86).getBytes(UTF_8)))
        .asString()
        .isEqualTo("\7x10\7");
    Format own = format("sigil").with("sigil", "§").with("threshold", "2");
    byte[] plain = ("abb§" + "c".repeat(85)).getBytes(UTF_8);
    assertThat(encode(own, plain)).asString(UTF_8).isEqualTo("a§b2§§§§§c;§");
    assertThat(decode(own, encode(own, plain))).isEqualTo(plain);
    assertThatThrownBy(() -> own.with("sigil", "~")).hasMessageContaining("no digit");
    assertThatThrownBy(() -> own.with("threshold", "0")).hasMessageContaining("from 1");
    assertThatThrownBy(() -> own.with("base", "9")).hasMessageContaining("sigil and threshold");
  }

  /** The bytes can form marks, line ends, whole sequences and broken ones. */
  @ParameterizedTest
  @ValueSource(strings = {"count-first", "compact", "char-first", "escaped", "sigil"})
  void whatIsWrittenReadsBack(String name) throws IOException {
    byte[] values = HexFormat.of().parseHex("efbbbffffe000d0a0723c3a961");
    Random random = new Random(1);
    for (int round = 0; round < 1_500; round++) {
      ByteArrayOutputStream plain = new ByteArrayOutputStream();
      for (int runs = random.nextInt(6); runs > 0; runs--) {
        int from = random.nextInt(values.length - 2);
        int length = 1 + random.nextInt(3);
        for (int times = random.nextBoolean() ? 1 : random.nextInt(25); times > 0; times--) {
          plain.write(values, from, length);
        }
      }
      assertThat(decode(format(name), encode(format(name), plain.toByteArray())))
          .isEqualTo(plain.toByteArray());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"count-first", "compact", "char-first"})
  void refusesADigit(String name) {
    assertThatThrownBy(() -> encode(format(name), "éé12B".getBytes(UTF_8)))
        .hasMessageContainingAll("offset 4", "rle-escaped");
  }

  @ParameterizedTest
  @CsvSource({"count-first, 3a2b", "compact, 3a2b", "char-first, a3b2", "escaped, 3#a2#b"})
  void readsTextAsPeopleSaveIt(String name, String notation) throws IOException {
    for (String end : List.of("", "\n", "\r\n")) {
      for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
        assertThat(decode(format(name), ("\uFEFF" + notation + end).getBytes(charset)))
            .asString()
            .isEqualTo("aaabb" + end);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "compact, 0a, offset 0 has a count of 0",
    "compact, 3a12, offset 2 ends before its symbol",
    "compact, b9223372036854775808a, offset 1 has a count past",
    "compact, 9223372036854775807ab, offset 20 takes the text past",
    "compact, 4611686018427387904é, offset 0 takes the text past",
    "count-first, 3ab, offset 2 has no count",
    "char-first, a3b, offset 2 has no count",
    "char-first, 3a, offset 0 starts with a digit",
    "escaped, 3a, offset 0 has no #",
    "sigil, ab␇c5, offset 2 has no sigil",
    "sigil, ␇c␇, offset 0 has no count"
  })
  void aFaultHasItsOffset(String name, String notation, String why) {
    assertThatThrownBy(() -> decode(format(name), notation.replace('␇', '\7').getBytes(UTF_8)))
        .isInstanceOf(CorruptDataException.class)
        .hasMessageContaining(why);
  }

  @Test
  void opensAsRunsOfAnyLength() throws IOException {
    long count = 1L << 50;
    Text bytes = open(count + "a1b");
    assertThat(bytes.length()).isEqualTo(count + 1);
    assertThat(bytes.count("aa")).isEqualTo(count - 1);
    assertThat(bytes.find("ab").toArray()).containsExactly(count - 1);
    Text faces = open(count + "😀" + count + "\n1x");
    assertThat(faces.count("😀😀")).isEqualTo(count - 1);
    assertThat(faces.offsetOfCodePoint(count - 1)).isEqualTo(4 * count - 4);
    assertThat(faces.offsetOfLine(count + 1)).isEqualTo(5 * count);
    assertThat(faces.mismatch(open("7😀" + (count - 7) + "😀" + count + "\n1y")))
        .isEqualTo(5 * count);
    assertThat(faces.slice(4, 4 * count).mismatch(faces)).isEqualTo(4 * count - 4);
  }

  @Test
  void openedRunsBehaveAsTheirPlainText() throws IOException {
    Random random = new Random(2);
    for (int longest : new int[] {30, 600, 9_000}) {
      StringBuilder notation = new StringBuilder();
      List<Run> runs = new ArrayList<>();
      while (runs.size() < 25) {
        long count = 1L + random.nextInt(random.nextBoolean() ? 3 : longest);
        runs.add(new Run(count, new int[] {'a', '\n', 'é', '€', 0x1F600}[random.nextInt(5)]));
        notation.append(count).appendCodePoint(runs.get(runs.size() - 1).codePoint());
      }
      TextContract.check(Run.join(runs).getBytes(UTF_8), open(notation.toString()));
    }
  }

  private static Format format(String name) {
    return PLUGINS.format("rle-" + name);
  }

  private static Text open(String countFirst) throws IOException {
    return format("count-first").decode(Text.of(countFirst).newInputStream()).next();
  }

  private static byte[] encode(Format format, byte[] plain) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.encode(Pieces.of(Text.of(plain)), out);
    return out.toByteArray();
  }

  private static byte[] decode(Format format, byte[] notation) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.decode(new ByteArrayInputStream(notation)).writeTo(out);
    return out.toByteArray();
  }
}
