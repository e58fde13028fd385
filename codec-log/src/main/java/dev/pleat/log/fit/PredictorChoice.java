package dev.pleat.log.fit;

import static dev.pleat.log.model.Registers.CHANGE;
import static dev.pleat.log.model.Registers.FRESH;
import static dev.pleat.log.model.Registers.LAST;
import static dev.pleat.log.model.Registers.ORIGIN;
import static dev.pleat.log.model.Registers.RANK;
import static dev.pleat.log.model.Registers.TRAIL;
import static dev.pleat.log.model.Registers.ZERO;

import dev.pleat.internal.payload.IntList;
import dev.pleat.log.model.Codes;
import dev.pleat.log.model.Predictor;
import dev.pleat.log.model.Registers;
import dev.pleat.log.schema.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the guesses of one column by trying many on a sample. It is greedy: it takes the best
 * base, and then adds the guess that hits the dearest misses, for as long as that pays.
 */
final class PredictorChoice {

  /** The share of its size that a column must save by one more dependency. */
  static final double LEAST_GAIN = 0.01;

  /** A predictor, and its guesses for the sample. */
  @SuppressWarnings("ArrayRecordComponent") // Nobody changes it.
  private record Candidate(Predictor predictor, long[] guesses, double overhead, int slotsFilled) {}

  private final Workshop shop;
  private final Cells sample;
  private final int own;
  private final boolean mayRemember;
  private final int[] residualCounts = new int[Codes.COUNT];
  private final List<Candidate> candidates = new ArrayList<>();

  /** Those that may be the base. Another string's number is no nearer than any other. */
  private final List<Candidate> bases = new ArrayList<>();

  private final List<Candidate> hitters = new ArrayList<>();

  /** For each cell of the sample, the code of its hit or {@link Misses#MISS}. */
  private byte[] hits;

  /** The cells that are missed. */
  private int[] missed;

  PredictorChoice(Workshop shop, int own, boolean mayRemember) {
    this.shop = shop;
    this.own = own;
    this.mayRemember = mayRemember;
    int size = shop.effort.sampleOf(shop.table.columns[own].values.length);
    sample = Cells.sample(shop, own, size, size >= 1024 ? 2 : 1);
    hits = new byte[sample.size];
    Arrays.fill(hits, Misses.MISS);
    missed = missedOf(hits);
  }

  /** Returns the base, and then the guesses that may hit. */
  Predictor[] choose(int[] neighbours, int[] sources) {
    boolean numeric = shop.isNumeric(own);
    bases.add(add(new Predictor(register(ORIGIN), ZERO)));
    bases.add(add(new Predictor(register(LAST), ZERO)));
    bases.add(
        add(
            numeric
                ? new Predictor(register(LAST), register(CHANGE))
                : new Predictor(register(FRESH), ZERO)));
    if (residualSize(bestBase()) > shop.effort.cheap() * sample.share()) {
      addCandidates(numeric, neighbours, sources);
    }
    Candidate base = bestBase();
    double size = sizeWith(base, hits);
    for (int failures = 0; hitters.size() < Codes.MAX_HITS && failures < 2; ) {
      Candidate hitter = bestHitter(base);
      if (hitter == null) {
        break;
      }
      candidates.remove(hitter);
      byte[] before = hits;
      hits = withHits(hitter);
      missed = missedOf(hits);
      Candidate newBase = bestBase();
      double newSize = sizeWith(newBase, hits);
      if (newSize + hitter.overhead < size * (1 - LEAST_GAIN)) {
        hitters.add(hitter);
        base = newBase;
        size = newSize;
      } else {
        hits = before;
        missed = missedOf(hits);
        failures++;
      }
    }
    Predictor[] chosen = new Predictor[1 + hitters.size()];
    for (int i = 0; i < chosen.length; i++) {
      chosen[i] = withFittingMemory(i == 0 ? base : hitters.get(i - 1));
    }
    return chosen;
  }

