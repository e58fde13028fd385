package dev.pleat.cli.pictures;

import dev.pleat.Explanation;

/** Collects the notes and figures of an explanation in one kind of output. */
public interface Page extends Explanation {
  /** Takes {@code text}, {@code dot} or {@code svg}. */
  static Page of(String kind) {
    return switch (kind) {
      case "text" -> new TextPage();
      case "dot" -> new DotPage();
      case "svg" -> new SvgPage();
      default -> throw new IllegalArgumentException("--as is text, dot or svg, not '" + kind + "'");
    };
  }

  /** Returns the whole document. */
  String finish(String title);
}
