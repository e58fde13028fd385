package dev.pleat.log.fit;

import dev.pleat.log.model.Codes;
import dev.pleat.log.model.Contexts;
import dev.pleat.log.model.Frequencies;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shares a few tables among a column's contexts. From the commonest context down, each joins the
 * table that it makes least worse, or starts one of its own if that is cheaper.
 */
final class Clustering {
  /** About what a table takes beside its entries, and its place in the map. */
  private static final double TABLE = 20;

  private final List<int[]> tables = new ArrayList<>();
  private final int[] totals = new int[Contexts.MAX_TABLES];

  /** The codes that the context in hand has. */
  private final int[] present = new int[Codes.COUNT + 1];

  private Clustering() {}

  /** Takes each cell's context and code. */
  static Contexts cluster(Contexts.Rule rule, char[] contexts, byte[] codes) {
    if (rule.isNone()) {
      return single(codes);
    }
    int[] @Nullable [] counts = new int[Contexts.COUNT][];
    int[] totals = new int[Contexts.COUNT];
    for (int cell = 0; cell < codes.length; cell++) {
      int context = contexts[cell];
      if (totals[context]++ == 0) {
        counts[context] = new int[Codes.COUNT];
      }
      counts[context][codes[cell] & 0xFF]++;
    }
    long[] ranked = new long[Contexts.COUNT];
    int used = 0;
    for (int context = 0; context < totals.length; context++) {
      if (totals[context] > 0) {
        ranked[used++] = (long) -totals[context] << 32 | context;
      }
    }
    Arrays.sort(ranked, 0, used);
    Clustering clustering = new Clustering();
    byte[] map = new byte[Contexts.COUNT];
    Arrays.fill(map, (byte) -1);
    for (int i = 0; i < used; i++) {
      int context = (int) ranked[i];
      map[context] = (byte) clustering.place(counts[context], totals[context]);
    }
    fillUnused(map);
    Frequencies[] frequencies = new Frequencies[clustering.tables.size()];
    for (int table = 0; table < frequencies.length; table++) {
      frequencies[table] = Frequencies.of(clustering.tables.get(table));
    }
    return new Contexts(rule, map, frequencies);
  }

  private static Contexts single(byte[] codes) {
    int[] counts = new int[Codes.COUNT];
    for (byte code : codes) {
      counts[code & 0xFF]++;
    }
    return new Contexts(
        Contexts.Rule.NONE, new byte[0], new Frequencies[] {Frequencies.of(counts)});
  }

  private int place(int[] counts, int total) {

    int size = 0;
    for (int code = 0; code < Codes.COUNT; code++) {
      present[size] = code;
      size += counts[code] > 0 ? 1 : 0;
    }
    int best = tables.size();
    double least = best == Contexts.MAX_TABLES ? Double.MAX_VALUE : TABLE + Entropy.ENTRY * size;
    for (int i = 0; i < tables.size(); i++) {
      int[] table = tables.get(i);
      double loss = spread(totals[i], total);
      for (int j = 0; j < size; j++) {
        int code = present[j];
        loss += table[code] == 0 ? Entropy.ENTRY : -spread(table[code], counts[code]);
      }
      best = loss < least ? i : best;
      least = Math.min(least, loss);
    }
    if (best == tables.size()) {
      tables.add(new int[Codes.COUNT]);
    }
    for (int j = 0; j < size; j++) {
      tables.get(best)[present[j]] += counts[present[j]];
    }
    totals[best] += total;
    return best;
  }

  /** Returns the bits that it takes to tell two sets apart once they are mixed. */
  private static double spread(int one, int other) {
    return Entropy.nLogN(one + other) - Entropy.nLogN(one) - Entropy.nLogN(other);
  }

  /** A context that never occurs takes the table that keeps the map's runs cheapest. */
  private static void fillUnused(byte[] map) {
    for (int start = 0; start < map.length; start += Contexts.FEATURES) {
      int first = start;
      while (first < start + Contexts.FEATURES && map[first] < 0) {
        first++;
      }
      if (first < start + Contexts.FEATURES) {
        Arrays.fill(map, start, first, map[first]);
      }
    }
    int first = 0;
    while (map[first] < 0) {
      first++;
    }
    for (int context = 0; context < map.length; context++) {
      map[context] = map[context] >= 0 ? map[context] : map[context < first ? first : context - 1];
    }
  }
}
