package dev.pleat.cli.console;

import java.util.function.DoubleFunction;

/** One line on a terminal that shows how far the work has got. Short work never shows it. */
public final class Progress implements AutoCloseable {
  private static final long DELAY_MILLIS = 400;
  private static final long PERIOD_MILLIS = 100;
  private static final int NAME_WIDTH = 24;
  private static final int BAR_WIDTH = 20;
  private static final String CLEAR_LINE = "\r\033[K";

  private final Console console;
  private final long start = System.nanoTime();
  private boolean drawn;
  private boolean closed;

  /** Starts drawing the line for the seconds so far, if {@code wanted} and stderr is a terminal. */
  public Progress(Console console, DoubleFunction<String> line, boolean wanted) {
    this.console = console;
    if (wanted && console.errIsTerminal()) {
      Thread painter = new Thread(() -> paint(line), "pleat-progress");
      painter.setDaemon(true);
      painter.start();
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (drawn) {
      console.draw(CLEAR_LINE);
    }
    drawn = false;
  }

  /** Returns the line for reading a source, whose total is negative if it is not known. */
  public static String bytes(String name, long done, long total, double seconds) {
    return steps(name, done, total)
        + " "
        + Figures.bytes(done)
        + ", "
        + Figures.speed(done, seconds);
  }

  public static String steps(String name, long done, long total) {
    String safe = Messages.printable(name);
    String shown =
        safe.length() <= NAME_WIDTH ? safe : "…" + safe.substring(safe.length() - NAME_WIDTH + 1);
    return total <= 0
        ? shown
        : shown
            + " ▕"
            + Figures.bar((double) done / total, BAR_WIDTH)
            + "▏ "
            + 100 * done / total
            + "%";
  }

  private void paint(DoubleFunction<String> line) {
    try {
      Thread.sleep(DELAY_MILLIS);
      while (draw(line.apply((System.nanoTime() - start) / 1e9))) {
        Thread.sleep(PERIOD_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized boolean draw(String line) {
    if (!closed) {
      console.draw(CLEAR_LINE + line);
      drawn = true;
    }
    return !closed;
  }
}
