package dev.pleat.search.syntax;

/** A kind of place between two symbols, which a pattern may ask for. */
public enum Place {
  LINE_START,
  LINE_END,
  WORD_EDGE,
  NO_WORD_EDGE,
  WORD_START,
  WORD_END,
  AFTER_NO_WORD,
  BEFORE_NO_WORD;

  /** Returns the {@link #bit} of each kind that a place is. */
  public static int kindsOf(boolean starts, boolean ends, boolean afterWord, boolean beforeWord) {
    return (starts ? LINE_START.bit() : 0)
        | (ends ? LINE_END.bit() : 0)
        | (afterWord == beforeWord
            ? NO_WORD_EDGE.bit()
            : WORD_EDGE.bit() | (beforeWord ? WORD_START : WORD_END).bit())
        | (afterWord ? 0 : AFTER_NO_WORD.bit())
        | (beforeWord ? 0 : BEFORE_NO_WORD.bit());
  }

  @SuppressWarnings("EnumOrdinal") // The bits are never stored.
  public int bit() {
    return 1 << ordinal();
  }

  public boolean looksAtWords() {
    return this != LINE_START && this != LINE_END;
  }
}
