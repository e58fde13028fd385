package dev.pleat.index.selfindex;

import dev.pleat.CorruptDataException;
import dev.pleat.index.bits.EliasFano;
import dev.pleat.index.bits.PlainBitVector;
import dev.pleat.index.wavelet.WaveletForest;
import dev.pleat.internal.payload.PackedInts;
import dev.pleat.internal.payload.PartReader;
import java.util.Objects;

/**
 * The r-index (Gagie, Navarro and Prezza, 2017), whose size follows r, the number of runs in the
 * BWT, and not the length of the text.
 *
 * <p>The BWT is run-length encoded. LF keeps the rows of a run together, so one LF value for each
 * run gives all the others.
 *
 * <p>Locating uses the function φ, which takes the offset of a row to the offset of the row above:
 * φ(SA[i]) = SA[i - 1]. Since neighbours in a run stay neighbours, φ(p) = φ(p - 1) + 1 unless p is
 * the offset of a row that starts a run. So φ is sampled only at those r offsets, and a predecessor
 * search gives the rest. Backward search keeps track of the offset of its interval's last row, the
 * toehold, and φ lists the other hits from there.
 *
 * <p>The paper extracts text with a structure of its own. Here the inverse suffix array is sampled
 * at a stride that follows the mean length of a run, so extraction is the FM-index's LF walk, and
 * the number of samples still follows r.
 */
final class RIndex extends SelfIndex {
  /** The symbol of each run. */
  private final WaveletForest runHeads;

  /** The first row of each run. */
  private final EliasFano runStarts;

  /** LF of each run's first row, with the runs sorted by symbol, and then the number of rows. */
  private final EliasFano lfOfRuns;

  /** The offsets at which φ is sampled: those of the rows that start a run, ascending. */
  private final EliasFano phiOffsets;

  /** φ of each of those. The row above row 0 is taken to be the last. */
  private final PackedInts phiSamples;

  /** For each run, sorted by symbol: the index in {@code phiSamples} of its last row's offset. */
  private final PackedInts toeholds;

  private final PackedInts isaSamples;

  RIndex(PartReader in, int length) throws CorruptDataException {
    super(in, length);
    runHeads = new WaveletForest(new PlainBitVector(in), in, runCount);
    in.endComponent("symbols of runs");
    runStarts = new EliasFano(in, runCount, length);
    lfOfRuns = new EliasFano(in, runCount + 1, length + 1);
    in.endComponent("borders of runs");
    phiOffsets = new EliasFano(in, runCount, length);
    phiSamples = new PackedInts(in, runCount);
    toeholds = new PackedInts(in, runCount);
    in.endComponent("offsets, to locate");
    isaSamples = new PackedInts(in, length / stride + 1);
    in.endComponent("rows, to read");
  }

  @Override
  SaInterval backwardSearch(byte[] pattern) {
    int end = (pattern[pattern.length - 1] & 0xFF) + 1;
    int from = cArray(end);
    int last = cArray(end + 1) - 1;
    // The toehold is the offset of this run's last row, less these steps.
    int run = runHeads.cArray(end + 1) - 1;
    int steps = 1;
    for (int at = pattern.length - 2; at >= 0 && from <= last; at--, steps++) {
      int symbol = (pattern[at] & 0xFF) + 1;
      long lower = runStarts.predecessor(last);
      if ((int) lower <= from) {
        // In a repetitive text the rows soon lie in one run, and then move as one.
        long head = runHeads.lf((int) (lower >>> 32));
        if (head >>> 32 != symbol) {
          return SaInterval.NONE;
        }
        int shift = lfOfRuns.select((int) head) - (int) lower;
        from += shift;
        last += shift;
        continue;
      }
      long upper = runStarts.predecessor(from);
      long ranks = runHeads.rank(symbol, (int) (upper >>> 32), (int) (lower >>> 32));
      int first = (int) (ranks >>> 33);
      int second = (int) ranks >>> 1;
      int target = lfOfRuns.select(first);
      from = target + ((from - (int) upper) & -(int) ((ranks >>> 32) & 1));
      target = second == first ? target : lfOfRuns.select(second);
      if ((ranks & 1) == 1) {
        last += target - (int) lower;
      } else {
        last = target - 1;
        run = second - 1;
        steps = 0;
      }
    }
    return last < from
        ? SaInterval.NONE
        : new SaInterval(from, last + 1, phiSamples.get(toeholds.get(run)) - steps);
  }

  @Override
  int[] locate(SaInterval rows) {
    int[] found = new int[rows.count()];
    for (int i = 0, offset = rows.toehold(); i < found.length; i++) {
      found[i] = offset;
      long start = phiOffsets.predecessor(offset);
      offset += phiSamples.get((int) (start >>> 32)) - (int) start;
    }
    return found;
  }

  @Override
  int stepsPerHit() {
    return 1;
  }

  @Override
  int isaSample(int index) {
    return isaSamples.get(index);
  }

  @Override
  long lf(int row) {
    long run = runStarts.predecessor(row);
    long head = runHeads.lf((int) (run >>> 32));
    return (head & (-1L << 32)) | (lfOfRuns.select((int) head) + row - (int) run);
  }

  @Override
  void listRuns(RunSink sink) {
    char[] part = new char[Math.min(runCount, WaveletForest.PART)];
    for (int first = 0, from = 0; first < runCount; first += WaveletForest.PART) {
      for (int i = 0, count = runHeads.unpack(first / WaveletForest.PART, part); i < count; i++) {
        int to = first + i + 1 < runCount ? runStarts.select(first + i + 1) : length + 1;
        sink.run(part[i], Objects.checkFromToIndex(from, to, length + 1), to);
        from = to;
      }
    }
  }

  @Override
  int cArray(int symbol) {
    return lfOfRuns.select(runHeads.cArray(symbol));
  }
}
