package dev.fragilis.internal.structure.pier;

import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.structure.pier.SectionAnalysis.Point;
import java.io.Serializable;

/**
 * A single column that carries a deck.
 *
 * @param height from the top of the footing to where the deck's inertia acts
 * @param hardening the slope after yield, over the secant stiffness at yield
 * @param damping the column's viscous damping ratio
 * @param leverArm the lever arm jd of the hoops' truss, over the effective depth
 */
public record Pier(
    double height,
    double deckMass,
    Section section,
    double hardening,
    double damping,
    double leverArm)
    implements Serializable {
  /** The usual lever arm. */
  public static final double USUAL_LEVER_ARM = 1 / 1.15;

  static final double CONCRETE_DENSITY = 2500;

  public Pier {
    if (!(height >= section.depth() && deckMass > 0)) {
      throw new IllegalArgumentException(
          "The deck's mass must be above 0, and the height no less than the section's depth.");
    }
    if (!(damping >= 0 && damping < 1 && leverArm > 0 && leverArm <= 1)) {
      throw new IllegalArgumentException(
          "Damping must lie in [0, 1), and the lever arm in (0, 1].");
    }
  }

  /** Returns the mass that moves with the top: the deck's and half the column's. */
  double topMass() {
    return deckMass + columnMass() / 2;
  }

  double columnMass() {
    return CONCRETE_DENSITY * section.area() * height;
  }

  /**
   * Returns what the pier can bear with these strengths. As in the 1996 highway code, the yield
   * point is where the secant through first yield reaches the ultimate strength.
   */
  public Capacity capacity(Strengths strengths) {
    double axialForce = Accelerogram.GRAVITY * (deckMass + columnMass());
    SectionAnalysis analysis = new SectionAnalysis(section, strengths, axialForce);
    Point crack = analysis.cracking();
    Point first = analysis.firstYield();
    Point ultimate = analysis.ultimate();
    double strength = Math.max(first.moment(), ultimate.moment());
    double stretch = strength / first.moment();
    double yield = stretch * firstYieldDisplacement(crack, first);
    Takeda backbone =
        new Takeda(
            crack.curvature() * height * height / 3,
            crack.moment() / height,
            yield,
            strength / height,
            hardening);
    double depth = section.depth();
    double hinge = Math.max(0.1 * depth, Math.min(0.5 * depth, 0.2 * height - 0.1 * depth));
    double plastic = Math.max(0, ultimate.curvature() - stretch * first.curvature());
    double concreteShear =
        concreteShear(
            strengths.concrete(),
            section.faceSteel(),
            section.width(),
            section.effectiveDepth(),
            height);
    double hoopShear =
        section.hoopArea()
            * strengths.hoops()
            * leverArm
            * section.effectiveDepth()
            / section.hoopSpacing();
    double unloaded = 12 * (0.5 * concreteShear + hoopShear) / backbone.yieldForce() - 3;
    double axialShare = axialForce / section.area() / analysis.balancedStress();
    return new Capacity(
        backbone,
        yield + plastic * hinge * (height - hinge / 2),
        concreteShear + hoopShear,
        unloaded + (1 - unloaded) * axialShare);
  }

  /** Returns the shear that a member bears without hoops, by the formula of Niwa and others. */
  static double concreteShear(
      double strength, double tensionSteel, double width, double effectiveDepth, double span) {
    double percent = 100 * tensionSteel / (width * effectiveDepth);
    double stress =
        0.20
            * Math.cbrt(strength / Strengths.MEGAPASCAL * percent)
            * Math.pow(effectiveDepth, -0.25)
            * (0.75 + 1.4 * effectiveDepth / span);
    return stress * Strengths.MEGAPASCAL * width * effectiveDepth;
  }

  /** Integrates curvature times the distance from the top; Simpson's rule is exact for it. */
  private double firstYieldDisplacement(Point crack, Point first) {
    if (crack.moment() >= first.moment()) {
      throw new IllegalArgumentException("The bars are too few: they yield as the section cracks.");
    }
    double uncracked = height * crack.moment() / first.moment();
    double cracked =
        crack.curvature() * (2 * uncracked + height) + first.curvature() * (uncracked + 2 * height);
    return crack.curvature() * uncracked * uncracked / 3 + (height - uncracked) * cracked / 6;
  }
}
