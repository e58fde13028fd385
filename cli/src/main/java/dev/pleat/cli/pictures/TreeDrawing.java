package dev.pleat.cli.pictures;

import dev.pleat.Explanation;
import java.util.Arrays;
import java.util.List;

/** Draws a tree from the top down: leaves side by side, and each parent over its children. */
final class TreeDrawing {
  private static final int LEVEL = 68;
  private static final int HEIGHT = 28;
  private static final int GAP = 10;

  private final Drawing edges = new Drawing();
  private final Drawing nodes = new Drawing();

  /** Everything so far lies to the left of this. */
  private int free;

  private TreeDrawing() {}

  static Drawing of(Explanation.Node root) {
    TreeDrawing tree = new TreeDrawing();
    tree.draw(root, 0);
    tree.edges.place(tree.nodes, 0, 0);
    return tree.edges;
  }

  /** Returns the middle of the node. */
  private int draw(Explanation.Node node, int top) {
    int width = Math.max(HEIGHT, Lettering.width(node.label()) * Drawing.LETTER + 12);
    int room = Math.max(width, Lettering.width(node.edge()) * Drawing.LETTER + 4);
    int middle = free + room / 2;
    List<Explanation.Node> children = node.children();
    int[] below = new int[children.size()];
    Arrays.setAll(below, i -> draw(children.get(i), top + LEVEL));
    if (below.length > 0) {
      middle = Math.max(middle, (below[0] + below[below.length - 1]) / 2);
    }
    for (int i = 0; i < below.length; i++) {
      edge(middle, top + HEIGHT, below[i], children.get(i).edge());
    }
    nodes.box(
        middle - width / 2,
        top,
        width,
        HEIGHT,
        below.length > 0 ? Drawing.PALE : Drawing.BLUE,
        true);
    nodes.code(middle, top + HEIGHT / 2, "middle", Drawing.INK, node.label());
    free = Math.max(free, middle + room / 2 + GAP);
    return middle;
  }

  /** Edges are square, so that each label has a place of its own, however many siblings it has. */
  private void edge(int from, int top, int to, String label) {
    edges.path(Drawing.LINE, "none", "M%d %d v10 H%d v%d", from, top, to, LEVEL - HEIGHT - 10);
    if (!label.isEmpty()) {
      int width = Lettering.width(label) * Drawing.LETTER + 4;
      nodes.box(to - width / 2, top + 16, width, 18, "white", false);
      nodes.code(to, top + 25, "middle", Drawing.ACCENT, label);
    }
  }
}
