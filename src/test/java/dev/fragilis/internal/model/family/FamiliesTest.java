package dev.fragilis.internal.model.family;

import static dev.fragilis.internal.model.Setups.logLikelihood;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.fragilis.Gradients;
import dev.fragilis.InputException;
import dev.fragilis.internal.density.graph.RowFunction;
import dev.fragilis.internal.density.graph.Term;
import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.model.CurveBand;
import dev.fragilis.internal.model.Curves;
import dev.fragilis.internal.model.FreeSpace;
import dev.fragilis.internal.model.PriorSampler;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.model.Setups;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each family's likelihood and curves, against Commons Statistics. */
class FamiliesTest {
  private static final String RUPTURE = "family: rupture\nallowable: 150\n";
  private static final String FRAGILITY = "family: fragility\n";
  private static final String DAMAGE = "family: damage-function\n";
  private static final String RANKS = DAMAGE + "ranks: {D: 0, C: 0.1, B: 0.5}\n";

  @ParameterizedTest
  @ValueSource(strings = {"normal", "lognormal", "weibull"})
  void rupture(String distribution) {
    Setup setup =
        Setups.of(
            RUPTURE + "distribution: " + distribution + "\nat_age: 20",
            "strain,ruptured,allowable,age,group,count 170,yes,150,10,A,2 300,no,250,30,B,1 9,yes,9,0,A,0");
    double spread = distribution.equals("weibull") ? 5 : 0.2;
    double[] values = {1.2, spread, -0.01, 0.3, 0.5, -1};
    BiFunction<Double, Double, ContinuousDistribution> strain =
        (shift, allowable) ->
            switch (distribution) {
              case "normal" -> NormalDistribution.of((1.2 + shift) * allowable, spread * allowable);
              case "lognormal" ->
                  LogNormalDistribution.of(Math.log(1.2 * allowable) + shift, spread);
              default -> WeibullDistribution.of(spread, 1.2 * allowable * Math.exp(shift));
            };
    assertLikelihood(
        setup,
        2 * strain.apply(0.05, 150.0).logDensity(170)
            + Math.log(strain.apply(-0.6, 250.0).survivalProbability(300)),
        values);
    assertThat(curve(setup, "rupture", "B", 140, values))
        .isCloseTo(strain.apply(-0.5, 150.0).cumulativeProbability(140), within(1e-13));
    assertSameInLanguage(setup, values, 2 * Math.log(150));
  }

  @Test
  void singleStructuresInGroups() {
    Setup setup = Setups.of(FRAGILITY, "im,failed,group 0.5,no,A 0.9,Y,B 0,no,A");
    double[] values = {0.8, 0.5, 0.3, 1, -1};
    assertLikelihood(
        setup,
        Math.log(1 - reach(0.5, 0.8 * Math.exp(0.3), 0.5))
            + Math.log(reach(0.9, 0.8 * Math.exp(-0.3), 0.5)),
        values);
    assertThat(setup.remarks().notes()).anyMatch(note -> note.contains("1 undamaged row"));
    assertSameInLanguage(setup, values, 0);
  }

  @Test
  void aNewGroupsMeanCurveIncludesTheSpreadBetweenGroups() {
    Setup setup = Setups.of(FRAGILITY, "im,failed,group 0.5,no,A 0.9,yes,B");
    double[][] draws = new double[4000][];
    Arrays.fill(draws, new double[] {0.8, 0.3, 0.4, 0, 0});
    CurveBand band = setup.curves().orElseThrow().general().get(0).band(new double[] {0.5}, draws);
    assertThat(band.mean()[0]).isCloseTo(reach(0.5, 0.8, 0.5), within(5e-4));
    assertThat(band.plugIn()[0]).isCloseTo(reach(0.5, 0.8, 0.3), within(1e-12));
  }

  @Test
  void stripes() {
    Setup setup = Setups.of(FRAGILITY, "im,failures,trials 0.5,2,10 1.5,7,7 0.7,0,0");
    double expected =
        BinomialDistribution.of(10, reach(0.5, 0.8, 0.5)).logProbability(2)
            + 7 * Math.log(reach(1.5, 0.8, 0.5));
    assertLikelihood(setup, expected, 0.8, 0.5);
    assertSameInLanguage(setup, new double[] {0.8, 0.5}, 0);
  }

