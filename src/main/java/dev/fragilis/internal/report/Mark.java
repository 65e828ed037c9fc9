package dev.fragilis.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Something drawn on a panel. Immutable. A value that is not finite leaves a gap. Marks that share
 * a label share an entry in the legend; a mark without a label has none.
 */
public final class Mark {
  /** What is done with the vertices, among which NaN starts a new piece. */
  enum Form {
    STROKE,
    /** A straight stroke that runs off the panel where a coordinate is infinite. */
    RULE,
    FILL,
    POINTS
  }

  /** How a mark looks; {@code size} is a line's width or a point's diameter, in pixels. */
  record Style(String label, Ink ink, double size, double opacity, boolean dashed, Symbol symbol) {
    /** Returns the style of a key in the legend, where one faint line or dot would be lost. */
    Style legible(double leastSize) {
      return new Style(
          label, ink, Math.max(size, leastSize), Math.max(opacity, 0.7), dashed, symbol);
    }
  }

  private static final double GAP = Double.NaN;
  private static final double EDGE = Double.POSITIVE_INFINITY;
  private static final double BAR_SHARE = 0.8;

  final Form form;
  final double[] x;
  final double[] y;
  final Style style;

  private Mark(Form form, double[] x, double[] y, Style style) {
    requireSameLength(x, y);
    this.form = form;
    this.x = x;
    this.y = y;
    this.style = style;
  }

  private Mark(Form form, double[] x, double[] y, double size, double opacity) {
    this(form, x, y, new Style("", Ink.BLUE, size, opacity, false, Symbol.CIRCLE));
  }

  public static Mark line(double[] x, double[] y) {
    return new Mark(Form.STROKE, x.clone(), y.clone(), 2, 1);
  }

  /** Returns a line that holds each y until the next x. */
  public static Mark steps(double[] x, double[] y) {
    requireSameLength(x, y);
    Vertices path = new Vertices();
    for (int i = 0; i < x.length; i++) {
      path.add(x[i], y[Math.max(0, i - 1)]).add(x[i], y[i]);
    }
    return path.mark(Form.STROKE, 2, 1);
  }

  /** Returns many thin grey lines over the same x, such as one curve for each draw. */
  public static Mark thinLines(double[] x, List<double[]> ys) {
    return thinLines(ys.stream().map(unused -> x).toList(), ys);
  }

  /** Returns many thin grey lines, each with its own x. */
  public static Mark thinLines(List<double[]> xs, List<double[]> ys) {
    Vertices path = new Vertices();
    for (int line = 0; line < ys.size(); line++) {
      requireSameLength(xs.get(line), ys.get(line));
      for (int i = 0; i < ys.get(line).length; i++) {
        path.add(xs.get(line)[i], ys.get(line)[i]);
      }
      path.add(GAP, GAP);
    }
    return path.mark(Form.STROKE, 0.7, ys.size() > 20 ? 0.35 : 0.7).ink(Ink.GREY);
  }

  /** Returns the pale area between two curves. */
  public static Mark band(double[] x, double[] lower, double[] upper) {
    requireSameLength(x, lower);
    requireSameLength(x, upper);
    Vertices path = new Vertices();
    int start = 0;
    for (int end = 0; end <= x.length; end++) {
      if (end == x.length || !Double.isFinite(x[end] + lower[end] + upper[end])) {
        for (int i = start; i < end; i++) {
          path.add(x[i], lower[i]);
        }
        for (int i = end - 1; i >= start; i--) {
          path.add(x[i], upper[i]);
        }
        path.add(GAP, GAP);
        start = end + 1;
      }
    }
    return path.mark(Form.FILL, 0, 0.22);
  }

  /** Returns points, which are smaller and paler the more there are. */
  public static Mark points(double[] x, double[] y) {
    double size = x.length > 400 ? 3 : x.length > 60 ? 4.5 : 7;
    return new Mark(Form.POINTS, x.clone(), y.clone(), size, x.length > 60 ? 0.45 : 1);
  }

  /** Returns upright intervals; {@link #points} adds their centres. */
  public static Mark errorBars(double[] x, double[] lower, double[] upper) {
    requireSameLength(x, lower);
    requireSameLength(x, upper);
    Vertices path = new Vertices();
    for (int i = 0; i < x.length; i++) {
      path.add(x[i], lower[i]).add(x[i], upper[i]).add(GAP, GAP);
    }
    return path.mark(Form.RULE, 1.6, 1);
  }

