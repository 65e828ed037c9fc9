package dev.fragilis.internal.study.ida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fragilis.internal.math.Normal;
import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.structure.Fate;
import dev.fragilis.internal.study.SimulatedCapacities;
import dev.fragilis.internal.units.Intensity;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Repeats a whole study on a population whose truth is known. Log capacity is a record's part, a
 * sample's part, and a shift of which only a posterior is known, all normal. Each repeat draws the
 * true shift from that posterior, and new records.
 */
class CoverageTest {
  private static final int REPEATS = Integer.getInteger("coverage.repeats", 60);
  private static final double[] LEVELS =
      IntStream.rangeClosed(1, 20).mapToDouble(i -> 100.0 * i).toArray();
  private static final double MEDIAN = 700;
  private static final double RECORD_SD = 0.4;
  private static final double SAMPLE_SD = 0.1;
  private static final int SAMPLES = 100;
  private static final int BANDS = 20;

  @ParameterizedTest
  @CsvSource({"11, 0", "44, 0.08"})
  void ninetyPercentIntervalsCoverNineTimesInTen(int records, double posteriorSd) {
    int medians = 0;
    int probabilities = 0;
    double errors = 0;
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      UniformRandomProvider random = RandomStreams.of(records, "coverage", repeat);
      double trueMedian = MEDIAN * Math.exp(posteriorSd * normal(random));
      var tally = new BridgeTally(LEVELS, SAMPLES, posteriorSd > 0 ? BANDS : 1);
      for (int record = 0; record < records; record++) {
        tally.add(record(posteriorSd, random));
      }
      BridgeResult result = tally.result();
      SimulatedCapacities.Estimate fit = result.capacitiesIn(Intensity.PGA_GAL).estimate(repeat);
      medians += fit.lower() <= trueMedian && trueMedian <= fit.upper() ? 1 : 0;
      FailurePoint point = result.failure().get(4 + repeat % 5);
      double truth =
          Normal.cdf(Math.log(point.level() / trueMedian) / Math.hypot(RECORD_SD, SAMPLE_SD));
      probabilities +=
          point.interval().lower() <= truth && truth <= point.interval().upper() ? 1 : 0;
      errors += result.sharedError() / REPEATS;
    }
    System.out.printf(
        Locale.ROOT,
        "%d records: %.3f of medians and %.3f of probabilities covered%n",
        records,
        (double) medians / REPEATS,
        (double) probabilities / REPEATS);
    // Three standard errors, and two points for the approximations.
    double tolerance = 3 * Math.sqrt(0.9 * 0.1 / REPEATS) + 0.02;
    assertThat((double) medians / REPEATS).isCloseTo(0.9, within(tolerance));
    assertThat((double) probabilities / REPEATS).isCloseTo(0.9, within(tolerance));
    assertThat(errors).isCloseTo(posteriorSd, within(0.004));
  }

  private static RecordTally record(double posteriorSd, UniformRandomProvider random) {
    int bands = posteriorSd > 0 ? BANDS : 1;
    var tally = new RecordTally(LEVELS.length, bands);
    double own = RECORD_SD * normal(random);
    for (int sample = 0; sample < SAMPLES; sample++) {
      double shift = posteriorSd * Normal.quantile((sample + 0.5) / SAMPLES);
      double capacity = MEDIAN * Math.exp(own + shift + SAMPLE_SD * normal(random));
      Fate[] fates = new Fate[LEVELS.length];
      Arrays.setAll(fates, level -> LEVELS[level] >= capacity ? Fate.BEARING : Fate.SURVIVED);
      tally.count(fates, RecordTally.band(sample, SAMPLES, bands));
    }
    return tally;
  }

  private static double normal(UniformRandomProvider random) {
    return Normal.quantile(random.nextDouble());
  }
}
