package dev.pleat.it;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Past each limit comes one line, also in a small heap. Just below it, the work is done. */
@Tag("release")
class LimitsIT extends Shell {
  private static final String START =
      """
      export JAVA_OPTS=-Xmx128m
      many() { yes "$2" | head -n $1 | tr -d '\\n'; }
      endless() { yes "$1" | tr -d '\\n'; }
      named() { tar -cf t --xform "s/a/$(many $1 b)/;s/b/$(many 10000 c)/g" a; }
      echo a > a
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          pleat compress --block-size 2G a                                           ; 1G
          pleat compress --codec lz --block-size 65M a                               ; 67108864
          pleat compress --codec fm --block-size 257M a                              ; 268435456
          truncate -s 60M b && pleat compress --codec fm b                           ; --block-size
          pleat compress --codec lz+lz+lz+lz+lz a                                    ; at most 4
          pleat grep -f <(endless a) a                                               ; 4194304
          pleat grep -Ff <(seq 9999999999) a                                         ; 4194304
          pleat grep -E '((a{999}){999}){999}' a                                     ; 4194304
          pleat grep -E 'a{32768}' a                                                 ; 32767
          pleat grep -E "$(many 251 '(')a$(many 251 ')')" a                          ; 250
          pleat grep -E "a$(many 9999 '{1}')" a                                      ; 250
          echo $(many 40 a)cb | pleat grep -P '^(a+)+\\1b'                            ; backtracking
          truncate -s 200M b && zstd -q --long=28 b && pleat cat b.zst               ; window
          echo a | xz --lzma2=dict=192M | pleat cat                                  ; window
          named 999 && pleat ls t                                                    ; 8 MiB
          pleat dict build -o d <(endless a)                                         ; 16777216
          pleat count --format grammar-rules a <(endless a)                          ; 1024
          pleat decode --format rle-compact <(endless 9)                             ; 2^63
          printf 9999999999999999a | pleat decode --format rle-compact > out         ; disk
          printf 1025a | pleat decode --format rle-compact --max-output 1K           ; --max-output
          """)
  void refuses(String command, String word) throws Exception {
    need("zstd");
    need("xz");
    Result result = sh(START + command);
    assertThat(result.err().lines().filter(line -> !line.matches("(yes|tr|seq): .*")))
        .singleElement()
        .asString()
        .startsWith("pleat: ")
        .contains(word)
        .doesNotContain("out of memory");
    assertThat(result.status()).isEqualTo(2);
  }

  @Test
  void acceptsWhatIsJustInside() throws Exception {
    assertThat(
            sh(START
                    + """
                pleat grep -cE "$(many 250 '(')a$(many 250 ')')" a
                many 32767 a | pleat grep -cE '^a{32767}'
                pleat grep -cf <(echo a; many 1000000 b) a
                echo 9500000 | JAVA_OPTS=-Xmx512m pleat grep -cFf <(seq 9000000 9500000)
                echo "$(many 1024 N) = \\"a\\"" | pleat count --format grammar-rules a
                pleat compress --codec rle+lz+lzw+huffman -c a | pleat count a
                many 16777216 a | JAVA_OPTS=-Xmx2g pleat dict build -o d; pleat dict key d 0 | wc -c
                named 800; pleat ls t | wc -c
                """)
                .quietly())
        .isEqualTo("1\n1\n1\n1\n1\n1\n16777217\n8000001");
  }
}
