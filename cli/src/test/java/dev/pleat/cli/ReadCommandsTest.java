package dev.pleat.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.pleat.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReadCommandsTest extends CliFixture {
  private static final byte[] LINES = "one\ntwo née\n\naaaa\nlast".getBytes(UTF_8);

  @Test
  void everyFormOfATextGivesTheSameAnswers() throws IOException {
    for (Path file :
        List.of(file("plain.pleat", LINES), packed("p.gz", LINES, 3), gzipped("g.txt", LINES))) {
      stdin = Files.readAllBytes(file);
      for (Object input : List.of(file, "-")) {
        assertThat(pleat("cat", input).succeeds().bytes).isEqualTo(LINES);
        assertThat(pleat("cat", "--lines", "2:3", input).succeeds().out).isEqualTo("two née\n\n");
        assertThat(pleat("cat", "--lines", "5:9", input).succeeds().out).isEqualTo("last");
        assertThat(pleat("cat", "--offset", 19, "--length", "1K", input).succeeds().out)
            .isEqualTo("last");
        assertThat(pleat("cat", "--offset", 23, input).succeeds().out).isEmpty();
        assertThat(
                pleat("cat", "--unit", "codepoints", "--offset", 9, "--length", 2, input)
                    .succeeds()
                    .out)
            .isEqualTo("ée");
        pleat("cat", "--offset", 24, input).fails("offset 24 is past the end", "23 bytes");
        pleat("cat", "--lines", "6:7", input).fails("line 6 is past the end", "line 5");
        assertThat(pleat("count", "aa", input).succeeds().out).isEqualTo("3\n");
        assertThat(pleat("find", "-m", 2, "aa", input).succeeds().out).isEqualTo("14\n15\n");
        assertThat(pleat("find", "--unit", "codepoints", "last", input).succeeds().out)
            .isEqualTo("18\n");
        pleat("cmp", input, folder.resolve("plain.pleat")).succeeds();
      }
    }
  }

  @Test
  void joinedFilesAreOneText() throws IOException {
    for (Path half : List.of(packed("p", LINES, 100), gzipped("g", LINES))) {
      Path joined = Files.write(half, Files.readAllBytes(half), StandardOpenOption.APPEND);
      assertThat(pleat("find", "lastone", joined).succeeds().out).isEqualTo("19\n");
      assertThat(pleat("cat", "--lines", "5", joined).succeeds().out).isEqualTo("lastone\n");
      assertThat(pleat("info", "--json", joined).succeeds().out)
          .contains("\"length\": 46", "\"lines\": 9");
    }
  }

  @Test
  void nothingFoundIsExitOne() throws IOException {
    Result count = pleat("count", "--", "-x", file("a", LINES));
    assertThat(List.of(count.status, count.out, count.err)).containsExactly(1, "0\n", "");
    assertThat(pleat("find", "@" + file("b", "one"), file("a", LINES)).status).isEqualTo(1);
  }

  @Test
  void cmpCountsFromOne() throws IOException {
    Path whole = packed("whole", LINES, 5);
    Path other = file("other", "one\nTwo");
    Path prefix = file("prefix", "one\n");
    Result differ = pleat("cmp", whole, other);
    assertThat(List.of(differ.status, differ.out))
        .containsExactly(1, whole + " " + other + " differ: byte 5\n");
    Result shorter = pleat("cmp", whole, prefix);
    assertThat(List.of(shorter.status, shorter.out, shorter.err))
        .containsExactly(1, "", "EOF on " + prefix + " after byte 4\n");
  }

  @Test
  void aCutFileGivesItsWholeBlocksAndThenFails() throws IOException {
    byte[] whole = Files.readAllBytes(packed("a", WORDS, 1000));
    Path cut = file("cut", Arrays.copyOf(whole, whole.length / 2));
    byte[] start = pleat("cat", cut).fails(cut + ": ", "cut short").bytes;
    assertThat(start).hasSizeGreaterThan(5_000).isEqualTo(Arrays.copyOf(WORDS, start.length));
    assertThat(pleat("decompress", "-c", cut).fails("cut short").bytes).isEqualTo(start);
    assertThat(pleat("cat", "--length", 9, cut).fails("cut short").bytes)
        .isEqualTo(Arrays.copyOf(WORDS, 9));
    assertThat(pleat("find", "the", cut).fails("cut short").out)
        .hasLineCount((int) Text.of(start).count("the"));
    assertThat(pleat("count", "the", cut).fails("cut short").out).isEmpty();
    pleat("cmp", folder.resolve("a"), cut).fails(cut + ": ");
    pleat("cmp", cut, folder.resolve("a")).fails(cut + ": ");
  }

  @Test
  void aDamagedMagicIsNotPlainText() throws IOException {
    byte[] whole = Files.readAllBytes(packed("a", LINES, 100));
    pleat("cat", file("cut", Arrays.copyOf(whole, 3))).fails("cut short");
    whole[0] = 'x';
    assertThat(pleat("cat", file("changed", whole)).fails("damaged").bytes).isEmpty();
  }

  @Test
  void searchesOtherEncodings() throws IOException {
    String text = "un café, deux cafés";
    assertThat(
            pleat("count", "café", file("a", ("\uFEFF" + text).getBytes(UTF_16BE))).succeeds().out)
        .isEqualTo("2\n");
    Path western = file("b", text.getBytes(ISO_8859_1));
    assertThat(pleat("count", "café", western).err).contains("--encoding windows-1252");
    assertThat(pleat("find", "--encoding", "windows-1252", "café", western).succeeds().out)
        .isEqualTo("3\n14\n");
    Path unmarked = file("c", text.getBytes(UTF_16LE));
    assertThat(pleat("count", "deux", unmarked).err).contains("--encoding UTF-16LE");
    assertThat(pleat("find", "--encoding", "utf-16", "deux", unmarked).succeeds().out)
        .isEqualTo("18\n");
  }

  @Test
  void infoHasTheFieldsThatScriptsUse() throws IOException {
    Path packed = packed("a", "ab\n".repeat(1000).getBytes(UTF_8), 1500);
    assertThat(JsonParser.parseString(pleat("info", "--json", packed).succeeds().out))
        .isEqualTo(
            JsonParser.parseString(
                "{length: 3000, lines: 1000, blocks: 2, codecs: [lz], formatVersion: 1, compressedSize: "
                    + Files.size(packed)
                    + "}"));
  }
}
