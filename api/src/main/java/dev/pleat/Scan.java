package dev.pleat;

/** One pass of a {@link ByteAutomaton} over one text. It is for one thread. */
public interface Scan {

  /** Goes on to the next match and returns the offset just past its last byte, or -1 at the end. */
  long nextMatch();

  /** Goes on to the end and returns the number of matches on the way. */
  default long countRest() {
    long count = 0;
    while (nextMatch() >= 0) {
      count++;
    }
    return count;
  }

  /**
   * Returns the state in which the automaton left the text, to be carried into the text that
   * follows. It is defined only once the scan has reached the end.
   */
  int endState();
}
