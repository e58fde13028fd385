package dev.pleat.log.read;

import static java.util.Objects.requireNonNull;

import dev.pleat.CorruptDataException;
import dev.pleat.internal.payload.PayloadReader;
import dev.pleat.log.schema.GramFilter;
import dev.pleat.lz.LzCodec;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A payload that holds a table, opened as far as every use needs: its groups and its filter. The
 * table is unpacked when it is first asked for. It is thread-safe.
 */
public final class Block {
  /** The length of the text. */
  public final int length;

  public final byte firstByte;
  public final GramFilter filter;

  /** For each group, and one more, where its text starts. An LF that the text lacks is counted. */
  private final int[] offsets;

  private final int[] firstRows;

  /** It stands at the table. */
  private final PayloadReader in;

  private final LzCodec lz;
  private final IntFunction<byte[]> arrays;

  /** Both are null until the table is first asked for. */
  private @Nullable StoredTable table;

  private @Nullable CorruptDataException damage;

  /**
   * Reads what follows the kind of the payload.
   *
   * @param open whether the last line lacks its LF
   */
  public Block(PayloadReader in, int length, boolean open, LzCodec lz, IntFunction<byte[]> arrays)
      throws CorruptDataException {
    this.length = length;
    firstByte = (byte) in.getByte();
    int total = length + (open ? 1 : 0);
    int groups = in.getCount(Math.min(length, in.remaining()));
    offsets = new int[groups + 1];
    firstRows = new int[groups + 1];
    for (int group = 0; group < groups; group++) {
      int bytes = in.getCount(total - offsets[group]);
      int rows = in.getCount(bytes);
      in.check(rows > 0 && offsets[group] < length, "has an empty group");
      offsets[group + 1] = offsets[group] + bytes;
      firstRows[group + 1] = firstRows[group] + rows;
    }
    in.check(groups > 0 && offsets[groups] == total, "has groups of the wrong length");

    filter = GramFilter.read(in);
    int tableSize = in.getCount(Integer.MAX_VALUE);
    in.check(tableSize <= in.remaining(), "ends too soon");
    in.check(tableSize == in.remaining(), "has bytes left over");
    this.in = in;
    this.lz = lz;
    this.arrays = arrays;
  }

  public synchronized StoredTable table() throws CorruptDataException {
    if (table == null && damage == null) {
      try {
        table = new StoredTable(in, this, lz, arrays);
      } catch (IOException e) {
        // This version of the payload holds no later version of lz, so that is damage too.
        damage = e instanceof CorruptDataException known ? known : in.damage("has an unknown part");
      }
    }
    if (table == null) {
      throw requireNonNull(damage);
    }
    return table;
  }

  public int groupCount() {
    return offsets.length - 1;
  }

  /** Returns where a group starts in the text. After the last group, that is the text's length. */
  public int start(int group) {
    return Math.min(length, offsets[group]);
  }

  /** Returns the group that holds the byte at an offset. */
  public int groupAt(long offset) {
    int found = Arrays.binarySearch(offsets, (int) offset);
    return found >= 0 ? found : ~found - 1;
  }

  /** Returns the length of a group's lines, each with an LF. */
  int fullLength(int group) {
    return offsets[group + 1] - offsets[group];
  }

  /** Returns the number of lines in all groups. */
  public int rows() {
    return firstRows[groupCount()];
  }

  public int rows(int group) {
    return firstRows[group + 1] - firstRows[group];
  }

  /** Tells whether a group ends with an LF. Only the last may not. */
  public boolean endsLine(int group) {
    return offsets[group + 1] <= length;
  }
}
