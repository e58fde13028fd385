package dev.pleat.log.learn;

import static dev.pleat.log.learn.Syntax.isDigit;

import dev.pleat.internal.payload.IntList;
import dev.pleat.log.schema.NumberFormat;

/**
 * Turns each line into a skeleton, by taking out the variables that show by their spelling:
 * numbers, paths, and words that jumble letters and digits, as hashes and ids do.
 *
 * <p>So {@code user7 took 0.15s for /a/b} becomes {@code user<9> took <9.9>s for <string>}. It
 * looks at one word at a time, and knows no program's format. Variables that are plain words are
 * found later, by {@link TemplateLearner}.
 */
final class Tokenizer {
  /** After this many variables, the rest of a line is one string. */
  static final int MAX_VARIABLES = 1 << 12;

  private static final int USUAL_BYTES_PER_VARIABLE = 10;
  private static final String SEPARATORS = ".:-/";

  private static final int DIGIT = 1;
  private static final int HEX_LETTER = 2;
  private static final int OTHER_LETTER = 4;
  private static final int SLASH = 8;
  private static final int LINE_END = 16;
  private static final int WORD_END = 32;
  private static final int PATH_END = 64;
  private static final int LETTER = HEX_LETTER | OTHER_LETTER;
  private static final byte[] KINDS = new byte[256];

  /** For each byte, its place among the separators, or -1. */
  private static final byte[] SEPARATOR_KINDS = new byte[256];

  static {
    for (int value = 0; value < 256; value++) {
      SEPARATOR_KINDS[value] = (byte) SEPARATORS.indexOf(value);
      int lower = value | 0x20;
      KINDS[value] =
          (byte)
              ((isDigit((byte) value) ? DIGIT : 0)
                  | (lower >= 'a' && lower <= 'f' ? HEX_LETTER : 0)
                  | (lower > 'f' && lower <= 'z' ? OTHER_LETTER : 0)
                  | (value == '/' ? SLASH : 0)
                  | (value == '\n' ? LINE_END | WORD_END | PATH_END : 0)
                  | (Syntax.isDelimiter((byte) value) ? WORD_END : 0)
                  | (" \t\r\"'|".indexOf(value) >= 0 ? PATH_END : 0));
    }
  }

  final StringPool skeletons = new StringPool();

  /** For each line, the number of its skeleton. */
  final IntList skeletonOfLine = new IntList();

  /** For each variable of each line, where it ends in the text. */
  final IntList variableEnds;

  private final byte[] text;

  /** The text up to here is in the skeleton already. */
  private int copied;

  /** Takes a text in which every line ends with an LF. */
  Tokenizer(byte[] text) {
    this.text = text;
    variableEnds = new IntList(text.length / USUAL_BYTES_PER_VARIABLE + 1);
  }

  /** Returns how many cells the lines so far would fill. */
  int cellCount() {
    return skeletonOfLine.size() + variableEnds.size();
  }

  /** Adds the line that starts at {@code from}, and returns the start of the next. */
  int addLine(int from) {
    int mostVariables = variableEnds.size() + MAX_VARIABLES;
    copied = from;
    int at = from;
    while (true) {
      int floor = at;
      at = skipTo(DIGIT | SLASH | LINE_END, at);
      if (text[at] == '\n') {
        break;
      }
      if (variableEnds.size() >= mostVariables) {
        at = addVariable(Syntax.STRING, at, skipTo(LINE_END, at));
        break;
      }
      int start = at;
      while (start > floor && (KINDS[text[start - 1] & 0xFF] & WORD_END) == 0) {
        start--;
      }
      at = addWord(start, mostVariables);
    }
    skeletons.append(text, copied, at);
    skeletonOfLine.add(skeletons.finish());
    return at + 1;
  }

  private int skipTo(int kinds, int from) {
    byte[] bytes = text;
    int at = from;
    while ((KINDS[bytes[at] & 0xFF] & kinds) == 0) {
      at++;
    }
    return at;
  }

