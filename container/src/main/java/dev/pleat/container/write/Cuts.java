package dev.pleat.container.write;

import dev.pleat.Text;

/** Decides where blocks end. It looks only at the bytes, so a pipe is cut as a file is. */
public final class Cuts {
  private static final int MAX_LOOK_BACK = 1 << 16;
  private static final int STEP = 1 << 9;

  private Cuts() {}

  /**
   * Returns where the block that starts at {@code from} ends: at the end of the text if that is
   * within {@code blockSize}, else after the last LF in the block's last sixteenth, else at its
   * size.
   */
  public static long endOfBlock(Text text, long from, int blockSize) {
    if (text.length() - from <= blockSize) {
      return text.length();
    }
    long full = from + blockSize;
    long floor = full - Math.min(blockSize / 16, MAX_LOOK_BACK);
    byte[] part = new byte[STEP];
    for (long end = full; end > floor; end -= STEP) {
      int count = (int) Math.min(STEP, end - floor);
      text.read(end - count, part, 0, count);
      for (int i = count; i > 0; i--) {
        if (part[i - 1] == '\n') {
          return end - count + i;
        }
      }
    }
    return full;
  }
}
