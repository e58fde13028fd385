package dev.pleat.rle.runs;

import dev.pleat.ByteAutomaton;
import dev.pleat.Scan;

/**
 * Runs an automaton over runs without stepping through all of each.
 *
 * <p>Fed one unit for ever, an automaton comes back to a state that it was in. Brent's method
 * notices that with one saved state, which moves up after twice as many steps each time. Whole
 * turns of the cycle are then passed over.
 */
final class RunScan implements Scan {
  private final Stretches cursor;
  private final long from;
  private final ByteAutomaton automaton;
  private int state;
  private long position;
  private long matches;

  private int savedState;
  private long savedPosition;
  private long savedMatches;
  private long savedEpoch;
  private long patience;

  RunScan(Stretches cursor, ByteAutomaton automaton, int state) {
    this.cursor = cursor;
    this.automaton = automaton;
    this.state = state;
    from = cursor.end();
    position = from;
  }

  @Override
  public long nextMatch() {
    for (long before = matches; step(false); ) {
      if (matches > before) {
        return position - from;
      }
    }
    return -1;
  }

  @Override
  public long countRest() {
    long before = matches;
    boolean more = true;
    while (more) {
      more = step(true);
    }
    return matches - before;
  }

  @Override
  public int endState() {
    return state;
  }

  /** Feeds one byte, then passes over cycles: those with matches too, if {@code counting}. */
  private boolean step(boolean counting) {
    if (position == cursor.end()) {
      if (!cursor.advance()) {
        return false;
      }
      save(cursor.unitLength());
    }
    state = automaton.next(state, cursor.byteAt(position));
    position++;
    matches += automaton.isMatch(state) ? 1 : 0;
    long period = position - savedPosition;
    if (state == savedState
        && period % cursor.unitLength() == 0
        && automaton.epoch() == savedEpoch) {
      if (counting || matches == savedMatches) {
        long turns = (cursor.end() - position) / period;
        position += turns * period;
        matches += turns * (matches - savedMatches);
      }
      save(patience);
    } else if (period == patience) {
      save(2 * patience);
    }
    return true;
  }

  private void save(long steps) {
    savedState = state;
    savedPosition = position;
    savedMatches = matches;
    savedEpoch = automaton.epoch();
    patience = steps;
  }
}
