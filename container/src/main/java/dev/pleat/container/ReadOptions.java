package dev.pleat.container;

import static com.google.common.base.Preconditions.checkArgument;

import dev.pleat.Plugins;
import org.jspecify.annotations.Nullable;

/**
 * How a file or a stream is read. It is immutable and thread-safe: each {@code with} returns a
 * changed copy.
 */
public final class ReadOptions {
  private final @Nullable Plugins plugins;
  final int threads;
  final long cacheSize;

  private ReadOptions(@Nullable Plugins plugins, int threads, long cacheSize) {
    this.plugins = plugins;
    this.threads = threads;
    this.cacheSize = cacheSize;
  }

  /** Returns the defaults: the installed codecs, all cores, and a cache of up to 64 MiB. */
  public static ReadOptions defaults() {
    Runtime runtime = Runtime.getRuntime();
    return new ReadOptions(
        null, runtime.availableProcessors(), Math.min(64 << 20, runtime.maxMemory() / 8));
  }

  /** Uses these codecs, which saves searching for the installed ones each time. */
  public ReadOptions withPlugins(Plugins plugins) {
    return new ReadOptions(plugins, threads, cacheSize);
  }

  /** Uses up to this many threads for each operation, the caller's own among them. */
  public ReadOptions withThreads(int threads) {
    return new ReadOptions(plugins, WriteOptions.checkedThreads(threads), cacheSize);
  }

  /**
   * Lets a {@link PleatFile} keep about this many bytes of opened blocks, and always the latest.
   */
  public ReadOptions withCacheSize(long bytes) {
    checkArgument(bytes >= 0, "the cache size cannot be %s", bytes);
    return new ReadOptions(plugins, threads, bytes);
  }

  Plugins plugins() {
    return plugins == null ? Plugins.load() : plugins;
  }
}
