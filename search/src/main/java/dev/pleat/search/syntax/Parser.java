package dev.pleat.search.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Parses one line of a pattern, by recursive descent. The basic and the extended dialect have the
 * same operators, and differ in which of them take a backslash, and in where one stands for itself.
 */
final class Parser {
  private final Cursor in;
  private final SyntaxOptions options;
  private final boolean extended;
  private final Translation java;
  private int groups;
  private int groupsOpened;

  /** A bit for each group, by its number, that has been closed. */
  private int closed;

  Parser(int[] symbols, SyntaxOptions options, Translation java) {
    this.java = java;
    this.in = new Cursor(symbols);
    this.options = options;
    this.extended = options.dialect() == Dialect.EXTENDED;
  }

  Node parse() {
    if (options.dialect() != Dialect.FIXED) {
      return alternatives();
    }
    List<Node> symbols = new ArrayList<>();
    while (in.peek(0) != Cursor.END) {
      symbols.add(literal(in.take()));
    }
    return Node.concatenation(symbols);
  }

  private Node alternatives() {
    List<Node> branches = new ArrayList<>();
    do {
      java.add(branches.isEmpty() ? "" : "|");
      branches.add(branch());
    } while (in.take(operator("|")));
    return Node.alternation(branches);
  }

  private Node branch() {
    List<Node> parts = new ArrayList<>();
    // In a basic pattern, a repetition of nothing but assertions is an ordinary character.
    boolean bare = true;
    int atomStart = 0;
    boolean repeatedAlready = false;
    // Repeating a star again changes nothing, but gives backtracking exponentially many ways.
    boolean starred = false;
    while (!atBranchEnd()) {
      int start = in.at;
      int[] bounds = bare && !extended ? null : repetition();
      if (bounds == null) {
        atomStart = java.position();
        repeatedAlready = false;
        starred = false;
        Node atom = atom(parts.isEmpty());
        bare &= atom.kind == Node.Kind.ASSERTION && in.at - start <= 2;
        parts.add(atom);
      } else if (!parts.isEmpty() && !(starred && bounds[1] != 0)) {
        Node repeated = parts.remove(parts.size() - 1).repeated(bounds[0], bounds[1]);
        SyntaxOptions.checkSize(repeated.size);
        checkNesting(repeated.depth, start);
        parts.add(repeated);
        java.repeat(atomStart, repeatedAlready, bounds[0], bounds[1]);
        repeatedAlready = true;
        starred = bounds[0] == 0 && bounds[1] == Node.UNBOUNDED;
      }
    }
    return Node.concatenation(parts);
  }

  private boolean atBranchEnd() {
    return in.peek(0) == Cursor.END
        || in.isAt(operator("|"))
        || (groups > 0 && in.isAt(operator(")")));
  }

  /** Takes a repetition and returns its two bounds, or returns null if none comes next. */
  private int @Nullable [] repetition() {
    if (in.take("*")) {
      return new int[] {0, Node.UNBOUNDED};
    }
    if (in.take(operator("+"))) {
      return new int[] {1, Node.UNBOUNDED};
    }
    if (in.take(operator("?"))) {
      return new int[] {0, 1};
    }
    int open = in.at;
    if (!in.take(operator("{"))) {
      return null;
    }
    int[] bounds = Counts.read(in, open, operator("}"));
    if (bounds == null && !extended) {
      throw in.error(open, "this \\{ needs counts and a \\}, as in \\{2,5\\}");
    }
    return bounds;
  }

  private Node atom(boolean first) {
    int start = in.at;
    if (in.take(operator("("))) {
      return group(start);
    }
    int symbol = in.take();
    return switch (symbol) {
      case '.' -> set(Symbols::isCodePoint, Translation.NO_STRAY);
      case '[' -> bracket();
      case '\\' -> escape(start);
      case '^' -> extended || first ? assertion(Assertion.LINE_START) : literal(symbol);
      case '$' -> extended || atBranchEnd() ? assertion(Assertion.LINE_END) : literal(symbol);
      default -> literal(symbol);
    };
  }

  private Node group(int open) {
    if (extended && in.isAt("?") && ":=!<>#'|Pimsx-".indexOf(in.peek(1)) >= 0) {
      throw perlOnly(open, "(?");
    }
    checkNesting(++groups, open);
    int number = ++groupsOpened;
    java.openGroup(number);
    java.add("(?:");
    Node inside = alternatives();
    java.add("))");
    closed |= number <= 9 ? 1 << number : 0;
    if (!in.take(operator(")"))) {
      throw in.error(open, "this " + operator("(") + " is never closed");
    }
    groups--;
    return inside;
  }

  private Node escape(int start) {
    if (in.peek(0) == Cursor.END) {
      throw in.error(start, "a backslash ends the pattern; write \\\\ for one");
    }
    int symbol = in.take();
    if (symbol >= '1' && symbol <= '9') {
      if ((closed & (1 << (symbol - '0'))) == 0) {
        throw in.error(start, "this back-reference names no group before it");
      }
      return java.addBackReference(symbol - '0');
    }
    if (symbol == 'K' || ((symbol == 'p' || symbol == 'P') && in.isAt("{"))) {
      throw perlOnly(start, in.between(start, in.at));
    }
    if (symbol == ')' && !extended) {
      throw in.error(start, "this \\) closes nothing");
    }
    return switch (symbol) {
      case 'd' -> set(NamedClass.DIGIT, NamedClass.DIGIT.inJava());
      case 'D' -> allBut(NamedClass.DIGIT, NamedClass.DIGIT.inJava());
      case 's' -> set(NamedClass.SPACE, NamedClass.SPACE.inJava());
      case 'S' -> allBut(NamedClass.SPACE, NamedClass.SPACE.inJava());
      case 'w' -> set(Symbols::isWord, "[_" + NamedClass.ALNUM.inJava() + "]");
      case 'W' -> allBut(Symbols::isWord, "_" + NamedClass.ALNUM.inJava());
      case 'b' -> assertion(Assertion.WORD_EDGE);
      case 'B' -> assertion(Assertion.NO_WORD_EDGE);
      case '<' -> assertion(Assertion.WORD_START);
      case '>' -> assertion(Assertion.WORD_END);
      case '`' -> assertion(Assertion.LINE_START);
      case '\'' -> assertion(Assertion.LINE_END);
      default -> literal(symbol);
    };
  }

  private IllegalArgumentException perlOnly(int index, String syntax) {
    return in.error(index, syntax + " is Perl's syntax, which needs the option PERL, or -P");
  }

  private Node bracket() {
    Bracket bracket = new Bracket(in, options.ignoreCase());
    return set(bracket, bracket.inJava());
  }

  private Node assertion(Assertion assertion) {
    java.add(assertion);
    return Node.of(assertion);
  }

  private Node set(IntPredicate set, String inJava) {
    java.add(inJava);
    return Node.of(set);
  }

  private Node allBut(IntPredicate set, String inJava) {
    return set(
        symbol -> Symbols.isCodePoint(symbol) && !set.test(symbol),
        "[[^" + inJava + "]&&" + Translation.NO_STRAY + "]");
  }

  private Node literal(int symbol) {
    java.addSymbol(symbol);
    return Node.of(options.ignoreCase() ? Symbols.fold(symbol) : symbol);
  }

  private String operator(String sign) {
    return extended ? sign : "\\" + sign;
  }

  private void checkNesting(int depth, int index) {
    if (depth > SyntaxOptions.MAX_NESTING) {
      throw in.error(index, "the nesting is past the limit of " + SyntaxOptions.MAX_NESTING);
    }
  }
}
