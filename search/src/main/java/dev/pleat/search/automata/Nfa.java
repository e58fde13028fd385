package dev.pleat.search.automata;

import dev.pleat.search.syntax.Node;
import dev.pleat.search.syntax.Reading;
import dev.pleat.search.syntax.Symbols;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A pattern as Thompson's automaton over {@link Symbols}. It is immutable once it is made. */
public final class Nfa {
  static final int NO_SYMBOL = -1;

  /** A step reads a symbol and goes to its one target. Any other state goes to all, unread. */
  static final class State {
    final int id;
    final List<State> targets = new ArrayList<>(1);
    int symbol = NO_SYMBOL;
    @Nullable IntPredicate set;

    /** The kind of place that a state which reads nothing asks for, as its bit, or 0. */
    int place;

    private State(int id) {
      this.id = id;
    }

    boolean isStep() {
      return symbol != NO_SYMBOL || set != null;
    }
  }

  final List<State> states = new ArrayList<>();
  final State accept = add();
  final State start;
  final boolean ignoreCase;
  private final boolean reversed;
  private boolean looksAtWords;

  /** Takes whether the automaton is to read from right to left. */
  public Nfa(Node pattern, boolean ignoreCase, boolean reversed) {
    this.ignoreCase = ignoreCase;
    this.reversed = reversed;
    start = compile(pattern, accept);
  }

  /** Tells whether the pattern names this very symbol. */
  public boolean names(int symbol) {
    for (State state : states) {
      if (state.symbol == symbol) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether a symbol is a word's, as far as the pattern's places can tell. */
  boolean isWord(int symbol) {
    return looksAtWords && Symbols.isWord(symbol);
  }

  int fold(int symbol) {
    return ignoreCase ? Symbols.fold(symbol) : symbol;
  }

  /** Returns the state from which {@code node} leads to {@code next}. */
  private State compile(Node node, State next) {
    return switch (node.kind) {
      case SYMBOL, SET, PLACE -> leaf(node, next);
      case ROW -> row(node.parts, next);
      case EITHER -> either(node.parts, next);
      case REPEAT -> repeat(node, next);
    };
  }

  private State leaf(Node node, State next) {
    State state = add();
    state.symbol = node.kind == Node.Kind.SYMBOL ? node.symbol : NO_SYMBOL;
    state.set = node.set;
    if (node.place != null) {
      state.place = node.place.bit();
      looksAtWords |= node.place.looksAtWords();
    }
    state.targets.add(next);
    return state;
  }

  private State row(List<Node> parts, State next) {
    State state = next;
    for (int i = parts.size() - 1; i >= 0; i--) {
      state = compile(inOrder(parts, i), state);
    }
    return state;
  }

  /** Branches share the symbols with which they start, so that thousands of strings are a trie. */
  private State either(List<Node> branches, State next) {
    State root = add();
    Map<Long, State> trie = new HashMap<>();
    for (Node branch : branches) {
      List<Node> parts = branch.kind == Node.Kind.ROW ? branch.parts : List.of(branch);
      State fork = root;
      int shared = 0;
      for (; shared < parts.size() && inOrder(parts, shared).kind == Node.Kind.SYMBOL; shared++) {
        Node symbol = inOrder(parts, shared);
        Long edge = ((long) symbol.symbol << 40) + 131L * fork.id;
        State child = trie.get(edge);
        if (child == null) {
          child = add();
          trie.put(edge, child);
          fork.targets.add(leaf(symbol, child));
        }
        fork = child;
      }
      int from = reversed ? 0 : shared;
      fork.targets.add(row(parts.subList(from, from + parts.size() - shared), next));
    }
    return root;
  }

  private State repeat(Node node, State next) {
    Node part = node.parts.get(0);
    State state = next;
    int required = node.least;
    if (node.most == Node.UNBOUNDED) {
      State loop = add();
      State body = compile(part, loop);
      loop.targets.addAll(List.of(body, next));
      state = required-- > 0 ? body : loop;
    } else {
      for (int i = node.least; i < node.most; i++) {
        State option = add();
        option.targets.addAll(List.of(compile(part, state), next));
        state = option;
      }
    }
    for (int i = 0; i < required; i++) {
      state = compile(part, state);
    }
    return state;
  }

  private Node inOrder(List<Node> parts, int index) {
    return parts.get(reversed ? parts.size() - 1 - index : index);
  }

  private State add() {
    // Each state has a symbol behind it, but for those of empty groups and stacked repetitions.
    if (states.size() > 4 * Reading.MAX_SIZE) {
      throw new IllegalArgumentException(
          "the pattern is too large: it repeats too many repetitions");
    }
    State state = new State(states.size());
    states.add(state);
    return state;
  }
}
