package dev.fragilis.internal.structure.pier;

import dev.fragilis.internal.structure.Hysteresis;

/**
 * A spring that walks Takeda's straight branches corner by corner, so a move of any length is
 * exact. It works in the mirror in which the force is positive: {@code x} and {@code f} are the
 * displacement and force times the sign of the current side.
 */
final class TakedaSpring implements Hysteresis.Spring {
  /** Points nearer than this share of the yield displacement are one point. */
  private static final double SAME_POINT = 1e-12;

  private final Takeda rule;
  private Side side;
  private Side opposite;
  private double x;
  private double f;

  // The branch that loading follows, up to its end.
  private double slope;
  private double endX;
  private double endF;
  private boolean onBackbone;

  // Where unloading left that branch, to which a reversal retraces.
  private boolean unloading;
  private double leftX;
  private double leftF;

  /** What one direction remembers. */
  private static final class Side {
    final int sign;
    double peakX;
    double peakF;
    double unloadingSlope;
    boolean hasReversal;
    double reversalX;
    double reversalF;

    Side(int sign, Takeda rule) {
      this.sign = sign;
      reach(rule.crackDisplacement(), rule.crackForce(), rule);
    }

    void reach(double x, double f, Takeda rule) {
      peakX = x;
      peakF = f;
      unloadingSlope = rule.unloadingSlope(x, f);
    }
  }

  TakedaSpring(Takeda rule) {
    this.rule = rule;
    side = new Side(1, rule);
    opposite = new Side(-1, rule);
    aim();
  }

  @Override
  public double moveTo(double displacement) {
    walk(0, displacement);
    return force();
  }

  /**
   * Moves until displacement + flexibility x force = target: the equilibrium of this spring in
   * series with a linear one, which is what an implicit time step comes down to.
   */
  void walk(double flexibility, double target) {
    while (true) {
      double goal = side.sign * target;
      double gap = goal - (x + flexibility * f);
      if (gap < 0 && !unloading) {
        startUnloading();
      }
      if (!unloading) {
        if (Double.isInfinite(endX) || !(goal > endX + flexibility * endF)) {
          slide(gap, slope, flexibility);
          return;
        }
        x = endX;
        f = endF;
        side.hasReversal = false;
        aim();
      } else if (goal > leftX + flexibility * leftF) {
        x = leftX;
        f = leftF;
        unloading = false;
      } else if (side.unloadingSlope * (leftX - goal) > leftF) {
        crossZero();
      } else {
        slide(gap, side.unloadingSlope, flexibility);
        return;
      }
    }
  }

  double displacement() {
    return side.sign * x;
  }

  double force() {
    return side.sign * f;
  }

  private void slide(double gap, double stiffness, double flexibility) {
    // The reciprocal does not wait for the gap, which keeps the division out of the time loop's
    // chain.
    double move = gap * (1 / (1 + flexibility * stiffness));
    x += move;
    f += stiffness * move;
  }

  private void startUnloading() {
    unloading = true;
    leftX = x;
    leftF = f;
    if (onBackbone) {
      side.reach(x, f, rule);
      opposite.hasReversal = false;
      if (x >= rule.yieldDisplacement() && opposite.peakX < rule.yieldDisplacement()) {
        opposite.reach(rule.yieldDisplacement(), rule.yieldForce(), rule);
      }
    }
  }

  private void crossZero() {
    double zero = leftX - leftF / side.unloadingSlope;
    if (leftF > SAME_POINT * rule.yieldForce()) {
      side.hasReversal = !onBackbone;
      side.reversalX = leftX;
      side.reversalF = leftF;
    }
    Side left = side;
    side = opposite;
    opposite = left;
    x = -zero;
    f = 0;
    unloading = false;
    aim();
  }

  /** Heads for the reversal point, else the peak, else the next corner of the backbone. */
  private void aim() {
    double ahead = x + SAME_POINT * rule.yieldDisplacement();
    onBackbone = false;
    if (side.hasReversal && side.reversalX > ahead) {
      headFor(side.reversalX, side.reversalF);
    } else if (side.peakX > ahead) {
      headFor(side.peakX, side.peakF);
    } else if (rule.yieldDisplacement() > ahead) {
      onBackbone = true;
      headFor(rule.yieldDisplacement(), rule.yieldForce());
    } else {
      onBackbone = true;
      endX = Double.POSITIVE_INFINITY;
      slope = rule.hardening() * rule.yieldStiffness();
    }
  }

  private void headFor(double targetX, double targetF) {
    endX = targetX;
    endF = targetF;
    slope = (targetF - f) / (targetX - x);
  }
}
