package dev.pleat.log.read;

import dev.pleat.CorruptDataException;
import dev.pleat.Text;
import dev.pleat.log.read.Renderer.Lines;
import dev.pleat.log.schema.Layout;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;

/**
 * The text of a block's groups, each rendered when it is first read, and then kept. It is
 * thread-safe.
 *
 * <p>The first read of a group renders little more than it needs, since one line is often all that
 * is wanted. If a later one needs more, it renders the whole group.
 */
public final class Groups {
  private static final int SPARE_BYTES = 16 << 10;
  private static final int SPARE_ROWS = 64;

  public final Block block;
  private final IntFunction<byte[]> arrays;
  private final AtomicReferenceArray<Lines> rendered;

  /** One for each group, so that threads that want the same one render it once. */
  private final Object[] locks;

  public Groups(Block block, IntFunction<byte[]> arrays) {
    this.arrays = arrays;
    this.block = block;
    rendered = new AtomicReferenceArray<>(block.groupCount());
    locks = new Object[block.groupCount()];
    for (int group = 0; group < locks.length; group++) {
      locks[group] = new Object();
    }
  }

  public boolean isRendered(int group) {
    Lines lines = rendered.get(group);
    return lines != null && lines.rows() == block.rows(group);
  }

  /** Returns a range of the block's text that lies within one group. */
  public Text range(int group, long from, long to) throws CorruptDataException {
    int start = block.start(group);
    Lines lines = atLeast(group, (int) to - start, 0);
    return Text.wrap(lines.bytes(), (int) from - start, (int) to - start);
  }

  /** Returns the start of a group's text, with at least so many lines. */
  public Text firstLines(int group, int rows) throws CorruptDataException {
    Lines lines = atLeast(group, 0, rows);
    return Text.wrap(lines.bytes(), 0, Math.min(lines.length(), block.length - block.start(group)));
  }

  /** Renders and checks everything, into the arrays that the reader lends. */
  public void renderAll() throws CorruptDataException {
    Renderer renderer = new Renderer(block);
    for (int group = 0; group < block.groupCount(); group++) {
      Lines lines = renderer.render(group, 0, block.rows(group), arrays);
      if (!block.filter.mayHold(lines.bytes(), block.start(group + 1) - block.start(group))) {
        throw Layout.damage("has a filter that would hide some of its text");
      }
      rendered.set(group, lines);
    }
    if (!Arrays.equals(renderer.rowsOf, block.table().schema.rowsOf)) {
      throw Layout.damage("miscounts the lines of a template");
    }
  }

  private Lines atLeast(int group, int bytes, int rows) throws CorruptDataException {
    Lines lines = rendered.get(group);
    if (lines != null && lines.length() >= bytes && lines.rows() >= rows) {
      return lines;
    }
    synchronized (locks[group]) {
      lines = rendered.get(group);
      if (lines == null || lines.length() < bytes || lines.rows() < rows) {
        int leastRows = lines != null ? block.rows(group) : rows == 0 ? 0 : rows + SPARE_ROWS;
        lines = new Renderer(block).render(group, bytes + SPARE_BYTES, leastRows, byte[]::new);
        rendered.set(group, lines);
      }
      return lines;
    }
  }
}
