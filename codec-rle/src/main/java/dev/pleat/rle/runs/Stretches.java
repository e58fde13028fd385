package dev.pleat.rle.runs;

/** Moves over the stretches of a text, in each of which a unit of some bytes repeats. */
interface Stretches {
  /** Moves to the next stretch, or returns false at the end. */
  boolean advance();

  /** Returns the offset just past this stretch; before the first, where that starts. */
  long end();

  int unitLength();

  /** Returns the byte at an offset in this stretch. */
  byte byteAt(long offset);
}
