package dev.pleat.grammar.rules;

import dev.pleat.ByteAutomaton;
import dev.pleat.Scan;
import dev.pleat.Text;
import dev.pleat.internal.text.ScannedText;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A range of a grammar's text. */
final class GrammarText extends ScannedText {
  private final Grammar grammar;
  private final long from;
  private final long to;

  GrammarText(Grammar grammar) {
    this(grammar, 0, grammar.length(grammar.root));
  }

  private GrammarText(Grammar grammar, long from, long to) {
    this.grammar = grammar;
    this.from = from;
    this.to = to;
  }

  @Nullable Grammar wholeGrammar() {
    return length() == grammar.length(grammar.root) ? grammar : null;
  }

  @Override
  public long length() {
    return to - from;
  }

  @Override
  public void read(long offset, byte[] into, int at, int count) {
    Objects.checkFromIndexSize(offset, count, length());
    Objects.checkFromIndexSize(at, count, into.length);
    new Expander(grammar, into, count).write(from + offset, at, count);
  }

  @Override
  public Text slice(long start, long end) {
    Objects.checkFromToIndex(start, end, length());
    return new GrammarText(grammar, from + start, from + end);
  }

  @Override
  public Scan scan(ByteAutomaton automaton, int state) {
    return scansFast()
        ? new GrammarScan(grammar, from, to, automaton, state)
        : super.scan(automaton, state);
  }

  @Override
  public long mismatch(Text other) {
    long common = Math.min(length(), other.length());
    Text shared = other.slice(0, common);
    GrammarText twin = shared instanceof GrammarText text ? text : null;
    if (twin == null || twin.grammar != grammar || twin.from != from) {
      Unfolding mine = new Unfolding(grammar, from, from + common);
      Unfolding theirs = twin == null ? null : new Unfolding(twin.grammar, twin.from, twin.to);
      for (long done = 0; mine.advance(); done += mine.to - mine.from) {
        Text part =
            theirs != null && theirs.advance()
                ? Text.wrap(theirs.ring, theirs.from, theirs.to)
                : shared.slice(done, done + mine.to - mine.from);
        long at = Text.wrap(mine.ring, mine.from, mine.to).mismatch(part);
        if (at >= 0) {
          return done + at;
        }
      }
    }
    return length() == other.length() ? -1 : common;
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    for (Unfolding parts = new Unfolding(grammar, from, to); parts.advance(); ) {
      out.write(parts.ring, parts.from, parts.to - parts.from);
    }
  }

  @Override
  public long lineAt(long offset) {
    Objects.checkFromToIndex(0, offset, length());
    LineCounts lines = grammar.lines();
    return lines.before(from + offset) - lines.before(from) + 1;
  }

  @Override
  public long offsetOfLine(long line) {
    if (line <= 1) {
      return super.offsetOfLine(line);
    }
    LineCounts lines = grammar.lines();
    long earlier = lines.before(from);
    if (line - 2 >= lines.total() - earlier) {
      return -1;
    }
    long lineFeed = lines.offsetOf(earlier + line - 2);
    return lineFeed < to ? lineFeed + 1 - from : -1;
  }

  @Override
  public String toString() {
    return "Text[" + length() + " bytes at " + from + " of a grammar]";
  }

  /** Reading a short range costs less than a table with a row for each rule. */
  @Override
  protected boolean scansFast() {
    return length() > 2L * grammar.root;
  }
}
