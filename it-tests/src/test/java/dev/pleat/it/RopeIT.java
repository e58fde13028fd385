package dev.pleat.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.pleat.Text;
import dev.pleat.grammar.GrammarBuilder;
import dev.pleat.rope.Rope;
import dev.pleat.search.LinePattern;
import dev.pleat.search.MatchingLine;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

/** The rope on real keystrokes, and on the other representations. */
class RopeIT {
  @Test
  void eachTraceEndsInItsContent() throws IOException {
    List<Path> traces;
    try (Stream<Path> files = Files.list(Corpus.file("traces"))) {
      traces = files.toList();
    }
    assertThat(traces).hasSize(4);
    for (Path path : traces) {
      try (Reader in =
          new InputStreamReader(new GZIPInputStream(Files.newInputStream(path)), UTF_8)) {
        JsonObject trace = JsonParser.parseReader(in).getAsJsonObject();
        Rope rope = new Rope(Text.of(trace.get("startContent").getAsString()));
        for (JsonElement transaction : trace.getAsJsonArray("txns")) {
          transaction
              .getAsJsonObject()
              .getAsJsonArray("patches")
              .forEach(patch -> apply(patch.getAsJsonArray(), rope));
        }
        assertThat(rope.snapshot().asString())
            .as("%s", path)
            .isEqualTo(trace.get("endContent").getAsString());
      }
    }
  }

  @Test
  void anEditedGrammarIsStillSearchedAsOne() {
    long times = 1L << 50;
    GrammarBuilder grammar = new GrammarBuilder();
    Rope rope = new Rope(grammar.build(grammar.repeat(grammar.literal("é😀\n"), times)));
    Text before = rope.snapshot();
    rope.insert(rope.offsetOfCodePoint(3 * (times / 3) + 1), "!");
    assertThat(rope.snapshot().count("é😀")).isEqualTo(times - 1);
    assertThat(rope.offsetOfUtf16(4 * times)).isEqualTo(7 * times);
    assertThat(rope.snapshot().mismatch(before)).isEqualTo(7 * (times / 3) + 2);
    assertThat(LinePattern.compile("!").lines(rope.snapshot()).map(MatchingLine::number))
        .containsExactly(times / 3 + 1);
  }

  private static void apply(JsonArray patch, Rope rope) {
    long position = patch.get(0).getAsLong();
    rope.replace(
        rope.offsetOfCodePoint(position),
        rope.offsetOfCodePoint(position + patch.get(1).getAsLong()),
        patch.get(2).getAsString());
  }
}
