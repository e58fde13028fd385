package dev.pleat.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Recovers the bytes of an argument that is not valid UTF-8, which Java has replaced by then. */
public final class RawArguments {
  private RawArguments() {}

  /** Returns the bytes that were typed, where the system can tell, and otherwise its UTF-8. */
  public static Text bytesOf(String argument) throws IOException {
    if (argument.indexOf('\uFFFD') >= 0 && Files.isReadable(Path.of("/proc/self/cmdline"))) {
      Text line = Text.wrap(Files.readAllBytes(Path.of("/proc/self/cmdline")));
      long from = 0;
      for (long end : line.find("\0").toArray()) {
        Text word = line.slice(from, end);
        if (new String(word.toByteArray(), UTF_8).equals(argument)) {
          return word;
        }
        from = end + 1;
      }
    }
    return Text.of(argument);
  }
}
