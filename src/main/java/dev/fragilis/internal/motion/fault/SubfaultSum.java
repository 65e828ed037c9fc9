package dev.fragilis.internal.motion.fault;

import dev.fragilis.internal.math.Fft;
import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.motion.Crust;
import dev.fragilis.internal.motion.PointSource;
import dev.fragilis.internal.motion.StochasticMethod;
import dev.fragilis.internal.motion.fault.SegmentBreak.Subfault;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Boore's point source summed over subfaults, after Motazedian and Atkinson. Each subfault is
 * scaled so that the incoherent sum keeps the whole earthquake's spectrum at both low and high
 * frequency. Its own corner frequency then cancels: it radiates the whole source's spectrum times
 * the root of its share of the energy, and nothing depends on its size but its rise time.
 */
final class SubfaultSum {
  /** Seconds kept before the first arrival and after the last, for the shaping to spread into. */
  private static final double MARGIN = 2;

  /** Any distance serves to part the source and site terms from the path. */
  private static final double REFERENCE_DISTANCE = 1;

  private final Crust crust;
  private final double step;

  /** A motion whose first sample is so many seconds after the earthquake's origin. */
  record Timed(Accelerogram motion, double start) {}

  SubfaultSum(Crust crust, double step) {
    this.crust = crust;
    this.step = step;
  }

  Timed of(PointSource whole, List<Subfault> subfaults, UniformRandomProvider random) {
    double start = subfaults.stream().mapToDouble(this::arrival).min().orElseThrow() - MARGIN;
    int points = (int) Math.ceil(MARGIN / step);
    points +=
        subfaults.stream()
            .mapToInt(s -> firstPoint(s, start) + StochasticMethod.windowPoints(duration(s), step))
            .max()
            .orElseThrow();
    // The source's pulse has died away after one corner period, and must not wrap round.
    int size = Fft.sizeFor(points + (int) (1 / (whole.cornerFrequency() * step)));
    double[][] sum = sumOverPaths(subfaults, start, size, random);
    for (int k = 1; k <= size / 2; k++) {
      double frequency = k / (size * step);
      double gain =
          whole.amplitude(frequency, REFERENCE_DISTANCE, crust)
              / crust.path(frequency, REFERENCE_DISTANCE);
      // The phase of Brune's causal pulse, so that the ground starts from rest and does not drift.
      double x = frequency / whole.cornerFrequency();
      double cos = gain * (1 - x * x) / (1 + x * x);
      double sin = gain * -2 * x / (1 + x * x);
      double real = sum[0][k];
      sum[0][k] = real * cos - sum[1][k] * sin;
      sum[1][k] = real * sin + sum[1][k] * cos;
    }
    double[] series = Fft.of(size).realSeries(sum[0], sum[1]);
    return new Timed(Accelerogram.of(step, Arrays.copyOf(series, points)), start);
  }

  /** Returns the real and imaginary parts of all the noises, each delayed and attenuated. */
  private double[][] sumOverPaths(
      List<Subfault> subfaults, double start, int size, UniformRandomProvider random) {
    double[] absorption = new double[size / 2 + 1];
    Arrays.setAll(absorption, k -> crust.absorption(k / (size * step)));
    double energy = subfaults.stream().mapToDouble(Subfault::energy).sum();
    double[][] sum = new double[2][absorption.length];
    double[] re = new double[size];
    double[] im = new double[size];
    for (Subfault subfault : subfaults) {
      Arrays.fill(re, 0);
      Arrays.fill(im, 0);
      double level =
          StochasticMethod.fillNoise(
              re, firstPoint(subfault, start), duration(subfault), step, random);
      Fft.of(size).forward(re, im);
      double distance = subfault.distance();
      double scale = Math.sqrt(subfault.energy() / energy) * crust.spreading(distance) / level;
      for (int k = 1; k < absorption.length; k++) {
        double gain = scale * Math.exp(-absorption[k] * distance);
        sum[0][k] += gain * re[k];
        sum[1][k] += gain * im[k];
      }
    }
    return sum;
  }

  private double arrival(Subfault subfault) {
    return subfault.start() + subfault.distance() / crust.shearVelocity();
  }

  private int firstPoint(Subfault subfault, double start) {
    return (int) Math.round((arrival(subfault) - start) / step);
  }

  private double duration(Subfault subfault) {
    return subfault.rise() + crust.pathDuration(subfault.distance());
  }
}
