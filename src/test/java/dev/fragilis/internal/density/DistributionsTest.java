package dev.fragilis.internal.density;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fragilis.Gradients;
import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.density.graph.RowFunction;
import dev.fragilis.internal.density.graph.Rows;
import dev.fragilis.internal.density.graph.Sum;
import dev.fragilis.internal.density.graph.Term;
import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.table.TableReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** One suite for every distribution. The table is SciPy's, by src/test/python/distributions.py. */
class DistributionsTest {
  private static final String TABLE = "/reference/distributions.csv";
  private static final double INF = Double.POSITIVE_INFINITY;

  @Test
  void theTableCoversEveryDistribution() {
    Table table = TableReader.read(Path.of("src/test/resources" + TABLE));
    assertThat(table.column("name").texts())
        .containsAll(
            Distributions.ALL.stream()
                .filter(Distribution::isProper)
                .map(Distribution::name)
                .toList());
  }

  @ParameterizedTest
  @CsvFileSource(resources = TABLE, numLinesToSkip = 1)
  void valuesMatchTheTable(
      String name, String arguments, double x, double logDensity, double atMost, double atLeast) {
    Law law = law(name, numbers(arguments));
    Expr at = Expr.column("x");
    Rows rows = Rows.of("x", new double[] {x});
    assertThat(RowFunction.ofData(law.logDensity(at), rows)[0])
        .isCloseTo(logDensity, within(1e-11));
    assertThat(RowFunction.ofData(law.logProbability(Expr.MINUS_INFINITY, at), rows)[0])
        .isCloseTo(atMost, within(1e-10));
    assertThat(RowFunction.ofData(law.logProbability(at, Expr.INFINITY), rows)[0])
        .isCloseTo(atLeast, within(1e-10));
  }

