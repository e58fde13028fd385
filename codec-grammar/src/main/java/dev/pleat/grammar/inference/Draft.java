package dev.pleat.grammar.inference;

import dev.pleat.grammar.rules.Grammar;
import dev.pleat.internal.payload.IntList;

/**
 * Rules while they are being found. Unlike those of a finished grammar, they may be defined in any
 * order and defined again.
 */
final class Draft {
  private final IntList items = new IntList();

  /** Where each rule's items start and end, side by side, so that both cost one cache miss. */
  private final IntList bounds = new IntList();

  /** The lowest symbol that has a row here. */
  private final int first;

  Draft() {
    this(0);
    for (int symbol = 0; symbol < Grammar.BYTES; symbol++) {
      add();
    }
  }

  /** Starts a draft that continues another, and knows nothing of its {@code first} symbols. */
  Draft(int first) {
    this.first = first;
  }

  int symbolCount() {
    return first + bounds.size() / 2;
  }

  /** Returns a new rule with no items. */
  int add() {
    bounds.add(0);
    bounds.add(0);
    return symbolCount() - 1;
  }

  int addPair(int left, int right) {
    bounds.add(items.size());
    items.add(left);
    items.add(right);
    bounds.add(items.size());
    return symbolCount() - 1;
  }

  /** A run is kept as a pair whose second half is its negated count. */
  int addRun(int symbol, int count) {
    return addPair(symbol, -count);
  }

  void define(int rule, int[] symbols, int from, int to) {
    bounds.set(2 * (rule - first), items.size());
    items.addAll(symbols, from, to);
    bounds.set(2 * (rule - first) + 1, items.size());
  }

  /** Returns the number of items, which is 1 for a run. */
  int width(int symbol) {
    return repeats(symbol) > 1 ? 1 : end(symbol) - start(symbol);
  }

  int item(int rule, int index) {
    return items.get(start(rule) + index);
  }

  int repeats(int symbol) {
    int end = end(symbol);
    return end == 0 ? 1 : Math.max(1, -items.get(end - 1));
  }

  /** Returns how often each symbol is an item of a rule that {@code root} needs. */
  int[] uses(int root) {
    int[] uses = new int[symbolCount()];
    IntList unseen = new IntList();
    unseen.add(root);
    uses[root] = 1;
    while (unseen.size() > 0) {
      int rule = unseen.removeLast();
      for (int i = 0, width = width(rule); i < width; i++) {
        if (uses[item(rule, i)]++ == 0) {
          unseen.add(item(rule, i));
        }
      }
    }
    return uses;
  }

  private int start(int symbol) {
    return bounds.get(2 * (symbol - first));
  }

  private int end(int symbol) {
    return bounds.get(2 * (symbol - first) + 1);
  }
}
