package dev.pleat.log.read;

import static java.util.Objects.requireNonNull;

import dev.pleat.CorruptDataException;
import dev.pleat.internal.payload.IntList;
import dev.pleat.log.model.ColumnModel;
import dev.pleat.log.model.Registers;
import dev.pleat.log.schema.Layout;
import dev.pleat.log.schema.Schema;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the rows of a group, as numbers. It decodes only the columns that are wanted, and those
 * from which they are predicted. It is for one thread.
 */
public final class RowDecoder {
  /** The latest row's values, by their places in its template. Only the wanted ones are filled. */
  public final long[] cells;

  private final Block block;
  private final StoredTable table;
  private final Schema schema;
  private final long[] registers;
  private final @Nullable ColumnDecoder[] byColumn;
  private final List<ColumnDecoder> decoders = new ArrayList<>();
  private final ColumnDecoder templates;

  /**
   * For each template that has occurred, the cells to decode: a place, a column and a rank each.
   */
  private final int[] @Nullable [] steps;

  /** Each cell stands for at least a byte, which keeps the time in proportion to the text. */
  private int cellsLeft;

  /** Takes the columns that are wanted. That of the templates always is. */
  public RowDecoder(Block block, BitSet wanted) throws CorruptDataException {
    this.block = block;
    table = block.table();
    schema = table.schema;
    registers = new long[Registers.PER_COLUMN * schema.columnCount()];
    byColumn = new ColumnDecoder[schema.columnCount()];
    addWithDependencies(wanted);
    for (ColumnDecoder decoder : decoders) {
      for (Guess guess : decoder.guesses) {
        if (guess.writer() >= 0) {
          requireNonNull(byColumn[guess.writer()]).addListener(guess);
        }
      }
    }
    templates = requireNonNull(byColumn[Schema.TEMPLATE_COLUMN]);
    steps = new int[schema.templateCount()][];
    cells = new long[schema.mostCells()];
  }

  private void addWithDependencies(BitSet wanted) throws CorruptDataException {
    IntList waiting = new IntList();
    waiting.add(Schema.TEMPLATE_COLUMN);
    for (int column = wanted.nextSetBit(0); column >= 0; column = wanted.nextSetBit(column + 1)) {
      waiting.add(column);
    }
    int slots = 0;
    while (waiting.size() > 0) {
      int number = waiting.removeLast();
      if (byColumn[number] == null) {
        StoredColumn column = table.column(number);
        slots += ColumnModel.slots(column.model.predictors, column.model.historyBits);
        if (slots > ColumnModel.MAX_SLOTS) {
          throw Layout.damage("asks for too much memory");
        }
        ColumnDecoder decoder = new ColumnDecoder(column, number);
        byColumn[number] = decoder;
        decoders.add(decoder);
        IntList dependencies = column.model.dependencies();
        waiting.addAll(dependencies.array(), 0, dependencies.size());
      }
    }
  }

  /** Returns how many columns it decodes. */
  public int columnCount() {
    return decoders.size();
  }

  /** Goes to the first row of a group. */
  public void start(int group) {
    for (ColumnDecoder decoder : decoders) {
      decoder.start(group, registers);
    }
    cellsLeft = block.fullLength(group);
  }

  /** Decodes the next row into {@link #cells}, and returns its template. */
  @SuppressWarnings("NullAway") // The steps name only columns that have a decoder.
  public int next() throws CorruptDataException {
    long[] held = registers;
    held[Registers.RANK] = 0;
    int template = (int) templates.next(held);
    int[] row = steps[template] == null ? findSteps(template) : steps[template];
    cellsLeft -= row.length / 2;
    if (cellsLeft < 0) {
      throw Layout.damage("has more cells than bytes");
    }
    for (int i = 0; i < row.length; i += 2) {
      held[Registers.RANK] = row[i + 1] & 0xFF;
      cells[row[i]] = byColumn[row[i + 1] >>> Byte.SIZE].next(held);
    }
    return template;
  }

  private int[] findSteps(int template) {
    IntList found = new IntList();
    int first = schema.firstSite[template];
    for (int site = first + 1; site < schema.firstSite[template + 1]; site++) {
      int fragment = schema.sites[site];
      if (byColumn[schema.columnOf[fragment]] != null) {
        found.add(site - first);
        found.add(schema.columnOf[fragment] << Byte.SIZE | (schema.rankOf[fragment] & 0xFF));
      }
    }
    int[] row = found.toArray();
    steps[template] = row;
    return row;
  }

  /** Checks that the group's last row has used up every stream. */
  public void finish() throws CorruptDataException {
    for (ColumnDecoder decoder : decoders) {
      if (!decoder.isAtEnd()) {
        throw Layout.damage("has a stream that does not end with its group");
      }
    }
  }
}
