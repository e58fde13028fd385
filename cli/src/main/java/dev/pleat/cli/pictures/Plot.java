package dev.pleat.cli.pictures;

import dev.pleat.cli.console.Figures;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/**
 * Named points of a size and a time, on two logarithmic axes. It is laid out for a phone's width.
 */
public record Plot(String title, List<Point> points) {
  /** A point. A marked one stands out. */
  public record Point(String name, long bytes, double seconds, boolean marked) {}

  private static final int WIDTH = 380;
  private static final int HEIGHT = 300;
  private static final int LEFT = 58;
  private static final int RIGHT = WIDTH - 12;
  private static final int TOP = 8;
  private static final int BOTTOM = HEIGHT - 44;
  private static final int LINE = 15;
  private static final int LETTER = 8;

  /** Maps values to places between two edges, with room beyond the least and the greatest. */
  private record Axis(double low, double high, int from, int to) {
    static Axis over(DoubleStream values, int from, int to) {
      DoubleSummaryStatistics logs = values.map(Math::log10).summaryStatistics();
      double room = Math.max(0.25, (logs.getMax() - logs.getMin()) / 8);
      return new Axis(logs.getMin() - room, logs.getMax() + room, from, to);
    }

    int place(double value) {
      return (int) Math.round(from + (Math.log10(value) - low) / (high - low) * (to - from));
    }

    /** Returns round values on the axis, no more than fit. */
    List<Double> ticks() {
      double span = high - low;
      List<Integer> steps = span < 1.5 ? List.of(1, 2, 5) : span < 2.5 ? List.of(1, 3) : List.of(1);
      List<Double> ticks = new ArrayList<>();
      for (int power = (int) Math.floor(low); power <= high; power += span > 6 ? 2 : 1) {
        for (int step : steps) {
          double at = power + Math.log10(step);
          if (at >= low && at <= high) {
            ticks.add(step * Math.pow(10, power));
          }
        }
      }
      return ticks;
    }
  }

  private record Box(int x, int y, int width, int height) {
    int overlap(Box other) {
      return Math.max(0, Math.min(x + width, other.x + other.width) - Math.max(x, other.x))
          * Math.max(0, Math.min(y + height, other.y + other.height) - Math.max(y, other.y));
    }
  }

  String svg() {
    Axis sizes = Axis.over(points.stream().mapToDouble(Point::bytes), LEFT, RIGHT);
    Axis times = Axis.over(points.stream().mapToDouble(Point::seconds), BOTTOM, TOP);
    Drawing drawing = new Drawing();
    for (double size : sizes.ticks()) {
      int x = sizes.place(size);
      drawing.path(Drawing.PALE, "none", "M%d %d V%d", x, TOP, BOTTOM);
      drawing.code(
          Math.min(x, WIDTH - 24),
          BOTTOM + 15,
          "middle",
          Drawing.INK,
          round(Figures.bytes(Math.round(size))));
    }
    for (double time : times.ticks()) {
      int y = times.place(time);
      drawing.path(Drawing.PALE, "none", "M%d %d H%d", LEFT, y, RIGHT);
      drawing.code(LEFT - 6, y, "end", Drawing.INK, round(Figures.time(time)));
    }
    drawing.path(Drawing.LINE, "none", "M%d %d V%d H%d", LEFT, TOP, BOTTOM, RIGHT);
    drawing.code((LEFT + RIGHT) / 2, HEIGHT - 10, "middle", Drawing.INK, "compressed size");
    List<Box> taken = new ArrayList<>();
    for (Point point : points) {
      taken.add(
          new Box(sizes.place((double) point.bytes) - 6, times.place(point.seconds) - 6, 12, 12));
    }
    for (int i = 0; i < points.size(); i++) {
      draw(drawing, points.get(i), taken.get(i).x + 6, taken.get(i).y + 6, taken);
    }
    return String.format(
        Locale.ROOT,
        "<svg class=\"plot\" viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"%s\">\n%s</svg>",
        WIDTH,
        HEIGHT,
        Lettering.markup(title),
        drawing.elements());
  }

  /**
   * Puts the name at the nearest place that is free, and draws a line to it unless that is beside
   * the point.
   */
  private static void draw(Drawing drawing, Point point, int x, int y, List<Box> taken) {
    int width = Lettering.width(point.name) * LETTER + 2;
    Box frame = new Box(LEFT + 2, 0, WIDTH - LEFT - 2, BOTTOM);
    Box best = frame;
    long least = Long.MAX_VALUE;
    for (int row = -6; row <= 6; row++) {
      for (int left : new int[] {x + 8, x - 8 - width, x - width / 2}) {
        Box box = new Box(left, y - LINE / 2 + row * LINE, width, LINE);
        long hidden =
            (long) width * LINE - box.overlap(frame) + taken.stream().mapToInt(box::overlap).sum();
        long cost = 100 * hidden + Math.abs(left + width / 2 - x) / 4 + 20L * Math.abs(row);
        if (cost < least) {
          least = cost;
          best = box;
        }
      }
    }
    taken.add(best);
    int middle = best.y + LINE / 2;
    if (middle != y) {
      int across = Math.max(best.x, Math.min(best.x + width, x));
      drawing.path(
          Drawing.LINE, "none", "M%d %d L%d %d", x, y, across, middle < y ? best.y + LINE : best.y);
    }
    String color = point.marked ? Drawing.ACCENT : Drawing.INK;
    drawing.path("white", color, "M%d %d a5 5 0 1 0 10 0 a5 5 0 1 0 -10 0", x - 5, y);
    drawing.code(best.x, middle - 1, "start", color, point.name);
  }

  private static String round(String figure) {
    return figure.replaceFirst("\\.0+ ", " ");
  }
}