  @ParameterizedTest
  @CsvFileSource(resources = TABLE, numLinesToSkip = 1)
  void gradientsMatchFiniteDifferences(String name, String arguments, double x) {
    Distribution distribution = Distributions.named(name).orElseThrow();
    double[] given = numbers(arguments);
    // Each input is a small relative change, so that one step size suits every scale.
    Expr[] varying = new Expr[given.length];
    Arrays.setAll(
        varying,
        k ->
            distribution.arguments().get(k).domain() == Domain.COUNT
                ? Expr.of(given[k])
                : nudged(given[k], k));
    Law law = distribution.of(varying);
    Expr at = distribution.isDiscrete() ? Expr.of(x) : nudged(x, given.length);
    Expr beyond = Expr.of(distribution.isDiscrete() ? x + 2 : x + 0.02 * Math.abs(x));
    for (Expr expr :
        List.of(
            law.logDensityInside(at),
            law.logProbability(Expr.MINUS_INFINITY, at),
            law.logProbability(at, Expr.INFINITY),
            law.logProbability(at, beyond),
            law.within(Expr.MINUS_INFINITY, beyond).logProbability(at, Expr.INFINITY))) {
      Gradients.assertCorrect(
          Sum.of(given.length + 1, List.of(new Term(expr.times(1e3), Rows.SINGLE))).newDensity(),
          new double[given.length + 1]);
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = TABLE, numLinesToSkip = 1)
  void drawsFollowTheTable(
      String name, String arguments, double x, double logDensity, double atMost) {
    assertShare(law(name, numbers(arguments)), x, Math.exp(atMost), 20_000);
  }

  /** The first tail here is so small that rejection fails, and the draws come by inversion. */
  @ParameterizedTest
  @CsvFileSource(resources = TABLE, numLinesToSkip = 1)
  void truncatedDrawsFollowTheirOwnProbabilities(String name, String arguments, double x) {
    Law above = law(name, numbers(arguments)).within(Expr.of(x), Expr.INFINITY);
    double[] pilot =
        new LawSampler(above, Rows.ofSize(11)).draw(new double[0], RandomStreams.of(2, name, 0));
    assertThat(Arrays.stream(pilot).min().orElseThrow()).isGreaterThanOrEqualTo(x);
    double middle = Arrays.stream(pilot).sorted().toArray()[5];
    assertShare(
        above,
        middle,
        Math.exp(value(above.logProbability(Expr.MINUS_INFINITY, Expr.of(middle)))),
        400);
  }

  @Test
  void farTailsStayExact() {
    Law normal = law("normal", 0, 1);
    assertThat(logProbability(normal, -INF, -40)).isCloseTo(-804.6084420138, within(1e-9));
    assertThat(logProbability(normal, 10, INF)).isCloseTo(-53.2312851505, within(1e-9));
    assertThat(logProbability(normal, 20, 21)).isCloseTo(-203.9171553723, within(1e-9));
    assertThat(logProbability(normal, -21, -20)).isCloseTo(-203.9171553723, within(1e-9));
    assertThat(logProbability(law("exponential", 1), 900, 901))
        .isCloseTo(-900 + Math.log(1 - Math.exp(-1)), within(1e-10));
    assertThat(logProbability(law("weibull", 100, 1), 0, 1e-5))
        .isCloseTo(100 * Math.log(1e-5), within(1e-9));
    assertThat(logProbability(law("beta", 1, 2000), 0.5, 0.6))
        .isCloseTo(2000 * Math.log(0.5), within(1e-9));
  }

  @Test
  void anInfiniteBoundInTheDataHasNoGradient() {
    Law law = Distributions.NORMAL.of(Expr.input(0), Expr.input(1));
    Term term =
        new Term(
            law.logProbability(Expr.MINUS_INFINITY, Expr.column("hi")),
            Rows.of("hi", new double[] {INF}));
    double[] gradient = {9, 9};
    assertThat(Sum.of(2, List.of(term)).newDensity().evaluate(new double[] {0.3, 2}, gradient))
        .isCloseTo(0, within(0.0));
    assertThat(gradient).containsExactly(new double[] {0, 0}, within(0.0));
  }

  @Test
  void truncationKeepsItsConstant() {
    assertThat(logProbability(law("normal", 0, 1).within(Expr.ONE, Expr.INFINITY), 2, INF))
        .isCloseTo(-1.9421626887, within(1e-9));
    assertThat(
            value(
                law("gamma", 3, 0.01)
                    .within(Expr.MINUS_INFINITY, Expr.of(1000))
                    .logDensity(Expr.of(300))))
        .isCloseTo(-6.0983195516, within(1e-9));
    Law counts = law("poisson", 3).within(Expr.of(2), Expr.of(6));
    double[] masses =
        IntStream.rangeClosed(2, 6)
            .mapToDouble(k -> Math.exp(value(counts.logDensity(Expr.of(k)))))
            .toArray();
    assertThat(masses[0]).isCloseTo(0.2919708029, within(1e-9));
    assertThat(Arrays.stream(masses).sum()).isCloseTo(1, within(1e-13));
  }

  @Test
  void aCertainBinomialHasLogMassZero() {
    assertThat(value(law("binomial", 5, 0).logDensity(Expr.ZERO))).isCloseTo(0, within(0.0));
    assertThat(value(law("binomial", 5, 1).logDensity(Expr.of(5)))).isCloseTo(0, within(0.0));
    assertThat(value(law("poisson", 0).logDensity(Expr.ZERO))).isCloseTo(0, within(1e-14));
  }

  @Test
  void anArgumentOutOfRangeRejectsThePoint() {
    for (Expr expr :
        List.of(
            Distributions.BERNOULLI.of(Expr.input(0).negated()).logDensity(Expr.ONE),
            Distributions.NORMAL
                .of(Expr.ZERO, Expr.input(0))
                .logProbability(Expr.ONE, Expr.INFINITY))) {
      assertThat(
              Sum.of(1, List.of(new Term(expr, Rows.SINGLE)))
                  .newDensity()
                  .evaluate(new double[] {-2}, new double[1]))
          .isEqualTo(-INF);
    }
  }

  @ParameterizedTest
  @CsvSource({"-Infinity, Infinity", "2, Infinity", "-Infinity, -3", "100, 101"})
  void constraintsInvertAndCarryTheirJacobian(double lower, double upper) {
    Constraint constraint = new Constraint(Expr.of(lower), Expr.of(upper));
    for (double u : new double[] {-3, 0, 0.4, 5}) {
      Expr free = Expr.of(u);
      double slope =
          (value(constraint.value(free.plus(1e-4))) - value(constraint.value(free.minus(1e-4))))
              / 2e-4;
      assertThat(value(constraint.value(free))).isStrictlyBetween(lower, upper);
      assertThat(value(constraint.free(constraint.value(free)))).isCloseTo(u, within(1e-10));
      assertThat(value(constraint.logJacobian(free)))
          .isCloseTo(Math.log(Math.abs(slope)), within(1e-7));
    }
  }

  private static void assertShare(Law law, double x, double expected, int count) {
    double[] draws =
        new LawSampler(law, Rows.ofSize(count))
            .draw(new double[0], RandomStreams.of(1, "draws", 0));
    double share = Arrays.stream(draws).filter(draw -> draw <= x).count() / (double) count;
    assertThat(share)
        .isCloseTo(
            expected,
            within(4 * Math.sqrt(Math.max(0, expected * (1 - expected)) / count) + 2.0 / count));
  }

  private static Expr nudged(double value, int input) {
    return Expr.input(input).times(1e-3).plus(1).times(value);
  }

  private static double logProbability(Law law, double from, double to) {
    return value(law.logProbability(Expr.of(from), Expr.of(to)));
  }

  private static double value(Expr expr) {
    return RowFunction.ofData(expr, Rows.SINGLE)[0];
  }

  private static Law law(String name, double... arguments) {
    return Distributions.named(name)
        .orElseThrow()
        .of(Arrays.stream(arguments).mapToObj(Expr::of).toArray(Expr[]::new));
  }

  private static double[] numbers(String spaced) {
    return Arrays.stream(spaced.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }
}
