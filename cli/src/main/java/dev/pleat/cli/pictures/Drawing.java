package dev.pleat.cli.pictures;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** SVG elements with the origin at their top left, and the room that they take. */
final class Drawing {
  /** The width of a character of the fixed-width font. */
  static final int LETTER = 9;

  static final String INK = "#1c2430";
  static final String LINE = "#8793a5";
  static final String BLUE = "#dbe7fb";
  static final String PALE = "#f1f5fb";
  static final String AMBER = "#fde3c0";
  static final String ACCENT = "#b4530a";

  /** Each colour, under the name that a web page's style gives it. */
  static final List<Map.Entry<String, String>> PALETTE =
      List.of(
          Map.entry("paper", "white"),
          Map.entry("ink", INK),
          Map.entry("line", LINE),
          Map.entry("blue", BLUE),
          Map.entry("pale", PALE),
          Map.entry("amber", AMBER),
          Map.entry("accent", ACCENT));

  private final StringBuilder elements = new StringBuilder();
  private int width;
  private int height;

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  String elements() {
    return elements.toString();
  }

  void box(int x, int y, int across, int down, String fill, boolean framed) {
    add(
        "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"4\" fill=\"%s\" stroke=\"%s\"/>",
        x, y, across, down, fill, framed ? LINE : "none");
    reach(x + across, y + down);
  }

  /** Writes in the fixed-width font around the height {@code y}; the anchor is SVG's. */
  void code(int x, int y, String anchor, String color, String text) {
    add(
        "<text x=\"%d\" y=\"%d\" text-anchor=\"%s\" fill=\"%s\">%s</text>",
        x, y + 5, anchor, color, Lettering.markup(text));
    reach(x, y + 10);
  }

  /** Writes in the proportional font, from the left. */
  void prose(int y, int size, boolean bold, String text) {
    add(
        "<text y=\"%d\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"%d\" font-weight=\"%s\" fill=\"%s\">%s</text>",
        y + size, size, bold ? "bold" : "normal", INK, Lettering.markup(text));
    reach(Lettering.width(text) * size * (bold ? 65 : 55) / 100, y + size * 3 / 2);
  }

  void path(String color, String fill, String commands, Object... numbers) {
    add(
        "<path d=\"%s\" stroke=\"%s\" stroke-width=\"1.5\" fill=\"%s\"/>",
        String.format(Locale.ROOT, commands, numbers), color, fill);
  }

  void place(Drawing part, int x, int y) {
    add("<g transform=\"translate(%d %d)\">\n%s</g>", x, y, part.elements);
    reach(x + part.width, y + part.height);
  }

  private void reach(int x, int y) {
    width = Math.max(width, x);
    height = Math.max(height, y);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  private void add(String pattern, Object... values) {
    elements.append(String.format(Locale.ROOT, pattern, values)).append('\n');
  }
}
