package dev.pleat.log.read;

import dev.pleat.CorruptDataException;
import dev.pleat.internal.scan.Words;
import dev.pleat.log.schema.Layout;
import dev.pleat.log.schema.NumberFormat;
import dev.pleat.log.schema.Schema;
import java.util.BitSet;
import java.util.function.IntFunction;

/**
 * Turns rows back into lines. It is for one thread.
 *
 * <p>Most parts of a line are short, so each is written as whole words, and the next part writes
 * over what was too much. The invariant: no part starts after the group's end, and the array has
 * room for one number and one short copy after that.
 */
final class Renderer {
  private static final int SHORT = 2 * Long.BYTES;
  private static final int ROOM = NumberFormat.ROOM + SHORT;

  /** The first lines of a group, or all of them. */
  @SuppressWarnings("ArrayRecordComponent") // Nobody changes or compares it.
  record Lines(byte[] bytes, int length, int rows) {}

  private final Block block;
  private final Schema schema;
  private final byte[] text;
  private final RowDecoder rows;

  /** For each template, how many lines it has rendered. */
  final int[] rowsOf;

  Renderer(Block block) throws CorruptDataException {
    this.block = block;
    schema = block.table().schema;
    text = schema.text;
    BitSet all = new BitSet();
    all.set(0, schema.columnCount());
    rows = new RowDecoder(block, all);
    rowsOf = new int[schema.templateCount()];
  }

  /** Renders a group until it has so many bytes and so many rows, or to its end. */
  Lines render(int group, int leastBytes, int leastRows, IntFunction<byte[]> arrays)
      throws CorruptDataException {
    int limit = block.fullLength(group);
    int count = block.rows(group);
    byte[] out = arrays.apply(limit + ROOM);
    rows.start(group);
    int at = 0;
    int row = 0;
    for (; row < count && (at < leastBytes || row < leastRows); row++) {
      at = putLine(rows.next(), out, at, limit);
    }
    if ((row == count) != (at == limit) || (group == 0 && out[0] != block.firstByte)) {
      throw wrongText();
    }
    if (row == count) {
      rows.finish();
    }
    return new Lines(out, at, row);
  }

  private int putLine(int template, byte[] out, int start, int limit) throws CorruptDataException {
    rowsOf[template]++;
    long[] cells = rows.cells;
    int first = schema.firstSite[template];
    int count = schema.firstSite[template + 1] - first;
    int at = start;
    for (int place = 0; place < count; place++) {
      int fragment = schema.sites[first + place];
      if (place > 0) {
        at = putValue(schema.columnOf[fragment], cells[place], out, at, limit);
      }
      at = copy(schema.textStart[fragment], schema.textLength[fragment], out, at, limit);
    }
    return at;
  }

  private int putValue(int column, long value, byte[] out, int at, int limit)
      throws CorruptDataException {
    NumberFormat format = schema.format(column);
    if (format != null) {
      return format.put(value, out, at);
    }
    int[] starts = schema.dictionary(column).starts();
    int from = starts[(int) value];
    return copy(from, starts[(int) value + 1] - 1 - from, out, at, limit);
  }

  private int copy(int from, int count, byte[] out, int at, int limit) throws CorruptDataException {
    if (count > limit - at) {
      throw wrongText();
    }
    if (count <= SHORT) {
      Words.putLong(out, at, Words.getLong(text, from));
      Words.putLong(out, at + Long.BYTES, Words.getLong(text, from + Long.BYTES));
    } else {
      System.arraycopy(text, from, out, at, count);
    }
    return at + count;
  }

  private static CorruptDataException wrongText() {
    return Layout.damage("has lines that do not fit their group");
  }
}
