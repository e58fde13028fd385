package dev.pleat.log.fit;

import dev.pleat.internal.payload.IntList;
import dev.pleat.log.learn.LongIntMap;
import dev.pleat.log.model.Codes;
import java.util.Arrays;

/**
 * Finds the codes of the cells that no guess hits: a residual, a favourite, or a distance in the
 * history.
 *
 * <p>What is cheapest for a cell depends on what the others take, so it chooses by rough prices,
 * counts, and chooses again by the prices that the counts give.
 */
final class Misses {
  /** About what one more code costs in the tables of frequencies. */
  private static final int FAVOURITE_BITS = 10;

  /** The code of a cell that is not yet coded. */
  static final byte MISS = -1;

  private static final float NEVER = 1e6f;

  /** Favourites that bring the size down to this share are not tried without again. */
  private static final double CLEARLY_LESS = 0.97;

  /** For each miss: its cell, its residual, and the length of the history before it. */
  private final int[] cells;

  private final long[] residuals;
  private final int[] places;

  /** For each miss, how far back its value last was, or 0. */
  private final int[] distances;

  private int missCount;

  /** The histories of all runs. */
  private final long[] history;

  private int historySize;

  /** The misses with which runs start, and where their histories do. */
  private final IntList runStarts = new IntList();

  private final int[] hitCounts = new int[Codes.COUNT];
  private final Workshop shop;

  long[] favourites = {};
  int longestDistance;

  /** For each miss, its code as a residual, and as a favourite or else 0. */
  private byte[] residualCodes = {};

  private byte[] favouriteCodes = {};

  /** The best codes yet, and their size. */
  private byte[] codes = {};

  private double least;

  /** The arrays for so many cells, which serve column after column. */
  static final class Scratch {
    final int[] cells;
    final long[] residuals;
    final int[] places;
    final int[] distances;
    final long[] history;

    Scratch(int size) {
      cells = new int[size];
      residuals = new long[size];
      places = new int[size];
      distances = new int[size];
      history = new long[size];
    }
  }

  /** Takes the number of cells to come. It works in the shop's scratch, so only one is in use. */
  Misses(Workshop shop, int most) {
    this.shop = shop;
    Scratch scratch = shop.scratch(most);
    cells = scratch.cells;
    residuals = scratch.residuals;
    places = scratch.places;
    distances = scratch.distances;
    history = scratch.history;
  }

  /**
   * Adds cells.
   *
   * @param hits for each, from {@code at} on, the code of a hit or {@link #MISS}
   */
  void add(Cells added, long[] baseGuesses, byte[] hits, int at) {

    for (int run = 0, from = 0; run < added.runs.length; run += 3) {
      int to = from + added.runs[run + 2] - added.runs[run + 1];
      runStarts.add(missCount);
      runStarts.add(historySize);
      addRun(added, baseGuesses, hits, at, from, to);
      from = to;
    }
  }

  private void addRun(Cells added, long[] baseGuesses, byte[] hits, int at, int from, int to) {
    int[] latest = shop.writers;
    int floor = shop.newFloor(to - from);
    int start = historySize;
    int size = start;
    long last = added.column.origin;
    for (int i = from; i < to; i++) {
      long value = added.values[i];
      int slot = (int) ((value * 0x9E3779B97F4A7C15L) >>> 48);
      if (hits[at + i] == MISS) {
        int earlier = latest[slot] - floor + start;
        boolean found =
            earlier >= start && history[earlier] == value && size - earlier <= Codes.MAX_DISTANCE;
        addMiss(at + i, value - baseGuesses[i], size, found ? size - earlier : 0);
      } else {
        hitCounts[hits[at + i]]++;
      }
      if (value != last) {
        latest[slot] = floor + size - start;
        history[size++] = value;
        last = value;
      }
    }
    historySize = size;
  }

  private void addMiss(int cell, long residual, int place, int distance) {
    cells[missCount] = cell;
    residuals[missCount] = residual;
    places[missCount] = place;
    distances[missCount++] = distance;
  }

