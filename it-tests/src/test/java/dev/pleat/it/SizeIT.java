package dev.pleat.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.Zstd;
import dev.pleat.Codec;
import dev.pleat.Plugins;
import dev.pleat.Text;
import dev.pleat.container.PleatFile;
import dev.pleat.container.WriteOptions;
import dev.pleat.huffman.HuffmanCode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The size targets, which do not vary from run to run. Pleat's sizes are of whole files. */
class SizeIT {
  private static final int BLOCK = 256 << 10;

  @ParameterizedTest
  @CsvSource({"mozilla-ci.log, 3", "gcide.txt, 3", "mozilla-ci.log, 9", "gcide.txt, 9"})
  void lzIsWithinThreePercentOfZstd(String name, int level) throws IOException {
    byte[] plain = Files.readAllBytes(Corpus.file(name));
    long zstd = 0;
    for (int from = 0; from < plain.length; from += BLOCK) {
      zstd +=
          Zstd.compress(
                  Arrays.copyOfRange(plain, from, Math.min(plain.length, from + BLOCK)), level)
              .length;
    }
    Codec lz = Plugins.load().codec("lz");
    assertThat(size(plain, level == 3 ? lz : lz.withLevel(level)))
        .isLessThanOrEqualTo(zstd * 103 / 100);
  }

  @Test
  void huffmanIsWithinOnePercentOfTheOptimalCode() throws IOException {
    byte[] plain = Files.readAllBytes(Corpus.file("the-prince.txt"));
    long optimal = (HuffmanCode.ofBytes(Text.wrap(plain)).totalBits() + 7) / 8;
    assertThat(optimal).isEqualTo(173_281);
    assertThat(size(plain, Plugins.load().codec("huffman")))
        .isLessThanOrEqualTo(optimal * 101 / 100);
  }

  /** The limits are the targets on the benchmarks page, in bytes. */
  @ParameterizedTest
  @CsvSource({
    "grammar, awesome-python-readme.txt, 199584",
    "grammar, sars-cov-2-418.fasta, 60228",
    "grammar, mozilla-ci.log, 2652899",
    "fm, mozilla-ci.log, 17223742",
    "fm, gcide.txt, 18090526",
    "r-index, awesome-python-readme.txt, 1311761",
    "r-index, sars-cov-2-418.fasta, 486439"
  })
  void isWithinItsLimit(String codec, String name, long limit) throws IOException {
    assertThat(size(Files.readAllBytes(Corpus.file(name)), Plugins.load().codec(codec)))
        .isLessThanOrEqualTo(limit);
  }

  @Test
  void theTrieIsWithinATenthOfMarisa() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Text words = Text.wrap(Files.readAllBytes(Corpus.file("words.txt")));
    Plugins.load().dictionary("trie").build(words.lines().toList(), out);
    assertThat(out.size()).isLessThanOrEqualTo(1_850_976 * 11 / 10);
  }

  private static long size(byte[] plain, Codec codec) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PleatFile.write(out, Text.wrap(plain), WriteOptions.defaults().withCodec(codec));
    return out.size();
  }
}
