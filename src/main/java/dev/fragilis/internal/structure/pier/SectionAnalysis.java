package dev.fragilis.internal.structure.pier;

import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Moment against curvature under a constant axial force, with plane sections, no tension in cracked
 * concrete, and elastic, perfectly plastic bars. Compression is positive.
 */
final class SectionAnalysis {
  private static final int SIDE_ROWS = 10;

  /** The strain at which unconfined concrete crushes, which defines balanced failure. */
  private static final double CRUSHING_STRAIN = 0.0035;

  private final Section section;
  private final Strengths strengths;
  private final ConfinedConcrete concrete;
  private final double axialForce;

  /** A point of the moment-curvature relation. */
  record Point(double curvature, double moment) {}

  /** Strain across the section: {@code top} at the compressed face, falling with depth. */
  private record Strain(double top, double curvature) {
    double at(double depth) {
      return top - curvature * depth;
    }
  }

  SectionAnalysis(Section section, Strengths strengths, double axialForce) {
    this.section = section;
    this.strengths = strengths;
    this.axialForce = axialForce;
    concrete = ConfinedConcrete.of(strengths, section.confinement());
    if (concrete.modulus() * concrete.peakStrain() <= concrete.peakStress()) {
      throw new IllegalArgumentException("The concrete is too strong for the code's stress curve.");
    }
  }

  /**
   * Returns the point at which the uncracked section, bars included, reaches its tensile strength.
   */
  Point cracking() {
    double ratio = Strengths.STEEL_MODULUS / concrete.modulus();
    double area = section.area();
    double inertia = area * section.depth() * section.depth() / 12;
    for (int row = 0; row < SIDE_ROWS + 2; row++) {
      double arm = section.depth() / 2 - barDepth(row);
      area += ratio * barArea(row);
      inertia += ratio * barArea(row) * arm * arm;
    }
    double stress = strengths.tensileStrength() + axialForce / area;
    double moment = stress * inertia / (section.depth() / 2);
    return new Point(moment / (concrete.modulus() * inertia), moment);
  }

  /** Returns the point at which the outermost bars yield in tension. */
  Point firstYield() {
    return balance(this::yielding, 0, concrete.ultimateStrain());
  }

  /**
   * Returns the point at which the concrete beside the compressed bars reaches its ultimate strain.
   * The cover, strained further, has spalled.
   */
  Point ultimate() {
    double limit = concrete.ultimateStrain();
    double core = section.effectiveDepth() - section.cover();
    return balance(
        curvature -> new Strain(limit + curvature * section.cover(), curvature),
        (limit + strengths.yieldStrain()) / core,
        limit / (1e-4 * core));
  }

  /** Returns the mean axial stress under which the bars yield just as the face crushes. */
  double balancedStress() {
    Strain strain = yielding(CRUSHING_STRAIN);
    // The usual rectangular block: 0.85 of the strength over 0.8 of the compressed depth.
    double block = 0.68 * strengths.concrete() * section.width() * strain.top / strain.curvature;
    return (block + bars(strain, false)) / section.area();
  }

  private Strain yielding(double top) {
    return new Strain(top, (top + strengths.yieldStrain()) / section.effectiveDepth());
  }

  private Point balance(DoubleFunction<Strain> family, double from, double to) {
    UnivariateFunction excess = value -> force(family.apply(value)) / axialForce - 1;
    if (!(excess.value(from) * excess.value(to) < 0)) {
      throw new IllegalArgumentException(
          "Under its axial force the section crushes before its bars yield.");
    }
    Strain strain = family.apply(new BrentSolver(1e-10, 1e-14).solve(200, excess, from, to));
    return new Point(strain.curvature, moment(strain));
  }

  private double force(Strain strain) {
    return section.width() / strain.curvature * concrete.integral(strain.top, 0)
        + bars(strain, false);
  }

  private double moment(Strain strain) {
    double aboutCentre =
        concrete.integral(strain.top, 1)
            - strain.at(section.depth() / 2) * concrete.integral(strain.top, 0);
    return section.width() * aboutCentre / (strain.curvature * strain.curvature)
        + bars(strain, true);
  }

  /** Returns the bars' force, or its moment about the centre. */
  private double bars(Strain strain, boolean asMoment) {
    double sum = 0;
    for (int row = 0; row < SIDE_ROWS + 2; row++) {
      double elastic = Strengths.STEEL_MODULUS * strain.at(barDepth(row));
      double stress = Math.max(-strengths.bars(), Math.min(strengths.bars(), elastic));
      sum += stress * barArea(row) * (asMoment ? section.depth() / 2 - barDepth(row) : 1);
    }
    return sum;
  }

  private double barDepth(int row) {
    return section.cover() + (section.depth() - 2 * section.cover()) * row / (SIDE_ROWS + 1);
  }

  private double barArea(int row) {
    return row == 0 || row == SIDE_ROWS + 1 ? section.faceSteel() : section.sideSteel() / SIDE_ROWS;
  }
}
