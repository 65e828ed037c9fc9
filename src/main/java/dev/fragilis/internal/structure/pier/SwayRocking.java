package dev.fragilis.internal.structure.pier;

import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.structure.pier.Foundation.Springs;
import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/**
 * A mass on a column on a footing that sways and rocks: three degrees of freedom. Each dashpot is
 * its spring's stiffness times 2 h / w, w being the first circular frequency with the column at its
 * yield stiffness, so the first mode's damping is the mean of the ratios by strain energy.
 */
public final class SwayRocking {
  /** Steps in the shortest first period, that of the uncracked pier. */
  private static final int STEPS_PER_PERIOD = 60;

  private final Takeda backbone;
  private final Springs springs;
  private final double topMass;
  private final double footingMass;
  private final double footingInertia;
  private final double arm;
  private final double columnDashpot;

  /** The foundation's dashpots over its springs, in seconds. */
  private final double lag;

  private final double longestStep;

  /** Puts a pier of this backbone on the springs that its foundation has in some soil. */
  public SwayRocking(Pier pier, Takeda backbone, Foundation foundation, Springs springs) {
    this.backbone = backbone;
    this.springs = springs;
    topMass = pier.topMass();
    footingMass = foundation.footing().mass() + pier.columnMass() / 2;
    footingInertia = foundation.footing().inertia();
    arm = pier.height() + foundation.footing().thickness();
    double period = periods(backbone.yieldStiffness())[0];
    columnDashpot = pier.damping() * period / Math.PI * backbone.yieldStiffness();
    lag = foundation.damping() * period / Math.PI;
    longestStep = periods(backbone.stiffness())[0] / STEPS_PER_PERIOD;
  }

  /** Returns the three natural periods, longest first, with the column at a given stiffness. */
  public double[] periods(double columnStiffness) {
    double[] deformation = {1, -1, -arm};
    double[] masses = {topMass, footingMass, footingInertia};
    double[][] stiffness = {
      {0, 0, 0},
      {0, springs.sway(), springs.coupling()},
      {0, springs.coupling(), springs.rocking()}
    };
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        stiffness[i][j] += columnStiffness * (deformation[i] * deformation[j]);
        stiffness[i][j] /= Math.sqrt(masses[i] * masses[j]);
      }
    }
    var eigen = new EigenDecomposition(new Array2DRowRealMatrix(stiffness, false));
    return Arrays.stream(eigen.getRealEigenvalues())
        .sorted()
        .map(squared -> 2 * Math.PI / Math.sqrt(squared))
        .toArray();
  }

  /** Returns the peaks under a motion of the ground. */
  public Demand shake(Accelerogram ground) {
    return shake(ground, (int) Math.ceil(ground.step() / longestStep));
  }

  /**
   * Integrates by Newmark's average acceleration. All but the column is linear, and condenses to
   * one flexibility in series with it, so each step is solved exactly and there is no iteration to
   * fail.
   */
  Demand shake(Accelerogram ground, int substeps) {
    double dt = ground.step() / substeps;
    double rate = 2 / dt;
    double inertial = rate * rate;
    double viscous = 1 + lag * rate;
    // The inverse of the dynamic stiffness of the footing, and of the top mass.
    double kSway = inertial * footingMass + viscous * springs.sway();
    double kRock = inertial * footingInertia + viscous * springs.rocking();
    double kBoth = viscous * springs.coupling();
    double determinant = kSway * kRock - kBoth * kBoth;
    double fSway = kRock / determinant;
    double fRock = kSway / determinant;
    double fBoth = -kBoth / determinant;
    double fTop = 1 / (inertial * topMass);
    double swayPerShear = fSway + fBoth * arm;
    double rockPerShear = fBoth + fRock * arm;
    double flexibility = fTop + swayPerShear + rockPerShear * arm;
    double dashpot = columnDashpot * rate;
    double relief = 1 / (1 + flexibility * dashpot);

    TakedaSpring column = new TakedaSpring(backbone);
    double topVelocity = 0;
    double sway = 0;
    double swayVelocity = 0;
    double rock = 0;
    double rockVelocity = 0;
    double deformation = 0;
    double force = 0;
    double peakDeformation = 0;
    double peakForce = 0;
    for (int i = 0; i + 1 < ground.points(); i++) {
      double rise = (ground.at(i + 1) - ground.at(i)) / substeps;
      double shaking = ground.at(i) - rise / 2;
      for (int sub = 0; sub < substeps; sub++) {
        shaking += rise;
        // Moves over the step if the column carried nothing; loads are sums over the step's ends.
        double push =
            2
                * (footingMass * (rate * swayVelocity - shaking)
                    - springs.sway() * sway
                    - springs.coupling() * rock);
        double turn =
            2
                * (footingInertia * rate * rockVelocity
                    - springs.coupling() * sway
                    - springs.rocking() * rock);
        double freeTop = dt * topVelocity - 2 / inertial * shaking;
        double freeSway = fSway * push + fBoth * turn;
        double freeRock = fBoth * push + fRock * turn;
        double free = freeTop - freeSway - arm * freeRock;
        column.walk(relief * flexibility, deformation + relief * (free - flexibility * force));
        double shear = force + column.force() + dashpot * (column.displacement() - deformation);
        deformation = column.displacement();
        force = column.force();
        double swayMove = freeSway + swayPerShear * shear;
        double rockMove = freeRock + rockPerShear * shear;
        topVelocity = rate * (freeTop - fTop * shear) - topVelocity;
        swayVelocity = rate * swayMove - swayVelocity;
        rockVelocity = rate * rockMove - rockVelocity;
        sway += swayMove;
        rock += rockMove;
        peakDeformation = Math.max(peakDeformation, Math.abs(deformation));
        peakForce = Math.max(peakForce, Math.abs(force));
      }
    }
    return new Demand(peakDeformation, peakForce);
  }
}
