package dev.pleat.grammar.rules;

import java.math.BigInteger;
import java.security.SecureRandom;

/**
 * Compares texts that are too long to read, by the method of Karp and Rabin. A text is a number in
 * base 256, and its fingerprint is that number modulo a random prime of 160 bits. Two texts of
 * under 2^63 bytes share one with a chance below 2^-90, whoever wrote them.
 */
final class Fingerprints {
  private static final BigInteger PRIME = BigInteger.probablePrime(160, new SecureRandom());
  private static final Print EMPTY = new Print(BigInteger.ZERO, BigInteger.ONE);

  /** The scale is 256 to the power of the text's length. */
  private record Print(BigInteger value, BigInteger scale) {
    Print then(Print next) {
      return new Print(
          value.multiply(next.scale).add(next.value).mod(PRIME),
          scale.multiply(next.scale).mod(PRIME));
    }

    Print times(long count) {
      Print half = count < 2 ? EMPTY : times(count / 2);
      Print even = count < 2 ? EMPTY : half.then(half);
      return count % 2 == 0 ? even : even.then(this);
    }
  }

  private final Grammar grammar;
  private final long from;
  private final Print[] prints;

  /** Takes the offset from which the text is to be compared. */
  Fingerprints(Grammar grammar, long from) {
    this.grammar = grammar;
    this.from = from;
    prints = new Print[grammar.root + 1];
    for (int symbol = 0; symbol < prints.length; symbol++) {
      Print print =
          symbol < Grammar.BYTES
              ? new Print(BigInteger.valueOf(symbol), BigInteger.valueOf(256))
              : EMPTY;
      for (int i = 0; i < grammar.width(symbol); i++) {
        print = print.then(prints[grammar.item(symbol, i)]);
      }
      prints[symbol] = print.times(grammar.repeats(symbol));
    }
  }

  /** Returns how many of the first {@code most} bytes the two have in common. */
  long commonLength(Fingerprints other, long most) {
    long agreed = 0;
    for (long step = Long.highestOneBit(most); step > 0; step /= 2) {
      if (step <= most - agreed && ofFirst(agreed + step).equals(other.ofFirst(agreed + step))) {
        agreed += step;
      }
    }
    return agreed;
  }

  private BigInteger ofFirst(long length) {
    BigInteger scale = BigInteger.valueOf(256).modPow(BigInteger.valueOf(length), PRIME);
    BigInteger skipped = ofStart(grammar.root, from).value.multiply(scale);
    return ofStart(grammar.root, from + length).value.subtract(skipped).mod(PRIME);
  }

  private Print ofStart(int symbol, long length) {
    if (length == 0 || length == grammar.length(symbol)) {
      return length == 0 ? EMPTY : prints[symbol];
    }
    int item = grammar.item(symbol, 0);
    if (grammar.width(symbol) == 1) {
      return prints[item]
          .times(length / grammar.length(item))
          .then(ofStart(item, length % grammar.length(item)));
    }
    Print print = EMPTY;
    long left = length;
    for (int i = 1; left >= grammar.length(item); item = grammar.item(symbol, i++)) {
      print = print.then(prints[item]);
      left -= grammar.length(item);
    }
    return print.then(ofStart(item, left));
  }
}
