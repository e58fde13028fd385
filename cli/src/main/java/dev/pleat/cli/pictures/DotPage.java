package dev.pleat.cli.pictures;

import dev.pleat.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** An explanation for Graphviz: a cluster for each figure. Labels are all in its HTML form. */
final class DotPage implements Page {
  private static final String TABLE =
      "<table border=\"0\" cellborder=\"1\" cellspacing=\"0\" cellpadding=\"4\" color=\"#c5ccd6\">";

  private final List<String> notes = new ArrayList<>();
  private final StringBuilder figures = new StringBuilder();
  private int names;

  @Override
  public void note(String sentence) {
    notes.addAll(Lettering.wrap(sentence, 90));
  }

  @Override
  public void table(String title, List<String> columns, List<List<String>> rows) {
    StringBuilder label = new StringBuilder(TABLE).append("<tr>");
    columns.forEach(column -> label.append(cell("bgcolor=\"#e3ecfa\"", column)));
    for (List<String> row : rows) {
      label.append("</tr><tr>");
      for (int column = 0; column < row.size(); column++) {
        String side = Lettering.isNumeric(rows, column) ? "right" : "left";
        label.append(cell("align=\"" + side + "\"", row.get(column)));
      }
    }
    cluster(title, plainNode(name(), label + "</tr></table>"));
  }

  @Override
  public void strip(String title, Text bytes, List<Span> spans) {
    String name = name();
    StringBuilder cells = new StringBuilder();
    StringBuilder labels = new StringBuilder();
    StringBuilder arcs = new StringBuilder();
    TreeSet<Long> ports = new TreeSet<>();
    for (Span span : spans) {
      List<Cell> boxes = Cell.of(bytes, span, Cell.hasCopies(spans));
      String fill = span.source() < 0 ? "#e3ecfa" : "#fde9cf";
      for (Cell box : boxes) {
        ports.add(box.from());
        cells.append(cell("port=\"p" + box.from() + "\" bgcolor=\"" + fill + "\"", box.text()));
      }
      labels.append(cell("colspan=\"" + boxes.size() + "\"", span.label()));
      if (span.source() >= 0) {
        arcs.append("    " + name + ":p" + span.from() + ":n -> ")
            .append(name + ":p" + ports.floor(span.source()) + ":n [color=\"#c2610c\"];\n");
      }
    }
    cluster(
        title,
        plainNode(name, TABLE + "<tr>" + cells + "</tr><tr>" + labels + "</tr></table>") + arcs);
  }

  @Override
  public void tree(String title, Node root) {
    StringBuilder body = new StringBuilder();
    node(root, body);
    cluster(title, body.toString());
  }

  @Override
  public String finish(String title) {
    StringBuilder heading = new StringBuilder("<b>" + escaped(title) + "</b>");
    notes.forEach(line -> heading.append("<br/>").append(escaped(line)));
    return "digraph explanation {\n"
        + "  graph [fontname=\"Helvetica\", labelloc=t, ordering=out, pencolor=\"#c5ccd6\", label=<"
        + heading
        + ">];\n"
        + "  node [fontname=\"Courier\", shape=box, style=\"rounded,filled\", fillcolor=\"#e3ecfa\", height=0.3, width=0.3];\n"
        + "  edge [fontname=\"Courier\", arrowsize=0.6];\n"
        + figures
        + "}\n";
  }

  private String node(Node node, StringBuilder body) {
    String name = name();
    body.append("    " + name + " [label=<" + escaped(node.label()) + ">];\n");
    for (Node child : node.children()) {
      String childName = node(child, body);
      body.append(
          "    " + name + " -> " + childName + " [label=<" + escaped(child.edge()) + ">];\n");
    }
    return name;
  }

  private void cluster(String title, String body) {
    figures.append("  subgraph cluster_" + name() + " {\n    label=<" + escaped(title) + ">;\n");
    figures.append(body).append("  }\n");
  }

  private String name() {
    return "n" + ++names;
  }

  private static String plainNode(String name, String label) {
    return "    " + name + " [shape=plain, style=\"\", label=<" + label + ">];\n";
  }

  private static String cell(String attributes, String text) {
    return "<td " + attributes + ">" + escaped(text) + "</td>";
  }

  /** Graphviz reads backslashes even here, and refuses an empty label. */
  private static String escaped(String text) {
    return text.isEmpty()
        ? " "
        : Lettering.markup(text).replace("\\", "\\\\").replace("]", "&#93;");
  }
}
