package dev.pleat.log.learn;

import dev.pleat.internal.scan.Words;
import dev.pleat.log.schema.Schema;
import java.util.Arrays;

/**
 * Decides which sites share a column, and which hold a constant and need none.
 *
 * <p>Sites with the same shape and the same text before them are one <i>field</i>, so a timestamp
 * is one field however many templates start with it. A field joins another if its values look like
 * the ones just seen there: the times after "INFO" and after "WARN" are one clock. Fields that are
 * too small to pay for a column are pooled, by the word before them or else by their shape alone.
 */
final class ColumnPlan {
  /** The column of a site whose value never changes. */
  static final int CONSTANT = -1;

  /** A column's model and tables cost about as much as this many cells could save. */
  private static final int ENOUGH_CELLS = 48;

  /** In fewer lines, a value may well be the same by chance. */
  private static final int ENOUGH_TO_FOLD = 64;

  /** A field joins another if its values then differ by less than this percentage as much. */
  private static final int JOIN = 70;

  private static final int STRETCH = 1 << 13;
  private static final int WATCHED_STRETCHES = 4;

  /** For each site, its column or {@link #CONSTANT}. Columns are numbered as they first occur. */
  final int[] columnOf;

  /** For each site, its first value's range in the text. */
  final int[] firstFrom;

  final int[] firstTo;
  int columnCount = 1;

  private final byte[] text;
  private final Templates templates;
  private final boolean[] varies;

  /** The sites by the two texts before them, by the word before them, and by their shape alone. */
  private final Grouping fields;

  private final Grouping words;
  private final Grouping shapes;

  ColumnPlan(byte[] text, Templates templates) {
    this.text = text;
    this.templates = templates;
    int sites = templates.siteCount();
    columnOf = new int[sites];
    firstFrom = new int[sites];
    firstTo = new int[sites];
    varies = new boolean[sites];
    fields = new Grouping(sites);
    words = new Grouping(sites);
    shapes = new Grouping(sites);
    for (int template = 0; template < templates.count(); template++) {
      groupSites(template);
    }
    for (Grouping grouping : new Grouping[] {fields, words, shapes}) {
      grouping.prepare(fields.count());
    }
    compareCells();
    assignColumns();
  }

  private void groupSites(int template) {
    int first = templates.firstSite[template];
    long before = 0;
    for (int site = first + 1; site < templates.firstSite[template + 1]; site++) {
      int shape = templates.shapeOf[site];
      long own =
          RangeTable.mix(
              RangeTable.hash(
                  templates.bytes, templates.textFrom[site - 1], templates.textTo[site - 1]),
              shape);
      fields.add(site, template, RangeTable.mix(own, before));
      words.add(site, template, wordBefore(site));
      shapes.add(site, template, shape);
      before = own;
    }
  }

  /** Hashes the shape, the last word before a site, and the delimiters between them. */
  private long wordBefore(int site) {
    byte[] bytes = templates.bytes;
    int from = templates.textFrom[site - 1];
    int at = templates.textTo[site - 1];
    while (at > from && !Syntax.isLetter(bytes[at - 1])) {
      at--;
    }
    long previous = at == from ? templates.shapeOf[site - 1] : -1;
    while (at > from && !Syntax.isDelimiter(bytes[at - 1])) {
      at--;
    }
    long word = RangeTable.hash(bytes, at, templates.textTo[site - 1]);
    return RangeTable.mix(RangeTable.mix(word, previous), templates.shapeOf[site]);
  }

  private void compareCells() {
    int at = 0;
    int cell = 0;
    for (int template : templates.templateOfLine) {
      // Stretches of cells are enough to tell how fields follow each other.
      boolean watched = cell / STRETCH % WATCHED_STRETCHES == 0;
      int site = templates.firstSite[template];
      at += templates.textLength(site);
      for (int last = templates.firstSite[template + 1]; ++site < last; ) {
        int end = templates.cellEnds[cell++];
        compare(site, at, end);
        if (watched) {
          watch(site, at, end);
        }
        at = end + templates.textLength(site);
      }
      at++;
    }
  }

  private void compare(int site, int from, int to) {
    if (firstTo[site] == 0) {
      firstFrom[site] = from;
      firstTo[site] = to;
    } else if (!varies[site]) {
      varies[site] = !RangeTable.same(text, from, to, firstFrom[site], firstTo[site]);
    }
  }

  private void watch(int site, int from, int to) {
    // The last eight bytes stand for the value.
    long tail =
        to - from >= 8
            ? Words.getLong(text, to - 8)
            : Words.getLong(text, from) << ((8 - to + from) << 3);
    int field = fields.groupOf[site];
    fields.meet(site, field, tail);
    words.meet(site, field, tail);
    shapes.meet(site, field, tail);
  }

