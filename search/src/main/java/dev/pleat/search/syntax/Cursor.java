package dev.pleat.search.syntax;

/** A place in one line of a pattern. */
final class Cursor {
  static final int END = -1;
  private static final int SHOWN = 60;

  private final int[] symbols;
  int at;

  Cursor(int[] symbols) {
    this.symbols = symbols;
  }

  int peek(int ahead) {
    return at + ahead < symbols.length ? symbols[at + ahead] : END;
  }

  int take() {
    return symbols[at++];
  }

  boolean isAt(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (peek(i) != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  boolean take(String word) {
    boolean found = isAt(word);
    at += found ? word.length() : 0;
    return found;
  }

  String between(int from, int to) {
    StringBuilder text = new StringBuilder();
    for (int i = from; i < to; i++) {
      text.appendCodePoint(Symbols.isCodePoint(symbols[i]) ? symbols[i] : 0xFFFD);
    }
    return text.toString();
  }

  /** Returns an error at an index of the pattern, which people count from 1. */
  IllegalArgumentException error(int index, String cause) {
    String shown =
        between(0, Math.min(SHOWN, symbols.length)) + (symbols.length > SHOWN ? "..." : "");
    return new IllegalArgumentException(
        "pattern '" + shown + "', position " + (index + 1) + ": " + cause);
  }
}
