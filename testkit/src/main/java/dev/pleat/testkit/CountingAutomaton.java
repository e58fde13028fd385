package dev.pleat.testkit;

import dev.pleat.ByteAutomaton;

/**
 * Counts one byte value modulo a period, and matches at zero; LF starts it again. On a run its
 * states cycle and never settle. A forgetful one renumbers its states now and then, as an automaton
 * does that runs out of room, and refuses the old numbers.
 */
final class CountingAutomaton implements ByteAutomaton {
  private static final int STEPS_IN_AN_EPOCH = 37;

  private final byte counted;
  private final int period;
  private final boolean forgetful;
  private long steps;

  CountingAutomaton(byte counted, int period, boolean forgetful) {
    this.counted = counted;
    this.period = period;
    this.forgetful = forgetful;
  }

  @Override
  public int start() {
    return 0;
  }

  @Override
  public int next(int state, byte input) {
    int count = countOf(state);
    steps++;
    int following = input == counted ? count % period + 1 : input == '\n' ? 0 : count;
    return following == 0 ? 0 : following + (int) epoch() * period;
  }

  @Override
  public boolean isMatch(int state) {
    return countOf(state) == period;
  }

  @Override
  public long epoch() {
    return forgetful ? steps / STEPS_IN_AN_EPOCH : 0;
  }

  /** Returns what a state means, whatever its number in this epoch. */
  int countOf(int state) {
    if (state == 0) {
      return 0;
    }
    if ((state - 1) / period != epoch()) {
      throw new AssertionError("state " + state + " was used after its epoch had ended");
    }
    return (state - 1) % period + 1;
  }
}
