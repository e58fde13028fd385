package dev.pleat.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pleat.testkit.Samples;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DictTest extends CliFixture {
  private static final String CLEAN = "a\nab\nabc\nb\né\n";

  private byte[] built(byte[] list) {
    stdin = list;
    return pleat("dict", "build", "-o", "-").succeeds().bytes;
  }

  @Test
  void answersEachQuestion() throws IOException {
    Path dict = file("dict", built(CLEAN.getBytes(UTF_8)));
    assertThat(pleat("dict", "lookup", dict, "é", "a").succeeds().out).isEqualTo("4\n0\n");
    assertThat(pleat("dict", "key", dict, 2, 4).succeeds().out).isEqualTo("abc\né\n");
    assertThat(pleat("dict", "prefix", dict, "ab").succeeds().out).isEqualTo("ab\nabc\n");
    assertThat(pleat("dict", "prefixes-of", dict, "abx").succeeds().out).isEqualTo("a\nab\n");
    assertThat(pleat("dict", "lookup", dict, "c", "b"))
        .extracting("out", "status")
        .containsExactly("-1\n3\n", 1);
    assertThat(pleat("dict", "key", dict, 5).status).isOne();
    assertThat(pleat("dict", "prefix", dict, "c").status).isOne();
    pleat("dict", "lookup", file("list", CLEAN), "a").fails("not a dictionary");
    pleat("dict", "key", dict, "x").fails("'x'");
    pleat("dict", "lookup", dict).fails("operands");
    pleat("dict").fails("build, lookup");
  }

  @Test
  void aListAsPeopleSaveItGivesTheSameDictionary() {
    byte[] clean = built(CLEAN.getBytes(UTF_8));
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      assertThat(built("\uFEFFb\r\né\r\n\r\nabc\r\nb\n\na\r\nab".getBytes(charset)))
          .isEqualTo(clean);
    }
  }

  @Test
  void infoShowsTheComponentsOfAnIndexWhetherMappedOrPiped() throws IOException {
    Path file = folder.resolve("index");
    Path plain = file("plain", Samples.words(new Random(1), 4 << 20));
    pleat("compress", "--codec=fm", "-o", file, plain).succeeds();
    stdin = Files.readAllBytes(file);
    assertThat(pleat("info", file).succeeds().out)
        .contains("transform: ")
        .isEqualTo(pleat("info").out);
    assertThat(pleat("count", "née", file).succeeds().out)
        .isEqualTo(pleat("count", "née", plain).out);
  }
}
