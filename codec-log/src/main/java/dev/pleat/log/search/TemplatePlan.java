package dev.pleat.log.search;

import dev.pleat.ByteAutomaton;
import dev.pleat.CorruptDataException;
import dev.pleat.LineHints;
import dev.pleat.log.read.Block;
import dev.pleat.log.read.RowDecoder;
import dev.pleat.log.schema.Schema;
import dev.pleat.log.search.Diagrams.Edge;
import dev.pleat.log.search.Diagrams.Node;
import dev.pleat.log.search.Walker.GivingUp;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A plan that has, for each template, either its number of matches or the cells that decide it. */
final class TemplatePlan implements Plan {
  /** Beyond one step for each byte of the text, planning may take this many. */
  private static final int SPARE_STEPS = 1 << 16;

  private final Block block;
  private final Walker walker;

  /** For each template, the root of its diagram. */
  private final Edge[] roots;

  private final BitSet checked;

  /** The matches that no cell decides. */
  private long certain;

  private int undecided;
  private @Nullable RowDecoder rows;

  TemplatePlan(Block block, ByteAutomaton automaton, LineHints hints)
      throws CorruptDataException, GivingUp {
    this.block = block;
    Schema schema = block.table().schema;
    walker = new Walker(automaton, (long) block.length + SPARE_STEPS);
    int literals = hints.strings().size();
    TemplateFilter filter =
        literals == 0 || literals > ShiftAnd.MAX_STRINGS ? null : new TemplateFilter(schema, hints);
    Diagrams diagrams = new Diagrams(schema, walker, filter);
    Edge ruledOut = new Edge(hints.inverted() ? 1 : 0, null);
    roots = new Edge[schema.templateCount()];
    for (int template = 0; template < roots.length; template++) {
      Edge root = filter == null || filter.passes(template) ? diagrams.of(template) : ruledOut;
      roots[template] = root;
      certain += (long) root.matches() * schema.rowsOf[template];
      undecided += root.node() == null ? 0 : 1;
    }
    checked = diagrams.checked;
  }

  @Override
  public long knownTotal() {
    return undecided == 0 ? certain : -1;
  }

  @Override
  public long count(int group, long enough) throws CorruptDataException, GivingUp {
    if (knownTotal() == 0) {
      return 0;
    }
    walker.checkEpoch();
    RowDecoder decoder = decoder();
    decoder.start(group);
    long count = 0;
    for (int left = block.rows(group); left > 0 && count < enough; left--) {
      count += matches(roots[decoder.next()], decoder.cells);
    }
    if (count < enough) {
      decoder.finish();
    }
    return count;
  }

  private static int matches(Edge root, long[] cells) throws CorruptDataException, GivingUp {
    int matches = root.matches();
    for (Node node = root.node(); node != null; ) {
      Edge edge = node.edges()[node.check().outcomeOf(cells[node.place()])];
      matches += edge.matches();
      node = edge.node();
    }
    return matches;
  }

  private RowDecoder decoder() throws CorruptDataException {
    if (rows == null) {
      rows = new RowDecoder(block, checked);
    }
    return rows;
  }

  @Override
  public String describe() {
    return undecided == 0
        ? "the templates alone"
        : "the templates, and the columns on which a match depends";
  }
}
