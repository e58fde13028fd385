package dev.pleat.container.write;

import dev.pleat.Codec;
import dev.pleat.Text;
import dev.pleat.container.io.Pipeline;
import dev.pleat.container.io.Workers;
import dev.pleat.container.log.StepLog;
import dev.pleat.internal.failure.Interrupts;
import dev.pleat.internal.payload.ScratchPool;
import dev.pleat.internal.scan.FarRepeats;
import dev.pleat.internal.scan.Fingerprints;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The second look that {@code auto} takes, where the start of a text has made it choose the quick
 * codec. It samples a long stretch for repeats that lie too far apart for that codec, as those
 * between versions of a tree do. The answer depends on the bytes and on the size of the heap alone.
 */
public final class FarChoice {
  /** A shorter text has no far repeats to speak of. */
  private static final int SHORT = 1 << 20;

  /** Even a small heap looks this far, so that it can say what a larger one would gain. */
  private static final long LEAST_HORIZON = 256 << 20;

  /** How many versions that fill a block are looked at. */
  private static final int VERSIONS = 8;

  private final Codec quick;
  private final Codec far;
  private final long horizon;
  private final FarRepeats repeats;
  private final byte[] segment = new byte[Fingerprints.SEGMENT];
  private int filled;
  private long seen;

  private FarChoice(Codec quick, Codec far, long reach) {
    this.quick = quick;
    this.far = far;
    horizon = Math.min(far.blockSize(), Math.max(LEAST_HORIZON, VERSIONS * reach));
    repeats = new FarRepeats(reach);
  }

  /** Returns null if no codec could do better than the chosen one, whatever follows the start. */
  public static @Nullable FarChoice after(Codec chosen, List<Codec> codecs, Text start) {
    if (!chosen.isQuick() || start.length() < SHORT) {
      return null;
    }
    Text sample = start.slice(0, Math.min(start.length(), CodecChoice.PREFIX));
    Codec far = chosen;
    long longest = 0;
    for (Codec codec : codecs) {
      long reach = codec.reach(sample);
      if (reach > longest) {
        far = codec;
        longest = reach;
      }
    }
    return far.isQuick() ? null : new FarChoice(chosen, far, longest);
  }

  /** Takes the next bytes of the text, and reads those that lie before the horizon. */
  public void add(Text text) {
    for (long from = 0; from < text.length() && !hasSeenEnough(); ) {
      if (from >= Interrupts.SHORT) {
        Interrupts.check();
      }
      int count = (int) Math.min(text.length() - from, segment.length - filled);
      text.read(from, segment, filled, count);
      from += count;
      filled += count;
      if (filled == segment.length) {
        endSegment();
      }
    }
  }

  /** As {@link #add} for a text that is all at hand, whose segments are sampled side by side. */
  public void addWhole(Text text, Workers workers) throws IOException {
    // The last segments go the usual way, which leaves text for the round trip.
    long shared =
        Math.max(0, Math.min(text.length(), horizon) / segment.length - 1) * segment.length;
    ScratchPool<byte[]> buffers = new ScratchPool<>(() -> new byte[Fingerprints.SEGMENT]);
    try (Pipeline<Fingerprints> pipeline = new Pipeline<>(workers)) {
      for (long next = 0; seen < shared; seen += segment.length) {
        for (; next < shared && pipeline.hasRoomFor(segment.length); next += segment.length) {
          long from = next;
          pipeline.add(segment.length, () -> sample(text, from, buffers));
        }
        repeats.add(pipeline.take());
      }
    }
    add(text.slice(shared, text.length()));
  }

  private static Fingerprints sample(Text text, long from, ScratchPool<byte[]> buffers) {
    byte[] bytes = buffers.take();
    text.read(from, bytes, 0, bytes.length);
    Fingerprints sample = Fingerprints.of(bytes, bytes.length);
    buffers.giveBack(bytes);
    return sample;
  }

  public boolean hasSeenEnough() {
    return seen >= horizon;
  }

  /** Returns the codec for the text so far, or null if the quick one stays. */
  public @Nullable Codec better() {
    endSegment();
    if (repeats.areCommonInReach() && CodecChoice.roundTrips(far, Text.wrap(segment))) {
      StepLog.log(
          FarChoice.class,
          "auto takes {} instead: {}% of the first {} bytes repeats what lies far before it",
          far.name(),
          repeats.percent(),
          seen);
      return far;
    }
    if (repeats.areCommon()) {
      LoggerFactory.getLogger(FarChoice.class)
          .warn(
              "auto takes {}: {}% of the text repeats, but too far apart for {} in a heap of {} MiB",
              quick.name(), repeats.percent(), far.name(), Runtime.getRuntime().maxMemory() >> 20);
    } else {
      StepLog.log(
          FarChoice.class,
          "auto keeps {}: only {}% of the first {} bytes repeats what lies far before it",
          quick.name(),
          repeats.percent(),
          seen);
    }
    return null;
  }

  private void endSegment() {
    repeats.add(Fingerprints.of(segment, filled));
    seen += filled;
    filled = 0;
  }
}