  @Test
  void orderedStatesAndTheirDamageFunction() {
    Setup setup =
        Setups.of(
            FRAGILITY + "states: [0, 1, 2]\nlosses: {1: 0.2, 2: 0.9}",
            "im,state 0.3,0 0.6,1.0 0.9,2");
    double expected =
        Math.log(1 - reach(0.3, 0.4, 0.5))
            + Math.log(reach(0.6, 0.4, 0.5) - reach(0.6, 1, 0.5))
            + Math.log(reach(0.9, 1, 0.5));
    assertThat(setup.model().parameterNames()).containsExactly("median[1]", "median[2]", "beta");
    assertLikelihood(setup, expected, 0.4, 1, 0.5);
    assertThat(curve(setup, Curves.LOSS, "", 0.7, 0.4, 1, 0.5))
        .isCloseTo(
            0.2 * (reach(0.7, 0.4, 0.5) - reach(0.7, 1, 0.5)) + 0.9 * reach(0.7, 1, 0.5),
            within(1e-13));
    double[] drawn = new PriorSampler(setup.model()).draw(RandomStreams.of(1, "prior", 0));
    assertThat(drawn[0]).isLessThan(drawn[1]);
  }

  @Test
  void capacities() {
    Setup setup = Setups.of(FRAGILITY, "capacity,failed 0.7,true 2,false");
    assertLikelihood(
        setup,
        LogNormalDistribution.of(0, 0.5).logDensity(0.7) + Math.log(1 - reach(2, 1, 0.5)),
        1,
        0.5);
    assertSameInLanguage(setup, new double[] {1, 0.5}, 0);
  }

  @Test
  void cloud() {
    Setup setup =
        Setups.of(FRAGILITY + "thresholds: {slight: 1, collapse: 6}", "im,demand 0.5,2 1.5,5");
    double[] values = {1.3, 0.9, 0.4};
    Function<Double, LogNormalDistribution> demand =
        im -> LogNormalDistribution.of(1.3 + 0.9 * Math.log(im), 0.4);
    assertLikelihood(
        setup, demand.apply(0.5).logDensity(2) + demand.apply(1.5).logDensity(5), values);
    assertThat(curve(setup, "collapse", "", 1.2, values))
        .isCloseTo(demand.apply(1.2).survivalProbability(6), within(1e-13));
    assertThat(setup.model().variableNames())
        .endsWith("median[slight]", "median[collapse]", "beta");
    assertSameInLanguage(setup, values, 0);
  }

  @Test
  void aCloudTakesPriorsOnItsCurve() {
    Setup setup =
        Setups.of(FRAGILITY + "thresholds: 6\npriors: {beta: lognormal(-1, 1)}", "im,demand 0.5,2");
    double[] values = {1.4, 0.3, 0.9};
    assertThat(setup.model().variableNames())
        .containsExactly("median", "beta", "slope", "intercept", "sigma");
    assertLikelihood(
        setup,
        LogNormalDistribution.of(Math.log(6) + 0.9 * Math.log(0.5 / 1.4), 0.27).logDensity(2),
        values);
    assertThat(curve(setup, "failure", "", 1, values)).isCloseTo(reach(1, 1.4, 0.3), within(1e-13));
    assertSameInLanguage(setup, values, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"q", "r", "phi"})
  void ranksAndLosses(String shape) {
    double[] values = {3, -2, 1.5};
    Function<Double, BetaDistribution> loss =
        im -> {
          double mean = 1 / (1 + Math.exp(3 - 2 * im));
          double sum = shape.equals("q") ? 1.5 / mean : shape.equals("r") ? 1.5 / (1 - mean) : 1.5;
          return BetaDistribution.of(mean * sum, (1 - mean) * sum);
        };
    Setup ranked = Setups.of(RANKS + "shape: " + shape, "im,rank 0.2,D 0.8,c 1.4,B");
    assertLikelihood(
        ranked,
        Math.log(
            loss.apply(0.2).cumulativeProbability(0.05)
                * loss.apply(0.8).probability(0.05, 0.3)
                * loss.apply(1.4).survivalProbability(0.3)),
        values);
    assertThat(curve(ranked, "B", "", 1, values))
        .isCloseTo(loss.apply(1.0).survivalProbability(0.3), within(1e-13));
    assertThat(curve(ranked, Curves.LOSS, "", 1, values))
        .isCloseTo(loss.apply(1.0).getMean(), within(1e-13));

    Setup measured = Setups.of(DAMAGE + "shape: " + shape, "im,loss 0.2,0 0.8,0.1 1,0.96 1.4,1");
    double inner = loss.apply(0.8).logDensity(0.1) + loss.apply(1.0).logDensity(0.96);
    assertLikelihood(
        measured,
        inner
            + Math.log(
                loss.apply(0.2).cumulativeProbability(0.02)
                    * loss.apply(1.4).survivalProbability(0.98)),
        values);
    assertThat(measured.file().get("resolution").number()).isEqualTo(0.02);
    assertSameInLanguage(measured, values, 0);
  }

  @Test
  void inflatedLosses() {
    Setup setup = Setups.of(DAMAGE + "boundary: inflate\nshape: phi", "im,loss 1,0 1,0.4 1,1");
    double[] values = {1, -1, 6, 0, Math.log(0.25), Math.log(1.0 / 9), 0};
    assertLikelihood(
        setup,
        Math.log(0.2 * (0.8 * 0.9) * (0.8 * 0.1)) + BetaDistribution.of(3, 3).logDensity(0.4),
        values);
    assertThat(curve(setup, Curves.LOSS, "", 1, values))
        .isCloseTo(0.8 * (0.1 + 0.9 * 0.5), within(1e-13));
  }

