package dev.pleat.cli.pictures;

import dev.pleat.cli.console.Messages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Measures and escapes strings, which may be a user's or a plugin's. */
public final class Lettering {
  private Lettering() {}

  /** Returns the string as the content of an XML or HTML element or attribute. */
  public static String markup(String text) {
    return Messages.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;")
        .replace('\uFFFE', '\uFFFD')
        .replace('\uFFFF', '\uFFFD');
  }

  /** Returns about how many columns a string takes in a fixed-width font. */
  static int width(String text) {
    return Messages.printable(text)
        .codePoints()
        .map(each -> each >= 0x2E80 && (each < 0xE000 || each >= 0x1F000) ? 2 : 1)
        .sum();
  }

  /** Returns the width of each column of a table. */
  static int[] widths(List<String> columns, List<List<String>> rows) {
    int[] widths = columns.stream().mapToInt(Lettering::width).toArray();
    for (List<String> row : rows) {
      Arrays.setAll(widths, column -> Math.max(widths[column], width(row.get(column))));
    }
    return widths;
  }

  /** Tells whether a column holds only numbers, which line up on the right. */
  static boolean isNumeric(List<List<String>> rows, int column) {
    return rows.stream().allMatch(row -> row.get(column).matches("0|([1-9][0-9]*)?"));
  }

  /** Breaks a sentence into lines at its spaces. */
  static List<String> wrap(String sentence, int columns) {
    List<String> lines = new ArrayList<>();
    for (String word : sentence.split(" ", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && width(lines.get(last)) + 1 + width(word) <= columns) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }
}
