package dev.fragilis.internal.study.ida;

import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.structure.BearingBridge;
import dev.fragilis.internal.structure.Fate;
import dev.fragilis.internal.structure.IdaCurve;
import dev.fragilis.internal.structure.RuptureStrains;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** What one record does to one bridge, at every level and over all samples of its bearings. */
final class RecordTally implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The fates of about this many analyses are held at a time. */
  private static final int BATCH = 16_384;

  // By level: the peaks with no rupture, and the number of samples that end in each way.
  final double[] pierDuctility;
  final double[] bearingStrain;
  final int[] pier;
  final int[] bearing;
  final int[] unresolved;

  /** The samples that fail, by band of the posterior and level. */
  final int[][] failed;

  /** The samples of the central bands that fail first at each level. */
  final int[] firstFailed;

  /** Those that were last known to stand at each level, and never seen to fail before it. */
  final int[] lastStood;

  RecordTally(int levels, int bands) {
    pierDuctility = new double[levels];
    bearingStrain = new double[levels];
    pier = new int[levels];
    bearing = new int[levels];
    unresolved = new int[levels];
    failed = new int[bands][levels];
    firstFailed = new int[levels];
    lastStood = new int[levels];
  }

  /**
   * Runs the analyses. Samples take evenly spread posterior draws, and each has new bearings under
   * each record. Bridges share their random numbers, so that they differ by their design alone.
   *
   * @param subject with its draws sorted weakest first
   */
  static RecordTally of(Subject subject, Shaking shaking, int record, int asked, long seed) {
    double[] levels = shaking.levels();
    IdaCurve curve = IdaCurve.of(subject.bridge(), shaking.record(record), levels);
    int samples = subject.samplesNeeded(asked);
    int bands = subject.bands(samples);
    var tally = new RecordTally(levels.length, bands);
    Arrays.setAll(tally.pierDuctility, curve::pierDuctility);
    Arrays.setAll(tally.bearingStrain, curve::bearingStrain);
    List<RuptureStrains> draws = subject.draws();
    BearingBridge.Bearings bearings = subject.bridge().bearings();
    UniformRandomProvider random = RandomStreams.of(seed, "rupture strains", record);
    int batch = Math.max(1, BATCH / Math.max(levels.length, bearings.failsAt()));
    for (int first = 0; first < samples; first += batch) {
      double[][] strains = new double[Math.min(batch, samples - first)][];
      for (int i = 0; i < strains.length; i++) {
        RuptureStrains draw = draws.get((int) ((first + i + 0.5) / samples * draws.size()));
        strains[i] = draw.weakest(bearings.failsAt(), bearings.count(), random);
      }
      Fate[][] fates = curve.fates(strains);
      for (int i = 0; i < fates.length; i++) {
        tally.count(fates[i], band(first + i, samples, bands));
      }
    }
    return tally;
  }

  static int band(int sample, int samples, int bands) {
    return (int) ((long) sample * bands / samples);
  }

  /**
   * Tells whether a band lies in the middle fifth of the posterior. Capacities are taken there, as
   * the rest of the posterior enters the fit as a shared error, and would otherwise count twice.
   */
  static boolean isCentral(int band, int bands) {
    return Math.abs(2 * band + 1 - bands) <= Math.max(1, bands / 5);
  }

  void count(Fate[] fates, int band) {
    for (int level = 0; level < fates.length; level++) {
      pier[level] += fates[level] == Fate.PIER ? 1 : 0;
      bearing[level] += fates[level] == Fate.BEARING ? 1 : 0;
      unresolved[level] += fates[level] == Fate.UNRESOLVED ? 1 : 0;
      failed[band][level] += fates[level].isFailure() ? 1 : 0;
    }
    if (isCentral(band, failed.length)) {
      countCapacity(fates);
    }
  }

  private void countCapacity(Fate[] fates) {
    int stood = 0;
    while (stood < fates.length && fates[stood] == Fate.SURVIVED) {
      stood++;
    }
    if (stood < fates.length && fates[stood].isFailure()) {
      firstFailed[stood]++;
    } else if (stood > 0) {
      lastStood[stood - 1]++;
    }
  }
}
