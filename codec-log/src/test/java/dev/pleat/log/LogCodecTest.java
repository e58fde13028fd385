package dev.pleat.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pleat.Codec;
import dev.pleat.CorruptDataException;
import dev.pleat.Plugins;
import dev.pleat.Text;
import dev.pleat.internal.view.LazyText;
import dev.pleat.log.schema.Layout;
import dev.pleat.search.LinePattern;
import dev.pleat.testkit.CodecContract;
import dev.pleat.testkit.Samples;
import dev.pleat.testkit.TextContract;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogCodecTest extends CodecContract {
  private final Random random = new Random(13);

  @Override
  protected Codec codec() {
    return new LogCodec();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 300, 5_000, 1 << 20})
  void aTableBehavesAsThePlainText(int groupLength) throws IOException {
    for (int round = 0; round < 4; round++) {
      byte[] plain = Samples.log(random, 6_000 + random.nextInt(groupLength == 1 ? 1 : 40_000));
      plain[plain.length - 1] = (byte) (round % 2 == 0 ? '\n' : 'x');
      TextContract.check(plain, Tables.open(Tables.payload(plain, groupLength), plain.length));
    }
  }

  @Test
  void everyLevelMakesATableOfALog() throws IOException {
    byte[] plain = Samples.log(random, 150_000);
    for (int level = 1; level <= 9; level++) {
      byte[] payload = encode(codec().withLevel(level), plain);

      assertThat(payload[1]).isNotEqualTo((byte) Layout.PLAIN);
      assertThat(open(codec(), payload, plain.length).toByteArray()).isEqualTo(plain);
    }
  }

  @Test
  void numbersKeepTheirSpelling() throws IOException {
    for (int round = 0; round < 300; round++) {
      String separator = List.of(".", ":", "-", "/", ",").get(round % 5);
      int fields = 1 + random.nextInt(round % 7 == 0 ? 10 : 3);
      int longest = 1 + random.nextInt(22 / fields);
      String digits = List.of("0123456789", "09", "0", "123456789", "9").get(random.nextInt(5));
      byte[] plain =
          Tables.lines(
              80,
              line ->
                  "the same long words come first in each line, and then in each line x="
                      + (random.nextInt(4) == 0 ? "-" : "")
                      + IntStream.range(0, fields)
                          .mapToObj(field -> spell(digits, 1 + random.nextInt(longest)))
                          .collect(Collectors.joining(separator)));

      assertThat(Tables.open(Tables.payload(plain, 2_000), plain.length).toByteArray())
          .isEqualTo(plain);
    }
  }

  @Test
  void columnsThatFollowFromOthersCostNextToNothing() throws IOException {
    int[] sizes = random.ints(20_000, 0, 1 << 16).toArray();
    int[] totals = sizes.clone();
    Arrays.parallelPrefix(totals, Integer::sum);
    byte[] alone = Tables.lines(sizes.length, i -> "size " + sizes[i]);
    byte[] all =
        Tables.lines(
            sizes.length,
            i ->
                "row " + 3 * i + " size " + sizes[i] + " total " + totals[i] + " again "
                    + sizes[i]);

    assertThat(encode(codec(), alone).length).isBetween(40_000, 40_500);
    assertThat(encode(codec(), all).length).isBetween(40_000, 40_700);
  }

  @Test
  void textThatIsNoLogCostsWhatLzDoes() throws IOException {
    Codec lz = Plugins.load().codec("lz");
    for (byte[] plain :
        List.of(
            Samples.words(random, 700_000),
            Samples.random(random, 300_000, 256),
            Tables.lines(20_000, line -> spell("abcdefgh  ", 30) + line),
            Tables.lines(1, line -> spell("01 ", 3_000_000)),
            Tables.lines(1_500_000, line -> ""))) {
      byte[] payload = encode(codec(), plain);

      assertThat(payload.length).isLessThanOrEqualTo(encode(lz, plain).length + 2);
      assertThat(Arrays.mismatch(open(codec(), payload, plain.length).toByteArray(), plain))
          .isEqualTo(-1);
    }
  }

  @Test
  void aBlockOfDenseNumbersIsEndedEarlyAndStillMakesATable() throws IOException {
    Text dense = Text.wrap(Tables.lines(400_000, line -> line % 7 + ",2,3," + line % 5 + ",5"));
    long end = codec().blockEnd(dense);

    assertThat(end).isBetween(dense.length() / 4, dense.length() / 2);
    assertThat(encode(codec(), dense.slice(0, end).toByteArray())[1])
        .isNotEqualTo((byte) Layout.PLAIN);
  }

  @Test
  void everyChangedByteOfATableIsRefusedOrGivesSomeText() throws IOException {
    byte[] plain = Samples.log(random, 6_000);
    byte[] payload = Tables.payload(plain, 2_500);
    LinePattern pattern = LinePattern.compile("user .*[57] ms");
    int refused = 0;
    for (int at = 0; at < payload.length; at++) {
      for (int flip : new int[] {0xFF, 1 << random.nextInt(8)}) {
        byte[] changed = payload.clone();
        changed[at] ^= (byte) flip;
        try {
          Text text = Tables.open(changed, plain.length);
          assertThat(pattern.count(text)).isNotNegative();
          assertThat(text.toByteArray()).hasSameSizeAs(plain);
          if (text instanceof LazyText lazy) {
            assertThat(lazy.decoded().length()).isEqualTo(plain.length);
          }
        } catch (IOException | UncheckedIOException refusal) {
          refused++;
        }
      }
      byte[] cut = Arrays.copyOf(payload, at);
      assertThatThrownBy(() -> Tables.open(cut, plain.length))
          .isInstanceOf(CorruptDataException.class);
    }
    assertThat(refused).isGreaterThan(payload.length);
  }

  @Test
  void aFilterThatWouldHideTextIsDamage() throws IOException {
    byte[] plain =
        Tables.lines(3_000, line -> "the server was asked to GET /a/b/" + spell("0123abc", 12));
    byte[] payload = Tables.payload(plain, 1 << 20);
    // The filter starts within twenty bytes, and takes a third of the payload.
    Arrays.fill(payload, 20, payload.length / 4, (byte) 0);
    assertThatThrownBy(((LazyText) Tables.open(payload, plain.length))::decoded)
        .isInstanceOf(CorruptDataException.class)
        .hasMessageContaining("filter");
  }

  private String spell(String alphabet, int length) {
    char[] chars = new char[length];
    for (int i = 0; i < length; i++) {
      chars[i] = alphabet.charAt(random.nextInt(alphabet.length()));
    }
    return new String(chars);
  }

  @Test
  void aWholeBlockIsRenderedIntoLentArrays() throws IOException {
    byte[] plain = Tables.lines(20_000, line -> "size " + line);
    List<byte[]> lent = new ArrayList<>();
    Text text =
        new LogCodec()
            .open(
                ByteBuffer.wrap(Tables.payload(plain, 30_000)),
                plain.length,
                length -> {
                  byte[] used = new byte[length + 9];
                  Arrays.fill(used, (byte) '?');
                  lent.add(used);
                  return used;
                });

    assertThat(LazyText.decoded(text).toByteArray()).isEqualTo(plain);
    assertThat(lent.stream().mapToInt(array -> array.length).sum()).isGreaterThan(plain.length);
  }
}
