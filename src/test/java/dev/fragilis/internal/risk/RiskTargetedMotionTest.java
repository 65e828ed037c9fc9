package dev.fragilis.internal.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fragilis.SharedFiles;
import dev.fragilis.internal.hazard.HazardCurve;
import dev.fragilis.internal.hazard.SiteHazard;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * The 68 motions that the USGS published. They include the factor from the geometric mean to the
 * maximum direction, 1.1 at 0.2 s and 1.3 at 1 s. Its calculator stops iterating once the risk is
 * within 1% of the target; this one finds the root. Replaying that iteration on our integral shows
 * that the stopping rule is the whole difference, but for its trapezoid rule.
 */
class RiskTargetedMotionTest {
  private static final RiskTargetedMotion DESIGN = new RiskTargetedMotion(0.8, 0.1, 0.01);
  private static final double TARGET = HazardCurve.annualRate(0.01, 50);

  @Test
  void publishedMotionsDifferOnlyByWhereTheirIterationStopped() throws IOException {
    List<String> lines = Files.readAllLines(SharedFiles.get("data/hazard/rtgm_resultsFINAL.txt"));
    List<double[]> levels = field(lines, "sa:");
    assertThat(levels).hasSize(68);
    List<String> periods = lines.stream().filter(line -> line.startsWith("period:")).toList();
    for (int i = 0; i < levels.size(); i++) {
      HazardCurve hazard = HazardCurve.of(levels.get(i), field(lines, "afe:").get(i));
      double direction = periods.get(i).endsWith("0p20") ? 1.1 : 1.3;
      double published = field(lines, "rtgm:").get(i)[0] / direction;
      double ours =
          DESIGN.solve(new SiteRisk(SiteHazard.of("", hazard), 50, RiskIntegral.Rule.EXACT));
      assertThat(ours).isCloseTo(published, withinPercentage(0.6));
      assertThat(isClose(rate(hazard, published))).isTrue();
      assertThat(replay(hazard)).isCloseTo(published, withinPercentage(0.03));
    }
  }

  /** From the motion of 2% in 50 years: one proportional step, then log-log secants. */
  private static double replay(HazardCurve hazard) {
    double before = hazard.levelAt(HazardCurve.annualRate(0.02, 50));
    if (isClose(rate(hazard, before))) {
      return before;
    }
    double motion = before * rate(hazard, before) / TARGET;
    while (!isClose(rate(hazard, motion))) {
      double slope =
          Math.log(motion / before) / Math.log(rate(hazard, motion) / rate(hazard, before));
      before = motion;
      motion *= Math.pow(TARGET / rate(hazard, motion), slope);
    }
    return motion;
  }

  private static boolean isClose(double rate) {
    return Math.abs(rate / TARGET - 1) <= 0.01;
  }

  private static double rate(HazardCurve hazard, double motion) {
    return new RiskIntegral(hazard, RiskIntegral.Rule.EXACT).of(DESIGN.fragility(motion));
  }

  private static List<double[]> field(List<String> lines, String name) {
    return lines.stream()
        .filter(line -> line.startsWith(name))
        .map(
            line ->
                Arrays.stream(line.substring(name.length()).split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray())
        .toList();
  }
}
