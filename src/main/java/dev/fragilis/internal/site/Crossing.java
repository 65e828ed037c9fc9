package dev.fragilis.internal.site;

/** What waves meet in one layer, at every frequency of a grid. It is refilled for each layer. */
final class Crossing {
  /** The delay and decay of passing through half the layer. */
  final Spectrum passage;

  /** At the layer's underside. */
  final Spectrum reflection;

  final Spectrum slowness;

  private final FrequencyGrid grid;
  private final Spectrum reflectionAtKnots;

  Crossing(FrequencyGrid grid) {
    this.grid = grid;
    passage = new Spectrum(grid.bins);
    reflection = new Spectrum(grid.bins);
    slowness = new Spectrum(grid.bins);
    reflectionAtKnots = new Spectrum(grid.knots.length);
  }

  void fill(Medium medium, double thickness, Medium below) {
    medium.reflectionAbove(below, reflectionAtKnots);
    for (int knot = 0; knot + 1 < grid.knots.length; knot++) {
      fillPassage(medium, thickness, knot);
      interpolate(medium.slownessRe, knot, slowness.re);
      interpolate(medium.slownessIm, knot, slowness.im);
      interpolate(reflectionAtKnots.re, knot, reflection.re);
      interpolate(reflectionAtKnots.im, knot, reflection.im);
    }
  }

  private void interpolate(double[] atKnots, int knot, double[] into) {
    int from = grid.knots[knot];
    int to = grid.knots[knot + 1];
    double slope = (atKnots[knot + 1] - atKnots[knot]) / (to - from);
    double intercept = atKnots[knot] - slope * from;
    double[] bins = grid.binNumbers;
    for (int k = from; k < to; k++) {
      into[k] = intercept + slope * bins[k];
    }
  }

  /** Fills in exp(-i k thickness / 2), with the wavenumber k linear from one knot to the next. */
  private void fillPassage(Medium medium, double thickness, int knot) {
    int from = grid.knots[knot];
    int to = grid.knots[knot + 1];
    double path = grid.angularStep() * thickness / 2;
    double phase = path * from * medium.slownessRe[knot];
    double growth = path * from * medium.slownessIm[knot];
    double phaseStep = (path * to * medium.slownessRe[knot + 1] - phase) / (to - from);
    double growthStep = (path * to * medium.slownessIm[knot + 1] - growth) / (to - from);
    double re = Math.exp(growth) * Math.cos(phase);
    double im = -Math.exp(growth) * Math.sin(phase);
    double stepRe = Math.exp(growthStep) * Math.cos(phaseStep);
    double stepIm = -Math.exp(growthStep) * Math.sin(phaseStep);
    for (int k = from; k < to; k++) {
      passage.re[k] = re;
      passage.im[k] = im;
      double next = re * stepRe - im * stepIm;
      im = re * stepIm + im * stepRe;
      re = next;
    }
  }
}
