package dev.pleat.grammar.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pleat.Codec;
import dev.pleat.CorruptDataException;
import dev.pleat.Text;
import dev.pleat.grammar.rules.Grammar;
import dev.pleat.huffman.entropy.BitWriter;
import dev.pleat.huffman.entropy.SectionEncoder;
import dev.pleat.internal.payload.PayloadWriter;
import dev.pleat.internal.view.Notepad;
import dev.pleat.testkit.CodecContract;
import dev.pleat.testkit.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class GrammarCodecTest extends CodecContract {
  private static final int PAIR = Tokens.PAIR;
  private static final int BYTE = Tokens.BYTE;

  @Override
  protected Codec codec() {
    return new GrammarCodec();
  }

  @Test
  void keepsARepeatedPartOnce() throws IOException {
    Grammar grammar =
        Grammar.of(open(codec(), encode(codec(), "abcabcabcabc".getBytes(UTF_8)), 12));
    assertThat(grammar.repeats(grammar.root())).isEqualTo(4);
    assertThat(grammar.width(grammar.item(grammar.root(), 0))).isEqualTo(3);
  }

  @Test
  void findsAPatternAsLongAsAGenome() throws IOException {
    Random random = new Random(1);
    byte[] genome = Samples.random(random, 30_000, 4);
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (int i = 0; i < 40; i++) {
      genome[random.nextInt(genome.length)] += (byte) (i % 4 == 0 ? 1 : 0);
      all.write(genome);
    }
    byte[] payload = encode(codec(), all.toByteArray());
    assertThat(payload.length).isLessThan(genome.length / 2);
    assertThat(codec().estimate(Text.of(all.toByteArray())))
        .isBetween(payload.length / 2L, 2L * payload.length);
    assertThat(open(codec(), payload, all.size()).find(Text.of(genome)).toArray())
        .containsExactly(1_080_000, 1_110_000, 1_140_000, 1_170_000);
  }

  @Test
  void promisesLittleWhereNothingRepeats() throws IOException {
    for (int bits : new int[] {2, 4, 6, 8}) {
      Text noise = Text.wrap(Samples.random(new Random(bits), 1 << 20, 1 << bits));
      assertThat(codec().estimate(noise)).isGreaterThan(noise.length() * bits / 8 * 6 / 10);
    }
  }

  @Test
  void endsABlockOnlyWhenTooMuchOfItIsNew() {
    byte[] bytes = new byte[40 << 20];
    assertThat(codec().blockEnd(Text.wrap(bytes))).isEqualTo(bytes.length);
    new SplittableRandom(1).nextBytes(bytes);
    assertThat(codec().blockEnd(Text.wrap(bytes))).isBetween(7L << 20, 32L << 20);
  }

  @Test
  void refusesRulesThatCannotBe() throws IOException {
    assertThat(open(codec(), payload(3, 1, 0, BYTE, BYTE, PAIR), 2).asString()).isEqualTo("aa");
    refused(payload(3, 1, 0, BYTE, 0, PAIR), 2, "before it is defined");
    refused(payload(3, 1, 0, BYTE, Tokens.PREDICTED, PAIR), 2, "before it is defined");
    refused(payload(2, 1, 0, BYTE, PAIR), 2, "missing items");
    refused(payload(3, 1, 0, BYTE, BYTE, PAIR), 3, "do not add up");
    refused(payload(3, 0, 0, BYTE, BYTE, PAIR), 2, "more rules than it claims");
    refused(payload(3, 2, Integer.MAX_VALUE, BYTE, Tokens.RUN, Tokens.RUN), 1 << 30, "longer than");
    refused(payload(1 << 30, 1 << 29, 0, BYTE), 1 << 30, "more rules than its bytes allow");
  }

  @Test
  void balancesAStoredChain() throws IOException {
    int[] tokens = new int[16_001];
    Arrays.setAll(tokens, step -> step > 0 && step % 2 == 0 ? PAIR : BYTE);
    Text text = open(codec(), payload(tokens.length, 8_000, 0, tokens), 8_001);
    assertThat(Grammar.of(text).height()).isLessThan(50);
    assertThat(text.asString()).isEqualTo("a".repeat(8_001));
  }

  private void refused(byte[] payload, int length, String why) {
    assertThatThrownBy(() -> open(codec(), payload, length))
        .isInstanceOf(CorruptDataException.class)
        .hasMessageContaining(why);
  }

  /**
   * Returns one segment of these tokens, in which each byte is an a, and each run has this gamma.
   */
  private static byte[] payload(int steps, int rules, int gamma, int... tokens) throws IOException {
    PayloadWriter out = new PayloadWriter();
    out.putByte(Tokens.VERSION);
    out.putVarint(steps);
    out.putVarint(rules);
    ByteArrayOutputStream kinds = new ByteArrayOutputStream();
    Arrays.stream(tokens).forEach(kinds::write);
    int bytes = (int) Arrays.stream(tokens).filter(token -> token == BYTE).count();
    int made = (int) Arrays.stream(tokens).filter(token -> token >= Tokens.RUN).count();
    for (byte[] stream :
        List.of(kinds.toByteArray(), "a".repeat(bytes).getBytes(UTF_8), new byte[made])) {
      new SectionEncoder().encode(stream, stream.length, out);
    }
    BitWriter bits = new BitWriter(out);
    Arrays.stream(tokens).filter(token -> token == Tokens.RUN).forEach(run -> bits.putGamma(gamma));
    bits.finish();
    while (out.size() < Tokens.smallestPayload(tokens.length, made)) {
      out.putByte(0);
    }
    return Arrays.copyOf(out.reserve(0), out.size());
  }

  @Test
  void readsABlockOnceIfItMayLeaveANote() throws IOException {
    byte[] bytes =
        new String(Samples.words(new Random(1), 50_000), UTF_8).repeat(200).getBytes(UTF_8);
    Noted text = new Noted(Text.wrap(bytes));
    ByteArrayOutputStream payload = new ByteArrayOutputStream();

    assertThat(codec().blockEnd(text)).isEqualTo(bytes.length);
    codec().encode(text, payload);

    assertThat(text.bytesRead).isEqualTo(bytes.length);
    assertThat(payload.toByteArray()).isEqualTo(encode(codec(), bytes));
  }

  private static final class Noted implements Text, Notepad {
    private final Text original;
    private Object note;
    long bytesRead;

    Noted(Text original) {
      this.original = original;
    }

    @Override
    public long length() {
      return original.length();
    }

    @Override
    public void read(long offset, byte[] into, int at, int count) {
      bytesRead += count;
      original.read(offset, into, at, count);
    }

    @Override
    public void leave(Object left) {
      note = left;
    }

    @Override
    public Object take() {
      return note;
    }

    @Override
    public Text original() {
      return original;
    }
  }
}
