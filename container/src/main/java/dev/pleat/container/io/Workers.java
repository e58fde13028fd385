package dev.pleat.container.io;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The threads that one operation may use.
 *
 * @param threads how many, the caller's own among them
 * @param executor runs the others, or is null for Pleat's shared pool
 * @param memory about how much heap the work that is under way may hold
 */
public record Workers(int threads, @Nullable Executor executor, long memory) {
  /** Returns so many threads of the shared pool, with a quarter of the heap. */
  public static Workers of(int threads) {
    return new Workers(threads, null, Runtime.getRuntime().maxMemory() / 4);
  }

  public Workers withThreads(int count) {
    return new Workers(count, executor, memory);
  }

  public Workers withExecutor(Executor other) {
    return new Workers(threads, requireNonNull(other), memory);
  }

  public Workers within(long bytes) {
    return new Workers(threads, executor, Math.min(memory, bytes));
  }

  void execute(Runnable work) {
    (executor == null ? Shared.atLeast(threads - 1) : executor).execute(work);
  }

  /**
   * Starting a thread can take as long as decoding several blocks, so all operations share one
   * pool. It has a thread for each core, or as many as the greediest single operation asked for.
   * They are daemons, and end when idle.
   */
  private static final class Shared {
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final ThreadPoolExecutor POOL =
        new ThreadPoolExecutor(
            CORES,
            Integer.MAX_VALUE,
            1,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            Workers::newDaemon);

    static {
      POOL.allowCoreThreadTimeOut(true);
    }

    /** With a queue that is never full, a pool does not grow past its core size. */
    static synchronized Executor atLeast(int threads) {
      if (POOL.getCorePoolSize() < threads) {
        POOL.setCorePoolSize(threads);
      }
      return POOL;
    }
  }

  static Thread newDaemon(Runnable work) {
    Thread thread = new Thread(null, work, "pleat-worker", 0, false);
    thread.setDaemon(true);
    thread.setContextClassLoader(null);
    // Looked up now, since that too may need memory.
    Class<?> noMemory = OutOfMemoryError.class;
    thread.setUncaughtExceptionHandler(
        (dead, cause) -> {
          // A full heap may end a worker between tasks. No work is lost, and the driver reports it.
          if (!noMemory.isInstance(cause)) {
            dead.getThreadGroup().uncaughtException(dead, cause);
          }
        });
    return thread;
  }
}
