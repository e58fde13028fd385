package dev.pleat.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.pleat.Format;
import dev.pleat.Pieces;
import dev.pleat.Plugins;
import dev.pleat.Text;
import dev.pleat.testkit.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Formats and pictures against other people's programs and vectors. */
class InterchangeIT extends Shell {
  @Test
  void exchangesZFilesWithNcompressAtEveryWidth() throws Exception {
    need("compress");
    Random random = new Random(1);
    try (OutputStream out = Files.newOutputStream(folder.resolve("text"))) {
      // Each change of kind spoils the ratio, so that both sides clear their tables.
      for (int round = 0; round < 2; round++) {
        out.write(Samples.words(random, 900_000));
        out.write(Samples.random(random, 250_000, 200));
      }
    }
    String script =
        """
        set -o pipefail
        for bits in 9 10 11 12 13 14 15 16; do
          pleat encode --format unix-z --set bits=$bits text | compress -d | cmp - text
          # ncompress cannot read what it writes with -b 9.
          if ((bits > 9)); then compress -f -b $bits < text | pleat cmp - text; fi
        done
        pleat encode --format gzip text | gzip -d | cmp - text
        echo same
        """;
    assertThat(sh(script).quietly()).isEqualTo("same");
  }

  @Test
  void readsAnOldArchive() throws Exception {
    assertThat(sh("pleat cat '" + Corpus.file("vectors/bla.tar.Z") + "' | sha256sum").quietly())
        .startsWith("8e081a96")
        .contains("7ced06a38 ");
  }

  @Test
  void passesTheExercismVectors() throws IOException {
    Format compact = Plugins.load().format("rle-compact");
    String json = Files.readString(Corpus.file("vectors/exercism-run-length-encoding.json"));
    List<JsonObject> cases =
        casesOf(JsonParser.parseString(json).getAsJsonObject())
            .flatMap(InterchangeIT::casesOf)
            .toList();
    assertThat(cases).hasSizeGreaterThan(10);
    for (JsonObject each : cases) {
      String property = each.get("property").getAsString();
      Text text = Text.of(each.getAsJsonObject("input").get("string").getAsString());
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      if (!property.equals("decode")) {
        compact.encode(Pieces.of(text), out);
        text = Text.wrap(out.toByteArray());
      }
      if (!property.equals("encode")) {
        out.reset();
        compact.decode(text.newInputStream()).writeTo(out);
      }
      assertThat(out.toString(UTF_8)).isEqualTo(each.get("expected").getAsString());
    }
  }

  @Test
  void graphvizDrawsEveryExplanation() throws Exception {
    need("dot");
    Files.writeString(folder.resolve("text"), "<b>\"&\\N\\\" ]; é\0\033 </b>".repeat(3));
    String script =
        """
        for codec in rle+huffman lz lz78+lzw grammar; do
          pleat explain --codec $codec --as dot text | dot -Tsvg
        done
        """;
    assertThat(sh(script).quietly()).contains("&lt;", "\\N").doesNotContain("<b>");
  }

  @Test
  void refusesAtOnceWhatTheDiskCannotHold() throws Exception {
    sh("printf 9000000000000000000a | pleat decode --format rle-compact > text")
        .fails("disk has room");
    assertThat(folder.resolve("text")).isEmptyFile();
  }

  private static Stream<JsonObject> casesOf(JsonObject group) {
    return group.getAsJsonArray("cases").asList().stream().map(each -> each.getAsJsonObject());
  }
}
