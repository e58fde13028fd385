package dev.pleat.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.pleat.Plugins;
import dev.pleat.Text;
import dev.pleat.container.PleatFile;
import dev.pleat.rope.Rope;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Replays the keystrokes of a trace, whose positions count code points. */
@State(Scope.Thread)
public class RopeBenchmark {
  private record Patch(int position, int deleted, String inserted) {}

  private final List<Patch> patches = new ArrayList<>();
  private Path path;
  private PleatFile history;
  private long middle;

  /** The history in a rope that has counted its code points up to the middle. */
  private Text counted;

  /** Reads the trace, and checks that each way of replaying it ends in its text. */
  @Setup
  public void prepare() throws IOException {
    JsonObject trace;
    try (Reader in =
        new InputStreamReader(
            new GZIPInputStream(Files.newInputStream(Corpus.path("traces/seph-blog1.json.gz"))),
            UTF_8)) {
      trace = JsonParser.parseReader(in).getAsJsonObject();
    }
    for (JsonElement transaction : trace.getAsJsonArray("txns")) {
      for (JsonElement each : transaction.getAsJsonObject().getAsJsonArray("patches")) {
        JsonArray patch = each.getAsJsonArray();
        patches.add(
            new Patch(
                patch.get(0).getAsInt(), patch.get(1).getAsInt(), patch.get(2).getAsString()));
      }
    }
    path = Files.createTempFile("benchmark", ".pleat");
    PleatFile.write(
        path,
        Text.wrap(Files.readAllBytes(Corpus.path(Corpus.PYTHON))),
        Plugins.load().codec("grammar"));
    history = PleatFile.open(path);
    counted = new Rope(history).snapshot();
    middle = counted.codePointCount() / 2;
    long start = counted.offsetOfCodePoint(middle);
    Text end = Text.of(trace.get("endContent").getAsString());
    if (fromEmpty().mismatch(end) >= 0
        || Text.of(byPeer().toString()).mismatch(end) >= 0
        || inTheMiddle().slice(start, start + end.length()).mismatch(end) >= 0) {
      throw new IllegalStateException("the trace ends in another text");
    }
  }

  @TearDown
  public void clean() throws IOException {
    history.close();
    Files.delete(path);
  }

  @Benchmark
  public Text fromEmpty() {
    return replay(new Rope(), 0);
  }

  @Benchmark
  public Text inTheMiddle() {
    return replay(new Rope(counted), middle);
  }

  /** The trace has no surrogate pairs, so its positions are indexes of a builder as they stand. */
  @Benchmark
  public StringBuilder byPeer() {
    StringBuilder text = new StringBuilder();
    for (Patch patch : patches) {
      if (patch.deleted > 0) {
        text.delete(patch.position, patch.position + patch.deleted);
      }
      if (!patch.inserted.isEmpty()) {
        text.insert(patch.position, patch.inserted);
      }
    }
    return text;
  }

  private Text replay(Rope rope, long base) {
    for (Patch patch : patches) {
      long from = rope.offsetOfCodePoint(base + patch.position);
      long to =
          patch.deleted == 0 ? from : rope.offsetOfCodePoint(base + patch.position + patch.deleted);
      rope.replace(from, to, patch.inserted);
    }
    return rope.snapshot();
  }
}
