package dev.pleat.index.bits;

import java.io.IOException;

/** A vector of fewer than 2^32 bits that counts its ones. It is kept in blocks of 256. */
public interface Bits {
  int BLOCK_WORDS = 4;

  /**
   * Returns twice the number of ones before {@code at}, plus the bit there. It may be the length.
   */
  default long probe(long at) {
    return probe(at, locate(at));
  }

  /**
   * The first half of a probe. It has no branch, and starts the loads that the second will need.
   */
  long locate(long at);

  /** The second half, given what {@link #locate} returned. */
  long probe(long at, long located);

  /** Copies the words of a block to {@code into[at]} onwards. */
  void unpack(int block, long[] into, int at);

  /** Takes the bits a block at a time. */
  interface Builder {
    void add(long[] words, int at);

    void writeTo(PartWriter out) throws IOException;
  }
}
