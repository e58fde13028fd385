package dev.pleat.search.automata;

import dev.pleat.internal.scan.Utf8;
import dev.pleat.search.syntax.Place;
import dev.pleat.search.syntax.Symbols;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What a state of a {@link LineAutomaton} stands for. It is immutable. */
final class Situation {
  private static final int[] NO_STATES = {};
  private static final byte[] NO_BYTES = {};

  static final Situation LINE_START = new Situation(NO_STATES, true, false, NO_BYTES);

  /** Nothing more in this line matters. No line starts after a word, so this is like no other. */
  static final Situation MATCHED = new Situation(NO_STATES, true, true, NO_BYTES);

  /** The live states of the pattern, ascending. Its start is always live too. */
  private final int[] states;

  private final boolean startsLine;
  private final boolean afterWord;

  /** The start of a UTF-8 sequence, or a CR: what they mean depends on the next byte. */
  private final byte[] waiting;

  private Situation(int[] states, boolean startsLine, boolean afterWord, byte[] waiting) {
    this.states = states;
    this.startsLine = startsLine;
    this.afterWord = afterWord;
    this.waiting = waiting;
  }

  /** Returns about how much heap it holds as a key of a map. */
  int footprint() {
    return 128 + Integer.BYTES * states.length;
  }

  /** Returns the situation after a byte. After an LF, that is whether the line has matched. */
  Situation after(byte input, Nfa nfa, Stepper stepper) {
    if (continues(input)) {
      byte[] bytes = Arrays.copyOf(waiting, waiting.length + 1);
      bytes[waiting.length] = input;
      return bytes.length < Utf8.announcedLength(bytes[0] & 0xFF)
          ? new Situation(states, startsLine, afterWord, bytes)
          : step(Symbols.at(bytes, 0, bytes.length), false, nfa, stepper);
    }
    Situation now = this;
    for (byte value : waiting) {
      boolean ends = value == '\r' && input == '\n';
      now = now.step(value == '\r' ? value : Symbols.stray(value), ends, nfa, stepper);
    }
    if (input == '\n') {
      return now.step(Nfa.NO_SYMBOL, true, nfa, stepper).equals(MATCHED) ? MATCHED : LINE_START;
    }
    if (!now.equals(MATCHED) && (input == '\r' || Utf8.announcedLength(input & 0xFF) > 1)) {
      return new Situation(now.states, now.startsLine, now.afterWord, new byte[] {input});
    }
    return now.step(input >= 0 ? input : Symbols.stray(input), false, nfa, stepper);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Situation that
        && startsLine == that.startsLine
        && afterWord == that.afterWord
        && Arrays.equals(states, that.states)
        && Arrays.equals(waiting, that.waiting);
  }

  @Override
  public int hashCode() {
    return (Arrays.hashCode(states) * 65_599 + Arrays.hashCode(waiting)) * 2 + (afterWord ? 1 : 0);
  }

  private boolean continues(byte input) {
    return waiting.length == 1
        ? waiting[0] != '\r' && Utf8.mayFollow(waiting[0] & 0xFF, input)
        : waiting.length > 1 && Utf8.isContinuation(input);
  }

  private Situation step(int symbol, boolean endsLine, Nfa nfa, Stepper stepper) {
    boolean word = symbol != Nfa.NO_SYMBOL && nfa.isWord(symbol);
    stepper.begin(Place.kindsOf(startsLine, endsLine, afterWord, word), symbol);
    boolean matched = equals(MATCHED) || stepper.move(nfa.start.id);
    for (int i = 0; i < states.length && !matched; i++) {
      matched = stepper.move(states[i]);
    }
    if (matched) {
      return MATCHED;
    }
    int[] next = stepper.next;
    Arrays.sort(next, 0, stepper.count);
    int distinct = 0;
    for (int i = 0; i < stepper.count; i++) {
      if (distinct == 0 || next[i] != next[distinct - 1]) {
        next[distinct++] = next[i];
      }
    }
    return new Situation(Arrays.copyOf(next, distinct), false, word, NO_BYTES);
  }
}
