package dev.pleat.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotationCommandsTest extends CliFixture {
  @Test
  void encodeAndDecodeAreFiltersThatAddNothing() {
    stdin = "aaabbbcc".getBytes(UTF_8);
    stdin = pleat("encode", "--format", "rle-count-first").succeeds().bytes;
    assertThat(stdin).asString().isEqualTo("3a3b2c");
    assertThat(pleat("decode", "--format", "rle-count-first").succeeds().out).isEqualTo("aaabbbcc");
    assertThat(
            pleat("encode", "--format", "rle-sigil", "--set", "sigil=%", "--set", "threshold=1")
                .out)
        .startsWith("%31%%a1%");
    pleat("encode", "--format", "rle-char-first").fails("offset 0", "rle-escaped");
    pleat("encode").fails("--format is required");
    pleat("encode", "--format", "gzip", "--set", "bits").fails("NAME=VALUE");
  }

  @Test
  void encodeSaysWhenItConverts() {
    stdin = "\uFEFFééb".getBytes(UTF_16LE);
    Result result = pleat("encode", "--format", "rle-compact");
    assertThat(result.out).isEqualTo("2éb");
    assertThat(result.err).contains("converted from UTF-16LE");
    assertThat(result.status).isZero();
    byte[] original = stdin;
    stdin = pleat("encode", "--format", "rle-compact", "--encoding", "UTF-8").succeeds().bytes;
    assertThat(pleat("decode", "--format", "rle-compact").succeeds().bytes).isEqualTo(original);
    stdin = "2éb".getBytes(ISO_8859_1);
    assertThat(pleat("decode", "--format", "rle-compact", "--encoding", "windows-1252").out)
        .isEqualTo("ééb");
    stdin = new byte[] {-1, -2, 'a'};
    pleat("encode", "--format", "rle-escaped").fails("not valid UTF-16LE");
  }

  @Test
  void commandsReadANotationInPlace() throws IOException {
    String format = "--format=rle-char-first";
    pleat("cmp", format, file("a", "a5b2"), file("b", "a3a2b2")).succeeds();
    assertThat(pleat("find", format, "aaabb", file("c", "a5b3")).out).isEqualTo("2\n");
    assertThat(pleat("count", format, "aaa", file("d", "a10b2a2")).out).isEqualTo("8\n");
    Path huge = file("e", "é1125899906842624b1");
    assertThat(pleat("find", format, "--unit=codepoints", "éb", huge).out)
        .isEqualTo("1125899906842623\n");
    assertThat(pleat("cat", format, "--unit=codepoints", "--offset=1125899906842623", huge).out)
        .isEqualTo("éb");
    assertThat(pleat("decode", format, "--max-output=1G", huge).fails("--max-output").out)
        .isEmpty();
    Path rules = file("f", "X = \"abc\"\nY = X^3333333333333333 \"!\"\n");
    assertThat(pleat("count", "--format=grammar-rules", "cab", rules).out)
        .isEqualTo("3333333333333332\n");
    assertThat(pleat("cat", "--format=grammar-rules", "--offset=9999999999999997", rules).out)
        .isEqualTo("bc!");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rle     | aaabbcaaaa   | a3 b2 c1 a4
          huffman | AAAABBBCC    | 72 bits before, and 14 bits
          lz      | abcabcabc    | "abc", copy 6 from 3 back
          lz78    | abababa      | (0,a) (0,b) (1,b) (3,a)
          lzw     | abababa      | 97 98 256 258
          grammar | abcabcabcabc | R1^4
          """)
  void explainShowsWhatTheEncoderDid(String codec, String text, String shown) {
    stdin = text.getBytes(UTF_8);
    assertThat(pleat("explain", "--codec", codec).succeeds().out).contains(shown);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rle", "huffman", "lz", "lz78", "lzw", "grammar", "rle+lz"})
  void aUsersTextStaysTextInAPicture(String codec) throws Exception {
    byte[] hostile = "<script>\"&\033[2J\uFFFF</script>".repeat(3).getBytes(UTF_8);
    for (byte[] text : List.of(hostile, WORDS, new byte[0])) {
      Path file = file("<i>&", text);
      byte[] svg = pleat("explain", "--codec", codec, "--as", "svg", file).succeeds().bytes;
      var picture =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(svg));
      assertThat(picture.getElementsByTagName("script").getLength()).isZero();
      assertThat(picture.getElementsByTagName("title").item(0).getTextContent()).endsWith("<i>&");
      assertThat(pleat("explain", "--codec", codec, file).succeeds().out)
          .doesNotContain("\033")
          .hasSizeLessThan(12_000);
    }
  }
}
