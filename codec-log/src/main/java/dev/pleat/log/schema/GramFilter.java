package dev.pleat.log.schema;

import dev.pleat.CorruptDataException;
import dev.pleat.Text;
import dev.pleat.internal.payload.PayloadReader;
import dev.pleat.internal.payload.PayloadWriter;
import dev.pleat.internal.scan.Words;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;

/**
 * A Bloom filter, with one hash, of the <i>grams</i> of a block's text. A string with a gram that
 * is not in it does not occur, so a search can pass over the block without unpacking anything. It
 * is immutable.
 *
 * <p>A gram starts at each byte. It is four bytes if any of its first three is a space or common
 * punctuation. Otherwise it is three, which keeps random ids from filling the filter. Case is
 * ignored.
 */
public final class GramFilter {
  /** The filter that rules out nothing. */
  public static final GramFilter NONE = new GramFilter(new byte[0], 0, 0);

  /** Bytes that an array must have after a text, since it is read by the word. */
  public static final int ROOM = 1;

  private static final int MAX_BYTES = 1 << 14;

  /** A fuller filter lets too much through to pay for its bytes. */
  private static final double FULLEST = 0.8;

  private static final int BATCH = 1 << 10;
  private static final int TRIGRAM = 0xFFFFFF;

  private final byte[] bytes;
  private final int start;
  private final int size;

  private GramFilter(byte[] bytes, int start, int size) {
    this.bytes = bytes;
    this.start = start;
    this.size = size;
  }

  /** Returns a filter of about {@code size} bytes, or none if so small a one would be no use. */
  public static GramFilter of(byte[] text, int length, int size) {
    byte[] filter = new byte[Math.min(size, MAX_BYTES)];
    if (filter.length == 0) {
      return NONE;
    }
    // A byte stands for each bit at first, since a store that needs no load is the quicker.
    byte[] marks = new byte[Byte.SIZE * filter.length];
    forEachBatch(text, length, filter.length, (bits, count) -> mark(bits, count, marks));
    int filled = 0;
    for (int bit = 0; bit < marks.length; bit++) {
      filter[bit >>> 3] |= (byte) (marks[bit] << (bit & 7));
      filled += marks[bit];
    }
    return filled > FULLEST * marks.length ? NONE : new GramFilter(filter, 0, filter.length);
  }

  private static boolean mark(int[] bits, int count, byte[] marks) {
    for (int i = 0; i < count; i++) {
      marks[bits[i]] = 1;
    }
    return true;
  }

  public static GramFilter read(PayloadReader in) throws CorruptDataException {
    int size = in.getCount(Math.min(MAX_BYTES, in.remaining()));
    return new GramFilter(in.array(), in.skip(size), size);
  }

  public void writeTo(PayloadWriter out) {
    out.putVarint(size);
    out.putBytes(bytes, start, size);
  }

  /** Tells whether the block may hold a string, in any case. */
  public boolean mayHold(Text string) {
    int length = (int) Math.min(string.length(), BATCH);
    byte[] copy = new byte[length + ROOM];
    string.read(0, copy, 0, length);
    return size == 0 || forEachBatch(copy, length, size, this::hasAll);
  }

  private boolean hasAll(int[] bits, int count) {
    int all = 1;
    for (int i = 0; i < count; i++) {
      all &= bytes[start + (bits[i] >>> 3)] >> (bits[i] & 7);
    }
    return all != 0;
  }

  /** The same for a long text at the start of an array, which has {@link #ROOM} after it. */
  public boolean mayHold(byte[] string, int length) {
    if (size == 0) {
      return true;
    }
    byte[] padded = new byte[Integer.highestOneBit(size + Integer.BYTES) * 2];
    System.arraycopy(bytes, start, padded, 0, size);
    int[] words = new int[padded.length / Integer.BYTES];
    ByteBuffer.wrap(padded).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(words);
    return forEachBatch(string, length, size, (bits, count) -> hasAll(words, bits, count));
  }

  /** The words are a power of two in number, so a masked index needs no bounds check. */
  private static boolean hasAll(int[] words, int[] bits, int count) {
    int all = 1;
    for (int i = 0; i < count; i++) {
      all &= words[(bits[i] >>> 5) & (words.length - 1)] >>> bits[i];
    }
    return all != 0;
  }

  private interface Batch {
    /** Takes the bits of some grams, and tells whether to go on. */
    boolean accept(int[] bits, int count);
  }

  /**
   * Gives the bits of all grams, in no order. Every fourth gram is a word of the text, so a batch
   * of those is one copy and one loop that the compiler makes into vector instructions.
   */
  private static boolean forEachBatch(byte[] text, int length, int size, Batch batch) {
    int[] bits = new int[Math.min(BATCH, length / Integer.BYTES + 1)];
    for (int first = 0; first < Integer.BYTES && first <= length - Integer.BYTES; first++) {
      IntBuffer words =
          ByteBuffer.wrap(text, first, length - first).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
      while (words.hasRemaining()) {
        int count = Math.min(bits.length, words.remaining());
        words.get(bits, 0, count);
        toBits(bits, count, size);
        if (!batch.accept(bits, count)) {
          return false;
        }
      }
    }
    if (length < 3 || maskOf(Words.getInt(text, length - 3)) != TRIGRAM) {
      return true;
    }
    bits[0] = Words.getInt(text, length - 3);
    toBits(bits, 1, size);
    return batch.accept(bits, 1);
  }

  private static void toBits(int[] words, int count, int size) {
    for (int i = 0; i < count; i++) {
      int gram = (words[i] | 0x20202020) & maskOf(words[i]);
      words[i] = (((gram * 0x9E3779B1) >>> 14) * size) >>> 15;
    }
  }

  /** The bytes from space to slash lack both 0x10 and 0x40. Any such byte makes this borrow. */
  private static int maskOf(int word) {
    return (((word | (word >>> 2)) & 0x101010) - 0x101010) | TRIGRAM;
  }
}
