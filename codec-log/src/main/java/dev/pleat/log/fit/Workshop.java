package dev.pleat.log.fit;

import dev.pleat.log.learn.Table;
import dev.pleat.log.model.Codes;
import dev.pleat.log.model.Contexts;
import dev.pleat.log.model.Predictor;
import dev.pleat.log.schema.Schema;
import java.util.Arrays;

/** What the fitting of all columns of a block shares: the table, the codes so far, and scratch. */
final class Workshop {
  final Table table;
  final Effort effort;

  /** For each column that has been through the first stage, the code of each cell. */
  final byte[][] codes;

  /** A hash table that is emptied by raising the floor under which an entry counts as empty. */
  final int[] writers = new int[1 << Predictor.MAX_MEMORY_BITS];

  private int floor = 1;
  private long[] zeros = {};
  private Misses.Scratch scratch = new Misses.Scratch(0);

  /** A count for each pair of a context and a code. Whoever uses it leaves it zero. */
  final char[] pairCounts = new char[Contexts.COUNT * Codes.COUNT];

  /** The column, the cell and the result of the last call of {@link #freshBefore}. */
  private int freshColumn;

  private int freshCell;
  private long fresh;

  Workshop(Table table, Effort effort) {
    this.table = table;
    this.effort = effort;
    codes = new byte[table.columns.length][];
  }

  /** Empties {@link #writers}, and returns the least of the next {@code count} entries. */
  int newFloor(int count) {
    if (floor > Integer.MAX_VALUE - count) {
      Arrays.fill(writers, 0);
      floor = 1;
    }
    floor += count;
    return floor - count;
  }

  Misses.Scratch scratch(int cells) {
    if (scratch.cells.length < cells) {
      scratch = new Misses.Scratch(cells);
    }
    return scratch;
  }

  /** Returns at least so many zeros, which nobody may change. */
  long[] zeros(int count) {
    if (zeros.length < count) {
      zeros = new long[count];
    }
    return zeros;
  }

  /** Tells whether a column holds numbers, and not the places of templates or strings. */
  boolean isNumeric(int column) {
    return column != Schema.TEMPLATE_COLUMN && table.schema.format(column) != null;
  }

  /** Returns how many different strings the cells before this one have. */
  long freshBefore(int column, int cell) {
    if (column != freshColumn || cell < freshCell) {
      freshColumn = column;
      freshCell = 0;
      fresh = 0;
    }
    long[] values = table.columns[column].values;
    for (; freshCell < cell; freshCell++) {
      fresh = Math.max(fresh, values[freshCell] + 1);
    }
    return fresh;
  }
}
