package dev.pleat.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrepTest extends CliFixture {
  @Test
  void aPatternMayLookLikeAnOption() throws IOException {
    Path file = file("text", "-v\n--\n=x\n@a\n");
    assertThat(pleat("grep", "-e", "-v", "-e=x", "--regexp", "@a", file).succeeds().out)
        .isEqualTo("-v\n=x\n@a\n");
    assertThat(pleat("grep", "-ce", "--", file).succeeds().out).isEqualTo("1\n");
    assertThat(pleat("grep", "-c", "--", "-v", file).succeeds().out).isEqualTo("1\n");
    assertThat(pleat("grep", "-ce", "", file).succeeds().out).isEqualTo("4\n");
    pleat("grep", "-e").fails("followed by PATTERN");
    pleat("grep").fails("no PATTERN");
    pleat("grep", "a\\(", file).fails("position 2");
  }

  @Test
  void goesOnPastAFileThatIsMissingOrCut() throws IOException {
    byte[] whole = Files.readAllBytes(packed("whole", "a1\nb2\na3\na4\n".getBytes(UTF_8), 3));
    Path cut = file("cut", Arrays.copyOf(whole, new String(whole, ISO_8859_1).indexOf("a4\n")));
    Path good = gzipped("good", "a5".getBytes(UTF_8));
    assertThat(pleat("grep", "-h", "a", cut, good).fails("cut short").out)
        .isEqualTo("a1\na3\na5\n");
    assertThat(pleat("grep", "-h", "a", "missing", good).fails("missing: no such file").out)
        .isEqualTo("a5\n");
    Result silent = pleat("grep", "-s", "a", "missing");
    assertThat(silent.err).isEmpty();
    assertThat(silent.status).isEqualTo(2);
    assertThat(pleat("grep", "-qs", "a", "missing", good).status).isZero();
    pleat("grep", "-q", "a", cut).succeeds();
    pleat("grep", "a", folder).fails("is a directory");
  }

  @Test
  void walksDirectoriesAndFollowsNoLink() throws IOException {
    Path top = Files.createDirectories(folder.resolve("top/inner")).getParent();
    file("top/b", "word\n");
    gzipped("top/inner/a.gz", "word\n".getBytes(UTF_8));
    Files.createSymbolicLink(top.resolve("loop"), top);
    assertThat(pleat("grep", "-r", "word", top).succeeds().out)
        .isEqualTo(top + "/b:word\n" + top + "/inner/a.gz:word\n");
  }

  @Test
  void readsOtherEncodings() throws IOException {
    String text = "thé\r\ncafé\r\n";
    Path marked = packed("marked", ("\uFEFF" + text).getBytes(UTF_16LE), 5);
    assertThat(pleat("grep", "-nx", "caf.", marked).succeeds().out).isEqualTo("2:café\r\n");
    assertThat(
            pleat("grep", "-xcf", file("patterns", ("\uFEFF" + text).getBytes(UTF_16BE)), marked)
                .out)
        .isEqualTo("2\n");
    Path western = file("western", text.getBytes(ISO_8859_1));
    assertThat(pleat("grep", "café", western).err).contains("--encoding windows-1252");
    assertThat(pleat("grep", "--encoding=windows-1252", "café", western).succeeds().out)
        .isEqualTo("café\r\n");
  }

  @Test
  void takesTenThousandStrings() throws IOException {
    String strings =
        IntStream.range(0, 10_000).mapToObj(i -> "<" + i * 7 + ">\n").collect(Collectors.joining());
    stdin =
        IntStream.range(0, 70_000)
            .mapToObj(i -> "n <" + i + ">\n")
            .collect(Collectors.joining())
            .getBytes(UTF_8);
    assertThat(pleat("grep", "-oFf", file("strings", strings)).succeeds().out).isEqualTo(strings);
  }

  @Test
  void searchesAGrammarAndRunsThatCannotBeExpanded() throws IOException {
    Path rules = file("rules", "L = \"ok 1\\n\"^1000000000000000\nT = L \"bad 22\\n\" L\n");
    assertThat(pleat("grep", "--format=grammar-rules", "-c", "k [0-9]", rules).out)
        .isEqualTo("2000000000000000\n");
    assertThat(pleat("grep", "--format=grammar-rules", "-nB1", "2$", rules).out)
        .isEqualTo("1000000000000000-ok 1\n1000000000000001:bad 22\n");
    stdin = "1125899906842624\n3a".getBytes(UTF_8);
    assertThat(pleat("grep", "--format=rle-compact", "-n", "a").out)
        .isEqualTo("1125899906842625:aaa\n");
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void findsTheEndsOfALineThatIsTooLongToRead() throws IOException {
    Path runs = file("runs", "1#x1#\n1125899906842624#a1#b1125899906842624#a1#\n1#y");
    pleat("grep", "-o", "--format", "rle-escaped", "b", runs).fails("the line at byte 2 is longer");
    assertThat(pleat("grep", "-nbo", "-C1", "--format", "rle-escaped", "[xy]", runs).succeeds().out)
        .isEqualTo("1:0:x\n3:2251799813685252:y\n");
  }

  @ParameterizedTest
  @CsvSource({"UTF-16, LE", "UTF-16, BE", "UTF-32, LE", "UTF-32, BE"})
  void anOpenByteOrderIsSettledAsCountSettlesIt(String encoding, String order) {
    stdin = "one\n".getBytes(Charset.forName(encoding + order));
    assertThat(pleat("count", "--encoding", encoding, "one").succeeds().out).isEqualTo("1\n");
    assertThat(pleat("grep", "--encoding", encoding, "one").succeeds().out).isEqualTo("one\n");
    assertThat(pleat("encode", "--format", "rle-compact", "--encoding", encoding).out)
        .isEqualTo("one\n");
  }
}
