package dev.fragilis.internal.prior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.prior.JointPrior.Member;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;

class JointPriorTest {
  private static final int DRAWS = 8000;
  private static final double OPEN = Double.POSITIVE_INFINITY;

  private final UniformRandomProvider random = RandomStreams.of(1, "test", 0);

  private double[] normals() {
    return ZigguratSampler.NormalizedGaussian.of(random).samples(DRAWS).toArray();
  }

  private static double[] each(IntToDoubleFunction value) {
    return IntStream.range(0, DRAWS).mapToDouble(value).toArray();
  }

  @Test
  void aWeightDividesTheCovarianceWhateverTheUnits() {
    double[] u = normals();
    double[] v = normals();
    double[] a = each(n -> 1e7 + u[n]);
    double[] b = each(n -> 1e-6 * (3 - u[n] + 0.01 * v[n]));
    JointPrior prior =
        new JointPrior(
            List.of(new Member("a b", -OPEN, OPEN, a), new Member("c[1]", -OPEN, OPEN, b)));
    double[][] drawn = prior.simulate(0.25, 40_000, random);
    assertThat(prior.gap()).isLessThan(0.02);
    assertThat(Statistics.mean(drawn[0])).isCloseTo(Statistics.mean(a), within(0.04));
    assertThat(Statistics.sd(drawn[1])).isCloseTo(2 * Statistics.sd(b), withinPercentage(1.5));
    assertThat(new PearsonsCorrelation().correlation(drawn[0], drawn[1]))
        .isCloseTo(-0.99995, within(5e-6));
  }

  @Test
  void recoversTheConjugatePosteriorOfAMeanAndVariance() {
    double[] variance =
        GammaDistribution.of(4, 0.5).createSampler(random).samples(DRAWS).map(x -> 1 / x).toArray();
    double[] z = normals();
    JointPrior prior =
        new JointPrior(
            List.of(
                new Member("mu", -OPEN, OPEN, each(n -> 5 + z[n] * Math.sqrt(variance[n]))),
                new Member("v", 0, OPEN, variance)));
    assertThat(prior.priors(1).get("v")).matches("inv_gamma\\((3\\.[89]|4\\.[01]).*");
    assertThat(prior.priors(1).get("mu"))
        .matches("normal\\(.*, exp\\(.* \\+ 0\\.(4[4-9]|5[0-5]).*log\\(v\\).*");
    assertThat(prior.gap()).isLessThan(0.02);
  }

  @Test
  void keepsBounds() {
    double[] shares = BetaDistribution.of(3, 20).createSampler(random).samples(DRAWS).toArray();
    double[] z = normals();
    JointPrior prior =
        new JointPrior(
            List.of(
                new Member("p", 0, 1, shares), new Member("x", 2, 9, each(n -> 5 + 0.3 * z[n]))));
    assertThat(prior.priors(1).get("p")).startsWith("beta(");
    assertThat(prior.priors(1).get("x")).endsWith("T[2, 9]");
    assertThat(prior.gap()).isLessThan(0.02);
  }

  @Test
  void followsACurvedPosterior() {
    double[] u = normals();
    double[] v = normals();
    assertThat(
            new JointPrior(
                    List.of(
                        new Member("a", -OPEN, OPEN, u),
                        new Member("b", -OPEN, OPEN, each(n -> u[n] * u[n] + 0.3 * v[n]))))
                .gap())
        .isLessThan(0.02);
  }

  @Test
  void twoModesShowInTheGap() {
    double[] u = normals();
    double[] modes = each(n -> u[n] + (n % 2 == 0 ? 3 : -3));
    assertThat(new JointPrior(List.of(new Member("a", -OPEN, OPEN, modes))).gap())
        .isGreaterThan(0.08);
  }
}
