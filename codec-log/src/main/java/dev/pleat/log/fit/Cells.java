package dev.pleat.log.fit;

import static dev.pleat.log.model.Registers.CHANGE;
import static dev.pleat.log.model.Registers.CODE;
import static dev.pleat.log.model.Registers.FRESH;
import static dev.pleat.log.model.Registers.LAST;
import static dev.pleat.log.model.Registers.ORIGIN;
import static dev.pleat.log.model.Registers.RANK;
import static dev.pleat.log.model.Registers.TRAIL;

import dev.pleat.internal.payload.IntList;
import dev.pleat.log.learn.Table;
import dev.pleat.log.learn.Table.Column;
import dev.pleat.log.model.Predictor;
import dev.pleat.log.model.Registers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Some cells of one column, and what each register holds when a reader comes to them.
 *
 * <p>A reader goes row by row. But the writer has all values at hand, and wants to try many guesses
 * for one column, so it works out the same registers a column at a time. The cells are <i>runs</i>,
 * each within a group. If each starts with its group, the guesses are exactly the reader's.
 */
final class Cells {
  /**
   * How many earlier cells of another column fill a memory before a run in the middle of a group.
   */
  private static final int WARM_UP = 64;

  final int number;
  final Column column;
  final int size;
  final long[] values;

  /** For each run: its group, its first cell in the column, and the cell after its last. */
  final int[] runs;

  private final Workshop shop;
  private final Map<Integer, long[]> registers = new HashMap<>();
  private final Map<Integer, int[]> latest = new HashMap<>();
  private final Map<Integer, Cells> owners = new HashMap<>();

  /** How many slots of its memory the latest guess with one filled in its fullest run. */
  int slotsFilled;

  private Cells(Workshop shop, int number, IntList runs) {
    this.shop = shop;
    this.number = number;
    this.runs = runs.toArray();
    column = shop.table.columns[number];
    int count = 0;
    for (int run = 0; run < runs.size(); run += 3) {
      count += runs.get(run + 2) - runs.get(run + 1);
    }
    size = count;
    values = new long[size];
    for (int run = 0, at = 0; run < runs.size(); run += 3) {
      int length = runs.get(run + 2) - runs.get(run + 1);
      System.arraycopy(column.values, runs.get(run + 1), values, at, length);
      at += length;
    }
  }

  /** Returns the cells from one index in the column up to another. */
  static Cells between(Workshop shop, int number, int from, int to) {
    IntList runs = new IntList();
    addRuns(shop.table.columns[number], from, to, runs);
    return new Cells(shop, number, runs);
  }

  /** Returns about {@code size} cells, from so many places that are evenly spread. */
  static Cells sample(Workshop shop, int number, int size, int places) {
    Column column = shop.table.columns[number];
    int all = column.values.length;
    if (all <= size) {
      return between(shop, number, 0, all);
    }
    IntList runs = new IntList();
    for (int place = 0; place < places; place++) {
      int from = (int) ((long) all * place / places) + (all - size) / places / 2;
      addRuns(column, from, from + size / places, runs);
    }
    return new Cells(shop, number, runs);
  }

  private static void addRuns(Column column, int from, int to, IntList runs) {
    for (int group = 0; group < column.firstOfGroup.length - 1; group++) {
      int start = Math.max(from, column.firstOfGroup[group]);
      int end = Math.min(to, column.firstOfGroup[group + 1]);
      if (start < end) {
        runs.add(group);
        runs.add(start);
        runs.add(end);
      }
    }
  }

  /** Returns what part of the column these cells are. */
  double share() {
    return (double) size / column.values.length;
  }

  /** Returns what a register holds just before each cell, and maybe more. Nobody may change it. */
  long[] register(int register) {
    if (register == Registers.ZERO) {
      return shop.zeros(size);
    }
    long[] held = registers.get(register);
    if (held == null) {
      held = new long[size];
      for (int run = 0, at = 0; run < runs.length; run += 3) {
        fill(register, run, held, at);
        at += runs[run + 2] - runs[run + 1];
      }
      registers.put(register, held);
    }
    return held;
  }

  private void fill(int register, int run, long[] held, int at) {
    int from = runs[run + 1];
    int end = at + runs[run + 2] - from;
    int other = Registers.column(register);
    Column source = shop.table.columns[other];
    int first = source.firstOfGroup[runs[run]];
    switch (Registers.kind(register)) {
      case LAST -> {
        if (other == number && at < end) {
          held[at] = from == first ? source.origin : source.values[from - 1];
          System.arraycopy(source.values, from, held, at + 1, end - at - 1);
        } else {
          fillLast(source, first, latestCells(other), held, at, end);
        }
      }
      case CHANGE -> fillChange(source, first, latestCells(other), held, at, end);
      case CODE -> fillCode(shop.codes[other], first, latestCells(other), held, at, end);
      case TRAIL -> fillTrail(source, first, latestCells(other), held, at, end);
      case FRESH -> fillFresh(shop.freshBefore(number, from), held, at, end);
      case ORIGIN -> Arrays.fill(held, at, end, source.origin);
      case RANK -> fillRank(from - at, held, at, end);
      default -> {}
    }
  }

  private static void fillLast(
      Column source, int first, int[] cells, long[] held, int from, int to) {
    for (int i = from; i < to; i++) {
      held[i] = cells[i] < first ? source.origin : source.values[cells[i]];
    }
  }

  private static void fillChange(
      Column source, int first, int[] cells, long[] held, int from, int to) {
    for (int i = from; i < to; i++) {
      int cell = cells[i];
      held[i] =
          cell < first
              ? 0
              : source.values[cell] - (cell == first ? source.origin : source.values[cell - 1]);
    }
  }

