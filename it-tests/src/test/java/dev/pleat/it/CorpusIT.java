package dev.pleat.it;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The main job on real files through the packaged command, checked against the standard tools. */
class CorpusIT extends Shell {
  @ParameterizedTest
  @CsvSource({
    "mozilla-ci.log, lz, ERROR, 200000",
    "awesome-go-readme.txt, lz, golang, 5000000",
    "anna-karenina-ru.txt, huffman, Вронский, 5000",
    "ptt5, rle, ?, 1"
  })
  void compressCountCatAndDecompressAreExact(String name, String codec, String word, int line)
      throws Exception {
    String[] answers =
        sh("""
        set -o pipefail; export LC_ALL=C
        file='%s' codec=%s word='%s' line=%d
        pleat compress --codec $codec -o packed "$file"
        pleat decompress -c packed | cmp - "$file"
        pleat cat --lines $line:$((line + 9)) packed | cmp - <(tail -n +$line "$file" | head -10)
        grep -aobF "$word" "$file" | cut -d: -f1 > offsets
        pleat find "$word" packed | cmp - offsets
        pleat count "$word" packed
        wc -l < offsets
        """
                .formatted(Corpus.file(name), codec, word, line))
            .quietly()
            .split("\n", -1);
    assertThat(answers).hasSize(2).containsOnly(answers[1]);
  }
}
