package dev.fragilis.internal.study.motions;

import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.motion.FourierSpectrum;
import dev.fragilis.internal.motion.Intensities;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Simulated motions against their target: the root-mean-square Fourier amplitude, in octaves.
 *
 * @param bands from low to high frequency
 */
record SpectrumCheck(List<Band> bands) {
  private static final double LOWEST_FREQUENCY = 0.125;

  /** A sound simulation strays this far in one band of many thousands. */
  private static final double MOST_STANDARD_ERRORS = 4.5;

  /**
   * One octave.
   *
   * @param frequency its centre, Hz
   * @param target m/s
   * @param simulated m/s
   * @param error the standard error of the log of {@code simulated}
   */
  record Band(double frequency, double target, double simulated, double error) {
    double ratio() {
      return simulated / target;
    }

    boolean passed() {
      return Math.abs(Math.log(ratio())) <= MOST_STANDARD_ERRORS * error;
    }
  }

  /** Checks motions that share a step and a length. */
  static SpectrumCheck of(List<Accelerogram> motions, DoubleUnaryOperator target) {
    FourierSpectrum grid = FourierSpectrum.of(motions.get(0));
    double[] power = new double[grid.size()];
    double duration = 0;
    for (Accelerogram motion : motions) {
      FourierSpectrum spectrum = FourierSpectrum.of(motion);
      for (int k = 0; k < power.length; k++) {
        power[k] += spectrum.amplitude(k) * spectrum.amplitude(k) / motions.size();
      }
      duration += Intensities.significantDuration(motion) / motions.size();
    }
    List<Band> bands = new ArrayList<>();
    double nyquist = grid.frequency(grid.size() - 1);
    for (double low = LOWEST_FREQUENCY; 2 * low <= nyquist; low *= 2) {
      // A band narrower than the shaking can resolve says nothing.
      if (low * duration >= 1) {
        bands.add(band(low, grid, power, target, duration * motions.size()));
      }
    }
    return new SpectrumCheck(bands);
  }

  boolean passed() {
    return bands.stream().allMatch(Band::passed);
  }

  /**
   * Returns the largest relative distance from the target, or NaN where no band could be judged.
   */
  double worst() {
    return bands.stream().mapToDouble(band -> Math.abs(band.ratio() - 1)).max().orElse(Double.NaN);
  }

  private static Band band(
      double low,
      FourierSpectrum grid,
      double[] power,
      DoubleUnaryOperator target,
      double seconds) {
    int first = (int) Math.ceil(low / grid.frequency(1));
    int end = (int) Math.ceil(2 * low / grid.frequency(1));
    double simulated = 0;
    double wanted = 0;
    double wantedSquared = 0;
    for (int k = first; k < end; k++) {
      double amplitude = target.applyAsDouble(grid.frequency(k));
      simulated += power[k];
      wanted += amplitude * amplitude;
      wantedSquared += amplitude * amplitude * amplitude * amplitude;
    }
    // Noise has one independent power for each hertz and second; amplitude has half its error.
    double bandwidth = grid.frequency(1) * wanted * wanted / wantedSquared;
    return new Band(
        low * Math.sqrt(2),
        Math.sqrt(wanted / (end - first)),
        Math.sqrt(simulated / (end - first)),
        0.5 / Math.sqrt(bandwidth * seconds));
  }
}