  private static void fillCode(
      byte[] codes, int first, int[] cells, long[] held, int from, int to) {
    for (int i = from; i < to; i++) {
      held[i] = cells[i] < first ? 0 : codes[cells[i]] & 0xFF;
    }
  }

  private static void fillTrail(
      Column source, int first, int[] cells, long[] held, int from, int to) {
    long trail = 0;
    for (int i = from, next = first; i < to; i++) {
      for (next = Math.max(next, cells[i] - 7); next <= cells[i]; next++) {
        trail = Registers.extendTrail(trail, source.values[next]);
      }
      held[i] = trail;
    }
  }

  /** Only a column's own register of this kind is ever used. */
  private void fillFresh(long start, long[] held, int from, int to) {
    long fresh = start;
    for (int i = from; i < to; i++) {
      held[i] = fresh;
      fresh = Math.max(fresh, values[i] + 1);
    }
  }

  private void fillRank(int shift, long[] held, int from, int to) {
    for (int i = from; i < to; i++) {
      held[i] = column.ranks[i + shift] & 0xFF;
    }
  }

  /** Returns for each cell the index of the last one before it in another column, or -1. */
  private int[] latestCells(int other) {
    int[] cells = latest.get(other);
    if (cells == null) {
      cells = new int[size];
      for (int run = 0, at = 0; run < runs.length; run += 3) {
        if (other == number) {
          countUp(runs[run + 1] - 1, cells, at, at + runs[run + 2] - runs[run + 1]);
        } else {
          findLatest(shop.table.columns[other].positions, runs[run + 1], runs[run + 2], cells, at);
        }
        at += runs[run + 2] - runs[run + 1];
      }
      latest.put(other, cells);
    }
    return cells;
  }

  private static void countUp(int first, int[] cells, int from, int to) {
    for (int i = from; i < to; i++) {
      cells[i] = first + i - from;
    }
  }

  /** Merges two lists of positions, and leaps where the other is far denser. */
  private void findLatest(int[] others, int from, int to, int[] cells, int at) {
    int[] positions = column.positions;
    int next = 0;
    for (int cell = from; cell < to; cell++) {
      int position = positions[cell];
      if (next + 16 < others.length && others[next + 16] < position) {
        next = countBefore(others, next, position);
      }
      while (next < others.length && others[next] < position) {
        next++;
      }
      cells[at + cell - from] = next - 1;
    }
  }

  private static int countBefore(int[] positions, int from, int position) {
    int found = Arrays.binarySearch(positions, from, positions.length, position);
    return found < 0 ? ~found : found;
  }

  /** Returns a predictor's guess for each cell. Nobody may change it. */
  long[] guesses(Predictor predictor) {
    long[] known = predictor.memoryBits == 0 ? register(predictor.source) : recall(predictor);
    if (predictor.addend == Registers.ZERO) {
      return known;
    }
    long[] addends = register(predictor.addend);
    long[] sums = predictor.memoryBits == 0 ? new long[size] : known;
    for (int i = 0; i < size; i++) {
      sums[i] = known[i] + addends[i];
    }
    return sums;
  }

  /** The cells of the source's column write the memory, and these cells read it. */
  private long[] recall(Predictor predictor) {
    Cells owner = ownerCells(Registers.column(predictor.source));
    int[] readSlots = slots(predictor);
    int[] writeSlots = owner == this ? readSlots : owner.slots(predictor);
    long[] before =
        Registers.kind(predictor.source) == CHANGE
            ? owner.register(predictor.source - CHANGE + LAST)
            : owner.register(Registers.ZERO);
    long[] recalled = Arrays.copyOf(register(predictor.source), size);
    int[] reached = latestCells(owner.number);
    int[] writers = shop.writers;
    slotsFilled = 0;
    for (int run = 0, at = 0, written = 0; run < runs.length; run += 3) {
      // A slot holds the index of the cell that wrote it, after a floor that ends earlier entries.
      int floor = shop.newFloor(owner.size);
      int shift = written - owner.runs[run + 1];
      int filled = 0;
      for (int end = at + runs[run + 2] - runs[run + 1]; at < end; at++) {
        for (; written <= reached[at] + shift; written++) {
          filled += writers[writeSlots[written]] < floor ? 1 : 0;
          writers[writeSlots[written]] = floor + written;
        }
        int writer = writers[readSlots[at]] - floor;
        if (writer >= 0 && owner.values[writer] - before[writer] != Predictor.FILLED) {
          recalled[at] = owner.values[writer] - before[writer];
        }
      }
      written = owner.runs[run + 2] + shift;
      slotsFilled = Math.max(slotsFilled, filled);
    }
    return recalled;
  }

  private int[] slots(Predictor predictor) {
    long[] keys = register(predictor.key);
    long[] secondKeys = register(predictor.secondKey);
    int[] slots = new int[size];
    for (int i = 0; i < size; i++) {
      slots[i] = predictor.slot(keys[i], secondKeys[i]);
    }
    return slots;
  }

  /** Returns the cells of another column that lie among these, run for run. */
  private Cells ownerCells(int other) {
    Cells owner = other == number ? this : owners.get(other);
    if (owner == null) {
      Table.Column source = shop.table.columns[other];
      IntList ownerRuns = new IntList();
      for (int run = 0; run < runs.length; run += 3) {
        int group = runs[run];
        int first = source.firstOfGroup[group];
        int from = countBefore(source.positions, first, column.positions[runs[run + 1]]);
        ownerRuns.add(group);
        ownerRuns.add(
            runs[run + 1] == column.firstOfGroup[group] ? first : Math.max(first, from - WARM_UP));
        ownerRuns.add(countBefore(source.positions, from, column.positions[runs[run + 2] - 1]));
      }
      owner = new Cells(shop, other, ownerRuns);
      owners.put(other, owner);
    }
    return owner;
  }
}
