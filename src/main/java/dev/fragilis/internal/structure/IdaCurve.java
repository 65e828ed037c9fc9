package dev.fragilis.internal.structure;

import dev.fragilis.internal.motion.Accelerogram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The peak responses of a bridge whose bearings all hold, under one record at rising scale factors.
 *
 * <p>Every analysis checks its own accuracy: its step is halved until both peaks stop changing. One
 * that does not settle is unresolved, which is neither survival nor failure.
 */
public final class IdaCurve {
  /** The error is of second order, so the finer of two such analyses is off by a third of this. */
  private static final double AGREEMENT = 0.0075;

  private static final int MOST_HALVINGS = 7;

  private final BearingBridge bridge;
  private final Accelerogram motion;
  private final double[] scales;
  private final Peaks[] peaks;
  private final int[] substeps;

  private IdaCurve(BearingBridge bridge, Accelerogram motion, double[] scales) {
    this.bridge = bridge;
    this.motion = motion;
    this.scales = scales.clone();
    peaks = new Peaks[scales.length];
    substeps = new int[scales.length];
  }

  /** Analyses a bridge at each scale factor. */
  public static IdaCurve of(BearingBridge bridge, Accelerogram motion, double[] scales) {
    return of(bridge, motion, scales, MOST_HALVINGS);
  }

  static IdaCurve of(BearingBridge bridge, Accelerogram motion, double[] scales, int halvings) {
    var curve = new IdaCurve(bridge, motion, scales);
    Arrays.fill(curve.peaks, Peaks.UNRESOLVED);
    List<Integer> open = new ArrayList<>();
    for (int level = 0; level < scales.length; level++) {
      open.add(level);
    }
    int coarsest = bridge.dynamics().substeps(motion.step());
    for (int halving = 0; halving <= halvings && !open.isEmpty(); halving++) {
      open = curve.refine(open, coarsest << halving);
    }
    for (int level : open) {
      curve.peaks[level] = Peaks.UNRESOLVED;
    }
    return curve;
  }

  /** Analyses some levels again, and returns those whose peaks changed too much. */
  private List<Integer> refine(List<Integer> levels, int finer) {
    double[] factors = new double[levels.size()];
    for (int i = 0; i < factors.length; i++) {
      factors[i] = scales[levels.get(i)];
    }
    List<Peaks> found = Peaks.of(bridge, motion, factors, finer);
    List<Integer> open = new ArrayList<>();
    for (int i = 0; i < factors.length; i++) {
      int level = levels.get(i);
      if (!(peaks[level].differenceFrom(found.get(i)) <= AGREEMENT)) {
        open.add(level);
      }
      peaks[level] = found.get(i);
      substeps[level] = finer;
    }
    return open;
  }

  /** Returns the pier's peak over its yield displacement, or NaN if unresolved. */
  public double pierDuctility(int level) {
    return peaks[level].pier() / bridge.pier().spring().yieldDisplacement();
  }

  /** Returns the bearings' peak shear strain in percent, or NaN if unresolved. */
  public double bearingStrain(int level) {
    return bridge.bearings().strain(peaks[level].bearing());
  }

  /** Returns the time step at which an analysis settled, s. */
  public double step(int level) {
    return motion.step() / substeps[level];
  }

  /**
   * Returns what becomes of some sets of bearings at each level, as [set][level].
   *
   * @param ruptureStrains for each set, the strains of its {@code failsAt} weakest bearings in
   *     percent, weakest first
   */
  public Fate[][] fates(double[][] ruptureStrains) {
    Fate[][] fates = new Fate[ruptureStrains.length][scales.length];
    var cascades = new Cascades(bridge, motion);
    boolean firstRuptureFails = bridge.bearings().failsAt() == 1;
    for (int set = 0; set < ruptureStrains.length; set++) {
      double weakest = bridge.bearings().displacement(ruptureStrains[set][0]);
      for (int level = 0; level < scales.length; level++) {
        Peaks intact = peaks[level];
        if (!intact.isResolved()) {
          fates[set][level] = Fate.UNRESOLVED;
        } else if (intact.bearingWhilePierStands() < weakest) {
          boolean fell = intact.pier() >= bridge.pier().failureDisplacement();
          fates[set][level] = fell ? Fate.PIER : Fate.SURVIVED;
        } else if (firstRuptureFails) {
          fates[set][level] = Fate.BEARING;
        } else {
          cascades.add(scales[level], substeps[level], ruptureStrains[set], fates[set], level);
        }
      }
    }
    cascades.run();
    return fates;
  }
}
