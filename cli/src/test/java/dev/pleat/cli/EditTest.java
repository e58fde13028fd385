package dev.pleat.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditTest extends CliFixture {
  @ParameterizedTest
  @ValueSource(ints = {0, 7, 300})
  void editsInOrderWhateverTheBlocks(int blockSize) throws IOException {
    Random random = new Random(blockSize);
    StringBuilder model = new StringBuilder("a line of text\n".repeat(80));
    byte[] plain = model.toString().getBytes(UTF_8);
    Path file = blockSize == 0 ? file("text", plain) : packed("text", plain, blockSize);
    for (int round = 0; round < 30; round++) {
      List<Object> words = new ArrayList<>(List.of("edit", file, "--in-place"));
      for (int count = 1 + random.nextInt(4); count > 0; count--) {
        int offset = random.nextInt(5) == 0 ? model.length() : random.nextInt(model.length() + 1);
        int length = random.nextInt(Math.min(model.length() - offset, 1 << random.nextInt(10)) + 1);
        String text = "-f\n".repeat(random.nextInt(30));
        words.addAll(List.of("--replace", offset, length, text));
        model.replace(offset, offset + length, text);
      }
      pleat(words.toArray()).succeeds();
      assertThat(pleat("cat", file).succeeds().out).isEqualTo(model.toString());
    }
    pleat("edit", file, "--in-place", "--delete", 0, model.length()).succeeds();
    pleat("edit", file, "--in-place", "--insert", 0, "née", "--unit=codepoints", "--delete", 1, 1)
        .succeeds();
    assertThat(pleat("cat", file).succeeds().out).isEqualTo("ne");
  }

  @Test
  void keepsEachBlocksCodecAndCopiesTheUntouchedOnes() throws IOException {
    stdin = WORDS;
    byte[] first = pleat("compress", "--codec=lz", "-9").bytes;
    stdin = ("secret" + "z".repeat(500)).getBytes(UTF_8);
    Path file =
        Files.write(
            file("two", first), pleat("compress", "--codec=rle").bytes, StandardOpenOption.APPEND);
    byte[] edited = pleat("edit", file, "-o", "-", "--delete", WORDS.length, 6).succeeds().bytes;
    // Past the first block, the first file has only its index and its trailer.
    assertThat(Arrays.mismatch(edited, first)).isGreaterThan(first.length - 70);
    assertThat(Files.readString(file, ISO_8859_1)).contains("secret");
    assertThat(edited).asString(ISO_8859_1).doesNotContain("secret");
    assertThat(pleat("info", file("edited", edited)).out).contains("lz, rle");
  }

  @Test
  void aRefusedEditLeavesTheFile() throws IOException {
    Path file = packed("text", "née".getBytes(UTF_8), 2);
    byte[] before = Files.readAllBytes(file);
    pleat("edit", file, "--in-place", "--insert", 0, "x", "--insert", 3, "y")
        .fails("offset 3 is inside");
    pleat("edit", file, "--in-place", "--delete", 1, 4).fails("offset 5 is outside");
    pleat("edit", file, "--in-place", "--unit=codepoints", "--insert", 4, "x")
        .fails("code point 4");
    pleat("edit", file, "--in-place", "--delete", 1).fails("OFFSET LENGTH");
    pleat("edit", file, "--in-place").fails("no edit");
    pleat("edit", file, "--delete", 0, 1).fails("--in-place");
    pleat("edit", file, "-fo", file, "--delete", 0, 1).fails("the output is the input");
    pleat("edit", gzipped("gz", before), "--in-place", "--delete", 0, 1).fails("gzip");
    assertThat(file).hasBinaryContent(before);
  }

  @Test
  void inPlaceKeepsThePermissions() throws IOException {
    Path file = file("text", "abc");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r-----"));
    pleat("edit", file, "--in-place", "--insert", 3, "d").succeeds();
    assertThat(file).hasContent("abcd");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("r--r-----");
  }
}
