package dev.pleat;

import java.util.List;

/**
 * Where a codec shows how it sees a text. The codec says what to show, and whoever implements this
 * draws it, as text or as a picture.
 *
 * <p>Strings are plain text, never markup. A figure should fit on a slide, so a codec summarises a
 * long text, and says so in the title. An instance is for one thread.
 */
public interface Explanation {
  /** About the most rows of a table, spans of a strip or leaves of a tree that read well. */
  int ROOM = 24;

  /**
   * A part of a strip.
   *
   * @param source the earlier offset in the strip from which these bytes are copied, or -1
   */
  record Span(long from, long to, String label, long source) {
    /** Makes a span that is no copy. */
    public Span(long from, long to, String label) {
      this(from, to, label, -1);
    }
  }

  /**
   * A node of a tree.
   *
   * @param edge the label of the edge from its parent, which may be empty
   */
  record Node(String edge, String label, List<Node> children) {
    /** Copies the list. */
    public Node {
      children = List.copyOf(children);
    }
  }

  /** Adds a sentence. */
  void note(String sentence);

  /** Adds a table, each of whose rows has a cell for each column. */
  void table(String title, List<String> columns, List<List<String>> rows);

  /** Adds a row of bytes, cut into spans that follow each other from offset 0. */
  void strip(String title, Text bytes, List<Span> spans);

  /** Adds a tree. */
  void tree(String title, Node root);
}
