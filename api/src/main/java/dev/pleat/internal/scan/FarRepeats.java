package dev.pleat.internal.scan;

import dev.pleat.Text;
import dev.pleat.internal.failure.Interrupts;

/**
 * Estimates, from its {@link Fingerprints}, how much of a text repeats what came in an earlier
 * segment. It follows the blocks of a codec that holds only so many new bytes, its <i>reach</i>,
 * and tells the repeats within a block from all others. It is for one thread.
 */
public final class FarRepeats {
  /** Below this share of repeats, a slower codec does not pay. */
  private static final double COMMON = 1 / 3.0;

  /** A longer reach pays if it leaves at most this share of what is new to a shorter one. */
  private static final double GAIN = 0.9;

  /** Once it leaves only this share, the rest of the text is not looked at. */
  private static final double CLEAR_GAIN = 0.75;

  private final long reach;

  /** Open addressing: each hash, and the block in which it last came. */
  private long[] hashes = new long[1 << 10];

  private int[] blocks = new int[hashes.length];
  private int distinct;

  private int block;
  private long newInBlock;
  private long sampled;
  private long repeats;
  private long repeatsInReach;

  public FarRepeats(long reach) {
    this.reach = reach;
  }

  /** Tells whether a longer reach finds enough repeats in a text that a shorter one misses. */
  public static boolean areCommonIn(Text text, long shorter, long longer) {
    FarRepeats near = new FarRepeats(shorter);
    FarRepeats far = new FarRepeats(longer);
    byte[] bytes = new byte[Fingerprints.SEGMENT];
    for (long from = 0; from < text.length() && far.block == 0; from += bytes.length) {
      Interrupts.check();
      int length = (int) Math.min(bytes.length, text.length() - from);
      text.read(from, bytes, 0, length);
      Fingerprints segment = Fingerprints.of(bytes, length);
      near.add(segment);
      far.add(segment);
      if (far.unseen() < CLEAR_GAIN * near.unseen()) {
        return true;
      }
    }
    return far.unseen() < GAIN * near.unseen();
  }

  /** Takes the next segment of the text. */
  public void add(Fingerprints segment) {
    int unseen = 0;
    for (long hash : segment.hashes) {
      int slot = slotOf(hash);
      boolean seen = hashes[slot] != 0;
      repeats += seen ? 1 : 0;
      unseen += seen && blocks[slot] == block ? 0 : 1;
      hashes[slot] = hash;
      blocks[slot] = block;
      if (!seen && ++distinct > hashes.length / 4 * 3) {
        grow();
      }
    }
    sampled += segment.hashes.length;
    repeatsInReach += segment.hashes.length - unseen;
    newInBlock += segment.sampled == 0 ? 0 : (long) segment.length * unseen / segment.sampled;
    if (newInBlock > reach) {
      block++;
      newInBlock = 0;
    }
  }

  /** Tells whether much of the text repeats, at any distance. */
  public boolean areCommon() {
    return repeats > COMMON * sampled;
  }

  /** Tells whether much of the text repeats within the codec's blocks. */
  public boolean areCommonInReach() {
    return repeatsInReach > COMMON * sampled;
  }

  /** Returns the share of the text that repeats, in percent. */
  public long percent() {
    return 100 * repeats / Math.max(1, sampled);
  }

  /** Returns how many fingerprints were new to their blocks. */
  private long unseen() {
    return sampled - repeatsInReach;
  }

  private int slotOf(long hash) {
    int mask = hashes.length - 1;
    int slot = (int) (hash >>> 32) & mask;
    while (hashes[slot] != 0 && hashes[slot] != hash) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    long[] oldHashes = hashes;
    int[] oldBlocks = blocks;
    hashes = new long[2 * oldHashes.length];
    blocks = new int[hashes.length];
    for (int old = 0; old < oldHashes.length; old++) {
      if (oldHashes[old] != 0) {
        int slot = slotOf(oldHashes[old]);
        hashes[slot] = oldHashes[old];
        blocks[slot] = oldBlocks[old];
      }
    }
  }
}
