package dev.fragilis.internal.risk;

import dev.fragilis.internal.hazard.HazardCurve;
import dev.fragilis.internal.math.Kernels;
import dev.fragilis.internal.math.Normal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The integral of lognormal curves over a log-log linear hazard, in closed form.
 *
 * <p>By parts it is F(x_0) rate_0 plus the integral of rate dF. On a span of slope k the latter is
 * a constant times a difference of Phi(z + k beta). The constant overflows where Phi underflows, so
 * each end is written as rate phi(z) times Mills' ratio, on the side where that is small.
 */
final class LognormalIntegral {
  private final HazardCurve hazard;
  private final double[] logLevels;
  private final double[] slopes;

  LognormalIntegral(HazardCurve hazard) {
    this.hazard = hazard;
    logLevels = Arrays.stream(hazard.levels()).map(Math::log).toArray();
    slopes = IntStream.range(0, hazard.size() - 1).mapToDouble(hazard::slope).toArray();
  }

  /** Returns the integral of each curve, all of which must be lognormal. */
  double[] of(List<DamageCurve> curves, Kernels kernels) {
    double[] integrals = new double[curves.size()];
    for (int from = 0; from < integrals.length; from += Kernels.BLOCK) {
      var block =
          new Block(
              curves.subList(from, Math.min(integrals.length, from + Kernels.BLOCK)), kernels);
      System.arraycopy(block.integrate(), 0, integrals, from, block.size);
    }
    return integrals;
  }

  /** Curves that step along the hazard together. */
  private final class Block {
    final int size;
    private final Kernels kernels;
    private final double[] logMedians;
    private final double[] betas;
    private final double[] z;
    private final double[] densities;
    private final double[] argument;
    private final double[] logPhi;
    private final double[] inverseMills;
    private final double[] sums;

    Block(List<DamageCurve> curves, Kernels kernels) {
      this.kernels = kernels;
      size = curves.size();
      int capacity = Kernels.capacity(size);
      logMedians = new double[capacity];
      betas = new double[capacity];
      z = new double[capacity];
      densities = new double[capacity];
      argument = new double[capacity];
      logPhi = new double[capacity];
      inverseMills = new double[capacity];
      sums = new double[size];
      for (int i = 0; i < size; i++) {
        LognormalCurve curve = (LognormalCurve) curves.get(i);
        argument[i] = curve.median();
        betas[i] = curve.beta();
      }
      kernels.log(argument, logMedians, size);
    }

    /** The first term is that of a span of slope 0 which starts from no shaking. */
    double[] integrate() {
      moveTo(0);
      addTail(0, -hazard.rate(0));
      for (int i = 0; i < size; i++) {
        sums[i] += z[i] >= 0 ? hazard.rate(0) : 0;
      }
      for (int point = 0; point < slopes.length; point++) {
        addTail(slopes[point], hazard.rate(point));
        addMiddle(point);
        moveTo(point + 1);
        addTail(slopes[point], -hazard.rate(point + 1));
      }
      return sums;
    }

    private void moveTo(int point) {
      for (int i = 0; i < size; i++) {
        z[i] = (logLevels[point] - logMedians[i]) / betas[i];
        argument[i] = -0.5 * z[i] * z[i] - Normal.LOG_SQRT_TWO_PI;
      }
      kernels.exp(argument, densities, size);
    }

    private void addTail(double slope, double rate) {
      for (int i = 0; i < size; i++) {
        argument[i] = -Math.abs(z[i] + slope * betas[i]);
      }
      kernels.logPhi(argument, logPhi, inverseMills, size);
      for (int i = 0; i < size; i++) {
        double tail = rate * densities[i] / inverseMills[i];
        sums[i] += z[i] + slope * betas[i] < 0 ? -tail : tail;
      }
    }

    /** Where a span's ends lie on opposite sides, their tails are taken from the whole constant. */
    private void addMiddle(int point) {
      for (int i = 0; i < size; i++) {
        double shift = slopes[point] * betas[i];
        if (z[i] + shift < 0 && (logLevels[point + 1] - logMedians[i]) / betas[i] + shift >= 0) {
          sums[i] += hazard.rate(point) * Math.exp(shift * (z[i] + shift / 2));
        }
      }
    }
  }
}
