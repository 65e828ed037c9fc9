package dev.fragilis.internal.risk;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * The curves of one structure's damage states, mildest first.
 *
 * <p>To reach a state is to have reached all milder ones. Where a milder state's curve dips below a
 * worse one's, it is therefore raised to it, and no state has a negative share.
 *
 * @param nested whether the curves are known never to cross, as are the tails of one distribution
 */
public record DamageStates(List<DamageCurve> curves, boolean nested) {
  public DamageStates(List<DamageCurve> curves) {
    this(curves, false);
  }

  public DamageStates {
    curves = List.copyOf(curves);
  }

  /** Returns the probability of reaching each state. */
  public double[] reached(double intensity) {
    double[] reached = new double[curves.size()];
    double worse = 0;
    for (int state = reached.length - 1; state >= 0; state--) {
      worse = Math.max(worse, curves.get(state).at(intensity));
      reached[state] = worse;
    }
    return reached;
  }

  /** Returns the probability of no damage, and then of ending in each state. */
  public double[] shares(double intensity) {
    return sharesOf(reached(intensity));
  }

  /** Turns falling probabilities of reaching each state into those of none, and of each. */
  public static double[] sharesOf(double[] reached) {
    double[] shares = new double[reached.length + 1];
    for (int i = 0; i < shares.length; i++) {
      shares[i] = (i == 0 ? 1 : reached[i - 1]) - (i == reached.length ? 0 : reached[i]);
    }
    return shares;
  }

  /** Returns the curve of reaching a state, raised wherever a worse state's curve crosses it. */
  public DamageCurve reaching(int state) {
    if (nested
        || curves.stream()
            .skip(state + 1L)
            .allMatch(worse -> neverAbove(worse, curves.get(state)))) {
      return curves.get(state);
    }
    return derived(intensity -> reached(intensity)[state]);
  }

  /** Returns the damage function: the mean loss, given the loss of each state. */
  public DamageCurve meanLoss(double[] losses) {
    return derived(
        intensity -> {
          double[] shares = shares(intensity);
          double mean = 0;
          for (int state = 0; state < losses.length; state++) {
            mean += shares[state + 1] * losses[state];
          }
          return mean;
        });
  }

  /** Returns the intensities at which any of the curves has a corner, or two lognormals cross. */
  public double[] corners() {
    DoubleStream.Builder corners = DoubleStream.builder();
    for (int i = 0; i < curves.size(); i++) {
      Arrays.stream(curves.get(i).corners()).forEach(corners);
      for (int j = 0; j < i; j++) {
        if (bare(curves.get(i)) instanceof LognormalCurve a
            && bare(curves.get(j)) instanceof LognormalCurve b
            && a.beta() != b.beta()) {
          double z = Math.log(b.median() / a.median()) / (a.beta() - b.beta());
          corners.add(a.median() * Math.exp(z * a.beta()));
        }
      }
    }
    return corners.build().toArray();
  }

  private static DamageCurve bare(DamageCurve curve) {
    return curve instanceof ClampedCurve clamped ? clamped.curve() : curve;
  }

  private static boolean neverAbove(DamageCurve worse, DamageCurve milder) {
    return worse instanceof LognormalCurve a
        && milder instanceof LognormalCurve b
        && a.beta() == b.beta()
        && a.median() >= b.median();
  }

  private DamageCurve derived(DoubleUnaryOperator value) {
    return new DamageCurve() {
      @Override
      public double at(double intensity) {
        return value.applyAsDouble(intensity);
      }

      @Override
      public double[] corners() {
        return DamageStates.this.corners();
      }
    };
  }
}
