package dev.pleat.spark;

import java.util.Arrays;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;

/**
 * Counts the lines that hold a word, in each file by turns, and prints the count and the median
 * seconds for each. The first turns warm the JVM, and do not count.
 */
public final class Race {
  private static final int WARM_UPS = 2;
  private static final int TURNS = 7;

  private Race() {}

  /** Takes the word, and then the files. */
  public static void main(String[] args) {
    SparkSession spark = SparkSession.builder().getOrCreate();
    try {
      long[] counts = new long[args.length];
      double[][] seconds = new double[args.length][TURNS];
      for (int turn = -WARM_UPS; turn < TURNS; turn++) {
        for (int file = 1; file < args.length; file++) {
          long start = System.nanoTime();
          counts[file] =
              spark
                  .read()
                  .text(args[file])
                  .filter(functions.col("value").contains(args[0]))
                  .count();
          seconds[file][Math.max(0, turn)] = (System.nanoTime() - start) / 1e9;
        }
      }
      for (int file = 1; file < args.length; file++) {
        Arrays.sort(seconds[file]);
        System.out.println(counts[file] + " " + seconds[file][TURNS / 2]);
      }
    } finally {
      spark.stop();
    }
  }
}
