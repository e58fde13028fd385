package dev.pleat.log;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.pleat.Codec;
import dev.pleat.CorruptDataException;
import dev.pleat.Explanation;
import dev.pleat.Text;
import dev.pleat.internal.display.Quoting;
import dev.pleat.log.read.Block;
import dev.pleat.log.schema.Dictionary;
import dev.pleat.log.schema.NumberFormat;
import dev.pleat.log.schema.Schema;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Shows a table: its commonest templates, and what each column costs. */
final class TableExplanation {
  private static final int TEMPLATES = 12;
  private static final int TEMPLATE_WIDTH = 100;
  private static final int LABEL_WIDTH = 20;

  private final Block block;
  private final Schema schema;
  private final Codec packer;
  private final long[] cells;

  /** For each column, the fragment before it in the commonest template that has it. */
  private final int[] before;

  /** Takes the codec that packs the dictionaries. */
  TableExplanation(Block block, Codec packer) throws CorruptDataException {
    this.block = block;
    this.packer = packer;
    schema = block.table().schema;
    cells = new long[schema.columnCount()];
    before = new int[schema.columnCount()];
  }

  void writeTo(int payloadSize, Explanation out) throws IOException {
    List<Integer> templates =
        largestFirst(schema.templateCount(), template -> schema.rowsOf[template]);
    for (int template : templates) {
      countCells(template);
    }
    out.note(
        String.format(
            Locale.ROOT,
            "%d bytes become %d. Lines: %d. Templates: %d. Columns: %d. In a template, <N> stands for a cell of column N.",
            block.length,
            payloadSize,
            cells[Schema.TEMPLATE_COLUMN],
            templates.size(),
            cells.length));
    List<List<String>> rows = new ArrayList<>();
    for (int template : templates.subList(0, Math.min(TEMPLATES, templates.size()))) {
      rows.add(List.of(Integer.toString(schema.rowsOf[template]), spell(template)));
    }
    out.table("The commonest templates", List.of("lines", "template"), rows);
    writeColumns(out);
  }

  private void countCells(int template) {
    for (int site = schema.firstSite[template]; site < schema.firstSite[template + 1]; site++) {
      int column = schema.columnOf[schema.sites[site]];
      if (cells[column] == 0 && column != Schema.TEMPLATE_COLUMN) {
        before[column] = schema.sites[site - 1];
      }
      cells[column] += schema.rowsOf[template];
    }
  }

  private void writeColumns(Explanation out) throws IOException {
    long[] bytes = new long[cells.length];
    for (int column = 0; column < bytes.length; column++) {
      bytes[column] = (long) block.table().storedSize(column) + dictionarySize(column);
    }
    List<List<String>> rows = new ArrayList<>();
    for (int column :
        largestFirst(bytes.length, each -> bytes[each])
            .subList(0, Math.min(Explanation.ROOM, bytes.length))) {
      rows.add(
          List.of(
              Integer.toString(column),
              column == Schema.TEMPLATE_COLUMN ? "" : label(before[column]),
              kind(column),
              Long.toString(cells[column]),
              Long.toString(bytes[column]),
              String.format(
                  Locale.ROOT, "%.2f", 8.0 * bytes[column] / Math.max(1, cells[column]))));
    }
    out.table(
        "The dearest columns, each with its dictionary as if that were packed alone",
        List.of("column", "after", "holds", "cells", "bytes", "bits a cell"),
        rows);
  }

  private int dictionarySize(int column) throws IOException {
    if (schema.format(column) != null) {
      return 0;
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    if (column == Schema.TEMPLATE_COLUMN) {
      packer.encode(Text.wrap(schema.text, 0, schema.textStart[schema.fragmentCount()]), packed);
    } else {
      Dictionary dictionary = schema.dictionary(column);
      packer.encode(Text.wrap(schema.text, dictionary.from, dictionary.to), packed);
    }
    return packed.size();
  }

  private String kind(int column) {
    if (column == Schema.TEMPLATE_COLUMN) {
      return "templates";
    }
    NumberFormat format = schema.format(column);
    return format != null
        ? "numbers like " + format
        : "strings, " + schema.dictionary(column).size + " different";
  }

  private String spell(int template) {
    ByteArrayOutputStream spelt = new ByteArrayOutputStream();
    for (int site = schema.firstSite[template]; site < schema.firstSite[template + 1]; site++) {
      int fragment = schema.sites[site];
      if (site > schema.firstSite[template]) {
        spelt.writeBytes(("<" + schema.columnOf[fragment] + ">").getBytes(US_ASCII));
      }
      int from = schema.textStart[fragment];
      spelt.write(schema.text, from, schema.textStart[fragment + 1] - 1 - from);
    }
    return Quoting.excerpt(Text.wrap(spelt.toByteArray()), TEMPLATE_WIDTH);
  }

  private String label(int fragment) {
    int to = schema.textStart[fragment + 1] - 1;
    int from = Math.max(schema.textStart[fragment], to - LABEL_WIDTH);
    return Quoting.quoted(Arrays.copyOfRange(schema.text, from, to));
  }

  private static List<Integer> largestFirst(int count, IntToLongFunction size) {
    return IntStream.range(0, count)
        .boxed()
        .sorted(Comparator.comparingLong(each -> -size.applyAsLong(each)))
        .toList();
  }
}
