package dev.pleat.container.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PipelineTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void keepsTheOrderAndTheNumberOfThreads(int threads) throws IOException {
    AtomicInteger running = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    List<Integer> results = new ArrayList<>();
    try (Pipeline<Integer> pipeline = new Pipeline<>(Workers.of(threads))) {
      for (int i = 0; i < 2000; i++) {
        while (!pipeline.hasRoomFor(1)) {
          results.add(pipeline.take());
        }
        int number = i;
        pipeline.add(
            1,
            () -> {
              most.accumulateAndGet(running.incrementAndGet(), Math::max);
              LockSupport.parkNanos(10_000);
              running.decrementAndGet();
              return number;
            });
      }
      while (!pipeline.isEmpty()) {
        results.add(pipeline.take());
      }
    }
    assertThat(results).isEqualTo(IntStream.range(0, 2000).boxed().toList());
    assertThat(most).hasValueBetween(1, threads);
  }

  @Test
  void everyThreadWorksAtOnceWithTheDriversClassLoader() throws IOException {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try {
      for (int round = 0; round < 20; round++) {
        ClassLoader loader = new ClassLoader(before) {};
        Thread.currentThread().setContextClassLoader(loader);
        CyclicBarrier all = new CyclicBarrier(3);
        try (Pipeline<ClassLoader> pipeline = new Pipeline<>(Workers.of(3))) {
          for (int i = 0; i < 3; i++) {
            pipeline.add(
                1,
                () -> {
                  all.await(1, TimeUnit.MINUTES);
                  return Thread.currentThread().getContextClassLoader();
                });
          }
          assertThat(List.of(pipeline.take(), pipeline.take(), pipeline.take()))
              .containsOnly(loader);
        }
      }
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  @Test
  void aWorkerReportsAnyDeathButByAFullHeap() throws InterruptedException {
    List<Throwable> reported = new CopyOnWriteArrayList<>();
    ThreadGroup group =
        new ThreadGroup("listening") {
          @Override
          public void uncaughtException(Thread thread, Throwable cause) {
            reported.add(cause);
          }
        };
    Error other = new AssertionError();
    List<Thread> workers = new CopyOnWriteArrayList<>();
    Thread parent =
        new Thread(
            group,
            () -> {
              for (Error error : List.of(new OutOfMemoryError(), other)) {
                workers.add(
                    Workers.newDaemon(
                        () -> {
                          throw error;
                        }));
              }
            });
    parent.start();
    parent.join();

    for (Thread worker : workers) {
      worker.start();
      worker.join();
    }

    assertThat(reported).containsExactly(other);
  }
}