  private int register(int kind) {
    return Registers.of(own, kind);
  }

  private void addCandidates(boolean numeric, int[] neighbours, int[] sources) {
    int last = register(LAST);
    if (numeric) {
      for (int[] others : new int[][] {sources, neighbours}) {
        for (int other : others) {
          if (shop.isNumeric(other)
              && (others == sources
                  || Arrays.stream(sources).noneMatch(source -> source == other))) {
            bases.add(add(new Predictor(Registers.of(other, LAST), ZERO)));
            bases.add(add(new Predictor(last, Registers.of(other, CHANGE))));
            bases.add(add(new Predictor(last, Registers.of(other, LAST))));
          }
        }
      }
    }
    if (!mayRemember) {
      return;
    }
    // What followed the same one, two and eight values before.
    add(remembering(last, ZERO, last, ZERO));
    add(remembering(last, ZERO, last, register(CHANGE)));
    add(remembering(last, ZERO, register(TRAIL), ZERO));
    if (own == Schema.TEMPLATE_COLUMN) {
      return;
    }
    add(remembering(last, ZERO, Registers.of(Schema.TEMPLATE_COLUMN, TRAIL), RANK));
    IntList keys = new IntList();
    keys.add(Registers.of(Schema.TEMPLATE_COLUMN, LAST));
    for (int other : neighbours) {
      keys.add(Registers.of(other, LAST));
    }
    int bestKey = RANK;
    double least = Double.MAX_VALUE;
    for (int i = 0; i < keys.size(); i++) {
      Candidate keyed = add(remembering(last, ZERO, keys.get(i), i == 0 ? RANK : ZERO));
      bases.add(keyed);
      double size = residualSize(keyed);
      bestKey = size < least ? keys.get(i) : bestKey;
      least = Math.min(least, size);
    }
    add(remembering(last, ZERO, bestKey, last));
    if (numeric) {
      bases.add(add(remembering(register(CHANGE), last, keys.get(0), RANK)));
      addMemoriesOfOthers(bestKey, keys, neighbours, sources);
    }
  }

  /** A running total for each key, and a number that another column had under the same key. */
  private void addMemoriesOfOthers(int bestKey, IntList keys, int[] neighbours, int[] sources) {
    if (neighbours.length > 0 && shop.isNumeric(neighbours[0])) {
      for (int kind : new int[] {LAST, CHANGE}) {
        bases.add(
            add(remembering(register(LAST), Registers.of(neighbours[0], kind), bestKey, ZERO)));
      }
    }
    for (int i = 0; i < Math.min(2, sources.length); i++) {
      if (shop.table.columns[sources[i]].values.length / 8 <= sample.column.values.length) {
        for (int key = 1; key < keys.size(); key++) {
          if (Registers.column(keys.get(key)) != sources[i]) {
            add(remembering(Registers.of(sources[i], LAST), ZERO, keys.get(key), ZERO));
          }
        }
      }
    }
  }

  private Predictor remembering(int source, int addend, int key, int secondKey) {
    int perGroup =
        shop.table.columns[Registers.column(source)].values.length / shop.table.groupCount();
    return new Predictor(source, addend, key, secondKey, bitsFor(2 * perGroup));
  }

  private static int bitsFor(int slots) {
    return Math.min(
        Predictor.MAX_MEMORY_BITS, Math.max(8, Integer.SIZE - Integer.numberOfLeadingZeros(slots)));
  }

  /** A reader must clear a memory for each group, so few keys get few slots. */
  private Predictor withFittingMemory(Candidate candidate) {
    Predictor tried = candidate.predictor;
    if (tried.memoryBits == 0 || candidate.slotsFilled > sample.size / 8) {
      return tried;
    }
    int bits = Math.min(tried.memoryBits, bitsFor(32 * candidate.slotsFilled));
    return new Predictor(tried.source, tried.addend, tried.key, tried.secondKey, bits);
  }

