package dev.pleat.benchmarks;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one JMH benchmark in a JVM of its own. */
final class Jmh {
  private Jmh() {}

  /** Returns the median iteration's seconds for one call. Parameters come as name, value, ... */
  static double seconds(Class<?> type, String method, String... parameters) throws RunnerException {
    return secondsSideBySide(1, type, method, parameters);
  }

  /** One measurement. */
  interface Timing {
    double seconds() throws RunnerException;
  }

  /** Takes the measurements in turn, three times over, and returns the median of each. */
  static double[] inTurns(Timing... timings) throws RunnerException {
    double[][] seconds = new double[timings.length][3];
    for (int round = 0; round < 3; round++) {
      for (int i = 0; i < timings.length; i++) {
        seconds[i][round] = timings[i].seconds();
      }
    }
    return Arrays.stream(seconds)
        .mapToDouble(three -> Arrays.stream(three).sorted().toArray()[1])
        .toArray();
  }

  /** As {@link #seconds}, while this many threads each make their own calls. */
  static double secondsSideBySide(int threads, Class<?> type, String method, String... parameters)
      throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(type.getName() + "." + method + "$")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.SECONDS)
            .forks(1)
            .threads(threads)
            .warmupIterations(3)
            .warmupTime(TimeValue.milliseconds(700))
            .measurementIterations(5)
            .measurementTime(TimeValue.milliseconds(500))
            .jvmArgs(
                "-Xms2g",
                "-Xmx2g",
                "-XX:+AlwaysPreTouch",
                "-D" + Corpus.PROPERTY + "=" + System.getProperty(Corpus.PROPERTY))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    for (int i = 0; i < parameters.length; i += 2) {
      options.param(parameters[i], parameters[i + 1]);
    }
    return new Runner(options.build())
        .runSingle()
        .getPrimaryResult()
        .getStatistics()
        .getPercentile(50);
  }
}
