package dev.fragilis.internal.study.rank;

import java.util.function.Predicate;

/**
 * The probability of some damage at one level. Unresolved samples are in neither of its counts.
 *
 * @param reached the samples that came to it
 * @param resolved the samples that it is a share of
 * @param pastRange those of the reached whose soil strained past its method's range
 * @param motionError the standard error if the motions too are a sample; NaN with one motion
 */
record Estimate(int reached, int resolved, int pastRange, double motionError) {
  /** Half the width of a 90% normal interval. */
  private static final double Z = 1.6448536269514722;

  static Estimate of(Damage damage, byte[] fates, LevelResult level) {
    int reached = count(fates, 0, fates.length, damage::holds);
    int resolved = count(fates, 0, fates.length, fate -> true);
    double squares = 0;
    int motions = level.ends().length;
    for (int m = 0; m < motions; m++) {
      double excess = excess(damage, fates, level, m, (double) reached / resolved);
      squares += excess * excess;
    }
    return new Estimate(
        reached,
        resolved,
        count(
            fates, 0, fates.length, fate -> damage.holds(fate) && (fate & Damage.PAST_RANGE) != 0),
        motions < 2 ? Double.NaN : Math.sqrt(squares * motions / (motions - 1)) / resolved);
  }

  /** Returns how many more samples came to damage under one motion than a probability expects. */
  static double excess(
      Damage damage, byte[] fates, LevelResult level, int motion, double probability) {
    int from = level.start(motion);
    int to = level.ends()[motion];
    return count(fates, from, to, damage::holds)
        - probability * count(fates, from, to, fate -> true);
  }

  double probability() {
    return (double) reached / resolved;
  }

  /** Returns the binomial standard error, which more samples lower. */
  double error() {
    return Math.sqrt(probability() * (1 - probability()) / resolved);
  }

  /** Returns the lower end of Wilson's 90% interval, which has a width even where none failed. */
  double lower() {
    return reached == 0 && resolved > 0 ? 0 : wilson(-1);
  }

  double upper() {
    return reached == resolved && resolved > 0 ? 1 : wilson(1);
  }

  private double wilson(int side) {
    double spread = Z * Math.sqrt(reached * (1 - probability()) + Z * Z / 4);
    return (reached + Z * Z / 2 + side * spread) / (resolved + Z * Z);
  }

  private static int count(byte[] fates, int from, int to, Predicate<Byte> test) {
    int count = 0;
    for (int i = from; i < to; i++) {
      count += Damage.isResolved(fates[i]) && test.test(fates[i]) ? 1 : 0;
    }
    return count;
  }
}
