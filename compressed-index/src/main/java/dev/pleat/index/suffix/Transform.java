package dev.pleat.index.suffix;

/**
 * The suffixes of a text as rows in ascending order, and the symbol before each: the
 * Burrows-Wheeler transform. Row 0 is the empty suffix. A symbol is a byte plus one, or 0 before
 * the whole text.
 */
public final class Transform {
  private final byte[] before;
  private int[] order;
  private int wholeRow;

  public Transform(byte[] text) {
    SuffixSorter sorted = new SuffixSorter(text);
    order = sorted.order();
    before = sorted.bytesBefore();
    if (text.length > 0) {
      before[0] = text[text.length - 1];
    }
    while (offset(wholeRow) != 0) {
      wholeRow++;
    }
  }

  public int rows() {
    return before.length;
  }

  /** Returns where a row's suffix starts. */
  public int offset(int row) {
    return row == 0 ? order.length : order[row - 1];
  }

  public int symbol(int row) {
    return row == wholeRow ? 0 : (before[row] & 0xFF) + 1;
  }

  public boolean startsRun(int row) {
    return row == 0 || symbol(row) != symbol(row - 1);
  }

  public int countRuns() {
    int runs = 0;
    for (int row = 0; row < before.length; row++) {
      runs += row == 0 ? 1 : -(symbol(row) ^ symbol(row - 1)) >>> 31;
    }
    return runs;
  }

  /** Frees four fifths of the memory. Only the symbols can be asked for after it. */
  public void dropOffsets() {
    order = new int[0];
  }
}
