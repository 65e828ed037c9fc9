package dev.fragilis.internal.structure;

/**
 * A two-mass bridge in motion, under any hysteresis rules. It steps by central differences, with
 * the dashpots taken at the mean of the velocities before and after, which keeps second order and
 * leaves the stable step independent of damping.
 */
final class TwoMassMotion {
  private final TwoMassBridge bridge;
  private final double step;
  private final double pierDashpot;
  private final double bearingDashpot;
  private final Hysteresis.Spring pierSpring;
  private final Hysteresis.Spring bearingSpring;

  private double intactShare = 1;
  private double pier;
  private double deck;
  private double pierForce;
  private double bearingForce;

  // Velocities lie half a step behind the displacements.
  private double pierVelocity;
  private double deckVelocity;

  /** Starts at rest, with the ground accelerating as given. */
  TwoMassMotion(TwoMassBridge bridge, double step, double firstGround) {
    this.bridge = bridge;
    this.step = step;
    pierDashpot = bridge.pierDashpot();
    bearingDashpot = bridge.bearingDashpot();
    pierSpring = bridge.pier().atRest();
    bearingSpring = bridge.bearings().atRest();
    pierVelocity = step * firstGround / 2;
    deckVelocity = pierVelocity;
  }

  /** Takes one step, given the ground's acceleration at its start. */
  void advance(double ground) {
    double dashpot = intactShare * bearingDashpot;
    double shear = bearingForce() + dashpot * (deckVelocity - pierVelocity);
    double onDeck = -shear - bridge.deckMass() * ground;
    double onPier = shear - pierForce - pierDashpot * pierVelocity - bridge.pierMass() * ground;
    double coupling = step * dashpot / 2;
    double deckInertia = bridge.deckMass() + coupling;
    double pierInertia = bridge.pierMass() + coupling + step * pierDashpot / 2;
    double scale = step / (deckInertia * pierInertia - coupling * coupling);
    deckVelocity += scale * (pierInertia * onDeck + coupling * onPier);
    pierVelocity += scale * (coupling * onDeck + deckInertia * onPier);
    deck += step * deckVelocity;
    pier += step * pierVelocity;
    pierForce = pierSpring.moveTo(pier);
    bearingForce = bearingSpring.moveTo(deck - pier);
  }

  /** Leaves only a share of the bearings to carry force, in spring and dashpot alike. */
  void keepBearings(double share) {
    intactShare = share;
  }

  double pierDisplacement() {
    return pier;
  }

  double bearingDisplacement() {
    return deck - pier;
  }

  double pierForce() {
    return pierForce;
  }

  double bearingForce() {
    return intactShare * bearingForce;
  }

  /** Returns the pier's mean velocity over the last step. */
  double pierVelocity() {
    return pierVelocity;
  }

  /** Returns the mean velocity across the bearings over the last step. */
  double bearingVelocity() {
    return deckVelocity - pierVelocity;
  }
}
