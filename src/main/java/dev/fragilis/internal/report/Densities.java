package dev.fragilis.internal.report;

import dev.fragilis.internal.posterior.Statistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Plots of the density of draws. */
public final class Densities {
  private static final int GRID_POINTS = 160;

  /** Sorted draws are merged into so many kernels, which the eye cannot tell from one a draw. */
  private static final int MOST_KERNELS = 500;

  /** The quantile skewness from which draws count as lopsided. */
  private static final double SKEWED = 0.2;

  private Densities() {}

  /**
   * Returns a posterior over its prior. The view follows the posterior, so a much wider prior shows
   * only in part. An improper prior has no draws: pass an empty array.
   */
  public static Panel priorAgainstPosterior(String label, double[] prior, double[] posterior) {
    double[] view = bulk(posterior, 0.001);
    double[] wide = bulk(prior, 0.005);
    double reach = 1.5 * (view[1] - view[0]);
    if (!Double.isNaN(wide[0])) {
      view[0] = Math.min(view[0], Math.max(wide[0], view[0] - reach));
      view[1] = Math.max(view[1], Math.min(wide[1], view[1] + reach));
    }
    double[] x = grid(view[0], view[1]);
    List<Mark> marks = new ArrayList<>();
    if (!Double.isNaN(wide[0])) {
      marks.add(Mark.line(x, estimate(prior, x)).ink(Ink.ORANGE).dashed().label("Prior"));
    }
    marks.addAll(filled(x, estimate(posterior, x), Ink.BLUE, "Posterior"));
    return Panel.of(Axis.linear(label), Axis.density("Density"), marks);
  }

  /** Returns the densities of several sets of draws, each in its own colour. */
  public static Panel overlay(String label, List<String> names, List<double[]> draws) {
    double from = Double.POSITIVE_INFINITY;
    double to = Double.NEGATIVE_INFINITY;
    for (double[] set : draws) {
      double[] ends = bulk(set, 0.002);
      from = ends[0] < from ? ends[0] : from;
      to = ends[1] > to ? ends[1] : to;
    }
    double[] x = grid(from, to);
    List<Mark> marks = new ArrayList<>();
    for (int i = 0; i < draws.size(); i++) {
      marks.add(Mark.line(x, estimate(draws.get(i), x)).ink(Ink.series(i)).label(names.get(i)));
    }
    return Panel.of(Axis.linear(label), Axis.density("Density"), marks);
  }

  /** Returns the density of one set of draws. */
  public static Panel of(String label, double[] draws) {
    double[] ends = bulk(draws, 0.002);
    double[] x = grid(ends[0], ends[1]);
    return Panel.of(
        Axis.linear(label), Axis.density("Density"), filled(x, estimate(draws, x), Ink.BLUE, ""));
  }

  /**
   * Returns a Gaussian kernel estimate at each x, or NaN for draws that do not vary. Kernels are
   * reflected at the extreme draws, so that a density which ends at a bound keeps its height there.
   */
  public static double[] estimate(double[] draws, double[] x) {
    double[] sorted = Arrays.stream(draws).filter(Double::isFinite).sorted().toArray();
    if (!isLogSymmetric(sorted)) {
      return smooth(sorted, draws.length, x);
    }
    // One bandwidth cannot suit both the steep side and the long tail, except on the log scale.
    double[] logX = Arrays.stream(x).map(at -> Math.log(Math.max(0, at))).toArray();
    double[] density = smooth(Arrays.stream(sorted).map(Math::log).toArray(), draws.length, logX);
    Arrays.setAll(density, i -> x[i] > 0 ? density[i] / x[i] : 0);
    return density;
  }

  private static boolean isLogSymmetric(double[] sorted) {
    if (sorted.length == 0 || sorted[0] <= 0) {
      return false;
    }
    double low = Statistics.quantileOfSorted(sorted, 0.05);
    double middle = Statistics.quantileOfSorted(sorted, 0.5);
    double high = Statistics.quantileOfSorted(sorted, 0.95);
    return high + low - 2 * middle > SKEWED * (high - low)
        && Math.abs(Math.log(high / middle * (low / middle))) < SKEWED * Math.log(high / low);
  }

  private static double[] smooth(double[] sorted, int size, double[] x) {
    double[] density = new double[x.length];
    double width = bandwidth(sorted);
    if (!(width > 0)) {
      Arrays.fill(density, Double.NaN);
      return density;
    }
    double least = sorted[0];
    double most = sorted[sorted.length - 1];
    int group = (sorted.length + MOST_KERNELS - 1) / MOST_KERNELS;
    for (int start = 0; start < sorted.length; start += group) {
      int end = Math.min(sorted.length, start + group);
      double centre = (sorted[(start + end - 1) / 2] + sorted[(start + end) / 2]) / 2;
      double height = (end - start) / (size * width * Math.sqrt(2 * Math.PI));
      for (double at : new double[] {centre, 2 * least - centre, 2 * most - centre}) {
        addKernel(density, x, at, width, height);
      }
    }
    Arrays.setAll(density, i -> x[i] < least || x[i] > most ? 0 : density[i]);
    return density;
  }

  private static void addKernel(
      double[] density, double[] x, double centre, double width, double height) {
    for (int i = 0; i < x.length; i++) {
      double z = (x[i] - centre) / width;
      if (z * z < 25) {
        density[i] += height * Math.exp(-z * z / 2);
      }
    }
  }

  /** Scott's normal reference rule, with the spread taken robustly. */
  private static double bandwidth(double[] sorted) {
    double sd = Statistics.sd(sorted);
    double quartiles =
        Statistics.quantileOfSorted(sorted, 0.75) - Statistics.quantileOfSorted(sorted, 0.25);
    return 1.06
        * (quartiles > 0 ? Math.min(sd, quartiles / 1.349) : sd)
        * Math.pow(sorted.length, -0.2);
  }

  /** Returns a logarithmic axis for positive draws that span decades, and else a linear one. */
  public static Axis axisFor(String label, double[] draws) {
    double[] q = Statistics.quantiles(draws, 0, 0.01, 0.99);
    return q[0] > 0 && q[2] > 30 * q[1] ? Axis.log(label) : Axis.linear(label);
  }

  /** Returns the ends of the draws without their far tails, which would flatten a plot. */
  static double[] bulk(double[] draws, double tail) {
    double[] q =
        Statistics.quantiles(
            Arrays.stream(draws).filter(Double::isFinite).toArray(), tail, 0.25, 0.75, 1 - tail);
    double reach = q[2] > q[1] ? 6 * (q[2] - q[1]) : Double.POSITIVE_INFINITY;
    return new double[] {Math.max(q[0], q[1] - reach), Math.min(q[3], q[2] + reach)};
  }

  static double[] grid(double from, double to) {
    double[] x = new double[GRID_POINTS];
    Arrays.setAll(x, i -> from + (to - from) * i / (GRID_POINTS - 1));
    return x;
  }

  static List<Mark> filled(double[] x, double[] density, Ink ink, String label) {
    return List.of(
        Mark.band(x, new double[x.length], density).ink(ink).label(label),
        Mark.line(x, density).ink(ink).label(label));
  }
}
