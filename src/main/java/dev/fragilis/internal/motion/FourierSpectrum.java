package dev.fragilis.internal.motion;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** The Fourier transform of a record, which is padded with zeros to a power of two. */
public final class FourierSpectrum {
  private final double step;
  private final double[] real;
  private final double[] imaginary;

  private FourierSpectrum(double step, double[] real, double[] imaginary) {
    this.step = step;
    this.real = real;
    this.imaginary = imaginary;
  }

  /** Transforms a record. */
  public static FourierSpectrum of(Accelerogram motion) {
    int length = Integer.highestOneBit(motion.points() - 1) * 2;
    double[][] parts = {Arrays.copyOf(motion.acceleration(), length), new double[length]};
    FastFourierTransformer.transformInPlace(
        parts, DftNormalization.STANDARD, TransformType.FORWARD);
    return new FourierSpectrum(motion.step(), parts[0], parts[1]);
  }

  /** Returns the number of frequencies from 0 to the Nyquist frequency, both included. */
  public int size() {
    return real.length / 2 + 1;
  }

  /** Returns a frequency, Hz. */
  public double frequency(int index) {
    return index / (real.length * step);
  }

  /** Returns the Fourier amplitude of acceleration at a frequency's index, m/s. */
  public double amplitude(int index) {
    return step * Math.sqrt(real[index] * real[index] + imaginary[index] * imaginary[index]);
  }

  /** Returns the padded record with each amplitude times a gain, given the frequency in Hz. */
  public Accelerogram filtered(DoubleUnaryOperator gain) {
    int length = real.length;
    double[][] parts = new double[2][length];
    for (int k = 0; k < size(); k++) {
      double factor = gain.applyAsDouble(frequency(k));
      int mirror = (length - k) % length;
      parts[0][k] = factor * real[k];
      parts[1][k] = factor * imaginary[k];
      parts[0][mirror] = factor * real[mirror];
      parts[1][mirror] = factor * imaginary[mirror];
    }
    FastFourierTransformer.transformInPlace(
        parts, DftNormalization.STANDARD, TransformType.INVERSE);
    return Accelerogram.of(step, parts[0]);
  }
}
