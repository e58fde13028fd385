package dev.pleat.rope.tree;

import dev.pleat.Text;
import dev.pleat.internal.scan.Utf8;
import java.util.Arrays;

/**
 * Cuts and joins trees of one shape. No node is ever changed, so trees share all but one path.
 *
 * <p>In a tree, all leaves are at one depth, and no border between them is inside a valid UTF-8
 * sequence. Every node but the root is full enough: a leaf has a quarter of the most bytes of a
 * buffer, and a branch half the most children.
 */
public final class Trees {
  public static final Trees USUAL = new Trees(2048, 16);

  final int maxBuffer;
  private final int maxWidth;

  /**
   * Takes the most bytes in a buffer, at least 16, and the most children of a branch, at least 4.
   */
  public Trees(int maxBuffer, int maxWidth) {
    this.maxBuffer = maxBuffer;
    this.maxWidth = maxWidth;
  }

  /** Returns a tree for any text. A snapshot gives its own nodes, and a short text is copied. */
  public Node of(Text text) {
    if (text instanceof Snapshot snapshot && snapshot.isAtBoundaries()) {
      return suffix(prefix(snapshot.root, snapshot.to), snapshot.from);
    }
    return text.length() < maxBuffer / 4
        ? new Buffer(text.toByteArray())
        : new Excerpt(new Region(text, maxBuffer), 0, text.length());
  }

  /** Replaces a range whose ends are {@link Boundaries}. */
  public Node splice(Node root, long from, long to, Node middle) {
    return join(join(prefix(root, from), middle), suffix(root, to));
  }

  /** Returns a tree of buffers for {@code bytes[0, size)}, which is at most a few buffers long. */
  Node buffers(byte[] bytes, int size) {
    return over(cut(Text.wrap(bytes, 0, size)));
  }

  /** Replaces the leaf at an offset by enough bytes for one, and copies only the path to it. */
  Node replaceLeaf(Node root, long offset, byte[] bytes, int size) {
    return over(replaced(root, offset, cut(Text.wrap(bytes, 0, size))));
  }

  boolean isFullEnough(Node node) {
    return node instanceof Branch branch
        ? branch.children.length >= maxWidth / 2
        : node.length >= maxBuffer / 4;
  }

  private Node[] replaced(Node node, long offset, Node[] leaves) {
    if (!(node instanceof Branch branch)) {
      return leaves;
    }
    Node[] old = branch.children;
    int index = 0;
    long inside = offset;
    while (inside >= old[index].length) {
      inside -= old[index++].length;
    }
    Node[] fresh = replaced(old[index], inside, leaves);
    Node[] children = Arrays.copyOf(old, old.length - 1 + fresh.length);
    System.arraycopy(fresh, 0, children, index, fresh.length);
    System.arraycopy(old, index + 1, children, index + fresh.length, old.length - index - 1);
    return branches(children);
  }

  private Node prefix(Node node, long length) {
    if (length == 0 || length == node.length) {
      return length == 0 ? Buffer.EMPTY : node;
    }
    if (!(node instanceof Branch branch)) {
      return ((Leaf) node).part(0, length);
    }
    int whole = 0;
    long left = length;
    while (left >= branch.children[whole].length) {
      left -= branch.children[whole++].length;
    }
    return concat(
        over(Arrays.copyOf(branch.children, whole)), prefix(branch.children[whole], left));
  }

  private Node suffix(Node node, long start) {
    if (start == 0 || start == node.length) {
      return start == 0 ? node : Buffer.EMPTY;
    }
    if (!(node instanceof Branch branch)) {
      return ((Leaf) node).part(start, node.length);
    }
    int cut = 0;
    long left = start;
    while (left >= branch.children[cut].length) {
      left -= branch.children[cut++].length;
    }
    return concat(
        suffix(branch.children[cut], left),
        over(Arrays.copyOfRange(branch.children, cut + 1, branch.children.length)));
  }

  /** Two broken ends may make a valid sequence, which is then put in a leaf of its own. */
  private Node join(Node left, Node right) {
    if (left.length == 0 || right.length == 0 || !Utf8.isContinuation(right.byteAt(0))) {
      return concat(left, right);
    }
    Text both = new Branch(left, right);
    long start = Boundaries.floor(both, left.length);
    if (start == left.length) {
      return concat(left, right);
    }
    int length = Utf8.announcedLength(both.byteAt(start) & 0xFF);
    Node sequence = new Buffer(both.slice(start, start + length).toByteArray());
    return concat(
        concat(prefix(left, start), sequence), suffix(right, start + length - left.length));
  }

  /** Goes down the side of the taller tree to the height of the other. */
  private Node concat(Node left, Node right) {
    if (left.length == 0 || right.length == 0) {
      return left.length == 0 ? right : left;
    }
    if (left.height() > right.height()) {
      Node[] children = ((Branch) left).children;
      Node end = concat(children[children.length - 1], right);
      return merge(Arrays.copyOf(children, children.length - 1), below(end, left.height()));
    }
    if (left.height() < right.height()) {
      Node[] children = ((Branch) right).children;
      Node start = concat(left, children[0]);
      return merge(below(start, right.height()), Arrays.copyOfRange(children, 1, children.length));
    }
    if (isFullEnough(left) && isFullEnough(right)) {
      return new Branch(left, right);
    }
    return left instanceof Leaf leaf
        ? mergeLeaves(leaf, (Leaf) right)
        : merge(((Branch) left).children, ((Branch) right).children);
  }

  /** A leaf that is too small takes what it needs from a long neighbour, and no more. */
  private Node mergeLeaves(Leaf left, Leaf right) {
    Text both = new Branch(left, right);
    if (both.length() <= maxBuffer) {
      return new Buffer(both.toByteArray());
    }
    if (left.length < right.length) {
      long cut = Math.max(left.length, Boundaries.floor(both, maxBuffer / 2));
      return new Branch(
          new Buffer(both.slice(0, cut).toByteArray()),
          right.part(cut - left.length, right.length));
    }
    long cut = Boundaries.floor(both, both.length() - maxBuffer / 2);
    return new Branch(left.part(0, cut), new Buffer(both.slice(cut, both.length()).toByteArray()));
  }

  private static Node[] below(Node node, int height) {
    return node.height() < height ? new Node[] {node} : ((Branch) node).children;
  }

  private Node merge(Node[] first, Node[] second) {
    Node[] children = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, children, first.length, second.length);
    return over(branches(children));
  }

  private Node[] branches(Node[] children) {
    if (children.length <= maxWidth) {
      return new Node[] {new Branch(children)};
    }
    int half = children.length / 2;
    return new Node[] {
      new Branch(Arrays.copyOf(children, half)),
      new Branch(Arrays.copyOfRange(children, half, children.length))
    };
  }

  private static Node over(Node[] nodes) {
    return nodes.length == 0 ? Buffer.EMPTY : nodes.length == 1 ? nodes[0] : new Branch(nodes);
  }

  /** A cut may move back by three bytes, so the even parts leave room for that. */
  private Node[] cut(Text text) {
    int size = (int) text.length();
    Node[] leaves = new Node[size <= maxBuffer ? 1 : (size - 1) / (maxBuffer - 3) + 1];
    long from = 0;
    for (int i = 0; i < leaves.length; i++) {
      long to = Boundaries.floor(text, (i + 1L) * size / leaves.length);
      leaves[i] = new Buffer(text.slice(from, to).toByteArray());
      from = to;
    }
    return leaves;
  }
}
