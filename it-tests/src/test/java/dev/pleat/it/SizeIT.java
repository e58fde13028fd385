package dev.pleat.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.Zstd;
import dev.pleat.Codec;
import dev.pleat.Plugins;
import dev.pleat.Text;
import dev.pleat.container.PleatFile;
import dev.pleat.container.WriteOptions;
import dev.pleat.huffman.HuffmanCode;
import dev.pleat.strings.StringList;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sizes on the corpus, which do not vary from run to run. Pleat's sizes are of whole files. */
class SizeIT {
  private static final int BLOCK = 256 << 10;
  private static final Percentage TOLERANCE = Percentage.withPercentage(2);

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

  /**
   * The sizes are those measured, in bytes. One that shrinks fails too, so that its figure is
   * lowered and the gain cannot be lost again unnoticed. No level means the codec's default.
   */
  @ParameterizedTest
  @CsvSource({
    "lz, 1, mozilla-ci.log, 3764500",
    "lz, , mozilla-ci.log, 2587908",
    "lz, 9, mozilla-ci.log, 2079517",
    "lz, 1, gcide.txt, 18477400",
    "lz, , gcide.txt, 13963134",
    "lz, 9, gcide.txt, 12277928",
    "log, 9, logs/devstack-syslog.log, 102506",
    "huffman, , the-prince.txt, 173670",
    "lz78, , the-prince.txt, 157753",
    "lzw, , the-prince.txt, 122374",
    "rle, , ptt5, 97974",
    "grammar, , awesome-python-readme.txt, 99536",
    "grammar, , awesome-go-readme.txt, 228910",
    "grammar, , sars-cov-2-418.fasta, 39283",
    "grammar, , mozilla-ci.log, 1418815",
    "fm, , mozilla-ci.log, 10417126",
    "fm, , gcide.txt, 17777064",
    "r-index, , awesome-python-readme.txt, 1251931",
    "r-index, , sars-cov-2-418.fasta, 434720"
  })
  void isWithinTwoPercentOfItsMeasuredSize(String codec, Integer level, String name, long measured)
      throws IOException {
    Codec usual = Plugins.load().codec(codec);
    byte[] plain = Files.readAllBytes(Corpus.file(name));
    assertThat(size(plain, level == null ? usual : usual.withLevel(level)))
        .isCloseTo(measured, TOLERANCE);
  }

  /** The target on the benchmarks page, the size of sdsl-lite's index, is nearer than 2%. */
  @Test
  void fmIsNoLargerThanItsPeer() throws IOException {
    assertThat(size(Files.readAllBytes(Corpus.file("gcide.txt")), Plugins.load().codec("fm")))
        .isLessThanOrEqualTo(18_090_526);
  }

  @Test
  void theTrieIsWithinTwoPercentOfItsMeasuredSize() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Text words = Text.wrap(Files.readAllBytes(Corpus.file("words.txt")));
    Plugins.load().dictionary("trie").build(words.lines().toList(), out);
    assertThat(out.size()).isCloseTo(1_680_833, TOLERANCE);
  }

  @ParameterizedTest
  @CsvSource({
    "c_name, 324242",
    "city, 70366",
    "faust, 163437",
    "hex, 440086",
    "l_comment, 639590",
    "urls2, 697869",
    "uuid, 1428651",
    "wiki, 1210538"
  })
  void aListOfStringsIsWithinTwoPercentOfItsMeasuredSize(String column, long measured)
      throws IOException {
    List<String> plain = Files.readAllLines(Corpus.file("strings/" + column));
    StringList list = StringList.copyOf(plain);

    assertThat(list.equals(plain)).isTrue();
    assertThat(list.sizeInBytes()).isCloseTo(measured, TOLERANCE);
  }

  private static long size(byte[] plain, Codec codec) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PleatFile.write(out, Text.wrap(plain), WriteOptions.defaults().withCodec(codec));
    return out.size();
  }
}
