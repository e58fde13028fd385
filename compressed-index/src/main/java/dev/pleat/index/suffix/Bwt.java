package dev.pleat.index.suffix;

/**
 * The Burrows–Wheeler transform (BWT) of a text, with the suffix array that it comes from.
 *
 * <p>Sort the suffixes of the text, and call each a row. The suffix array gives the offset at which
 * each row's suffix starts, and the BWT gives the symbol just before it. Rows that start alike are
 * neighbours and tend to follow the same symbol, so the BWT has runs.
 *
 * <p>The textbook appends a sentinel, $, that is less than every symbol. A text here may hold all
 * 256 byte values, so a symbol is a byte plus one, and the sentinel is 0. Row 0 is the empty
 * suffix, and the sentinel is the symbol before the whole text.
 */
public final class Bwt {
  private final byte[] lastColumn;
  private int[] sortedSuffixes;
  private int sentinelRow;

  public Bwt(byte[] text) {
    SaIs sorted = new SaIs(text);
    sortedSuffixes = sorted.suffixArray();
    lastColumn = sorted.bytesBefore();
    if (text.length > 0) {
      lastColumn[0] = text[text.length - 1];
    }
    while (suffixArray(sentinelRow) != 0) {
      sentinelRow++;
    }
  }

  /** Returns the number of rows, which is one more than the length of the text. */
  public int rows() {
    return lastColumn.length;
  }

  /** Returns SA[row]: the offset at which a row's suffix starts. */
  public int suffixArray(int row) {
    return row == 0 ? sortedSuffixes.length : sortedSuffixes[row - 1];
  }

  /** Returns BWT[row]: one more than the byte before a row's suffix, or 0 for the sentinel. */
  public int symbol(int row) {
    return row == sentinelRow ? 0 : (lastColumn[row] & 0xFF) + 1;
  }

  public boolean startsRun(int row) {
    return row == 0 || symbol(row) != symbol(row - 1);
  }

  /** Returns r, the number of runs of equal symbols, which sets the size of an r-index. */
  public int countRuns() {
    int runs = 1;
    for (int row = 1; row < lastColumn.length; row++) {
      runs += -((lastColumn[row] ^ lastColumn[row - 1]) & 0xFF) >>> 31;
    }
    // The sentinel is a run of its own, whatever byte stands in its place.
    for (int row = Math.max(1, sentinelRow); row <= sentinelRow + 1 && row < rows(); row++) {
      runs += lastColumn[row] == lastColumn[row - 1] ? 1 : 0;
    }
    return runs;
  }

  /** Frees four fifths of the memory. Only the symbols can be asked for after it. */
  public void dropSuffixArray() {
    sortedSuffixes = new int[0];
  }
}
