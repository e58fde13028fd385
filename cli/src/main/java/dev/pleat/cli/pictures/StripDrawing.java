package dev.pleat.cli.pictures;

import static java.util.Objects.requireNonNull;

import dev.pleat.Explanation;
import dev.pleat.Text;
import java.util.List;
import java.util.TreeMap;

/** Draws bytes in boxes, a label under each span, and an arc from each copy back to its source. */
final class StripDrawing {
  private static final int CELL = 24;
  private static final int HEIGHT = 32;
  private static final int GAP = 8;
  private static final int HIGHEST_ARC = 70;

  /** A long label under a short span is broken into lines of about this many characters. */
  private static final int LABEL = 7;

  private final Drawing drawing = new Drawing();

  /** The middle of each cell, by its offset. */
  private final TreeMap<Long, Integer> middles = new TreeMap<>();

  private StripDrawing() {}

  /** Starts a new row past {@code width}, unless arcs must join the spans. */
  static Drawing of(Text bytes, List<Explanation.Span> spans, int width) {
    StripDrawing strip = new StripDrawing();
    boolean arcs = Cell.hasCopies(spans);
    int x = 0;
    int y = arcs ? HIGHEST_ARC : 0;
    for (int i = 0; i < spans.size(); i++) {
      Explanation.Span span = spans.get(i);
      if (!arcs && x > width - 100) {
        x = 0;
        y = strip.drawing.height() + 2 * GAP;
      }
      String fill =
          span.source() >= 0 ? Drawing.AMBER : i % 2 == 0 || arcs ? Drawing.BLUE : Drawing.PALE;
      x += strip.span(Cell.of(bytes, span, arcs), span.label(), fill, x, y) + GAP;
      if (span.source() >= 0) {
        strip.arc(strip.middleAt(span.from()), strip.middleAt(span.source()), y);
      }
    }
    return strip.drawing;
  }

  /** Returns its width. */
  private int span(List<Cell> cells, String label, String fill, int left, int top) {
    int boxes = cells.stream().mapToInt(StripDrawing::widthOf).sum();
    List<String> lines = Lettering.wrap(label, Math.max(LABEL, boxes / Drawing.LETTER));
    int width =
        Math.max(boxes, lines.stream().mapToInt(Lettering::width).max().orElse(0) * Drawing.LETTER);
    int x = left + (width - boxes) / 2;
    for (Cell cell : cells) {
      drawing.box(x, top, widthOf(cell), HEIGHT, fill, true);
      drawing.code(x + widthOf(cell) / 2, top + HEIGHT / 2, "middle", Drawing.INK, cell.text());
      middles.put(cell.from(), x + widthOf(cell) / 2);
      x += widthOf(cell);
    }
    drawing.path(Drawing.LINE, "none", "M%d %d v5 h%d v-5", left + 1, top + HEIGHT + 4, width - 2);
    drawing.box(left, top, width, HEIGHT, "none", false);
    for (int line = 0; line < lines.size(); line++) {
      drawing.code(
          left + width / 2,
          top + HEIGHT + 22 + 18 * line,
          "middle",
          Drawing.ACCENT,
          lines.get(line));
    }
    return width;
  }

  private void arc(int from, int to, int y) {
    int top = y - Math.min(HIGHEST_ARC * 5 / 4, 28 + (from - to) / 6);
    drawing.path(
        Drawing.ACCENT,
        "none",
        "M%1$d %3$d C%1$d %4$d %2$d %4$d %2$d %5$d",
        from,
        to,
        y,
        top,
        y - 8);
    drawing.path(Drawing.ACCENT, Drawing.ACCENT, "M%d %d l-3 -7 h6 z", to, y - 2);
  }

  private int middleAt(long offset) {
    return requireNonNull(middles.floorEntry(offset)).getValue();
  }

  private static int widthOf(Cell cell) {
    return Math.max(CELL, Lettering.width(cell.text()) * Drawing.LETTER + 6);
  }
}
