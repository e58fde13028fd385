package dev.pleat.log.search;

import dev.pleat.ByteAutomaton;
import dev.pleat.CorruptDataException;
import dev.pleat.LineHints;
import dev.pleat.Scan;
import dev.pleat.Text;
import dev.pleat.log.read.Block;
import dev.pleat.log.read.Groups;
import dev.pleat.log.search.Walker.GivingUp;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A scan of a range of a block, group by group.
 *
 * <p>The {@link Plan} counts the matches of a group of whole lines without their text. A group is
 * rendered and scanned as plain bytes only if the offsets of its matches are wanted, if the range
 * or a line covers just a part of it, or if there can be no plan.
 */
public final class LogScan implements Scan {
  private static final long UNKNOWN = -1;

  private final Groups groups;
  private final Block block;
  private final long from;
  private final long to;
  private final ByteAutomaton automaton;

  /** Both are null until a plan is first needed. */
  private @Nullable Plan plan;

  private @Nullable String whyNoPlan;

  /** The scan of the latest rendered part, and where that starts. */
  private Scan current;

  private long origin;

  /** Where the next part starts. */
  private long position;

  public LogScan(Groups groups, long from, long to, ByteAutomaton automaton, int state) {
    this.groups = groups;
    this.block = groups.block;
    this.from = from;
    this.to = to;
    this.automaton = automaton;
    current = idle(state);
    position = from;
  }

  @Override
  public long nextMatch() {
    try {
      long match;
      while ((match = current.nextMatch()) < 0 && position < to) {
        if (countByPlan(1) == 0) {
          passTo(endOfGroup());
        } else {
          render();
        }
      }
      return match < 0 ? -1 : origin - from + match;
    } catch (CorruptDataException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  @Override
  public long countRest() {
    try {
      long count = current.countRest();
      Plan whole =
          position == 0 && to == block.length && block.endsLine(block.groupCount() - 1)
              ? planForGroup()
              : null;
      if (whole != null && whole.knownTotal() >= 0) {
        passTo(to);
        return whole.knownTotal();
      }
      while (position < to) {
        long inGroup = countByPlan(Long.MAX_VALUE);
        if (inGroup == UNKNOWN) {
          render();
          count += current.countRest();
        } else {
          passTo(endOfGroup());
          count += inGroup;
        }
      }
      return count;
    } catch (CorruptDataException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  @Override
  public int endState() {
    return current.endState();
  }

  /** Says how this scan works, for the log. */
  @Override
  public String toString() {
    try {
      Plan made = plan();
      return made != null
          ? made.describe()
          : "a plain scan of the rebuilt lines, since " + whyNoPlan;
    } catch (CorruptDataException e) {
      return "a scan that will fail: " + e.getMessage();
    }
  }

  private long countByPlan(long enough) throws CorruptDataException {
    Plan usable = planForGroup();
    try {
      return usable == null ? UNKNOWN : usable.count(block.groupAt(position), enough);
    } catch (GivingUp e) {
      plan = null;
      whyNoPlan = e.getMessage();
      return UNKNOWN;
    }
  }

  /**
   * Returns the plan, if it applies to the next group and is worth it. The state is the start, so
   * it stays valid if planning makes the automaton forget the others.
   */
  private @Nullable Plan planForGroup() throws CorruptDataException {
    int group = block.groupAt(position);
    boolean applies =
        position == block.start(group)
            && block.start(group + 1) <= to
            && block.endsLine(group)
            && (current.endState() == automaton.start() || (position > from && worksByLines()));
    if (!applies || (plan == null && groups.isRendered(group))) {
      return null;
    }
    current = idle(automaton.start());
    return plan();
  }

  private boolean worksByLines() {
    return plan != null || automaton.lineHints().isPresent();
  }

  private @Nullable Plan plan() throws CorruptDataException {
    if (plan == null && whyNoPlan == null) {
      Optional<LineHints> hints = automaton.lineHints();
      try {
        plan = hints.isPresent() ? Plan.of(block, automaton, hints.get()) : null;
        whyNoPlan = hints.isPresent() ? null : "a match may span lines";
      } catch (GivingUp e) {
        whyNoPlan = e.getMessage();
      }
    }
    return plan;
  }

  private long endOfGroup() {
    return Math.min(to, block.start(block.groupAt(position) + 1));
  }

  private void render() throws CorruptDataException {
    origin = position;
    position = endOfGroup();
    current =
        groups.range(block.groupAt(origin), origin, position).scan(automaton, current.endState());
  }

  private void passTo(long end) {
    position = end;
    current = idle(automaton.start());
  }

  private Scan idle(int state) {
    return Text.of("").scan(automaton, state);
  }
}
