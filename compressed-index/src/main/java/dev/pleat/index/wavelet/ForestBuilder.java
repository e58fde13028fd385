package dev.pleat.index.wavelet;

import dev.pleat.huffman.entropy.CodeLengths;
import dev.pleat.index.bits.BitVector;
import dev.pleat.internal.payload.PartWriter;
import dev.pleat.internal.payload.PayloadWriter;
import dev.pleat.internal.scan.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Takes symbols in order, and writes the bits and then the tables of a {@link WaveletForest}. */
public final class ForestBuilder {
  private final BitVector.Builder bits;
  private final List<long[]> entries = new ArrayList<>();
  private final long[] totals = new long[WaveletForest.SYMBOLS];
  private final PayloadWriter roots = new PayloadWriter();
  private final PayloadWriter nodes = new PayloadWriter();

  private final char[] part;
  private final char[] spare;
  private int size;

  /**
   * The part's symbols in the order of their codes. While its tree is built, it holds indexes here.
   */
  private int[] leaves = {};

  /** With its first bit highest, a code has its bit for each depth in one place. */
  private long[] codes = {};

  private int firstNode;

  /** The block that is being filled. */
  private final long[] words = new long[BitVector.BLOCK_WORDS];

  private long bitCount;
  private long oneCount;

  public ForestBuilder(BitVector.Builder bits, int length) {
    this.bits = bits;
    part = new char[Math.min(length, WaveletForest.PART)];
    spare = new char[part.length];
  }

  public void add(int symbol) {
    part[size++] = (char) symbol;
    if (size == WaveletForest.PART) {
      endPart();
    }
  }

  public void writeTo(PartWriter out) throws IOException {
    if (size > 0) {
      endPart();
    }
    bits.add(words, 0);
    bits.writeTo(out);
    int[] used = IntStream.range(0, totals.length).filter(symbol -> totals[symbol] > 0).toArray();
    out.number(used.length);
    for (int symbol : used) {
      out.number(symbol);
    }
    entries.add(totals);
    PayloadWriter table = new PayloadWriter();
    for (long[] row : entries) {
      for (int symbol : used) {
        table.putFixed(row[symbol], Long.BYTES);
      }
    }
    out.bytes(table);
    out.bytes(roots);
    out.bytes(nodes);
  }

  private void endPart() {
    long[] counts = new long[totals.length];
    for (int i = 0; i < size; i++) {
      counts[part[i]]++;
    }
    byte[] lengths = CodeLengths.optimal(counts, WaveletForest.MAX_DEPTH);
    lengths[part[0]] = counts[part[0]] == size ? 0 : lengths[part[0]];
    codes = CodeLengths.canonicalCodes(lengths);
    long[] row = totals.clone();
    for (int symbol = 0; symbol < counts.length; symbol++) {
      row[symbol] |= counts[symbol] == 0 ? 0 : ((1L << lengths[symbol]) | codes[symbol]) << 32;
      totals[symbol] += counts[symbol];
      codes[symbol] <<= Long.SIZE - lengths[symbol];
    }
    entries.add(row);
    renameByCodes(counts);
    firstNode = nodes.size() / WaveletForest.NODE;
    roots.putFixed(firstNode | ((long) node(0, size, 0, leaves.length, 0) << 32), Long.BYTES);
    size = 0;
  }

  /** Afterwards a node's bit for a symbol is one comparison, and needs no table. */
  private void renameByCodes(long[] counts) {
    leaves =
        IntStream.range(0, counts.length)
            .filter(symbol -> counts[symbol] > 0)
            .boxed()
            .sorted((one, other) -> Long.compareUnsigned(codes[one], codes[other]))
            .mapToInt(Integer::intValue)
            .toArray();
    char[] names = new char[counts.length];
    for (int leaf = 0; leaf < leaves.length; leaf++) {
      names[leaves[leaf]] = (char) leaf;
    }
    for (int i = 0; i < size; i++) {
      part[i] = names[part[i]];
    }
  }

  /**
   * Writes the tree of {@code part[from, to)}, whose leaves are those from {@code low} up to {@code
   * high}, and returns it as a child.
   */
  private int node(int from, int to, int low, int high, int depth) {
    if (high - low == 1) {
      return WaveletForest.LEAF + leaves[low];
    }
    int at = nodes.size();
    nodes.putFixed(bitCount | (oneCount << 32), Long.BYTES);
    nodes.putFixed(0, Integer.BYTES);
    int firstOne = low;
    while (codes[leaves[firstOne]] << depth >= 0) {
      firstOne++;
    }
    int middle = split(from, to, low, firstOne, high);
    int children =
        node(from, middle, low, firstOne, depth + 1)
            | (node(middle, to, firstOne, high, depth + 1) << 16);
    Words.putInt(nodes.reserve(0), at + Long.BYTES, children);
    return at / WaveletForest.NODE - firstNode;
  }

  /**
   * Appends a bit for each symbol, moves those with a one to the end, and returns where they start.
   * A leaf needs no symbols, so those are not moved.
   */
  private int split(int from, int to, int low, int firstOne, int high) {
    int ones = 0;
    for (int at = from; at < to; ) {
      int count = Math.min(to - at, Long.SIZE - ((int) bitCount & 63));
      long word = bitsOf(at, count, firstOne);
      if (firstOne + 1 < high) {
        pick(at, word, spare, ones);
      }
      if (firstOne - 1 > low) {
        pick(at, ~word & (-1L >>> -count), part, at - ones);
      }
      ones += Long.bitCount(word);
      words[(int) (bitCount >>> 6) & 3] |= word << bitCount;
      bitCount += count;
      at += count;
      if ((bitCount & 0xFF) == 0) {
        bits.add(words, 0);
        Arrays.fill(words, 0);
      }
    }
    System.arraycopy(spare, 0, part, to - ones, ones);
    oneCount += ones;
    return to - ones;
  }

  private long bitsOf(int from, int count, int firstOne) {
    long word = 0;
    for (int at = from + count - 1; at >= from; at--) {
      word = 2 * word + ((firstOne - 1 - part[at]) >>> 31);
    }
    return word;
  }

  /** Copies the symbols that a mask marks, counted from {@code part[from]}, to {@code into[at]}. */
  private void pick(int from, long mask, char[] into, int at) {
    int next = at;
    for (long left = mask; left != 0; left &= left - 1) {
      into[next++] = part[from + Long.numberOfTrailingZeros(left)];
    }
  }
}
