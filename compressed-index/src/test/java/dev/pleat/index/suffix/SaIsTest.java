package dev.pleat.index.suffix;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pleat.testkit.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SaIsTest {
  @Test
  void sortsAsComparingTheSuffixesDoes() {
    List<byte[]> texts = new ArrayList<>(Samples.all().values());
    Random random = new Random(1);
    for (int i = 0; i < 1_500; i++) {
      texts.add(Samples.random(random, i % 200, 2 + i % 3));
    }
    for (int i = 0; i < 300; i++) {
      // Long LMS substrings, of the bytes with which their keys are padded.
      byte[] slopes = new byte[20 + i];
      for (int at = 0; at < slopes.length; at++) {
        slopes[at] =
            at > 0 && random.nextInt(3) > 0 ? slopes[at - 1] : (byte) (random.nextInt(4) - 2);
      }
      texts.add(slopes);
    }
    for (int i = 0; i < 20; i++) {
      // Most names are distinct, and yet the repeat is too long for prefix doubling.
      byte[] start = Samples.random(random, 500 + 37 * i, 256);
      byte[] repeating = Arrays.copyOf(start, start.length * 8 / 5);
      System.arraycopy(start, 0, repeating, start.length, repeating.length - start.length);
      texts.add(repeating);
    }
    String fibonacci = "ab";
    for (String before = "a";
        fibonacci.length() < 4_000;
        before = fibonacci.substring(0, fibonacci.length() - before.length())) {
      fibonacci += before;
    }
    texts.add(fibonacci.getBytes(UTF_8));
    for (byte[] text : texts) {
      int[] expected =
          IntStream.range(0, text.length)
              .boxed()
              .sorted((a, b) -> Arrays.compareUnsigned(text, a, text.length, text, b, text.length))
              .mapToInt(each -> each)
              .toArray();
      assertThat(new SaIs(text).suffixArray()).isEqualTo(expected);
    }
  }
}
