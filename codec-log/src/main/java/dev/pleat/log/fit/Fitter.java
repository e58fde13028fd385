package dev.pleat.log.fit;

import dev.pleat.internal.payload.IntList;
import dev.pleat.log.learn.Table;
import dev.pleat.log.model.ColumnModel;
import dev.pleat.log.model.Contexts;
import dev.pleat.log.model.Predictor;
import java.util.Arrays;

/**
 * Fits a model to each column of a table, and turns its cells into codes.
 *
 * <p>It works in two stages, since a column's context may be the code of any other: first all get
 * their guesses and codes, and then each gets its contexts.
 */
public final class Fitter {
  /** The most slots that one column can take. */
  private static final int COLUMN_SLOTS = 6 << Predictor.MAX_MEMORY_BITS;

  /**
   * A column that is ready for the entropy coder.
   *
   * @param contexts for each cell
   * @param raw the raw bits of the cells that have any, in order. More than 32 take two numbers
   */
  @SuppressWarnings("ArrayRecordComponent") // Nobody changes or compares it.
  public record Coded(ColumnModel model, byte[] codes, char[] contexts, IntList raw) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Draft(
      Predictor[] predictors, long[] favourites, int historyBits, IntList raw, int[] clues) {}

  private final Workshop shop;
  private final Draft[] drafts;

  public Fitter(Table table, Effort effort) {
    shop = new Workshop(table, effort);
    drafts = new Draft[table.columns.length];
    Clues clues = new Clues(shop);
    int slots = 0;
    for (int column : largestFirst(table)) {
      Draft draft = draft(column, clues, slots + COLUMN_SLOTS <= ColumnModel.MAX_SLOTS);
      drafts[column] = draft;
      slots += ColumnModel.slots(draft.predictors, draft.historyBits);
    }
  }

  /** If the slots run out, it is the smallest columns that go without. */
  private static int[] largestFirst(Table table) {
    long[] ranked = new long[table.columns.length];
    for (int column = 0; column < ranked.length; column++) {
      ranked[column] = (long) -table.columns[column].values.length << 32 | column;
    }
    Arrays.sort(ranked);
    int[] columns = new int[ranked.length];
    for (int i = 0; i < ranked.length; i++) {
      columns[i] = (int) ranked[i];
    }
    return columns;
  }

  private Draft draft(int column, Clues clues, boolean mayRemember) {
    int[] neighbours = clues.neighboursOf(column, shop.effort.neighbours());
    int[] sources = clues.sourcesOf(column, (shop.effort.neighbours() + 1) / 2);
    Predictor[] predictors =
        new PredictorChoice(shop, column, mayRemember).choose(neighbours, sources);
    int[] firsts = shop.table.columns[column].firstOfGroup;
    byte[] codes = new byte[firsts[firsts.length - 1]];
    Arrays.fill(codes, Misses.MISS);
    Misses misses = new Misses(shop, codes.length);
    for (int from = 0, to; from < codes.length; from = to) {
      to = endOfBatch(firsts, from);
      Cells cells = Cells.between(shop, column, from, to);
      for (int hit = 1; hit < predictors.length; hit++) {
        PredictorChoice.markHits(
            cells.values, cells.guesses(predictors[hit]), hit - 1, codes, from);
      }
      misses.add(cells, cells.guesses(predictors[0]), codes, from);
    }
    misses.choose(1, mayRemember);
    IntList raw = misses.finish(codes);
    shop.codes[column] = codes;
    int historyBits = Integer.SIZE - Integer.numberOfLeadingZeros(misses.longestDistance);
    int[] others = neighbours;
    if (sources.length > 0) {
      others = Arrays.copyOf(neighbours, neighbours.length + 1);
      others[neighbours.length] = sources[0];
    }
    return new Draft(predictors, misses.favourites, historyBits, raw, others);
  }

  /** Whole groups are worked on together, as long as their registers stay in the cache. */
  private static int endOfBatch(int[] firsts, int from) {
    int group = 0;
    while (group < firsts.length - 1 && firsts[group] < from + 2048) {
      group++;
    }
    return firsts[group];
  }

  /** Finishes a column. */
  public Coded code(int column) {
    Draft draft = drafts[column];
    byte[] codes = shop.codes[column];
    Contexts.Rule rule = new ContextChoice(shop, column).choose(draft.clues);
    char[] contexts = new char[codes.length];
    Table.Column cells = shop.table.columns[column];
    for (int from = 0, to; from < codes.length && !rule.isNone(); from = to) {
      to = endOfBatch(cells.firstOfGroup, from);
      findContexts(rule, Cells.between(shop, column, from, to), contexts, from);
    }
    ColumnModel model =
        new ColumnModel(
            cells.origin,
            draft.predictors,
            draft.favourites,
            draft.historyBits,
            Clustering.cluster(rule, contexts, codes));
    return new Coded(model, codes, contexts, draft.raw);
  }

  private static void findContexts(Contexts.Rule rule, Cells cells, char[] contexts, int at) {
    long[] features = cells.register(rule.featureRegister());
    long[] codes = cells.register(rule.codeRegister());
    for (int i = 0; i < cells.size; i++) {
      contexts[at + i] = (char) rule.context(features[i], codes[i]);
    }
  }

  /** Returns how many different strings, or templates, a column has before one of its cells. */
  public int freshBefore(int column, int cell) {
    return (int) shop.freshBefore(column, cell);
  }
}
