package dev.pleat.benchmarks;

import dev.pleat.Plugins;
import dev.pleat.Text;
import dev.pleat.container.PleatFile;
import dev.pleat.container.ReadOptions;
import dev.pleat.container.WriteOptions;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Whole files with {@code lz}, on some number of threads. */
@State(Scope.Thread)
public class FileBenchmark {
  private static final String PATTERN = "the ";

  @Param(Corpus.LOG)
  public String file;

  @Param("1")
  public int threads;

  private Text text;
  private WriteOptions writing;
  private Path path;
  private PleatFile packed;

  /** Writes the file, and checks what it answers. */
  @Setup
  public void prepare() throws IOException {
    text = Text.wrap(Files.readAllBytes(Corpus.path(file)));
    writing = WriteOptions.defaults().withCodec(Plugins.load().codec("lz")).withThreads(threads);
    path = Files.createTempFile("benchmark", ".pleat");
    PleatFile.write(path, text, writing);
    packed = PleatFile.open(path, ReadOptions.defaults().withThreads(threads).withCacheSize(0));
    if (packed.mismatch(text) >= 0 || packed.count(PATTERN) != text.count(PATTERN)) {
      throw new IllegalStateException(file + " comes back wrong");
    }
  }

  @TearDown
  public void clean() throws IOException {
    packed.close();
    Files.delete(path);
  }

  @Benchmark
  public void compress() throws IOException {
    PleatFile.write(OutputStream.nullOutputStream(), text, writing);
  }

  @Benchmark
  public void decompress() throws IOException {
    packed.writeTo(OutputStream.nullOutputStream());
  }

  @Benchmark
  public long count() {
    return packed.count(PATTERN);
  }
}
