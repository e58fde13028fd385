package dev.pleat.cli.pictures;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.pleat.Text;
import dev.pleat.search.syntax.Node;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A web page that loads nothing and runs nothing. Every string given to it stays text. */
public final class HtmlPage implements Page {
  private static final int WIDTH = 900;

  private final StringBuilder body = new StringBuilder();

  /** Adds a heading of a level from 2 on; the title is at level 1. */
  public void heading(int level, String text) {
    element("h" + level, text);
  }

  @Override
  public void note(String sentence) {
    element("p", sentence);
  }

  /** Adds answers, each under its question, side by side where there is room. */
  public void answers(Map<String, String> answers) {
    body.append("<dl>\n");
    answers.forEach(
        (question, answer) -> {
          body.append("<div>");
          element("dt", question);
          element("dd", answer);
          body.append("</div>");
        });
    body.append("</dl>\n");
  }

  public void plots(List<Plot> plots) {
    body.append("<div class=\"plots\">\n");
    plots.forEach(plot -> figure(plot.title(), plot.svg()));
    body.append("</div>\n");
  }

  /**
   * Starts a part that is folded away until the reader opens it, and lasts until {@link #endFold}.
   */
  public void fold(String summary, boolean open) {
    body.append(open ? "<details open>" : "<details>");
    element("summary", summary);
  }

  public void endFold() {
    body.append("</details>\n");
  }

  @Override
  public void table(String title, List<String> columns, List<List<String>> rows) {
    StringBuilder table = new StringBuilder("<table>");
    for (int row = -1; row < rows.size(); row++) {
      table.append("\n<tr>");
      for (int column = 0; column < columns.size(); column++) {
        String tag = row < 0 ? "th" : "td";
        table.append('<').append(tag).append(isFigures(rows, column) ? " class=\"n\">" : ">");
        table.append(Lettering.markup((row < 0 ? columns : rows.get(row)).get(column)));
        table.append("</").append(tag).append('>');
      }
    }
    figure(title, table + "</table>");
  }

  @Override
  public void strip(String title, Text bytes, List<Span> spans) {
    figure(title, StripDrawing.of(bytes, spans, WIDTH));
  }

  @Override
  public void tree(String title, Node root) {
    figure(title, TreeDrawing.of(root));
  }

  @Override
  public String finish(String title) {
    return """
        <!DOCTYPE html>
        <html lang="en">
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>%1$s</title>
        <style>
        %2$s</style>
        <main>
        <h1>%1$s</h1>
        %3$s</main>
        </html>
        """
        .formatted(Lettering.markup(title), style(), body);
  }

  /** The drawings' own colours are for white paper, so the style names each by its use. */
  private static String style() {
    StringBuilder style = new StringBuilder();
    try (InputStream sheet = requireNonNull(HtmlPage.class.getResourceAsStream("page.css"))) {
      style.append(new String(sheet.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (Map.Entry<String, String> color : Drawing.PALETTE) {
      for (String paint : List.of("fill", "stroke")) {
        style.append(
            "[%1$s=\"%2$s\"] { %1$s: var(--%3$s); }\n"
                .formatted(paint, color.getValue(), color.getKey()));
      }
    }
    return style.toString();
  }

  private static boolean isFigures(List<List<String>> rows, int column) {
    return rows.stream()
        .allMatch(row -> row.get(column).matches("0?|(0\\.|[1-9])[0-9.,]*( \\S+|×)?"));
  }

  private void figure(String title, Drawing drawing) {
    figure(
        title,
        String.format(
            Locale.ROOT,
            "<svg class=\"drawing\" width=\"%1$d\" height=\"%2$d\" viewBox=\"-2 -2 %1$d %2$d\" role=\"img\" aria-label=\"%3$s\">\n%4$s</svg>",
            drawing.width() + 4,
            drawing.height() + 4,
            Lettering.markup(title),
            drawing.elements()));
  }

  private void figure(String title, String markup) {
    body.append("<figure>");
    element("figcaption", title);
    body.append("<div class=\"wide\" tabindex=\"0\">").append(markup).append("</div></figure>\n");
  }

  private void element(String tag, String text) {
    body.append('<').append(tag).append('>').append(Lettering.markup(text));
    body.append("</").append(tag).append(">\n");
  }
}