  /** Returns bars from zero, a little narrower than the least distance between them. */
  public static Mark bars(double[] x, double[] height) {
    return bars(x, new double[x.length], height, BAR_SHARE * leastGap(x));
  }

  /** Returns bars of a given width, centred on x, from {@code base} to {@code top}. */
  public static Mark bars(double[] x, double[] base, double[] top, double width) {
    requireSameLength(x, base);
    requireSameLength(x, top);
    Vertices path = new Vertices();
    for (int i = 0; i < x.length; i++) {
      double left = x[i] - width / 2;
      double right = x[i] + width / 2;
      if (Double.isFinite(x[i] + base[i] + top[i])) {
        path.add(left, base[i]).add(left, top[i]).add(right, top[i]).add(right, base[i]);
        path.add(GAP, GAP);
      }
    }
    return path.mark(Form.FILL, 0, 0.85);
  }

  /** Returns one labelled, coloured layer of bars for each array of heights, lowest first. */
  public static List<Mark> stackedBars(double[] x, List<String> labels, List<double[]> heights) {
    List<Mark> layers = new ArrayList<>();
    double width = BAR_SHARE * leastGap(x);
    double[] base = new double[x.length];
    for (int layer = 0; layer < heights.size(); layer++) {
      double[] top = base.clone();
      for (int i = 0; i < top.length; i++) {
        top[i] += heights.get(layer)[i];
      }
      layers.add(bars(x, base, top, width).label(labels.get(layer)).ink(Ink.series(layer)));
      base = top;
    }
    return layers;
  }

  /** Returns a dashed reference line across the panel. */
  public static Mark horizontal(double y) {
    return new Mark(Form.RULE, new double[] {-EDGE, EDGE}, new double[] {y, y}, 1.1, 1)
        .ink(Ink.GREY)
        .dashed();
  }

  /** Returns a dashed reference line up the panel. */
  public static Mark vertical(double x) {
    return horizontal(x).transposed();
  }

  /** Returns 0, 1, 2 and so on: the positions on an axis of categories. */
  public static double[] positions(int count) {
    double[] positions = new double[count];
    Arrays.setAll(positions, i -> i);
    return positions;
  }

  /** Swaps x and y, to lay bars, error bars or a band on their side. */
  public Mark transposed() {
    return new Mark(form, y, x, style);
  }

  /** Names the mark in the legend. */
  public Mark label(String label) {
    return with(new Style(label, style.ink, style.size, style.opacity, style.dashed, style.symbol));
  }

  public Mark ink(Ink ink) {
    return with(new Style(style.label, ink, style.size, style.opacity, style.dashed, style.symbol));
  }

  /** Sets a line's width (2 unless set) or a point's diameter (7 for a few), in pixels. */
  public Mark size(double size) {
    return with(new Style(style.label, style.ink, size, style.opacity, style.dashed, style.symbol));
  }

  /** Sets the opacity, from 0 to 1. */
  public Mark opacity(double opacity) {
    return with(new Style(style.label, style.ink, style.size, opacity, style.dashed, style.symbol));
  }

  public Mark dashed() {
    return with(new Style(style.label, style.ink, style.size, style.opacity, true, style.symbol));
  }

  public Mark symbol(Symbol symbol) {
    return with(new Style(style.label, style.ink, style.size, style.opacity, style.dashed, symbol));
  }

  private Mark with(Style changed) {
    return new Mark(form, x, y, changed);
  }

  private static double leastGap(double[] x) {
    double[] sorted = x.clone();
    Arrays.sort(sorted);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] > sorted[i - 1]) {
        least = Math.min(least, sorted[i] - sorted[i - 1]);
      }
    }
    return Double.isFinite(least) ? least : 1;
  }

  private static void requireSameLength(double[] first, double[] second) {
    if (first.length != second.length) {
      throw new IllegalArgumentException(first.length + " values against " + second.length);
    }
  }

  private static final class Vertices {
    private double[] x = new double[64];
    private double[] y = new double[64];
    private int count;

    Vertices add(double atX, double atY) {
      if (count == x.length) {
        x = Arrays.copyOf(x, 2 * count);
        y = Arrays.copyOf(y, 2 * count);
      }
      x[count] = atX;
      y[count++] = atY;
      return this;
    }

    Mark mark(Form form, double size, double opacity) {
      return new Mark(form, Arrays.copyOf(x, count), Arrays.copyOf(y, count), size, opacity);
    }
  }
}
