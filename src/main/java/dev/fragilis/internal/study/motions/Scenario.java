package dev.fragilis.internal.study.motions;

import dev.fragilis.internal.motion.Accelerogram;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;

/** An earthquake whose shaking at a site can be simulated. {@link Simulation} reads them. */
interface Scenario {
  /** Returns the moment magnitude. */
  double magnitude();

  /** Returns the method and its inputs, in a line. */
  String description();

  /** Simulates one horizontal component, sampled every {@code step} seconds. */
  Accelerogram simulate(double step, UniformRandomProvider random);

  /** Returns the root-mean-square Fourier amplitude that the motions aim at, by frequency, m/s. */
  Optional<DoubleUnaryOperator> target();
}