  @Test
  void aPriorOnABoundedParameterIsTruncatedAndMayNameAnother() {
    Setup setup =
        Setups.of(
            RUPTURE + "priors:\n  mu: normal(1, 1)\n  sigma: normal(mu - 1, 2)", "strain 150");
    Term prior = setup.model().parameters().get(1).logPrior();
    NormalDistribution given = NormalDistribution.of(0.5, 2);
    assertThat(RowFunction.of(prior.summand(), prior.rows()).value(new double[] {1.5, 0.3}))
        .isCloseTo(given.logDensity(0.3) - Math.log(given.survivalProbability(0)), within(1e-13));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '$',
      value = {
        "family: rupture; allowable: 150 | strain 131 1.73 | row 2 | looks like a ratio",
        "family: rupture; allowable: 150 | strain 131 >250 | row 2 | 'ruptured'",
        "family: rupture; allowable: 150 | strain 131 -5 | row 2 | not above 0",
        "family: rupture; allowable: 150 | strain,age 131,1995 | row 1 | not an age",
        "family: rupture; allowable: 150 | strain,count 131,0 | data.csv | count of 0",
        "family: rupture; priors: {mu: normal(1, 2)} | strain 131 | 'allowable' is missing | percent",
        "family: rupture; allowable: 150; priors: {sigam: normal(1, 2)} | strain 131 | line 3 | 'sigma'",
        "family: rupture; allowable: 150; priors: {sigma: uniform(-2, -1)} | strain 131 | no range | sigma is above 0",
        "family: rupture; allowable: 150; priors: {mu: normal(sigma, 1), sigma: normal(mu, 1)} | strain 131 | cycle | line 3",
        "family: fragilty | im,failed 1,no | line 1 | 'fragility'",
        "family: fragility | im,broke 1,no | No column gives an outcome | columns:",
        "family: fragility | im,failed 1,no 0,yes | row 2 | rules out",
        "family: fragility | im,failures,trials 1,5,4 | row 1 | more failures",
        "family: fragility; intensity: {measure: pga, unit: g} | im,failed 0.3,no 800,yes | row 2 | gal",
        "family: fragility; states: [none, slight] | im,state 1,none 2,slihgt | row 2 | none, slight",
        "family: fragility; thresholds: {a: 2, b: 1} | im,demand 1,1 | line 2 | mildest first",
        "family: damage-function | im,loss 1,35 | row 1 | percent",
        "family: damage-function | im,rank 1,A | 'ranks' is missing | model.yaml",
        "family: damage-function; ranks: {D: 0, A: 1}; bounds: [0.2, 0.4] | im,rank 1,A | line 3 | one fewer"
      })
  void badInputIsNamed(String yaml, String rows, String place, String more) {
    assertThatThrownBy(() -> Setups.of(yaml.replace("; ", "\n"), rows))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(place, more);
  }

  private static void assertLikelihood(Setup setup, double expected, double... values) {
    assertThat(logLikelihood(setup, values)).isCloseTo(expected, within(1e-11));
    FreeSpace space = new FreeSpace(setup.model());
    double[] point = space.toPoint().apply(values);
    assertThat(space.likelihood().newDensity().evaluate(point, new double[point.length]))
        .isCloseTo(expected, within(1e-11));
    Gradients.assertCorrect(space.posterior().newDensity(), point);
  }

  /**
   * The language adds no Jacobian for an observed ratio, which shifts its density by a constant.
   */
  private static void assertSameInLanguage(Setup setup, double[] values, double jacobian) {
    Setup declared = Setups.of("model: |\n" + setup.inLanguage().get().indent(2), setup.data());
    double[] point = new FreeSpace(setup.model()).toPoint().apply(values);
    double family =
        new FreeSpace(setup.model()).posterior().newDensity().evaluate(point, point.clone());
    assertThat(declared.model().parameterNames()).isEqualTo(setup.model().parameterNames());
    assertThat(
            new FreeSpace(declared.model()).posterior().newDensity().evaluate(point, point.clone()))
        .isCloseTo(family + jacobian, within(1e-10));
  }

  private static double curve(Setup setup, String state, String group, double x, double... values) {
    Curves curves = setup.curves().orElseThrow();
    return Stream.concat(curves.probabilities().stream(), curves.losses().stream())
        .filter(curve -> curve.state().equals(state) && curve.group().equals(group))
        .findFirst()
        .orElseThrow()
        .at(new double[] {x}, new double[][] {values})[0][0];
  }

  private static double reach(double im, double median, double beta) {
    return LogNormalDistribution.of(Math.log(median), beta).cumulativeProbability(im);
  }
}