  /**
   * Chooses the codes, and returns the size of all cells in bits.
   *
   * @param share what part of the column these are
   */
  double choose(double share, boolean mayUseHistory) {
    long[] common = findFavourites(share);
    boolean recurs = false;
    for (int miss = 0; miss < missCount && mayUseHistory && !recurs; miss++) {
      recurs = distances[miss] > 0;
    }
    least = Double.MAX_VALUE;
    double plain = tryWay(new long[0], false, share);
    boolean favoured = common.length > 0 && tryWay(common, false, share) < plain * CLEARLY_LESS;
    if (recurs && !favoured) {
      tryWay(new long[0], true, share);
    }
    if (recurs && common.length > 0) {
      tryWay(common, true, share);
    }
    return least;
  }

  /**
   * Codes the misses in one way, keeps the codes if they are the best yet, and returns their size.
   */
  private double tryWay(long[] common, boolean withHistory, double share) {
    byte[] tried = new byte[missCount];
    int[] counts =
        withHistory
            ? assign(prices(assign(roughPrices(common.length > 0), tried)), tried)
            : assignWithoutHistory(common.length > 0, tried);
    double size = Entropy.ofCodes(counts, share) + (withHistory ? 8 * share : 0);
    for (int i = 0; i < common.length; i++) {
      size += counts[Codes.FIRST_FAVOURITE + i] == 0 ? 0 : storedSize(common[i], share);
    }
    if (size < least) {
      least = size;
      codes = tried;
      favourites = common;
    }
    return size;
  }

  /**
   * In a sample, one sighting of each favourite is no gain: any number would have been seen once.
   */
  private static double storedSize(long favourite, double share) {
    return Codes.rawBits(Codes.ofResidual(favourite)) + 2 + 9 * share;
  }

  private long[] findFavourites(double share) {
    LongIntMap numbers = new LongIntMap();
    IntList counts = new IntList();
    IntList firsts = new IntList();
    int[] numberOfMiss = new int[missCount];
    int[] inBucket = new int[Codes.COUNT];
    residualCodes = new byte[missCount];
    for (int miss = 0; miss < missCount; miss++) {
      int code = Codes.ofResidual(residuals[miss]);
      residualCodes[miss] = (byte) code;
      inBucket[code]++;
      int number =
          Codes.rawBits(code) == 0
              ? -1
              : numbers.size() < 1 << 12
                  ? numbers.numberOf(residuals[miss])
                  : numbers.get(residuals[miss]) - 1;
      if (number == counts.size()) {
        counts.add(0);
        firsts.add(miss);
      }
      if (number >= 0) {
        counts.array()[number]++;
      }
      numberOfMiss[miss] = number;
    }
    long[] ranked = new long[counts.size()];
    int worthy = 0;
    for (int number = 0; number < counts.size(); number++) {
      long residual = residuals[firsts.get(number)];
      int code = Codes.ofResidual(residual);
      int count = counts.get(number);
      // The raw bits go, but the code must then be told from the others of its bucket.
      double gain =
          count
                  * (Codes.rawBits(code)
                      - Entropy.log(inBucket[code])
                      + Entropy.log(count)
                      - (count == inBucket[code] ? 0 : 1))
              - storedSize(residual, share)
              - FAVOURITE_BITS * share;
      if (count > 1 && gain > 0) {
        ranked[worthy++] = (long) -gain << 32 | number;
      }
    }
    Arrays.sort(ranked, 0, worthy);
    long[] common = new long[Math.min(worthy, Codes.MAX_FAVOURITES)];
    byte[] codeOfNumber = new byte[counts.size() + 1];
    for (int i = 0; i < common.length; i++) {
      common[i] = residuals[firsts.get((int) ranked[i])];
      codeOfNumber[(int) ranked[i] + 1] = (byte) (Codes.FIRST_FAVOURITE + i);
    }
    favouriteCodes = new byte[missCount];
    for (int miss = 0; miss < missCount; miss++) {
      favouriteCodes[miss] = codeOfNumber[numberOfMiss[miss] + 1];
    }
    return common;
  }

