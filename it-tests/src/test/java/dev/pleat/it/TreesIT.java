package dev.pleat.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Random;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Far repeats, appending and editing, through the packaged command. */
@Tag("release")
class TreesIT extends CheckedShell {
  /** Each version is longer than the start by which a codec is first chosen. */
  private void writeVersion() throws IOException {
    Random random = new Random(1);
    String[] words = new String[3000];
    Arrays.setAll(
        words,
        i ->
            random
                .ints(2 + random.nextInt(6), 'a', 'z')
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString());
    StringBuilder text = new StringBuilder();
    while (text.length() < 4_500_000) {
      text.append(words[random.nextInt(words.length)]).append(random.nextInt(9) == 0 ? '\n' : ' ');
    }
    Files.writeString(folder.resolve("v"), text);
  }

  @Test
  void autoSeesFarRepeatsInAPipeAndAppendSharesWithThem() throws Exception {
    writeVersion();
    check(
        """
        cat v a.log v > both; pleat compress both
        cat both | pleat -T1 | cmp - both.pleat
        is "$(pleat info both.pleat | grep codecs)" 'codecs      grammar'
        size=$(wc -c < both.pleat)
        pleat append both.pleat v; echo more | pleat append both.pleat
        pleat edit both.pleat --in-place --delete 0 1000
        pleat cat both.pleat | cmp - <(tail -c +1001 both; cat v; echo more)
        (( $(wc -c < both.pleat) < size + size / 100 ))
        is "$(pleat info --json both.pleat | grep -o 'lines.*')" "lines\\": $(pleat cat both.pleat | wc -l),"
        """);
  }

  @Test
  void aSmallHeapOrNoTemporaryFolderTakesTheQuickCodec() throws Exception {
    writeVersion();
    check(
        """
        cat v v v > all
        JAVA_OPTS=-Xmx40m ends 0 'too far apart for grammar in a heap of' pleat -c all
        pleat cmp out all
        cat all | TMPDIR=$PWD/missing pleat | pleat cmp - all
        """);
  }

  /** The source ends only once it has seen output, so holding that back for ever would hang. */
  @Test
  void aPipeThatFallsSilentGetsItsOutput() throws Exception {
    writeVersion();
    check(
        """
        : > packed
        { cat v v; until [ -s packed ]; do sleep 0.1; done; } | pleat >> packed
        pleat cmp packed <(cat v v)
        """);
  }

  /** The sizes are those measured. */
  @ParameterizedTest
  @CsvSource({"guava-releases.tar, 1129402", "kotlin-releases.tar, 5540726"})
  void aRealTreeSharesItsVersionsWithNoOptions(String name, long size) throws Exception {
    check(
        """
        export JAVA_OPTS=-Xmx1g
        pleat compress -o packed '%1$s'
        pleat -d < packed | cmp - '%1$s'
        diff <(pleat ls packed) <(tar -tf '%1$s')
        mkdir tree; tar -C tree -xf '%1$s'
        cmp <(pleat grep --members -n 'TODO.*null' packed | sort) <(cd tree; grep -ran 'TODO.*null' * | sort)
        """
            .formatted(Corpus.file(name)));
    assertThat(Files.size(folder.resolve("packed"))).isCloseTo(size, Percentage.withPercentage(2));
  }
}
