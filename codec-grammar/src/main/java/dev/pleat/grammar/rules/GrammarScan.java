package dev.pleat.grammar.rules;

import dev.pleat.ByteAutomaton;
import dev.pleat.Scan;
import dev.pleat.internal.failure.Interrupts;

/**
 * Pattern matching on a straight-line program: runs an automaton over the text, and goes through
 * each rule only once for each state that enters it.
 *
 * <p>It walks the parse tree with a stack of its own, so that it can stop at a match and go on
 * later. On leaving a rule it puts the transition in a {@link TransitionMemo}. The next time it
 * steps over that rule, unless the rule holds a match that is to be listed. It never looks ahead,
 * so it holds only the latest state, and an automaton that clears its state cache costs it only the
 * memo.
 */
final class GrammarScan implements Scan {
  private static final int NONE = -1;

  /** A rule that is being walked. */
  private static final class Frame {
    int rule;

    /** The index of the next item. */
    int next;

    /** How many items or repetitions are still to come. */
    long left;

    boolean run;

    /** The state on entry, or NONE if this walk must not be memoised. */
    int entry;

    long matchesBefore;

    /** An earlier point of a run. If its state comes again, the repetitions between are a cycle. */
    int markedState;

    long markedLeft;
    long markedMatches;
    long rounds;
  }

  private final Grammar grammar;
  private final long from;
  private final long to;
  private final ByteAutomaton automaton;
  private final ScanNotes notes;
  private TransitionMemo memo;
  private final Frame[] stack;
  private int depth;
  private long epoch;
  private long position;
  private int state;
  private long matches;
  private int entered;

  GrammarScan(
      Grammar grammar, long from, long to, ByteAutomaton automaton, int state, ScanNotes notes) {
    this.notes = notes;
    this.grammar = grammar;
    this.from = from;
    this.to = to;
    this.automaton = automaton;
    this.state = state;
    epoch = automaton.epoch();
    memo = notes.memo(grammar, epoch);
    stack = new Frame[grammar.height];
    enter(grammar.root, NONE);
  }

  @Override
  public long nextMatch() {
    // The caller may have used the automaton since the last match.
    checkEpoch();
    for (long before = matches; position < to; ) {
      walk(stack[depth - 1], true);
      if (matches > before) {
        return position - from;
      }
    }
    return -1;
  }

  @Override
  public long countRest() {
    checkEpoch();
    long before = matches;
    while (position < to) {
      walk(stack[depth - 1], false);
    }
    return matches - before;
  }

  @Override
  public int endState() {
    return state;
  }

  /** Says how this scan works, for the log. */
  @Override
  public String toString() {
    return "running the automaton over the grammar's rules";
  }

  /**
   * Goes on in the innermost rule until it ends, another is entered, or a match is to be listed.
   */
  private void walk(Frame frame, boolean listing) {
    while (position < to) {
      if (frame.run) {
        skipRepetitions(frame, listing);
      }
      if (frame.left == 0) {
        if (frame.entry != NONE) {
          memo.put(frame.rule, frame.entry, state, matches - frame.matchesBefore);
        }
        depth--;
        return;
      }
      if (position == to) {
        return;
      }
      int symbol = grammar.items[frame.next];
      frame.next += frame.run ? 0 : 1;
      frame.left--;
      if (!pass(symbol, listing)) {
        return;
      }
    }
  }

  /** Returns false if it had to enter the symbol, or the symbol is a match that is to be listed. */
  private boolean pass(int symbol, boolean listing) {
    long length = grammar.lengths[symbol];
    if (length <= from - position) {
      position += length;
      return true;
    }
    if (symbol < Grammar.BYTES) {
      position++;
      state = automaton.next(state, (byte) symbol);
      checkEpoch();
      boolean match = automaton.isMatch(state);
      matches += match ? 1 : 0;
      return !(match && listing);
    }
    boolean whole = position >= from && length <= to - position;
    if (whole && memo.find(symbol, state) && !(listing && memo.matches(symbol) > 0)) {
      position += length;
      matches += memo.matches(symbol);
      state = memo.exit(symbol);
      return true;
    }
    enter(symbol, whole ? state : NONE);
    return false;
  }

  private void enter(int rule, int entry) {
    if (++entered % Interrupts.SHORT == 0) {
      Interrupts.check();
    }
    if (stack[depth] == null) {
      stack[depth] = new Frame();
    }
    Frame frame = stack[depth++];
    frame.rule = rule;
    frame.next = grammar.starts[rule];
    frame.run = grammar.width(rule) == 1;
    frame.left = frame.run ? grammar.repeats(rule) : grammar.width(rule);
    frame.entry = entry;
    frame.matchesBefore = matches;
    frame.markedState = NONE;
    frame.rounds = 0;
  }

  /**
   * Skips whole cycles of a run, once the automaton's states repeat. It finds them by Brent's cycle
   * detection: the mark moves at each power of two, so any cycle is soon met whole.
   */
  private void skipRepetitions(Frame frame, boolean listing) {
    long unit = grammar.lengths[grammar.items[frame.next]];
    long skipped = 0;
    if (position < from) {
      skipped = Math.min(frame.left, (from - position) / unit);
    } else if (state == frame.markedState && !(listing && matches > frame.markedMatches)) {
      long period = frame.markedLeft - frame.left;
      long cycles = Math.min(frame.left, (to - position) / unit) / period;
      matches += cycles * (matches - frame.markedMatches);
      skipped = cycles * period;
    } else if (Long.bitCount(++frame.rounds) == 1) {
      frame.markedState = state;
      frame.markedLeft = frame.left;
      frame.markedMatches = matches;
    }
    frame.left -= skipped;
    position += skipped * unit;
  }

  private void checkEpoch() {
    if (automaton.epoch() != epoch) {
      epoch = automaton.epoch();
      memo = notes.memo(grammar, epoch);
      for (int i = 0; i < depth; i++) {
        stack[i].entry = NONE;
        stack[i].markedState = NONE;
        stack[i].rounds = 0;
      }
    }
  }
}