  private static float[] roughPrices(boolean withFavourites) {
    float[] prices = new float[Codes.COUNT];
    for (int code = Codes.FIRST_RESIDUAL; code < Codes.COUNT; code++) {
      prices[code] = Codes.rawBits(code) + (Codes.rawBits(code) == 0 ? 3 : 4);
    }
    for (int code = Codes.FIRST_DISTANCE; code < Codes.FIRST_FAVOURITE; code++) {
      prices[code] = Codes.rawBits(code) + 3.5f;
    }
    prices[Codes.SAME_DISTANCE] = 2;
    Arrays.fill(prices, Codes.FIRST_FAVOURITE, Codes.FIRST_RESIDUAL, withFavourites ? 3 : NEVER);
    prices[0] = NEVER;
    return prices;
  }

  private static float[] prices(int[] counts) {
    float[] prices = new float[Codes.COUNT];
    for (int code = Codes.MAX_HITS; code < Codes.COUNT; code++) {
      boolean barred = counts[code] == 0 && code < Codes.FIRST_RESIDUAL;
      prices[code] =
          barred ? NEVER : (float) (32 + Codes.rawBits(code) - Entropy.log(counts[code]));
    }
    prices[0] = NEVER;
    return prices;
  }

  private int[] assignWithoutHistory(boolean withFavourites, byte[] chosen) {
    int[] counts = hitCounts.clone();
    for (int miss = 0; miss < chosen.length; miss++) {
      chosen[miss] =
          withFavourites && favouriteCodes[miss] != 0 ? favouriteCodes[miss] : residualCodes[miss];
      counts[chosen[miss] & 0xFF]++;
    }
    return counts;
  }

  /** Gives each miss its cheapest code, and returns the counts of all codes. */
  private int[] assign(float[] prices, byte[] chosen) {
    int[] counts = hitCounts.clone();
    for (int run = 0; run < runStarts.size(); run += 2) {
      int end = run + 2 < runStarts.size() ? runStarts.get(run + 2) : missCount;
      assignRun(prices, runStarts.get(run), end, runStarts.get(run + 1), chosen, counts);
    }
    return counts;
  }

  private void assignRun(float[] prices, int from, int to, int floor, byte[] chosen, int[] counts) {
    int usual = 1;
    for (int miss = from; miss < to; miss++) {
      int code = residualCodes[miss] & 0xFF;
      code = prices[favouriteCodes[miss]] < prices[code] ? favouriteCodes[miss] : code;
      int distance = distances[miss];
      if (distance > 0) {
        int place = places[miss];
        boolean same =
            place - usual >= floor && history[place - usual] == history[place - distance];
        int other = same ? Codes.SAME_DISTANCE : Codes.ofDistance(distance);
        if (prices[other] < prices[code]) {
          code = other;
          usual = same ? usual : distance;
        }
      }
      chosen[miss] = (byte) code;
      counts[code]++;
    }
  }

  /**
   * Fills in the chosen codes, and returns their raw bits in order. More than 32 take two numbers.
   */
  IntList finish(byte[] allCodes) {
    IntList raw = new IntList();
    for (int miss = 0; miss < missCount; miss++) {
      int code = codes[miss] & 0xFF;
      allCodes[cells[miss]] = (byte) code;
      boolean isDistance = code >= Codes.FIRST_DISTANCE && code < Codes.FIRST_FAVOURITE;
      longestDistance =
          Math.max(
              longestDistance, isDistance ? distances[miss] : code == Codes.SAME_DISTANCE ? 1 : 0);
      if (Codes.rawBits(code) > 0) {
        long bits =
            isDistance
                ? Codes.rawOfDistance(code, distances[miss])
                : Codes.rawOfResidual(code, residuals[miss]);
        raw.add((int) bits);
        if (Codes.rawBits(code) > Integer.SIZE) {
          raw.add((int) (bits >>> Integer.SIZE));
        }
      }
    }
    return raw;
  }
}
