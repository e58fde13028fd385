package dev.pleat.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pleat.CorruptDataException;
import dev.pleat.Text;
import dev.pleat.search.LinePattern;
import dev.pleat.search.LinePattern.Option;
import dev.pleat.search.MatchingLine;
import dev.pleat.testkit.Samples;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogSearchTest {
  private static final int ROUNDS = Integer.getInteger("pleat.rounds", 1_500);

  private final Random random = new Random(Long.getLong("pleat.seed", 1));

  @Test
  void agreesWithThePlainTextOnPatternsCutFromIt() throws IOException {
    for (int text = 0; text < ROUNDS / 150; text++) {
      byte[] bytes = Samples.log(random, 8_000 + random.nextInt(60_000));
      byte[] payload = Tables.payload(bytes, 1_000 << random.nextInt(7));
      Text plain = Text.wrap(bytes);
      for (int round = 0; round < 150; round++) {
        Text cut = cut(plain);
        LinePattern pattern = LinePattern.compile(loosened(cut.asString()), options());

        // Each is opened afresh, since a group that has been rendered is scanned as it is.
        assertThat(pattern.count(Tables.open(payload, bytes.length)))
            .as("%s", pattern)
            .isEqualTo(pattern.count(plain));
        assertThat(offsets(pattern, Tables.open(payload, bytes.length)))
            .as("%s", pattern)
            .isEqualTo(offsets(pattern, plain));
        assertThat(Tables.open(payload, bytes.length).count(cut))
            .as(cut.asString())
            .isEqualTo(plain.count(cut));
        assertThat(Tables.open(payload, bytes.length).find(cut).toArray())
            .isEqualTo(plain.find(cut).toArray());
      }
    }
  }

  /** The last column is spoilt, so a search that decodes it fails. */
  @ParameterizedTest
  @CsvSource({
    "GET,,2000",
    "get,IGNORE_CASE,2000",
    "POST,INVERT,2000",
    "GE,WHOLE_WORDS,0",
    "^[0-9]+7 GET,EXTENDED,199",
    "99 GET /,,20",
    "/b/y s,,1000"
  })
  void decodesNoColumnOnWhichNoMatchDepends(String source, Option option, long count)
      throws IOException {
    byte[] plain =
        Tables.lines(
            2_000,
            line ->
                line + " GET " + (line % 2 == 0 ? "/a/x" : "/b/y") + " size " + random.nextInt());
    byte[] payload = Tables.payload(plain, 1 << 20);
    Arrays.fill(payload, payload.length - 100, payload.length, (byte) 0);
    Text text = Tables.open(payload, plain.length);

    assertThat(
            (option == null ? LinePattern.compile(source) : LinePattern.compile(source, option))
                .count(text))
        .isEqualTo(count);
    assertThatThrownBy(() -> LinePattern.compile("size 12").count(text))
        .hasCauseInstanceOf(CorruptDataException.class);
  }

  @Test
  void aStringThatTheFilterRulesOutIsAnsweredWithoutTheTable() throws IOException {
    byte[] plain =
        Tables.lines(
            3_000,
            line -> "the server was asked to GET /a/b/" + Long.toHexString(random.nextLong()));
    byte[] payload = Tables.payload(plain, 10_000);
    Arrays.fill(payload, payload.length / 2, payload.length, (byte) 0);
    Text text = Tables.open(payload, plain.length);
    assertThat(LinePattern.compile("timeout").count(text)).isZero();
    assertThat(LinePattern.compile("timeout", Option.INVERT).count(text)).isEqualTo(3_000);
    assertThat(LinePattern.compile("post|put", Option.EXTENDED).lines(text)).isEmpty();
    assertThatThrownBy(() -> LinePattern.compile("get /A", Option.IGNORE_CASE).count(text))
        .hasCauseInstanceOf(CorruptDataException.class);
  }

  @Test
  void aLineIsReadFromItsOwnGroupAlone() throws IOException {
    byte[] plain = Tables.lines(20_000, line -> "size " + random.nextInt());
    byte[] payload = Tables.payload(plain, 30_000);
    Arrays.fill(payload, payload.length - 100, payload.length, (byte) 0);
    Text text = Tables.open(payload, plain.length);
    long start = text.offsetOfLine(9_000);

    assertThat(start).isEqualTo(Text.wrap(plain).offsetOfLine(9_000));
    assertThat(text.slice(start, start + 50).mismatch(Text.wrap(plain).slice(start, start + 50)))
        .isEqualTo(-1);
    assertThat(text.lineCount()).isEqualTo(20_000);
    assertThatThrownBy(text::toByteArray).hasCauseInstanceOf(CorruptDataException.class);
  }

  private Text cut(Text plain) {
    int length = 1 + random.nextInt(1 << random.nextInt(7));
    int from = random.nextInt((int) plain.length() - length);
    return plain.slice(from, from + length);
  }

  private String loosened(String cut) {
    boolean loose = random.nextBoolean();
    StringBuilder pattern = new StringBuilder(random.nextInt(12) == 0 ? "^" : "");
    for (char symbol : cut.replaceAll("(?s)(?<=.)\n.*", "").toCharArray()) {
      if (loose && random.nextInt(6) == 0) {
        pattern.append(
            List.of(".", ".*", "[0-9]+", "[^ ]?", "\\b.", "(0|e|.1)").get(random.nextInt(6)));
      } else {
        pattern.append(".[]()*+?{}|^$\\".indexOf(symbol) >= 0 ? "\\" : "").append(symbol);
      }
    }
    return pattern
        .append(List.of("$", "|ERROR", "", "", "", "", "", "").get(random.nextInt(8)))
        .toString();
  }

  private Option[] options() {
    List<Option> options = new ArrayList<>(List.of(Option.EXTENDED));
    for (Option option : List.of(Option.IGNORE_CASE, Option.INVERT, Option.WHOLE_WORDS)) {
      if (random.nextInt(4) == 0) {
        options.add(option);
      }
    }
    return options.toArray(Option[]::new);
  }

  private static long[] offsets(LinePattern pattern, Text text) {
    return pattern.lines(text).mapToLong(MatchingLine::offset).toArray();
  }
}
