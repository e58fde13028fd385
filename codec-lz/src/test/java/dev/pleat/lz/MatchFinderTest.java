package dev.pleat.lz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pleat.testkit.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MatchFinderTest {
  static Stream<MatchFinder> finders() {
    return Stream.of(new SingleHashFinder(5), new DoubleHashFinder(), new ChainFinder(8, 2));
  }

  @ParameterizedTest
  @MethodSource("finders")
  void parsesTheTextbookExampleAsOneOverlappingCopy(MatchFinder finder) {
    Sequences copies = parse(finder, "abcabcabc".getBytes(UTF_8));
    assertThat(copies.count()).isEqualTo(1);
    assertThat(List.of(copies.start(0), copies.length(0), copies.distance(0)))
        .containsExactly(3, 6, 3);
  }

  @ParameterizedTest
  @MethodSource("finders")
  void everyCopyIsTrueAndInOrder(MatchFinder finder) {
    for (byte[] text : Samples.all().values()) {
      Sequences copies = parse(finder, text);
      int end = 0;
      for (int i = 0; i < copies.count(); i++) {
        int start = copies.start(i);
        int source = start - copies.distance(i);
        assertThat(start >= end && source < start && copies.length(i) >= Layout.MIN_MATCH).isTrue();
        end = start + copies.length(i);
        assertThat(Arrays.equals(text, start, end, text, source, source + copies.length(i)))
            .isTrue();
      }
    }
  }

  private static Sequences parse(MatchFinder finder, byte[] text) {
    Sequences copies = new Sequences();
    copies.clear(text.length);
    finder.reset(text.length);
    finder.parse(Arrays.copyOf(text, text.length + Layout.SLACK), 0, text.length, copies);
    return copies;
  }
}