  private Candidate add(Predictor predictor) {
    double stored = 10 + (predictor.memoryBits > 0 ? 12 : 0);
    for (int register : predictor.registers()) {
      int column = Registers.column(register);
      stored += column == own || column == Schema.TEMPLATE_COLUMN ? 0 : 8;
    }
    long[] guesses = sample.guesses(predictor);
    // The fewer cells were seen, the more of a gain is chance.
    Candidate candidate =
        new Candidate(
            predictor, guesses, stored * (0.25 + 0.75 * sample.share()), sample.slotsFilled);
    candidates.add(candidate);
    return candidate;
  }

  private Candidate bestBase() {
    Candidate best = bases.get(0);
    double least = Double.MAX_VALUE;
    for (Candidate base : bases) {
      double size = residualSize(base) * (base.predictor.memoryBits > 0 ? 1.01 : 1) + base.overhead;
      best = size < least ? base : best;
      least = Math.min(least, size);
    }
    return best;
  }

  private double residualSize(Candidate base) {
    return Entropy.ofCodes(countResiduals(base), sample.share());
  }

  /** The counts hold until the next call. */
  private int[] countResiduals(Candidate base) {
    int[] counts = residualCounts;
    Arrays.fill(counts, 0);
    long[] values = sample.values;
    long[] guesses = base.guesses;
    for (int cell : missed) {
      counts[Codes.ofResidual(values[cell] - guesses[cell])]++;
    }
    return counts;
  }

  /** Returns the guess that would save most on the residuals, if any would. */
  private @Nullable Candidate bestHitter(Candidate base) {
    int[] counts = countResiduals(base);
    float[] prices = new float[missed.length];
    for (int i = 0; i < prices.length; i++) {
      int code = Codes.ofResidual(sample.values[missed[i]] - base.guesses[missed[i]]);
      prices[i] =
          (float) (Codes.rawBits(code) + Entropy.log(prices.length) - Entropy.log(counts[code]));
    }
    Candidate best = null;
    double most = 0;
    for (Candidate candidate : candidates) {
      double gain = gainOf(candidate.guesses, prices) - candidate.overhead;
      best = gain > most ? candidate : best;
      most = Math.max(most, gain);
    }
    return best;
  }

  private double gainOf(long[] guesses, float[] prices) {
    long[] values = sample.values;
    float saved = 0;
    int count = 0;
    for (int i = 0; i < prices.length; i++) {
      int hit = guesses[missed[i]] == values[missed[i]] ? 1 : 0;
      saved += hit * prices[i];
      count += hit;
    }
    // A hit pays for its own code. The misses pay no more, as if the hit ones' codes fell free.
    return saved - count * (Entropy.log(prices.length) - Entropy.log(count));
  }

  private byte[] withHits(Candidate hitter) {
    byte[] more = hits.clone();
    markHits(sample.values, hitter.guesses, hitters.size(), more, 0);
    return more;
  }

  /** Gives a code to each cell that is still missed, and that these guesses hit. */
  @SuppressWarnings("ShortCircuitBoolean") // A branch here could not be foreseen.
  static void markHits(long[] values, long[] guesses, int code, byte[] hits, int at) {
    for (int i = 0; i < values.length; i++) {
      hits[at + i] =
          hits[at + i] == Misses.MISS & values[i] == guesses[i] ? (byte) code : hits[at + i];
    }
  }

  private static int[] missedOf(byte[] hits) {
    int[] cells = new int[hits.length + 1];
    int count = 0;
    for (int cell = 0; cell < hits.length; cell++) {
      cells[count] = cell;
      count += hits[cell] >>> 31;
    }
    return Arrays.copyOf(cells, count);
  }

  private double sizeWith(Candidate base, byte[] someHits) {
    Misses misses = new Misses(shop, sample.size);
    misses.add(sample, base.guesses, someHits, 0);
    return misses.choose(sample.share(), mayRemember);
  }
}
