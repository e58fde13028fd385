package dev.pleat.log.learn;

import dev.pleat.CorruptDataException;
import dev.pleat.internal.payload.IntList;
import dev.pleat.internal.payload.PayloadReader;
import dev.pleat.internal.payload.PayloadWriter;
import dev.pleat.log.learn.Table.Column;
import dev.pleat.log.schema.Layout;
import dev.pleat.log.schema.NumberFormat;
import dev.pleat.log.schema.Schema;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Takes a block of lines apart. Start here to follow the learning from step to step. */
public final class TableBuilder {
  /** Bytes that the array must have after the text, since it is read by the word. */
  public static final int ROOM = 16;

  private final byte[] text;
  private final Templates templates;
  private final ColumnPlan plan;
  private final Fragments fragments;
  private final int[] cellsOf;
  private final IntList groupLengths = new IntList();
  private final IntList groupEndLines = new IntList();

  /** Each column but the first has either a format or a dictionary. */
  private final @Nullable NumberFormat[] formats;

  private final RangeTable[] dictionaries;

  /** For each column, where its latest value lies. Most values repeat it, and need no more work. */
  private final int[] lastFrom;

  private final int[] lastTo;

  private TableBuilder(byte[] text, Templates templates) {
    this.text = text;
    this.templates = templates;
    plan = new ColumnPlan(text, templates);
    fragments = new Fragments(text, templates, plan);
    cellsOf = new int[plan.columnCount];
    formats = new NumberFormat[plan.columnCount];
    dictionaries = new RangeTable[plan.columnCount];
    lastFrom = new int[plan.columnCount];
    lastTo = new int[plan.columnCount];
  }

  /**
   * Returns the table of a text that ends with an LF, or null if it would be too large to pay.
   *
   * @param groupLength about how many bytes of text make a group
   * @param maxCells the most cells that memory allows
   */
  public static @Nullable Table build(byte[] text, int length, int groupLength, int maxCells)
      throws CorruptDataException {
    Templates templates = learnTemplates(text, length, maxCells);
    if (templates == null || templates.siteCount() > Schema.MAX_SITES) {
      return null;
    }
    TableBuilder builder = new TableBuilder(text, templates);
    int groups = Math.max(1, (length + groupLength / 2) / groupLength);
    builder.survey((length + groups - 1) / groups);
    return builder.fill();
  }

  private static @Nullable Templates learnTemplates(byte[] text, int length, int maxCells) {
    Tokenizer tokens = new Tokenizer(text);
    for (int at = 0; at < length; ) {
      at = tokens.addLine(at);
      if (tokens.cellCount() > maxCells) {
        return null;
      }
    }
    return new Templates(tokens);
  }

  /** The first pass over the cells: it counts them, cuts the groups and finds the formats. */
  private void survey(int groupLength) {
    @Nullable NumberSurvey[] surveys = new NumberSurvey[plan.columnCount];
    for (int site = 0; site < templates.siteCount(); site++) {
      int column = plan.columnOf[site];
      if (column > 0 && templates.shapeOf[site] != Syntax.STRING && surveys[column] == null) {
        surveys[column] = new NumberSurvey();
      }
    }
    int lines = templates.templateOfLine.length;
    int at = 0;
    int cell = 0;
    int groupStart = 0;
    for (int line = 0; line < lines; line++) {
      int template = templates.templateOfLine[line];
      at = surveyLine(template, at, cell, surveys);
      cell += templates.firstSite[template + 1] - templates.firstSite[template] - 1;
      if (at - groupStart >= groupLength || line == lines - 1) {
        groupLengths.add(at - groupStart);
        groupEndLines.add(line + 1);
        groupStart = at;
      }
    }
    cellsOf[Schema.TEMPLATE_COLUMN] = lines;
    for (int column = 0; column < surveys.length; column++) {
      NumberSurvey survey = surveys[column];
      formats[column] = survey == null ? null : survey.format();
      dictionaries[column] = new RangeTable();
    }
    Arrays.fill(lastTo, 0);
    Arrays.fill(lastFrom, 0);
  }

