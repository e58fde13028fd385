package dev.pleat.rope.tree;

import dev.pleat.internal.scan.Utf8;

/**
 * A tree, and the part of it that is being edited.
 *
 * <p>Typing is local. So the bytes around the last edit are held in an array, where the next edit
 * is one small copy, and they are filed back in the tree only when the editing moves on or the tree
 * is needed. It is for one thread.
 */
public final class Focus {
  private static final long CLOSED = -1;

  private final Trees trees;
  private Node root;

  /** {@code bytes[0, size)} stand for the {@code replaced} bytes of the tree from {@code start}. */
  private byte[] bytes = {};

  private int size;
  private long start = CLOSED;
  private int replaced;
  private boolean isWholeLeaf;

  /** The tree goes on with no continuation byte, so an edit at the end completes no sequence. */
  private boolean endsCleanly;

  /** The code points before {@code start}, or -1 until they are asked for. */
  private long codePointsBefore;

  /** An index in the array, and the code points up to it, from which the next is found. */
  private int mark;

  private int markCodePoints;

  public Focus(Trees trees, Node root) {
    this.trees = trees;
    this.root = root;
  }

  public long length() {
    return root.length + size - replaced;
  }

  /** Files the edits away, and returns the tree. */
  public Node root() {
    if (start != CLOSED) {
      setRoot(
          isWholeLeaf && size >= trees.maxBuffer / 4
              ? trees.replaceLeaf(root, start, bytes, size)
              : trees.splice(root, start, start + replaced, trees.buffers(bytes, size)));
    }
    return root;
  }

  public void setRoot(Node tree) {
    root = tree;
    start = CLOSED;
    size = 0;
    replaced = 0;
  }

  /**
   * Makes an edit if it is small, in range and next to nothing odd, and otherwise returns false.
   */
  public boolean replace(long from, long to, String text) {
    if (replaceHere(from, to, text)) {
      return true;
    }
    boolean small =
        from >= 0
            && from <= to
            && to - from < trees.maxBuffer / 4
            && text.length() < trees.maxBuffer / 4;
    if (!small || to > length() || length() > Long.MAX_VALUE - 2L * trees.maxBuffer) {
      return false;
    }
    moveTo(from);
    return replaceHere(from, to, text);
  }

  /** Returns the offset of a code point if it is at hand, and otherwise -1. */
  public long offsetOfCodePoint(long index) {
    if (start == CLOSED || index < start >>> 2) {
      return -1;
    }
    if (codePointsBefore < 0) {
      codePointsBefore = root.before(Measure.CODE_POINTS, start);
    }
    long wanted = index - codePointsBefore;
    if (wanted < 0 || wanted > size) {
      return -1;
    }
    while (markCodePoints > wanted) {
      stepBack(markCodePoints - (int) wanted);
    }
    while (markCodePoints < wanted && mark < size) {
      boolean word = wanted - markCodePoints >= 8 && Utf8.isAsciiWord(bytes, mark, size);
      mark += word ? 8 : Utf8.lengthAt(bytes, mark, size);
      markCodePoints += word ? 8 : 1;
    }
    return markCodePoints == wanted ? start + mark : -1;
  }

  private boolean replaceHere(long from, long to, String text) {
    if (start == CLOSED
        || from < start
        || from > to
        || to - start > size
        || 3L * text.length() > bytes.length - size) {
      return false;
    }
    int first = (int) (from - start);
    int end = (int) (to - start);
    if (!isClean(first) || !isClean(end)) {
      return false;
    }
    boolean isKey = text.length() == 1 && text.charAt(0) < 0x80;
    byte[] encoded = isKey || text.isEmpty() ? null : Utf8.encode(text);
    int added = encoded == null ? text.length() : encoded.length;
    while (mark > first) {
      stepBack(mark - first);
    }
    System.arraycopy(bytes, end, bytes, first + added, size - end);
    if (encoded != null) {
      System.arraycopy(encoded, 0, bytes, first, added);
    } else if (isKey) {
      bytes[first] = (byte) text.charAt(0);
    }
    size += added - (end - first);
    return true;
  }

  private boolean isClean(int index) {
    return index < size ? !Utf8.isContinuation(bytes[index]) : endsCleanly;
  }

  /** Moves the mark back by one code point, or by eight ASCII bytes if that is not too far. */
  private void stepBack(int atMost) {
    boolean word = atMost >= 8 && Utf8.isAsciiWord(bytes, mark - 8, mark);
    mark -= word ? 8 : Utf8.lengthBefore(bytes, 0, mark);
    markCodePoints -= word ? 8 : 1;
  }

  /** Takes up the buffer that holds an offset, or the part of an excerpt around it. */
  private void moveTo(long offset) {
    Node node = root();
    long leafStart = 0;
    while (node instanceof Branch branch) {
      int index = 0;
      while (index + 1 < branch.children.length
          && offset - leafStart >= branch.children[index].length) {
        leafStart += branch.children[index++].length;
      }
      node = branch.children[index];
    }
    isWholeLeaf = node.length <= trees.maxBuffer;
    long inside = offset - leafStart;
    long reach = trees.maxBuffer / 2 - 3L;
    long from = isWholeLeaf ? 0 : Boundaries.floor(node, Math.max(0, inside - reach));
    long to =
        isWholeLeaf ? node.length : Boundaries.floor(node, Math.min(node.length, inside + reach));
    if (bytes.length == 0) {
      bytes = new byte[2 * trees.maxBuffer];
    }
    node.read(from, bytes, 0, (int) (to - from));
    endsCleanly =
        leafStart + to == root.length || !Utf8.isContinuation(root.byteAt(leafStart + to));
    start = leafStart + from;
    size = (int) (to - from);
    replaced = size;
    codePointsBefore = -1;
    mark = 0;
    markCodePoints = 0;
  }
}
