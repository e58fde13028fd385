package dev.pleat.log.read;

import dev.pleat.CorruptDataException;
import dev.pleat.internal.payload.PayloadReader;
import dev.pleat.log.schema.Layout;
import dev.pleat.log.schema.Schema;
import dev.pleat.lz.LzCodec;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The table of a block, opened as far as its schema. A column is not even parsed until it is asked
 * for. It is thread-safe.
 */
public final class StoredTable {
  public final Schema schema;

  private final int groups;
  private final byte[] payload;
  private final int[] columnStarts;
  private final @Nullable StoredColumn[] columns;

  /** How many cells the tables of the columns that are not yet parsed may still claim to count. */
  private long massLeft;

  /** Reads all that is left of the payload. */
  StoredTable(PayloadReader in, Block block, LzCodec lz, IntFunction<byte[]> arrays)
      throws IOException {
    groups = block.groupCount();
    int textSize = in.getCount(Layout.maxPartSize(block.length));
    byte[] text = unpack(in, textSize, lz, arrays);
    int outlineSize = in.getCount(Layout.maxPartSize(block.length));
    ByteBuffer outline = ByteBuffer.wrap(unpack(in, outlineSize, lz, arrays), 0, outlineSize);
    schema = new Schema(new PayloadReader(Layout.NAME, outline), text, textSize, block.rows());
    payload = in.array();
    columns = new StoredColumn[schema.columnCount()];
    columnStarts = new int[columns.length + 1];
    for (int column = 0; column < columns.length; column++) {
      int left = Math.max(0, in.remaining() - columnStarts[column]);
      columnStarts[column + 1] = columnStarts[column] + in.getCount(left);
    }
    int start = in.skip(columnStarts[columns.length]);
    for (int column = 0; column <= columns.length; column++) {
      columnStarts[column] += start;
    }
    in.expectEnd();
    massLeft = block.length + 1L;
  }

  private static byte[] unpack(PayloadReader in, int size, LzCodec lz, IntFunction<byte[]> arrays)
      throws IOException {
    int packed = in.getCount(in.remaining());
    return lz.unpack(ByteBuffer.wrap(in.array(), in.skip(packed), packed), size, arrays);
  }

  /** Returns the bytes that a column takes in the payload. */
  public int storedSize(int column) {
    return columnStarts[column + 1] - columnStarts[column];
  }

  synchronized StoredColumn column(int number) throws CorruptDataException {
    StoredColumn column = columns[number];
    if (column == null) {
      ByteBuffer part = ByteBuffer.wrap(payload, columnStarts[number], storedSize(number));
      PayloadReader in = new PayloadReader(Layout.NAME, part);
      column = new StoredColumn(in, number, schema, groups, massLeft);
      massLeft -= column.mass;
      columns[number] = column;
    }
    return column;
  }
}
