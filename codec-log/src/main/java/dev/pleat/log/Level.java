package dev.pleat.log;

import dev.pleat.log.fit.Effort;

/**
 * What a level from 1 to 9 chooses. A reader need not know it.
 *
 * @param blockSize a larger block pays for its templates and models less often
 * @param groupLength a larger group predicts better, but one line of it takes longer to read
 * @param lzLevel for the templates' text and the dictionaries
 * @param filterShare what a filter may add to the size. The highest levels are for size alone
 */
record Level(int blockSize, int groupLength, int lzLevel, double filterShare, Effort effort) {
  static final int DEFAULT = 3;

  private static final int MIB = 1 << 20;
  private static final double FILTER = 0.04;

  static Level of(int level) {
    return switch (level) {
      case 1 -> new Level(4 * MIB, MIB, 3, FILTER, new Effort(512, 32, 2, 4000));
      case 2 -> new Level(4 * MIB, MIB, 4, FILTER, new Effort(512, 32, 3, 1000));
      case 3 -> new Level(4 * MIB, MIB, 4, FILTER, new Effort(1024, 16, 4, 400));
      case 4 -> new Level(4 * MIB, MIB, 5, FILTER, new Effort(2048, 8, 5, 200));
      case 5 -> new Level(4 * MIB, MIB, 6, FILTER, new Effort(4096, 8, 6, 100));
      case 6 -> new Level(8 * MIB, 2 * MIB, 7, FILTER, new Effort(8192, 4, 8, 100));
      case 7 -> new Level(16 * MIB, 2 * MIB, 8, 0, new Effort(8192, 4, 8, 100));
      case 8 -> new Level(16 * MIB, 2 * MIB, 9, 0, new Effort(16384, 2, 12, 100));
      default -> new Level(32 * MIB, 2 * MIB, 9, 0, new Effort(32768, 2, 16, 100));
    };
  }
}
