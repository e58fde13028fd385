package dev.pleat.internal.payload;

import java.lang.ref.SoftReference;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/**
 * Keeps working memory between blocks, which saves clearing it and keeps it in the cache. Unlike a
 * thread-local, it goes when its codec goes, and the collector may take it back at any time.
 */
public final class ScratchPool<T> {
  private final Queue<SoftReference<T>> idle = new ConcurrentLinkedQueue<>();
  private final Supplier<T> maker;

  public ScratchPool(Supplier<T> maker) {
    this.maker = maker;
  }

  /** Returns an instance that no other thread holds. */
  public T take() {
    for (SoftReference<T> kept = idle.poll(); kept != null; kept = idle.poll()) {
      T scratch = kept.get();
      if (scratch != null) {
        return scratch;
      }
    }
    return maker.get();
  }

  /** Returns an instance to the pool. One whose work failed is simply not given back. */
  public void giveBack(T scratch) {
    idle.add(new SoftReference<>(scratch));
  }
}
