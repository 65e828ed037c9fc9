package dev.fragilis.internal.study.soil;

import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.motion.Intensities;
import dev.fragilis.internal.site.SiteResult;
import dev.fragilis.internal.site.SiteResult.LayerResult;
import dev.fragilis.internal.study.faults.PgaLevels;
import java.util.Arrays;
import java.util.List;

/**
 * What the site-response study keeps of one column under one motion.
 *
 * @param profile 0 for the mean profile; random ones count from 1
 * @param spectrum the pseudo-acceleration of the surface at each of the study's periods, m/s2
 * @param amplification at each of {@link #FREQUENCIES}; NaN above what the record holds
 */
@SuppressWarnings("ArrayRecordComponent")
record SoilRun(
    int profile,
    double pga,
    double pgv,
    double[] spectrum,
    double[] amplification,
    List<LayerResult> layers,
    LayerResult mostStrained,
    int passes,
    double change,
    SoilChecks checks) {
  static final double[] FREQUENCIES = PgaLevels.spaced(0.1, 25, 241);

  static SoilRun of(int profile, SiteResult result, Accelerogram surface, double[] periods) {
    return new SoilRun(
        profile,
        Intensities.pga(surface),
        Intensities.pgv(surface),
        spectrum(surface, periods),
        Arrays.stream(FREQUENCIES).map(frequency -> gain(result, frequency)).toArray(),
        result.layers(),
        result.mostStrained(),
        result.passes(),
        result.change(),
        SoilChecks.of(result));
  }

  static double[] spectrum(Accelerogram motion, double[] periods) {
    return Arrays.stream(periods).map(period -> Intensities.sa(motion, period)).toArray();
  }

  private static double gain(SiteResult result, double frequency) {
    double[] gains = result.amplification();
    double position = frequency / result.hertzStep();
    int below = Math.min((int) position, gains.length - 2);
    return position > gains.length - 1 + 1e-6
        ? Double.NaN
        : gains[below] + (position - below) * (gains[below + 1] - gains[below]);
  }
}
