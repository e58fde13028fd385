package dev.pleat.grammar.inference;

import dev.pleat.Text;
import dev.pleat.internal.scan.FarRepeats;
import dev.pleat.internal.view.Notepad;

/**
 * Decides how much text one block takes. A text's <i>weight</i> is about the bytes that are new in
 * it, and sets the time and the memory of inference.
 *
 * <p>A block is opened whole, so it usually ends at a weight that any reader can afford. Only a
 * text with far repeats gains from a heavier one, and gets as much as the writer's heap allows.
 */
public final class BlockWeight {
  private static final long USUAL = 32 << 20;
  private static final long MOST = 512 << 20;
  private static final int LONG_PART = 16 << 20;
  private static final int SHORT_PART = 4 << 20;

  /** About the heap that pairing takes for each symbol of a part. */
  private static final int BYTES_PER_SYMBOL = 14;

  /** What the new pairs of one round take besides, where nearly all are distinct. */
  private static final int ROUND_BYTES = 72 << 20;

  /** About how much of a weight is bytes. The rest is for the chunks that hold them. */
  private static final double SHARE_OF_BYTES = 0.8;

  /** The heap for each unit of weight that stays in use once its part has been paired. */
  private static final int BYTES_KEPT = 5;

  /** No byte weighs more than this. */
  private static final int HEAVIEST = 4;

  private BlockWeight() {}

  /** Returns about the most heap that inference takes for a text of this length. */
  public static long workspace(long length) {
    long weight = Math.min(length, limit());
    return Math.min(BYTES_PER_SYMBOL * weight, BYTES_KEPT * weight + twoParts());
  }

  /** Returns how many new bytes like those of the sample a block can hold in this heap. */
  public static long reach(Text sample) {
    byte[] bytes = sample.slice(0, Math.min(sample.length(), 4 << 20)).toByteArray();
    return (long)
        (SHARE_OF_BYTES
            * limit()
            / ChunkStore.weightOfByte(ChunkStore.bitsPerByte(bytes, bytes.length)));
  }

  /**
   * Returns how many of the first bytes of a text make a block. If all do, it leaves their chunks
   * for {@link Inference} as a note, where it can.
   */
  public static long end(Text text) {
    long usual = usual();
    if (text.length() <= usual / HEAVIEST) {
      return text.length();
    }

    Chunker chunker = new Chunker();
    long end = fill(chunker, text);
    Text aside = text instanceof Notepad notepad ? notepad.original() : text;
    if (end < text.length() && usual < limit() && FarRepeats.areCommonIn(aside, usual, limit())) {
      end += chunker.add(text.slice(end, text.length()), limit(), limit());
    }
    if (end == text.length() && text instanceof Notepad notepad) {
      notepad.leave(chunker);
    }
    return end;
  }

  /** Adds as much of a text as a usual block takes, and returns how much that was. */
  static long fill(Chunker chunker, Text text) {
    return chunker.add(text, USUAL, limit());
  }

  /**
   * Returns the most symbols in each part of bodies that have this many. Each part must learn the
   * common words again, so a usual block has one or two. A heavier one gains more from short parts,
   * which stay in the processor's caches.
   */
  static int partLength(long symbols) {
    long needed = BYTES_KEPT * symbols + heapToPair(Math.min(symbols, LONG_PART));
    return symbols <= USUAL && needed <= Runtime.getRuntime().maxMemory() ? LONG_PART : SHORT_PART;
  }

  /** Returns how many parts of a length may be paired at once, in a block of this weight. */
  static int partsAtOnce(int partLength, long weight) {
    long free = Runtime.getRuntime().maxMemory() - BYTES_KEPT * weight;
    return (int) Math.max(1, Math.min(Short.MAX_VALUE, free / heapToPair(partLength)));
  }

  private static long heapToPair(long symbols) {
    return BYTES_PER_SYMBOL * symbols + ROUND_BYTES;
  }

  private static long usual() {
    return Math.min(USUAL, limit());
  }

  private static long limit() {
    long heap = Runtime.getRuntime().maxMemory();

    long inOnePart = heap / (BYTES_PER_SYMBOL + 2);
    return Math.min(MOST, Math.max(inOnePart, (heap - twoParts()) / BYTES_KEPT));
  }

  private static long twoParts() {
    return 2L * BYTES_PER_SYMBOL * SHORT_PART;
  }
}