  /** Takes the variables out of a word that holds a digit or a slash, and returns its end. */
  private int addWord(int start, int mostVariables) {
    int kinds = 0;
    int end = start;
    for (int kind; ((kind = KINDS[text[end] & 0xFF]) & WORD_END) == 0; end++) {
      kinds |= kind;
    }
    if ((kinds & LETTER) != 0) {
      if ((kinds & SLASH) != 0 && isPath(start, end)) {
        return addVariable(
            Syntax.STRING, start, hasQuery(start, end) ? skipTo(PATH_END, end) : end);
      }
      if ((kinds & DIGIT) != 0 && isJumble(start, end)) {
        return addVariable(Syntax.STRING, start, end);
      }
    }
    for (int at = start; at < end; ) {
      if (!isDigit(text[at])) {
        at++;
      } else if (variableEnds.size() >= mostVariables) {
        return at;
      } else {
        at = addNumber(at == start + 1 && text[start] == '-' ? start : at, at);
        end = Math.max(end, at);
      }
    }
    return end;
  }

  /** A date such as {@code 30/Nov/2012} has two slashes too, but starts with a digit. */
  private boolean isPath(int start, int end) {
    int slashes = 0;
    for (int at = start; at < end && slashes < 2; at++) {
      slashes += text[at] == '/' ? 1 : 0;
    }
    return slashes == 2 && !isDigit(text[start]);
  }

  /** The query of a URL holds delimiters, which do not end it. */
  private boolean hasQuery(int start, int end) {
    int at = end - 1;
    while (at > start && text[at] != '?') {
      at--;
    }
    return at > start;
  }

  /** Looks for a run of letters and digits that is hexadecimal, or changes between them often. */
  private boolean isJumble(int start, int end) {
    int kinds = 0;
    int changes = 0;
    for (int at = start; at <= end; at++) {
      int kind = KINDS[text[at] & 0xFF] & (DIGIT | LETTER);
      if (kind == 0) {
        if (kinds == (DIGIT | HEX_LETTER)) {
          return true;
        }
        kinds = 0;
        changes = 0;
      } else {
        changes += kinds != 0 && isDigit(text[at - 1]) != (kind == DIGIT) ? 1 : 0;
        if (changes > 2 || (kinds == DIGIT && text[at] == 'x' && text[at - 1] == '0')) {
          return true;
        }
        kinds |= kind;
      }
    }
    return false;
  }

  /**
   * Adds runs of digits that one kind of separator joins, as in a date or an address, and returns
   * their end. A time takes its fraction with it.
   */
  private int addNumber(int start, int firstDigit) {
    int end = skipDigits(firstDigit);
    int digits = end - firstDigit;
    if (digits > NumberFormat.MAX_DIGITS) {
      return addVariable(Syntax.STRING, start, end);
    }
    byte separator = text[end];
    int kind = SEPARATOR_KINDS[separator & 0xFF];
    int fields = 1;
    int fraction = 0;
    while (kind >= 0 && fields < NumberFormat.MAX_FIELDS && fraction == 0) {
      byte next = text[end];
      boolean endsTime = separator == ':' && fields >= 3 && (next == '.' || next == ',');
      int length = next == separator || endsTime ? skipDigits(end + 1) - end - 1 : 0;
      if (length == 0
          || digits + length > NumberFormat.MAX_DIGITS
          || (next == ',' && length != 3)) {
        break;
      }
      fraction = !endsTime ? 0 : next == '.' ? 1 : 2;
      digits += length;
      end += 1 + length;
      fields++;
    }
    int shape =
        fields == 1
            ? 0
            : (kind + fraction * SEPARATORS.length()) * NumberFormat.MAX_FIELDS + fields - 1;
    return addVariable(Syntax.STRING + 1 + shape, start, end);
  }

  private int skipDigits(int from) {
    int at = from;
    while (isDigit(text[at])) {
      at++;
    }
    return at;
  }

  private int addVariable(int shape, int start, int end) {
    skeletons.appendMarked(text, copied, start, shape);
    variableEnds.add(end);
    copied = end;
    return end;
  }
}
