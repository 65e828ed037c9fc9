package dev.fragilis.internal.structure;

import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.motion.Crust;
import dev.fragilis.internal.motion.Intensities;
import dev.fragilis.internal.motion.PointSource;

/** Bridges and motions for the tests of this package. */
final class Bridges {
  private Bridges() {}

  /** Returns the jacketed pier on aged bearings of Dang et al. */
  static BearingBridge aged(int failsAt, double bearingDamping) {
    return new BearingBridge(
        5740e3,
        new BearingBridge.Pier(957e3, new Bilinear(1.06e9, 19.7e6, 0.1), 0.02, 8),
        new BearingBridge.Bearings(
            100, new Bilinear(1.89e9, 3.78e6, 0.1), bearingDamping, 0.107, failsAt));
  }

  /** Returns a simulated motion of some 20 s, with a peak of 1 m/s2. */
  static Accelerogram motion(long seed, double step) {
    Crust crust = Crust.GENERIC_ROCK;
    Accelerogram motion =
        PointSource.of(PointSource.momentOf(6.5), 10e6, crust)
            .simulate(15e3, crust, step, RandomStreams.of(seed, "test", 0));
    return motion.scaled(1 / Intensities.pga(motion));
  }
}
