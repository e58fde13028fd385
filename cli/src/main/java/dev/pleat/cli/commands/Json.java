package dev.pleat.cli.commands;

import com.google.gson.stream.JsonWriter;
import dev.pleat.cli.console.Console;
import java.io.IOException;
import java.io.StringWriter;

/** Prints one JSON document. */
final class Json {
  interface Body {
    void write(JsonWriter json) throws IOException;
  }

  private Json() {}

  static void print(Console console, Body body) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.setIndent("  ");
      body.write(json);
    }
    console.println(text.toString());
  }
}
