package dev.pleat.grammar.rules;

import dev.pleat.Text;
import dev.pleat.internal.payload.IntList;
import java.util.Arrays;

/**
 * Collects rules of any width and depth, and makes a {@link Grammar} of them. Rules are only ever
 * appended, so a grammar shares the table's arrays. It is for one thread.
 *
 * <p>A rule that would be longer than 2^63 - 1 bytes is an {@link ArithmeticException}.
 */
public final class RuleTable {
  public static final String TOO_LONG = "a rule is longer than 2^63 - 1 bytes";

  private final IntList items;
  private int[] starts;
  private long[] lengths;
  private long[] words;
  private int[] heights;
  private int count = Grammar.BYTES;

  public RuleTable() {
    this(16, 16);
  }

  /** Takes about how many rules there will be, and how many items in them all. */
  public RuleTable(int rules, int itemCount) {
    int capacity = Grammar.BYTES + rules + 1;
    items = new IntList(itemCount);
    starts = new int[capacity];
    lengths = new long[capacity];
    words = new long[capacity];
    heights = new int[capacity];
    for (int value = 0; value < Grammar.BYTES; value++) {
      lengths[value] = 1;
      words[value] = value;
    }
  }

  public long length(int symbol) {
    return symbol == Grammar.EMPTY ? 0 : lengths[symbol];
  }

  int height(int symbol) {
    return heights[symbol];
  }

  /** Returns the symbol for {@code symbols[from, to)} in a row, and may overwrite that range. */
  public int concat(int[] symbols, int from, int to) {
    int end = to;
    while (end - from > Grammar.MAX_ITEMS) {
      int parts = (end - from - 1) / Grammar.MAX_ITEMS + 1;
      for (int part = 0, at = from; part < parts; part++) {
        int next = at + (end - at) / (parts - part);
        symbols[from + part] = add(symbols, at, next);
        at = next;
      }
      end = from + parts;
    }
    return end == from ? Grammar.EMPTY : end - from == 1 ? symbols[from] : add(symbols, from, end);
  }

  /** Returns the symbol for the whole list in a row, and empties the list. */
  public int concat(IntList symbols) {
    int symbol = concat(symbols.array(), 0, symbols.size());
    symbols.truncate(0);
    return symbol;
  }

  public int repeat(int symbol, long times) {
    if (times <= 1 || symbol == Grammar.EMPTY) {
      return times == 0 ? Grammar.EMPTY : symbol;
    }
    long length = Math.multiplyExact(lengths[symbol], times);
    long word = 0;
    for (long at = 0; at < Math.min(length, Long.BYTES); at += lengths[symbol]) {
      word |= words[symbol] << (8 * at);
    }
    items.add(symbol);
    return close(length, word, heights[symbol]);
  }

  /** Returns the text of a symbol. Rules that are too deep for its length are balanced first. */
  public Text text(int root) {
    if (root == Grammar.EMPTY) {
      return Text.of("");
    }
    Grammar grammar = grammar(root);
    return new GrammarText(Balancer.isNeeded(grammar) ? Balancer.balance(grammar) : grammar);
  }

  Grammar grammar(int root) {
    return new Grammar(starts, items.array(), lengths, words, root, heights[root]);
  }

  private int add(int[] symbols, int from, int to) {
    long length = 0;
    long word = 0;
    int height = 0;
    for (int i = from; i < to; i++) {
      int symbol = symbols[i];
      word |= length < Long.BYTES ? words[symbol] << (8 * length) : 0;
      length = Math.addExact(length, lengths[symbol]);
      height = Math.max(height, heights[symbol]);
    }
    items.addAll(symbols, from, to);
    return close(length, word, height);
  }

  private int close(long length, long word, int heightOfItems) {
    if (count + 1 == starts.length) {
      int capacity = count + count / 2;
      starts = Arrays.copyOf(starts, capacity);
      lengths = Arrays.copyOf(lengths, capacity);
      words = Arrays.copyOf(words, capacity);
      heights = Arrays.copyOf(heights, capacity);
    }
    lengths[count] = length;
    words[count] = word;
    heights[count] = heightOfItems + 1;
    starts[count + 1] = items.size();
    return count++;
  }
}