  private void assignColumns() {
    int[] cells = new int[fields.count()];
    int[] firstSite = new int[fields.count()];
    boolean[] fieldVaries = new boolean[fields.count()];
    for (int template = 0; template < templates.count(); template++) {
      for (int site = templates.firstSite[template] + 1;
          site < templates.firstSite[template + 1];
          site++) {
        int field = fields.groupOf[site];
        int first = cells[field] == 0 ? site : firstSite[field];
        firstSite[field] = first;
        fieldVaries[field] |=
            varies[site]
                || !RangeTable.same(
                    text, firstFrom[site], firstTo[site], firstFrom[first], firstTo[first]);
        cells[field] += templates.rowsOf[template];
      }
    }
    long[] keys = poolSmallFields(joinFields(), cells, firstSite);
    LongIntMap numbers = new LongIntMap();
    for (int template = 0; template < templates.count(); template++) {
      for (int site = templates.firstSite[template] + 1;
          site < templates.firstSite[template + 1];
          site++) {
        int field = fields.groupOf[site];
        boolean constant =
            !fieldVaries[field] || (!varies[site] && templates.rowsOf[template] >= ENOUGH_TO_FOLD);
        // There are fewer than 256 shapes, and the last columns are kept for them.
        boolean full = numbers.size() >= Schema.MAX_COLUMNS - 256 && numbers.get(keys[field]) == 0;
        columnOf[site] =
            constant
                ? CONSTANT
                : 1 + numbers.numberOf(full ? ~templates.shapeOf[site] : keys[field]);
      }
    }
    columnCount += numbers.size();
  }

  /** Returns for each field the one that stands for all that it has joined (union-find). */
  private int[] joinFields() {
    int[] parents = new int[fields.count()];
    Arrays.setAll(parents, field -> field);
    for (int field = 0; field < parents.length; field++) {
      Grouping best = words.costs[field] <= shapes.costs[field] ? words : shapes;

      if (100L * best.costs[field] < (long) JOIN * fields.costs[field] && best.votes[field] > 0) {
        parents[root(parents, field)] = root(parents, best.partners[field]);
      }
    }
    for (int field = 0; field < parents.length; field++) {
      parents[field] = root(parents, field);
    }
    return parents;
  }

  private static int root(int[] parents, int field) {
    int at = field;
    while (parents[at] != at) {
      at = parents[at] = parents[parents[at]];
    }
    return at;
  }

  /** Returns a key for each field, which is the same for the fields of one column. */
  private long[] poolSmallFields(int[] roots, int[] cells, int[] firstSite) {
    int[] joined = new int[cells.length];
    for (int field = 0; field < cells.length; field++) {
      joined[roots[field]] += cells[field];
    }
    long[] keys = new long[cells.length];
    LongIntMap pooled = new LongIntMap();
    for (int field = 0; field < cells.length; field++) {
      int root = roots[field];
      // The shape is in the key itself, since two hashes may be equal by chance.
      int shape = templates.shapeOf[firstSite[field]];
      keys[field] =
          (joined[root] >= ENOUGH_CELLS ? root : wordBefore(firstSite[root])) << 8 | shape;
      pooled.add(keys[field], cells[field]);
    }
    for (int field = 0; field < cells.length; field++) {
      if (pooled.get(keys[field]) < ENOUGH_CELLS) {
        keys[field] = ~templates.shapeOf[firstSite[field]];
      }
    }
    return keys;
  }

  /**
   * One way to group sites, and how well each field's values would follow each other in it. Sites
   * of one template are never in one group: the second with a key goes with the other seconds.
   */
  private final class Grouping {
    final int[] groupOf;

    /** For each field, the bytes by which its values differ from the group's previous ones. */
    int[] costs = {};

    /** For each field, which other one most often comes before it (Boyer-Moore majority vote). */
    int[] partners = {};

    int[] votes = {};
    private long[] lastTails = {};
    private int[] lastFields = {};
    private final LongIntMap numbers = new LongIntMap();
    private final LongIntMap occurrences = new LongIntMap();

    Grouping(int sites) {
      groupOf = new int[sites];
    }

    int count() {
      return numbers.size();
    }

    void add(int site, int template, long key) {
      int occurrence = occurrences.add(RangeTable.mix(key, (long) template << 8), 1);
      groupOf[site] =
          numbers.numberOf(
              RangeTable.mix(key, (long) occurrence << 8) << 8 | templates.shapeOf[site]);
    }

    void prepare(int fieldCount) {
      costs = new int[fieldCount];
      partners = new int[fieldCount];
      votes = new int[fieldCount];
      lastTails = new long[count()];
      lastFields = new int[count()];
    }

    void meet(int site, int field, long tail) {
      int group = groupOf[site];
      long last = lastTails[group];
      costs[field] += 8 - (Long.numberOfTrailingZeros(tail ^ last) >>> 3);
      int other = lastFields[group];
      if (other != field && last != 0) {
        partners[field] = votes[field] == 0 ? other : partners[field];
        votes[field] += partners[field] == other ? 2 : -1;
      }
      lastTails[group] = tail;
      lastFields[group] = field;
    }
  }
}
