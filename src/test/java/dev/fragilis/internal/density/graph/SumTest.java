package dev.fragilis.internal.density.graph;

import static dev.fragilis.internal.density.graph.Functions.abs;
import static dev.fragilis.internal.density.graph.Functions.exp;
import static dev.fragilis.internal.density.graph.Functions.log;
import static dev.fragilis.internal.density.graph.Functions.log1pExp;
import static dev.fragilis.internal.density.graph.Functions.phi;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import dev.fragilis.LogDensity;
import dev.fragilis.internal.density.Distributions;
import dev.fragilis.internal.math.Normal;
import dev.fragilis.internal.math.RandomStreams;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SumTest {
  private static final int ROWS = 6000;
  private static final Expr X = Expr.column("x");
  private static final Expr Y = Expr.column("y");
  private static final Expr A = Expr.input(0);
  private static final Expr B = Expr.input(1);

  private final UniformRandomProvider random = RandomStreams.of(1, "sum", 0);
  private final double[] x = random.doubles(ROWS, 0.05, 3).toArray();
  private final double[] fractions = random.doubles(ROWS, 0.001, 0.6).toArray();
  private final double[] flags =
      Arrays.stream(x).map(im -> random.nextDouble(3) < im ? 1 : 0).toArray();

  @Test
  void aNormalFarFromZeroCollapsesToItsStatisticsWithoutCancelling() {
    double[] y = Arrays.stream(fractions).map(noise -> 1e7 + noise).toArray();
    Sum sum = sum(Distributions.NORMAL.of(A, B).logDensity(Y), y);
    double expected =
        Arrays.stream(y).map(NormalDistribution.of(1e7 + 0.25, 0.2)::logDensity).sum();
    assertThat(sum.fewestRows()).isEqualTo(1);
    assertThat(sum.newDensity().evaluate(new double[] {1e7 + 0.25, 0.2}, new double[2]))
        .isCloseTo(expected, within(1e-3));
  }

  @Test
  void otherExponentialFamiliesCollapseToo() {
    Sum sum = sum(Distributions.BETA.of(A, B).logDensity(Y), fractions);
    double expected = Arrays.stream(fractions).map(BetaDistribution.of(1.3, 4)::logDensity).sum();
    assertThat(sum.fewestRows()).isEqualTo(1);
    assertThat(sum.newDensity().evaluate(new double[] {1.3, 4}, new double[2]))
        .isCloseTo(expected, withinPercentage(1e-9));
  }

  @Test
  void equalRowsAreMerged() {
    Arrays.setAll(x, row -> 1 + row % 5);
    assertThat(sum(probit(), flags).fewestRows()).isEqualTo(5 + 5 + 1);
  }

  /** The spreads run from smooth, through finer panels, to so sharp that only the rows will do. */
  @ParameterizedTest
  @ValueSource(doubles = {2, 0.5, 0.1, 0.02, 1e-4})
  void anInterpolatedProbitEqualsTheSumOverItsRows(double spread) {
    Sum sum = sum(probit(), flags);
    double expected =
        IntStream.range(0, ROWS)
            .mapToDouble(
                row -> Normal.logCdf((2 * flags[row] - 1) * (Math.log(x[row]) - 0.1) / spread))
            .sum();
    assertThat(sum.fewestRows()).isLessThan(100);
    assertAgree(sum, expected, 0.1, spread);
  }

  @Test
  void anInterpolatedBetaRegressionEqualsTheSumOverItsRows() {
    Sum sum =
        sum(Distributions.BETA.of(B, B.times(exp(A.times(X).plus(3)))).logDensity(Y), fractions);
    double expected =
        IntStream.range(0, ROWS)
            .mapToDouble(
                row ->
                    BetaDistribution.of(2, 2 * Math.exp(3 - 1.2 * x[row]))
                        .logDensity(fractions[row]))
            .sum();
    assertThat(sum.fewestRows()).isLessThan(100);
    assertAgree(sum, expected, -1.2, 2);
  }

  @Test
  void eachGroupIsInterpolatedByItself() {
    double[] groups = IntStream.range(0, ROWS).mapToDouble(row -> row < 20 ? 0 : 1).toArray();
    Rows rows = Rows.of("x", x).with("group", groups);
    Sum sum = Sum.of(2, List.of(new Term(log1pExp(Expr.input(0, "group").times(X)), rows)));
    double expected =
        IntStream.range(0, ROWS)
            .mapToDouble(row -> Math.log1p(Math.exp((row < 20 ? 0.5 : -2) * x[row])))
            .sum();
    assertThat(sum.fewestRows()).isEqualTo(Interpolation.NODES + 20 + 1);
    assertAgree(sum, expected, 0.5, -2);
  }

  @Test
  void aKinkIsNotInterpolated() {
    assertAgree(
        sum(exp(abs(X.minus(A)).times(B)), flags),
        Arrays.stream(x).map(v -> Math.exp(-Math.abs(v - 1.1))).sum(),
        1.1,
        -1);
  }

  @Test
  void turningToVectorsChangesNoFigureAndAllocatesNothing() {
    LogDensity density = sum(probit(), flags).rowByRow().newDensity();
    double[] point = {0.1, 0.5};
    double[] before = new double[2];
    double[] after = new double[2];
    double plain = density.evaluate(point, before);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long allocated = Long.MAX_VALUE;
    // Vectors are objects until the JIT has compiled their kernels, however long that takes.
    for (int round = 0; round < 20_000 && (round < 10 || allocated > 0); round++) {
      long start = threads.getCurrentThreadAllocatedBytes();
      for (int k = 0; k < 50; k++) {
        density.evaluate(point, after);
      }
      allocated = threads.getCurrentThreadAllocatedBytes() - start;
    }
    assertThat(allocated).isZero();
    assertThat(density.evaluate(point, after)).isCloseTo(plain, withinPercentage(1e-10));
    assertThat(after).containsExactly(before, within(1e-12 * Math.abs(plain)));
  }

  private static Expr probit() {
    return Distributions.BERNOULLI.of(phi(log(X).minus(A).over(B))).logDensity(Y);
  }

  private Sum sum(Expr summand, double[] y) {
    return Sum.of(2, List.of(new Term(summand, Rows.of("x", x).with("y", y))));
  }

  private static void assertAgree(Sum sum, double expected, double... point) {
    double[] interpolated = new double[2];
    double[] exact = new double[2];
    assertThat(sum.newDensity().evaluate(point, interpolated))
        .isCloseTo(expected, withinPercentage(1e-10));
    assertThat(sum.rowByRow().newDensity().evaluate(point, exact))
        .isCloseTo(expected, withinPercentage(1e-10));
    assertThat(interpolated)
        .containsExactly(exact, within(1e-10 * (Math.abs(exact[0]) + Math.abs(exact[1]))));
  }
}
