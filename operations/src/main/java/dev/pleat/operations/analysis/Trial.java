package dev.pleat.operations.analysis;

import com.google.common.io.CountingOutputStream;
import dev.pleat.Codec;
import dev.pleat.CorruptDataException;
import dev.pleat.Plugins;
import dev.pleat.Text;
import dev.pleat.container.PleatFile;
import dev.pleat.container.ReadOptions;
import dev.pleat.container.WriteOptions;
import dev.pleat.container.write.Cuts;
import dev.pleat.internal.view.HeapText;
import dev.pleat.internal.view.LazyText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Random;

/** Measures a codec as a user would meet it: through a whole file, which is kept in memory. */
public final class Trial {
  private static final int READ_SIZE = 100;
  private static final int PATTERN_SIZE = 12;
  private static final int READS = 50;
  private static final int NOTABLE_COMPILING_MILLIS = 10;
  private static final int MOST_PATIENCE = 50;

  private final Codec codec;
  private final Text text;
  private final long patience;
  private final Random random = new Random(1);

  private Trial(Codec codec, Text text, Duration patience) {
    this.codec = codec;
    this.text = text;
    this.patience = patience.toNanos();
  }

  /**
   * Runs the trial. A codec that fails gives a measurement that says so.
   *
   * @param patience how long each operation is repeated after it last got much faster, or the JVM
   *     last compiled something; the best time counts, since the first runs wait for the JVM's
   *     compiler
   */
  public static Measurement run(Codec codec, Text text, Duration patience) throws IOException {
    try {
      return new Trial(codec, text, patience).measure();
    } catch (CorruptDataException | RuntimeException | LinkageError e) {
      return new Measurement(
          codec.name(),
          false,
          0,
          0,
          0,
          0,
          0,
          0,
          e.getMessage() == null ? e.toString() : e.getMessage());
    }
  }

  private Measurement measure() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    WriteOptions writing = WriteOptions.defaults().withCodec(codec).withThreads(1);
    double compress =
        best(
            () -> {
              packed.reset();
              PleatFile.write(packed, text, writing);
            });
    ByteBuffer stored = ByteBuffer.wrap(packed.toByteArray());
    ReadOptions reading =
        ReadOptions.defaults().withPlugins(Plugins.of(codec)).withThreads(1).withCacheSize(0);
    double decompress =
        best(
            () -> {
              try (PleatFile file = PleatFile.open(stored, reading)) {
                file.writeTo(OutputStream.nullOutputStream());
              }
            });
    try (PleatFile file = PleatFile.open(stored, reading)) {
      long wrong = file.mismatch(text);
      if (wrong >= 0) {
        throw new CorruptDataException("the text comes back wrong at offset " + wrong);
      }
      // A sample may be one block, which would stay unpacked from one read to the next as no block
      // of a long text does.
      boolean unpacks = unpacksToRead();
      OnFile onFile =
          use -> {
            try (PleatFile fresh = unpacks ? PleatFile.open(stored, reading) : null) {
              use.on(fresh != null ? fresh : file);
            }
          };
      return new Measurement(
          codec.name(),
          codec.isQuick(),
          packed.size(),
          payloadSize(),
          compress,
          decompress,
          timeRead(onFile, unpacks ? READS / 10 : READS),
          timeSearch(onFile),
          null);
    }
  }

  private long payloadSize() throws IOException {
    CountingOutputStream counter = new CountingOutputStream(OutputStream.nullOutputStream());
    for (long from = 0; from < text.length(); ) {
      long to = Cuts.endOfBlock(text, from, codec.blockSize());
      codec.encode(text.slice(from, to), counter);
      from = to;
    }
    return counter.getCount();
  }

  private boolean unpacksToRead() throws IOException {
    Text start = text.slice(0, Math.min(text.length(), 1 << 14));
    ByteArrayOutputStream payload = new ByteArrayOutputStream();
    codec.encode(start, payload);
    Text opened =
        codec.open(ByteBuffer.wrap(payload.toByteArray()).asReadOnlyBuffer(), start.length());
    return opened instanceof HeapText || opened instanceof LazyText;
  }

  private double timeRead(OnFile onFile, int reads) throws IOException {
    byte[] into = new byte[(int) Math.min(READ_SIZE, text.length())];
    long[] offsets = random.longs(reads, 0, text.length() - into.length + 1).toArray();
    return best(
            () -> {
              for (long offset : offsets) {
                onFile.run(file -> file.read(offset, into, 0, into.length));
              }
            })
        / reads;
  }

  private double timeSearch(OnFile onFile) throws IOException {
    long from = text.length() / 2;
    Text pattern =
        text.length() == 0
            ? Text.of("?")
            : text.slice(from, Math.min(text.length(), from + PATTERN_SIZE));
    long expected = text.count(pattern);
    return best(
        () ->
            onFile.run(
                file -> {
                  if (file.count(pattern) != expected) {
                    throw new CorruptDataException("a search gives the wrong count");
                  }
                }));
  }

  private interface Use {
    void on(Text file) throws IOException;
  }

  private interface OnFile {
    void run(Use use) throws IOException;
  }

  private interface Operation {
    void run() throws IOException;
  }

  private double best(Operation operation) throws IOException {
    long best = Long.MAX_VALUE;
    long first = System.nanoTime();
    long start = first;
    long improved = first;
    long compiled = compilingMillis();
    do {
      operation.run();
      long end = System.nanoTime();
      long compiledBefore = compiled;
      compiled = compilingMillis();
      boolean faster = end - start < best - best / 5 && start > first;
      improved = faster || compiled - compiledBefore > NOTABLE_COMPILING_MILLIS ? end : improved;
      best = Math.min(best, end - start);
      start = System.nanoTime();
    } while (start - improved < patience && start - first < MOST_PATIENCE * patience);
    return Math.max(1, best) / 1e9;
  }

  private static long compilingMillis() {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    return compiler != null && compiler.isCompilationTimeMonitoringSupported()
        ? compiler.getTotalCompilationTime()
        : 0;
  }
}
