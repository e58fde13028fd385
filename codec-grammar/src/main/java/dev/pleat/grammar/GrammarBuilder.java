package dev.pleat.grammar;

import dev.pleat.Text;
import dev.pleat.grammar.rules.Grammar;
import dev.pleat.grammar.rules.RuleTable;
import dev.pleat.internal.payload.IntList;
import java.util.Arrays;
import java.util.List;

/**
 * Makes a text from rules, in time and memory that follow the rules and not the text.
 *
 * <pre>{@code
 * GrammarBuilder grammar = new GrammarBuilder();
 * Rule x = grammar.literal("abc");
 * Rule y = grammar.repeat(x, 1_000_000_000_000L);
 * Text text = grammar.build(grammar.concat(y, grammar.literal("!"), y));
 * long count = text.count("cab"); // at once
 * }</pre>
 *
 * <p>The text reads in O(log n) however deep or lopsided the rules are, and a search goes through
 * each rule once for each state that enters it. A builder is for one thread; its texts are for any.
 * A method that would make a rule longer than 2^63 - 1 bytes, or is given a rule of another
 * builder, throws {@link IllegalArgumentException}.
 */
public final class GrammarBuilder {
  /** A part of a text, which later rules of the same builder may use any number of times. */
  public static final class Rule {
    private final GrammarBuilder owner;
    private final int symbol;
    private final long length;

    private Rule(GrammarBuilder owner, int symbol) {
      this.owner = owner;
      this.symbol = symbol;
      this.length = owner.table.length(symbol);
    }

    /** Returns the number of bytes that it stands for. */
    public long length() {
      return length;
    }

    @Override
    public String toString() {
      return "Rule[" + length + " bytes]";
    }
  }

  private final RuleTable table = new RuleTable();

  /** Starts with no rules. */
  public GrammarBuilder() {}

  /** Returns a rule for the UTF-8 bytes of {@code text}, which must hold no lone surrogate. */
  public Rule literal(String text) {
    return literal(Text.of(text).toByteArray());
  }

  /** Returns a rule for these bytes. It takes about six bytes for each. */
  public Rule literal(byte[] bytes) {
    int[] symbols = new int[bytes.length];
    Arrays.setAll(symbols, at -> bytes[at] & 0xFF);
    return new Rule(this, table.concat(symbols, 0, symbols.length));
  }

  /** Returns a rule for the parts, one after another. */
  public Rule concat(Rule... parts) {
    return concat(Arrays.asList(parts));
  }

  /** As {@link #concat(Rule...)}. */
  public Rule concat(List<Rule> parts) {
    IntList symbols = new IntList(parts.size());
    for (Rule part : parts) {
      if (symbolOf(part) != Grammar.EMPTY) {
        symbols.add(part.symbol);
      }
    }
    try {
      return new Rule(this, table.concat(symbols));
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException(RuleTable.TOO_LONG, e);
    }
  }

  /** Returns a rule for {@code part} repeated {@code times} times, which must not be negative. */
  public Rule repeat(Rule part, long times) {
    if (times < 0) {
      throw new IllegalArgumentException("a rule cannot be repeated " + times + " times");
    }
    try {
      return new Rule(this, table.repeat(symbolOf(part), times));
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException(RuleTable.TOO_LONG, e);
    }
  }

  /** Returns the text of a rule. The builder may go on, and make other texts. */
  public Text build(Rule rule) {
    return table.text(symbolOf(rule));
  }

  private int symbolOf(Rule rule) {
    if (rule.owner != this) {
      throw new IllegalArgumentException("the rule belongs to another builder");
    }
    return rule.symbol;
  }
}
