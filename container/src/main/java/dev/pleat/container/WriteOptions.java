package dev.pleat.container;

import static com.google.common.base.Preconditions.checkArgument;

import dev.pleat.Codec;
import dev.pleat.Plugins;
import dev.pleat.Text;
import dev.pleat.container.frame.BlockHeader;
import dev.pleat.container.io.InstalledPlugins;
import dev.pleat.container.io.Workers;
import dev.pleat.container.write.BlockWriter;
import dev.pleat.container.write.CodecChoice;
import dev.pleat.container.write.FarChoice;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * How a text is compressed. It is immutable and thread-safe: each {@code with} returns a changed
 * copy. The same text and options give the same bytes, from a stream or not, and on any number of
 * threads. Only the use of far repeats also depends on the size of the heap, and on a stream not
 * being slow.
 */
public final class WriteOptions {
  private static final int MAX_THREADS = 1024;

  private final @Nullable List<Codec> codecs;
  private final int level;
  private final int blockSize;
  private final Workers workers;

  private WriteOptions(@Nullable List<Codec> codecs, int level, int blockSize, Workers workers) {
    this.codecs = codecs;
    this.level = level;
    this.blockSize = blockSize;
    this.workers = workers;
  }

  /**
   * Returns the defaults: a codec chosen among those installed, its own level and block size, and
   * all cores.
   */
  public static WriteOptions defaults() {
    return new WriteOptions(null, 0, 0, Workers.of(Runtime.getRuntime().availableProcessors()));
  }

  /** Uses this codec. */
  public WriteOptions withCodec(Codec codec) {
    return new WriteOptions(List.of(codec), level, blockSize, workers);
  }

  /**
   * Chooses among these codecs, by their estimates on the first 4 MiB: the quick one, unless
   * another is at most half its size. If the quick one wins and no block size is set, up to 1 GiB
   * is then sampled for far repeats, which suit a codec with a {@linkplain Codec#reach reach}.
   */
  public WriteOptions withChoiceOf(Plugins plugins) {
    return new WriteOptions(plugins.codecs(), level, blockSize, workers);
  }

  /** Uses a level from 1, the fastest, to 9, the smallest, if the codec has levels. */
  public WriteOptions withLevel(int level) {
    checkArgument(level >= 1 && level <= 9, "the level must be from 1 to 9, not %s", level);
    return new WriteOptions(codecs, level, blockSize, workers);
  }

  /**
   * Uses blocks of up to this many bytes, or the codec's largest if that is less. Larger blocks
   * compress better; smaller ones are cheaper to read from, and lose less to damage.
   */
  public WriteOptions withBlockSize(long bytes) {
    checkArgument(
        bytes >= 1 && bytes <= BlockHeader.MAX_PLAIN_LENGTH,
        "the block size must be from 1 byte to 1G, not %s",
        bytes);
    return new WriteOptions(codecs, level, (int) bytes, workers);
  }

  /** Uses up to this many threads, the caller's own among them. */
  public WriteOptions withThreads(int threads) {
    return new WriteOptions(codecs, level, blockSize, workers.withThreads(checkedThreads(threads)));
  }

  /** As {@link ReadOptions#withExecutor}. */
  public WriteOptions withExecutor(Executor executor) {
    return new WriteOptions(codecs, level, blockSize, workers.withExecutor(executor));
  }

  static int checkedThreads(int threads) {
    checkArgument(
        threads >= 1 && threads <= MAX_THREADS,
        "the number of threads must be from 1 to %s, not %s",
        MAX_THREADS,
        threads);
    return threads;
  }

  /** Returns how much of the text {@link #choose} must see. */
  int prefixNeeded() {
    return codecs != null && codecs.size() == 1 ? 0 : CodecChoice.PREFIX;
  }

  /** Returns the codec for a text that starts so. */
  Codec choose(Text start) throws IOException {
    List<Codec> candidates = candidates();
    return candidates.size() == 1 ? candidates.get(0) : CodecChoice.among(candidates, start);
  }

  /** Returns the search for far repeats that may overturn that choice, or null if none can. */
  @Nullable FarChoice secondLook(Codec chosen, Text start) {
    return blockSize == 0 ? FarChoice.after(chosen, candidates(), start) : null;
  }

  /** Returns the codec for a text that is all at hand. */
  Codec chooseForWhole(Text text) throws IOException {
    Codec chosen = choose(text);
    FarChoice far = secondLook(chosen, text);
    if (far == null) {
      return chosen;
    }
    far.addWhole(text, workers);
    return Objects.requireNonNullElse(far.better(), chosen);
  }

  BlockWriter newWriter(OutputStream out, Codec chosen) {
    Codec codec = level == 0 ? chosen : chosen.withLevel(level);
    int largest = Math.min(codec.maxBlockSize(), BlockHeader.MAX_PLAIN_LENGTH);
    return new BlockWriter(
        out,
        codec,
        Math.max(1, Math.min(largest, blockSize == 0 ? codec.blockSize() : blockSize)),
        workers);
  }

  private List<Codec> candidates() {
    return codecs == null ? InstalledPlugins.get().codecs() : codecs;
  }
}
