package dev.fragilis.internal.risk;

/** The distribution of the loss ratio at each intensity. */
public interface LossModel {
  /** Returns the mean loss ratio against the intensity. */
  DamageCurve mean();

  /** Returns the probability that the loss ratio is above a value, against the intensity. */
  DamageCurve exceeding(double loss);

  /** Returns the variance of the loss ratio at an intensity. */
  double variance(double intensity);
}
