package dev.pleat.cli.pictures;

import dev.pleat.Text;
import dev.pleat.cli.console.Messages;
import java.util.List;
import java.util.stream.Stream;

/** An explanation for a terminal. */
final class TextPage implements Page {
  private static final int COLUMNS = 100;

  private final StringBuilder page = new StringBuilder();
  private boolean inNotes;

  @Override
  public void note(String sentence) {
    page.append(inNotes ? "" : "\n");
    Lettering.wrap(sentence, COLUMNS).forEach(this::line);
    inNotes = true;
  }

  @Override
  public void table(String title, List<String> columns, List<List<String>> rows) {
    heading(title);
    int[] widths = Lettering.widths(columns, rows);
    for (List<String> row : Stream.concat(Stream.of(columns), rows.stream()).toList()) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths[column] - Lettering.width(cell));
        line.append("  ")
            .append(Lettering.isNumeric(rows, column) ? padding + cell : cell + padding);
      }
      line(line.toString().stripTrailing());
    }
  }

  @Override
  public void strip(String title, Text bytes, List<Span> spans) {
    heading(title);
    List<String> labels = spans.stream().map(Span::label).toList();
    String joined =
        String.join(labels.stream().anyMatch(each -> each.contains(" ")) ? ", " : " ", labels);
    Lettering.wrap(joined, COLUMNS).forEach(part -> line("  " + part));
  }

  @Override
  public void tree(String title, Node root) {
    heading(title);
    line("  " + (root.label().isEmpty() ? "." : root.label()));
    branches(root, "  ");
  }

  @Override
  public String finish(String title) {
    return Messages.printable(title) + "\n" + page;
  }

  private void branches(Node parent, String indent) {
    for (int i = 0; i < parent.children().size(); i++) {
      Node child = parent.children().get(i);
      boolean last = i + 1 == parent.children().size();
      String edge = child.edge().isEmpty() ? "─ " : " " + child.edge() + " ─ ";
      line(indent + (last ? "└─" : "├─") + edge + child.label());
      branches(child, indent + (last ? " " : "│") + " ".repeat(1 + Lettering.width(edge)));
    }
  }

  private void heading(String title) {
    inNotes = false;
    page.append('\n');
    line(title);
  }

  private void line(String text) {
    page.append(Messages.printable(text)).append('\n');
  }
}
