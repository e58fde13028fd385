package dev.pleat.log.search;

import dev.pleat.ByteAutomaton;
import dev.pleat.CorruptDataException;
import dev.pleat.LineHints;
import dev.pleat.log.read.Block;
import dev.pleat.log.search.Walker.GivingUp;

/** How one automaton that works by lines is answered on one block. It is for one thread. */
interface Plan {
  static Plan of(Block block, ByteAutomaton automaton, LineHints hints)
      throws CorruptDataException, GivingUp {
    boolean mayHoldAny = hints.strings().isEmpty();
    for (int i = 0; i < hints.strings().size() && !mayHoldAny; i++) {
      mayHoldAny = block.filter.mayHold(hints.strings().get(i));
    }
    return mayHoldAny
        ? new TemplatePlan(block, automaton, hints)
        : new RuledOut(block, hints.inverted() ? 1 : 0);
  }

  /** Returns the number of matches in the whole block, or -1 if that depends on any cell. */
  long knownTotal();

  /** Counts the matches in a group. It may stop once it has {@code enough}. */
  long count(int group, long enough) throws CorruptDataException, GivingUp;

  /** Says what the plan does, for the log. Each block has its own, so it gives no numbers. */
  String describe();

  /** The plan for a block whose filter shows that no line holds a required literal. */
  record RuledOut(Block block, long matchesInLine) implements Plan {
    @Override
    public long knownTotal() {
      return matchesInLine * block.rows();
    }

    @Override
    public long count(int group, long enough) {
      return matchesInLine * block.rows(group);
    }

    @Override
    public String describe() {
      return "the filter alone";
    }
  }
}
