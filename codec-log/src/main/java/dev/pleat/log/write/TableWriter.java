package dev.pleat.log.write;

import dev.pleat.Codec;
import dev.pleat.Text;
import dev.pleat.huffman.entropy.BitWriter;
import dev.pleat.internal.payload.PayloadWriter;
import dev.pleat.log.fit.Effort;
import dev.pleat.log.fit.Fitter;
import dev.pleat.log.learn.Table;
import dev.pleat.log.schema.GramFilter;
import dev.pleat.log.schema.Schema;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.IntFunction;

/** Writes a table as all that follows the first three bytes of its payload. */
public final class TableWriter {
  private TableWriter() {}

  /**
   * Writes the groups, the filter and the table.
   *
   * @param lz packs the schema
   * @param filterForSize gives the filter that goes with a table of so many bytes
   */
  public static void write(
      Table table,
      Effort effort,
      Codec lz,
      IntFunction<GramFilter> filterForSize,
      PayloadWriter out)
      throws IOException {
    int[] firstRows = table.columns[Schema.TEMPLATE_COLUMN].firstOfGroup;
    out.putVarint(table.groupCount());
    for (int group = 0; group < table.groupCount(); group++) {
      out.putVarint(table.groupLengths[group]);
      out.putVarint(firstRows[group + 1] - firstRows[group]);
    }
    PayloadWriter stored = new PayloadWriter();
    putTable(table, effort, lz, stored);
    filterForSize.apply(stored.size()).writeTo(out);
    out.putVarint(stored.size());
    out.putBytes(stored.reserve(0), 0, stored.size());
  }

  private static void putTable(Table table, Effort effort, Codec lz, PayloadWriter out)
      throws IOException {
    putPacked(Text.wrap(table.schema.text, 0, table.textSize), lz, out);
    putPacked(Text.wrap(table.outline), lz, out);

    Fitter fitter = new Fitter(table, effort);
    PayloadWriter columns = new PayloadWriter();
    for (int column = 0; column < table.columns.length; column++) {
      int start = columns.size();
      putColumn(table, column, fitter, columns);
      out.putVarint(columns.size() - start);
    }
    out.putBytes(columns.reserve(0), 0, columns.size());
  }

  private static void putPacked(Text plain, Codec lz, PayloadWriter out) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    lz.encode(plain, packed);
    out.putVarint(plain.length());
    out.putVarint(packed.size());
    out.putBytes(packed.toByteArray(), 0, packed.size());
  }

  private static void putColumn(Table table, int column, Fitter fitter, PayloadWriter out) {
    Fitter.Coded coded = fitter.code(column);
    int[] firsts = table.columns[column].firstOfGroup;
    RansEncoder encoder = new RansEncoder(coded);
    byte[][] streams = new byte[table.groupCount()][];
    for (int group = streams.length - 1; group >= 0; group--) {
      streams[group] = encoder.encode(firsts[group], firsts[group + 1]);
    }
    BitWriter bits = new BitWriter(out);
    coded.model().writeTo(column, bits);
    for (int group = 0; group < streams.length; group++) {
      bits.putGamma(streams[group].length + 1);
      if (group > 0 && table.schema.format(column) == null) {
        int known = fitter.freshBefore(column, firsts[group - 1]);
        bits.putGamma(fitter.freshBefore(column, firsts[group]) - known + 1);
      }
    }
    bits.finish();
    for (byte[] stream : streams) {
      out.putBytes(stream, 0, stream.length);
    }
  }
}
