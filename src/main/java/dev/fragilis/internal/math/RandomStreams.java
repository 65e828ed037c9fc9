package dev.fragilis.internal.math;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/**
 * Random streams named by (seed, purpose, index), so that a result never depends on which thread or
 * machine drew it.
 */
public final class RandomStreams {
  /** The seed of a command that is given none. */
  public static final long DEFAULT_SEED = 1;

  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private RandomStreams() {}

  /** Returns a fresh generator; streams that differ in any of the three parts are unrelated. */
  public static UniformRandomProvider of(long seed, String purpose, long index) {
    long key = derive(seed, purpose, index);
    long[] state = new long[4];
    for (int i = 0; i < state.length; i++) {
      state[i] = mix(key + i * GOLDEN_GAMMA);
    }
    return new XoShiRo256PlusPlus(state);
  }

  /** Returns a seed for a piece of work that names streams of its own. */
  public static long derive(long seed, String purpose, long index) {
    long key = mix(seed);
    for (int i = 0; i < purpose.length(); i++) {
      key = mix(key ^ purpose.charAt(i));
    }
    return mix(key ^ mix(index));
  }

  /** The SplitMix64 output function (Steele, Lea and Flood 2014). */
  private static long mix(long value) {
    long z = value + GOLDEN_GAMMA;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
