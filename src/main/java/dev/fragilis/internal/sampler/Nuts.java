package dev.fragilis.internal.sampler;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * The no-U-turn sampler with multinomial selection and Stan's three checks at every merge. The tree
 * is built leaf by leaf on a stack of spans, so that nothing recurses and nothing is allocated.
 *
 * <p>Unlike Stan, it never stops for a turn within two points, or within four if the step is short.
 * Under a good metric those checks end many trajectories before they have gone anywhere, which
 * halves the effective draws for each gradient. They are left out alike in every subtree, so the
 * transition stays reversible.
 */
final class Nuts implements Kernel {

  /** Three steps shorter than this cross too little of a standard normal to be worth ending at. */
  private static final double SHORT_STEP = 0.7;

  private static final double MOST_STRETCH = 1.35;

  private final Dynamics dynamics;
  private final UniformRandomProvider random;
  private final Transition transition = new Transition();
  private final Particle forward;
  private final Particle backward;
  private final Span tree;
  private final Span[] stack;
  private final Point candidate;
  private double candidateEnergy;
  private double startEnergy;

  /** Weights are exp(lowestEnergy - energy), so that none overflows. */
  private double lowestEnergy;

  private double treeWeight;
  private double subtreeWeight;

  /** Spans no deeper than this never count as having turned. */
  private int uncheckedDepth;

  Nuts(Dynamics dynamics, int maxDepth, UniformRandomProvider random) {
    this.dynamics = dynamics;
    this.random = random;
    int dimension = dynamics.dimension();
    forward = new Particle(dimension);
    backward = new Particle(dimension);
    candidate = new Point(dimension);
    tree = new Span(dimension);
    stack = new Span[maxDepth];
    for (int level = 0; level < maxDepth; level++) {
      stack[level] = new Span(dimension);
    }
  }

  @Override
  public Transition advance(Point point, double stepSize, int maxDepth) {
    begin(point);
    uncheckedDepth = stepSize < SHORT_STEP ? 2 : 1;
    boolean heading = true;
    while (transition.depth < maxDepth) {
      boolean ahead = random.nextBoolean();
      if (!buildSubtree(ahead ? forward : backward, ahead ? stepSize : -stepSize)) {
        break;
      }
      transition.depth++;
      // Preferring the new subtree to the old tree favours distant points.
      if (random.nextDouble() * treeWeight < subtreeWeight) {
        point.set(candidate);
        transition.energy = candidateEnergy;
        transition.moved = true;
      }
      treeWeight += subtreeWeight;
      if (ahead != heading) {
        tree.reverse();
        heading = ahead;
      }
      if (!tree.extend(stack[0]) && transition.depth > uncheckedDepth) {
        break;
      }
    }
    return transition;
  }

  /**
   * A standard normal turns after a time of pi. A tree that ends just short of that doubles once
   * more for little gain, so a step that is nearly long enough is stretched to reach it.
   */
  @Override
  public double thriftyStep(double tuned) {
    for (int depth = 2; depth <= stack.length; depth++) {
      double turning = Math.PI / (1 - HamiltonianChain.JITTER) / ((1 << depth) - 1);
      if (turning <= MOST_STRETCH * tuned) {
        return Math.max(tuned, turning);
      }
    }
    return tuned;
  }

  private void begin(Point point) {
    dynamics.launch(forward, point);
    backward.set(forward);
    tree.reset(forward.momentum);
    startEnergy = forward.energy();
    lowestEnergy = startEnergy;
    treeWeight = 1;
    transition.reset(startEnergy);
  }

  /** Doubles the trajectory into {@code stack[0]}; false if the new half diverges or turns. */
  private boolean buildSubtree(Particle end, double step) {
    subtreeWeight = 0;
    int height = 0;
    for (int leaf = 1; leaf <= 1 << transition.depth; leaf++) {
      dynamics.leapfrog(end, step);
      if (!weigh(end)) {
        return false;
      }
      stack[height++].reset(end.momentum);
      // Each trailing zero of the count marks two spans of equal length, as in a binary carry.
      for (int depth = 1; depth <= Integer.numberOfTrailingZeros(leaf); depth++) {
        height--;
        if (!stack[height - 1].extend(stack[height]) && depth > uncheckedDepth) {
          return false;
        }
      }
    }
    return true;
  }

  /** Lets a new leaf stand for its subtree in proportion to its weight; false if it diverged. */
  private boolean weigh(Particle leaf) {
    double energy = leaf.energy();
    transition.score(energy - startEnergy);
    if (transition.divergent) {
      return false;
    }
    double weight = Math.exp(-Math.abs(energy - lowestEnergy));
    if (energy < lowestEnergy) {
      treeWeight *= weight;
      subtreeWeight *= weight;
      lowestEnergy = energy;
      weight = 1;
    }
    subtreeWeight += weight;
    if (random.nextDouble() * subtreeWeight < weight) {
      candidate.set(leaf.point);
      candidateEnergy = energy;
    }
    return true;
  }

  /** A stretch of trajectory: the momenta at its ends, and the sum of all its momenta. */
  private static final class Span {
    private double[] first;
    private double[] last;
    private final double[] sum;

    Span(int dimension) {
      first = new double[dimension];
      last = new double[dimension];
      sum = new double[dimension];
    }

    void reset(double[] momentum) {
      Vectors.copy(momentum, first);
      Vectors.copy(momentum, last);
      Vectors.copy(momentum, sum);
    }

    void reverse() {
      double[] end = first;
      first = last;
      last = end;
    }

    /** Joins the span that follows this one, and returns whether the whole has yet to turn. */
    boolean extend(Span next) {
      boolean open =
          isOpen(sum, next.first, first, next.first)
              && isOpen(last, next.sum, last, next.last)
              && isOpen(sum, next.sum, first, next.last);
      Vectors.add(sum, 1, next.sum);
      Vectors.copy(next.last, last);
      return open;
    }

    private static boolean isOpen(
        double[] leftSum, double[] rightSum, double[] start, double[] end) {
      double alongStart = 0;
      double alongEnd = 0;
      for (int i = 0; i < start.length; i++) {
        double total = leftSum[i] + rightSum[i];
        alongStart += total * start[i];
        alongEnd += total * end[i];
      }
      return alongStart > 0 && alongEnd > 0;
    }
  }
}
