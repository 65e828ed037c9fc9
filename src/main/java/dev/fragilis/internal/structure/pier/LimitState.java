package dev.fragilis.internal.structure.pier;

/** The four ways in which a pier is damaged, each with the error of the model that predicts it. */
public enum LimitState {
  /** It is left leaning by over a sixtieth of its height. */
  RESIDUAL_DRIFT(Rank.A, new Scatter.Lognormal(0.2, 0.5)),
  /** Its shear reaches its shear capacity. */
  SHEAR(Rank.A, new Scatter.Lognormal(1.06, 0.138)),
  /** It reaches its ultimate displacement. */
  FLEXURE(Rank.B, new Scatter.Lognormal(1.13, 0.42)),
  /** It yields, and then fails in shear. */
  SHEAR_AFTER_YIELD(Rank.B, new Scatter.Normal(1.17, 0.415));

  private static final double DRIFT_LIMIT = 1.0 / 60;

  /** Ranks of damage, mildest first. B needs repair; A, which takes in As, needs rebuilding. */
  public enum Rank {
    NONE,
    B,
    A
  }

  private final Rank rank;

  @SuppressWarnings("ImmutableEnumChecker") // Both kinds that are used here are records of numbers.
  private final Scatter usualError;

  LimitState(Rank rank, Scatter usualError) {
    this.rank = rank;
    this.usualError = usualError;
  }

  /** Returns the rank that reaching this state gives. */
  public Rank rank() {
    return rank;
  }

  /** Returns the model error that Nakamura and others take from column tests. */
  public Scatter usualError() {
    return usualError;
  }

  /** Returns whether the limit-state function is 0 or less, with {@code error} as its chi. */
  public boolean isReached(double height, Capacity capacity, Demand demand, double error) {
    double yield = capacity.backbone().yieldDisplacement();
    double ductility = demand.displacement() / yield;
    return switch (this) {
      case RESIDUAL_DRIFT ->
          error * (ductility - Math.sqrt(ductility)) * yield >= DRIFT_LIMIT * height;
      case SHEAR -> demand.shear() >= error * capacity.shear();
      case FLEXURE -> demand.displacement() >= error * capacity.ultimateDisplacement();
      case SHEAR_AFTER_YIELD -> ductility >= 1 && ductility >= error * capacity.ductility();
    };
  }
}
