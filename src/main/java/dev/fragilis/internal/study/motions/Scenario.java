package dev.fragilis.internal.study.motions;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** An earthquake whose shaking at a site can be simulated. {@link Simulation} reads them. */
interface Scenario {
  /** Returns the moment magnitude. */
  double magnitude();

  /** Returns the method and its inputs, in a line. */
  String description();

  /** Returns the root-mean-square Fourier amplitude that the motions aim at, by frequency, m/s. */
  Optional<DoubleUnaryOperator> target();
}
