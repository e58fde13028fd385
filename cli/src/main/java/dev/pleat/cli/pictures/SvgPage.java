package dev.pleat.cli.pictures;

import dev.pleat.Text;
import dev.pleat.search.syntax.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** An explanation as one picture that needs nothing else. Figures flow like words in lines. */
final class SvgPage implements Page {
  private static final int WIDTH = 1200;
  private static final int MARGIN = 32;
  private static final int ROW = 26;

  private final Drawing page = new Drawing();

  /** Where the next figure would go beside the last. */
  private int x;

  private int y;

  @Override
  public void note(String sentence) {
    for (String line : Lettering.wrap(sentence, 96)) {
      page.prose(page.height() + (x > 0 ? MARGIN : 0), 16, false, line);
      x = 0;
    }
  }

  @Override
  public void table(String title, List<String> columns, List<List<String>> rows) {
    int[] widths = Lettering.widths(columns, rows);
    Arrays.setAll(widths, column -> widths[column] * Drawing.LETTER + 24);
    Drawing table = new Drawing();
    for (int row = 0; row <= rows.size(); row++) {
      String fill = row == 0 ? Drawing.BLUE : row % 2 == 0 ? Drawing.PALE : "none";
      table.box(0, row * ROW, Arrays.stream(widths).sum(), ROW, fill, false);
      for (int column = 0, left = 0; column < widths.length; left += widths[column++]) {
        boolean numeric = Lettering.isNumeric(rows, column);
        table.code(
            numeric ? left + widths[column] - 12 : left + 12,
            row * ROW + ROW / 2,
            numeric ? "end" : "start",
            Drawing.INK,
            (row == 0 ? columns : rows.get(row - 1)).get(column));
      }
    }
    add(title, table);
  }

  @Override
  public void strip(String title, Text bytes, List<Span> spans) {
    add(title, StripDrawing.of(bytes, spans, WIDTH));
    x = 2 * WIDTH;
  }

  @Override
  public void tree(String title, Node root) {
    add(title, TreeDrawing.of(root));
  }

  @Override
  public String finish(String title) {
    Drawing whole = new Drawing();
    whole.prose(0, 24, true, title);
    whole.place(page, 0, 42);
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" role="img" \
        font-family="'DejaVu Sans Mono', Menlo, Consolas, monospace" font-size="15" xml:space="preserve">
        <title>%3$s</title>
        <rect width="%1$d" height="%2$d" fill="white"/>
        <g transform="translate(%4$d %4$d)">
        %5$s</g>
        </svg>
        """,
        whole.width() + 2 * MARGIN,
        whole.height() + 2 * MARGIN,
        Lettering.markup(title),
        MARGIN,
        whole.elements());
  }

  private void add(String title, Drawing body) {
    Drawing figure = new Drawing();
    figure.prose(0, 17, true, title);
    figure.place(body, 0, 32);
    if (x == 0 || x + figure.width() > WIDTH * 5 / 4) {
      x = 0;
      y = page.height() + MARGIN * 3 / 4;
    }
    page.place(figure, x, y);
    x += figure.width() + 2 * MARGIN;
  }
}
