package dev.pleat.cli.console;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.Text;
import dev.pleat.internal.scan.Utf8;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/**
 * Keeps the bytes of arguments and of file names that are not valid UTF-8, which Java would
 * replace. In a string, each such byte is a lone surrogate, U+DC80 to U+DCFF, as in Python's PEP
 * 383.
 */
public final class RawArguments {
  private static final char REPLACEMENT = '\uFFFD';
  private static final int ESCAPE = 0xDC00;

  private RawArguments() {}

  /** Returns this process's arguments as they were typed, where the system can tell. */
  public static String[] recover(String[] arguments) {
    if (String.join("", arguments).indexOf(REPLACEMENT) < 0) {
      return arguments;
    }
    String[] words;
    try {
      words = Files.readString(Path.of("/proc/self/cmdline"), ISO_8859_1).split("\0", -1);
    } catch (IOException noSuchFileHere) {
      return arguments;
    }
    String[] typed = arguments.clone();
    int first = words.length - 1 - arguments.length;
    for (int i = 0; i < typed.length && first > 0; i++) {
      byte[] bytes = words[first + i].getBytes(ISO_8859_1);
      typed[i] = new String(bytes, UTF_8).equals(typed[i]) ? decode(bytes) : typed[i];
    }
    return typed;
  }

  public static Text bytesOf(String argument) {
    return Text.wrap(encode(argument));
  }

  /** Returns the path with exactly these bytes. Only a URI can give Java such a one. */
  public static Path pathOf(String name) {
    if (!hasEscapes(name)) {
      return Path.of(name);
    }
    Path path = Path.of(name.startsWith("/") ? "/" : "");
    for (String part : name.split("/", -1)) {
      path =
          hasEscapes(part)
              ? path.resolve(
                  Path.of(
                          URI.create(
                              "file:///" + HexFormat.of().withPrefix("%").formatHex(encode(part))))
                      .getFileName())
              : path.resolve(part);
    }
    return path;
  }

  /** Returns the last part of a path, from which {@link #pathOf} makes the same again. */
  public static String fileNameOf(Path path) {
    String name = String.valueOf(path.getFileName());
    if (name.indexOf(REPLACEMENT) < 0) {
      return name;
    }
    String spelt = path.toUri().getRawPath().replaceAll("^.*/(?=.)|/$", "");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int at = 0; at < spelt.length(); at += spelt.charAt(at) == '%' ? 3 : 1) {
      bytes.write(
          spelt.charAt(at) == '%'
              ? HexFormat.fromHexDigits(spelt, at + 1, at + 3)
              : spelt.charAt(at));
    }
    return decode(bytes.toByteArray());
  }

  /** Returns the string that stands for any bytes. */
  public static String decode(byte[] bytes) {
    String usual = new String(bytes, UTF_8);
    if (usual.indexOf(REPLACEMENT) < 0) {
      return usual;
    }
    StringBuilder text = new StringBuilder();
    for (int at = 0, length; at < bytes.length; at += length) {
      length = Utf8.lengthAt(bytes, at, bytes.length);
      text.appendCodePoint(
          length == 1 && bytes[at] < 0
              ? ESCAPE + (bytes[at] & 0xFF)
              : Utf8.codePoint(bytes, at, length));
    }
    return text.toString();
  }

  /** Returns the bytes that a string stands for. */
  public static byte[] encode(String text) {
    if (!hasEscapes(text)) {
      return text.getBytes(UTF_8);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int symbol : text.codePoints().toArray()) {
      bytes.writeBytes(
          isEscape(symbol)
              ? new byte[] {(byte) symbol}
              : Character.toString(symbol).getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  static boolean isEscape(int codePoint) {
    return codePoint >= ESCAPE + 0x80 && codePoint <= ESCAPE + 0xFF;
  }

  private static boolean hasEscapes(String text) {
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      if (isEscape(text.codePointAt(at))) {
        return true;
      }
    }
    return false;
  }
}
