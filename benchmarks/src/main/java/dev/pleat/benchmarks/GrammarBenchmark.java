package dev.pleat.benchmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdDecompressCtx;
import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import dev.pleat.Codec;
import dev.pleat.Plugins;
import dev.pleat.Text;
import dev.pleat.search.LinePattern;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Reads and searches an open grammar, and does the same to zstd blocks of 256 KiB. */
@State(Scope.Thread)
public class GrammarBenchmark {
  private static final String LITERAL = "Django";
  private static final String PATTERN = "[Ff]ast[a-z ,]+(parser|library)";

  @Param(Corpus.PYTHON)
  public String file;

  private final SplittableRandom random = new SplittableRandom(1);
  private final byte[] excerpt = new byte[100];
  private final byte[] block = new byte[Corpus.BLOCK_SIZE];
  private final ZstdDecompressCtx zstd = new ZstdDecompressCtx();
  private final List<byte[]> blocks = new ArrayList<>();
  private Text grammar;

  /** Compresses the file both ways, and checks that the answers agree. */
  @Setup
  public void prepare() throws IOException {
    Text plain = Text.wrap(Files.readAllBytes(Corpus.path(file)));
    Codec codec = Plugins.load().codec("grammar");
    ByteArrayOutputStream payload = new ByteArrayOutputStream();
    codec.encode(plain, payload);
    grammar = codec.open(ByteBuffer.wrap(payload.toByteArray()), plain.length());
    // These blocks end at line ends, so that no match crosses a border.
    for (long from = 0, to; from < plain.length(); from = to) {
      to = Math.min(plain.length(), from + Corpus.BLOCK_SIZE);
      while (to < plain.length() && plain.byteAt(to - 1) != '\n') {
        to--;
      }
      blocks.add(Zstd.compress(plain.slice(from, to).toByteArray(), 3));
    }
    if (grammar.mismatch(plain) >= 0
        || count() != countByPeer()
        || lines() != linesByPeer()
        || lines() == 0) {
      throw new IllegalStateException("the answers differ on " + file);
    }
  }

  @Benchmark
  public byte[] read() {
    grammar.read(random.nextLong(grammar.length() - excerpt.length), excerpt, 0, excerpt.length);
    return excerpt;
  }

  @Benchmark
  public int readByPeer() {
    return zstd.decompress(block, blocks.get(random.nextInt(blocks.size())));
  }

  @Benchmark
  public long count() {
    return grammar.count(LITERAL);
  }

  @Benchmark
  public long countByPeer() {
    long count = 0;
    for (byte[] packed : blocks) {
      String text = new String(block, 0, zstd.decompress(block, packed), ISO_8859_1);
      for (int at = text.indexOf(LITERAL); at >= 0; at = text.indexOf(LITERAL, at + 1)) {
        count++;
      }
    }
    return count;
  }

  @Benchmark
  public long lines() {
    return LinePattern.compile(PATTERN, LinePattern.Option.EXTENDED).count(grammar);
  }

  @Benchmark
  public long linesByPeer() {
    Pattern pattern = Pattern.compile(PATTERN);
    long count = 0;
    for (byte[] packed : blocks) {
      String text = new String(block, 0, zstd.decompress(block, packed), ISO_8859_1);
      Matcher matcher = pattern.matcher(text);
      for (int from = 0;
          from >= 0 && matcher.find(from);
          from = text.indexOf('\n', matcher.end())) {
        count++;
      }
    }
    return count;
  }
}