  private int surveyLine(int template, int start, int firstCell, @Nullable NumberSurvey[] surveys) {
    int site = templates.firstSite[template];
    int at = start + templates.textLength(site);
    for (int cell = firstCell, last = templates.firstSite[template + 1]; ++site < last; cell++) {
      int end = templates.cellEnds[cell];
      int column = plan.columnOf[site];
      if (column != ColumnPlan.CONSTANT) {
        cellsOf[column]++;
        NumberSurvey survey = surveys[column];
        if (survey != null && !repeats(column, at, end)) {
          survey.add(text, at, end);
        }
      }
      at = end + templates.textLength(site);
    }
    return at + 1;
  }

  private boolean repeats(int column, int from, int to) {
    boolean same = RangeTable.same(text, from, to, lastFrom[column], lastTo[column]);
    lastFrom[column] = from;
    lastTo[column] = to;
    return same;
  }

  /** The second pass: it turns each cell into a number. */
  private Table fill() throws CorruptDataException {
    Column[] columns = new Column[plan.columnCount];
    int cells = 0;
    for (int column = 0; column < columns.length; column++) {
      columns[column] = new Column(cellsOf[column], groupLengths.size());
      cells += cellsOf[column];
    }
    Filler filler = new Filler(columns, new char[cells]);
    for (int group = 0, line = 0; group < groupLengths.size(); group++) {
      for (; line < groupEndLines.get(group); line++) {
        filler.addLine(templates.templateOfLine[line]);
      }
      for (Column column : columns) {
        column.firstOfGroup[group + 1] = column.size;
      }
    }
    PayloadWriter outline = new PayloadWriter();
    PayloadWriter strings = new PayloadWriter();
    writeSchema(outline, strings);
    byte[] stored = Arrays.copyOf(outline.reserve(0), outline.size());
    Schema schema =
        new Schema(
            new PayloadReader(Layout.NAME, ByteBuffer.wrap(stored)),
            strings.reserve(ROOM),
            strings.size(),
            cellsOf[0]);
    return new Table(
        schema, stored, strings.size(), columns, filler.columnAt, groupLengths.toArray());
  }

  private final class Filler {
    final char[] columnAt;
    private final Column[] columns;
    private int at;
    private int cell;
    private int position;

    Filler(Column[] columns, char[] columnAt) {
      this.columns = columns;
      this.columnAt = columnAt;
    }

    void addLine(int template) {
      int site = templates.firstSite[template];
      add(Schema.TEMPLATE_COLUMN, template, 0);
      at += templates.textLength(site);
      for (int last = templates.firstSite[template + 1]; ++site < last; ) {
        int end = templates.cellEnds[cell++];
        int column = plan.columnOf[site];
        if (column != ColumnPlan.CONSTANT) {
          add(column, valueOf(column, at, end), fragments.rankOfSite[site]);
        }
        at = end + templates.textLength(site);
      }
      at++;
    }

    private long valueOf(int column, int from, int to) {
      if (repeats(column, from, to)) {
        return columns[column].values[columns[column].size - 1];
      }
      NumberFormat format = formats[column];
      return format == null
          ? dictionaries[column].add(text, from, to)
          : format.parse(text, from, to);
    }

    private void add(int number, long value, int rank) {
      Column column = columns[number];
      column.values[column.size] = value;
      column.ranks[column.size] = (byte) rank;
      column.positions[column.size++] = position;
      column.origin = Math.min(column.origin, value);
      columnAt[position++] = (char) number;
    }
  }

  private void writeSchema(PayloadWriter outline, PayloadWriter strings) {
    outline.putVarint(plan.columnCount - 1);
    fragments.writeFragments(outline, strings);
    for (int column = 1; column < plan.columnCount; column++) {
      NumberFormat format = formats[column];
      if (format != null) {
        format.writeTo(outline);
        continue;
      }
      RangeTable dictionary = dictionaries[column];
      int start = strings.size();
      for (int entry = 0; entry < dictionary.size(); entry++) {
        strings.putBytes(
            text, dictionary.from(entry), dictionary.to(entry) - dictionary.from(entry));
        strings.putByte('\n');
      }
      outline.putByte(0);
      outline.putVarint(strings.size() - start);
      outline.putVarint(dictionary.size());
    }
    outline.putVarint(templates.count());
    fragments.writeTemplates(outline);
    for (int rows : templates.rowsOf) {
      outline.putVarint(rows);
    }
  }
}
