package dev.fragilis.internal.workflow;

import static dev.fragilis.Invocation.refusal;
import static dev.fragilis.Invocation.succeeding;
import static dev.fragilis.internal.model.Setups.declared;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.fragilis.InputException;
import dev.fragilis.Invocation;
import dev.fragilis.internal.diagnostics.Summary;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.model.Setups;
import dev.fragilis.internal.posterior.Draws;
import dev.fragilis.internal.sampler.SamplerSettings;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.table.TableReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FitTest {
  private static final Path BEARINGS = Path.of("models/bearing-rupture/model.yaml");
  private static final SamplerSettings SETTINGS = SamplerSettings.defaults().withDraws(2500);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"nuts", "hmc", "mh"})
  void theBearingPosteriorMatchesQuadrature(String sampler) {
    succeeding(
        "fit",
        BEARINGS,
        "--sampler",
        sampler,
        "--draws",
        2500,
        "--no-report",
        "--out",
        folder.resolve("run"));
    Run run = RunFolder.open(folder.resolve("run"));
    assertMean(run.draws().chains("mu"), bearingMean((mu, sigma) -> mu));
    assertMean(run.draws().chains("sigma"), bearingMean((mu, sigma) -> sigma));
    Table curves = TableReader.read(folder.resolve("run/curves.csv"));
    double predictive =
        bearingMean(
            (mu, sigma) -> NormalDistribution.of(mu, sigma).cumulativeProbability(131 / 150.0));
    assertThat(predictive).isCloseTo(0.0571, within(1e-4));
    // The probability has a posterior sd of 0.05.
    assertThat(curves.column("mean").number(0))
        .isCloseTo(
            predictive,
            within(4 * 0.05 / Math.sqrt(run.diagnosis().get().summary("mu").leastEss())));
  }

  @Test
  void aRunHoldsItsFilesAndAReportThatLeadsWithTheAnswer() throws IOException {
    Invocation done = succeeding("fit", BEARINGS, "--out", folder.resolve("run"));
    assertThat(done.out())
        .contains("At strain 131%, the probability of rupture is", "All sampling checks passed");
    for (String name :
        List.of(
            "summary.csv",
            "draws.csv",
            "curves.csv",
            "model.yaml",
            "priors.yaml",
            "data.csv",
            "plots/curves.png",
            "plots/prior-posterior.svg",
            "plots/predictive-check.png")) {
      assertThat(folder.resolve("run").resolve(name)).isNotEmptyFile();
    }
    String page = Files.readString(folder.resolve("run/report.html"));
    assertThat(page.indexOf("the probability of rupture is"))
        .isPositive()
        .isLessThan(page.indexOf("<table"));
    succeeding(
        "fit", folder.resolve("run/model.yaml"), "--no-report", "--out", folder.resolve("again"));
    assertThat(folder.resolve("again/draws.csv"))
        .hasSameBinaryContentAs(folder.resolve("run/draws.csv"));
  }

  @Test
  void oneSeedGivesTheSameBytesOnAnyThreadsAndInAnyLocale() {
    Path model = Path.of("models/bearing-makers/model.yaml");
    Invocation.of(
        "fit",
        model,
        "--draws",
        200,
        "--threads",
        1,
        "--no-report",
        "--out",
        folder.resolve("plain"));
    Locale usual = Locale.getDefault();
    try {
      for (String tag : List.of("de-DE", "en-SE")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        Invocation.of(
            "fit",
            model,
            "--draws",
            200,
            "--threads",
            4,
            "--no-report",
            "--out",
            folder.resolve(tag));
        for (String name : List.of("draws.csv", "summary.csv", "curves.csv", "model.yaml")) {
          assertThat(folder.resolve(tag).resolve(name))
              .hasSameBinaryContentAs(folder.resolve("plain").resolve(name));
        }
      }
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void aFailedCheckIsWrittenAndExitsWithThree() {
    Invocation done =
        Invocation.of(
            "fit", BEARINGS, "--draws", 20, "--no-report", "--out", folder.resolve("run"));
    assertThat(done.status()).isEqualTo(3);
    assertThat(done.out()).contains("--draws");
    YamlNode study = YamlNode.parse("fragility: run", "study.yaml", folder);
    assertThatThrownBy(() -> new Posteriors(study, Context.defaults()).get(study.get("fragility")))
        .hasMessageContainingAll("failed its checks", Posteriors.ACCEPT_KEY);
    assertThat(
            new Posteriors(
                    study.with(Posteriors.ACCEPT_KEY, YamlNode.of("yes")), Context.defaults())
                .get(study.get("fragility"))
                .passed())
        .isFalse();
  }

  @Test
  void aFolderThatIsNotARunIsNeverOverwritten() throws IOException {
    Files.writeString(folder.resolve("thesis.txt"), "mine");
    assertThat(refusal("fit", BEARINGS, "--out", folder)).contains(folder.toString());
    assertThat(folder.resolve("thesis.txt")).hasContent("mine");
  }

  @Test
  void maximumLikelihoodHasItsClosedForm() {
    Estimates estimates =
        Estimates.of(
            Fit.read(BEARINGS, Optional.empty(), Optional.empty(), Context.defaults()), Method.MLE);
    double sd =
        Math.sqrt(
            DoubleStream.of(131, 173, 179, 204)
                    .map(strain -> Math.pow(strain / 150 - 1.145, 2))
                    .sum()
                / 4);
    assertThat(estimates.values()).containsExactly(new double[] {1.145, sd}, within(1e-8));
    assertThat(estimates.standardError(0)).isCloseTo(sd / 2, within(1e-6));
    assertThat(estimates.standardError(1)).isCloseTo(sd / Math.sqrt(8), within(1e-6));
    assertThat(estimates.logLikelihood())
        .isCloseTo(-2 - 4 * Math.log(150 * sd * Math.sqrt(2 * Math.PI)), within(1e-9));
  }

  @Test
  void theModeHasNoJacobian() {
    Estimates mode =
        Estimates.of(
            declared("rate ~ gamma(3, 2); n ~ poisson(rate); twice = 2 * rate", "n 4 6"),
            Method.MAP);
    assertThat(mode.estimate(0)).isCloseTo((3 + 10 - 1) / 4.0, within(1e-7));
    assertThat(mode.standardError(1)).isCloseTo(2 * Math.sqrt(12) / 4, within(1e-5));
  }

  @Test
  void separatedDataHaveAPosteriorAndNoMaximum() {
    Setup stripes =
        Setups.of("family: fragility", "im,failures,trials 0.2,0,10 0.4,0,10 0.6,10,10 0.8,10,10");
    Setup written =
        declared("a ~ flat(); b ~ flat(); y ~ bernoulli_logit(a + b * x)", "x,y 1,0 2,0 3,1 4,1");
    Setup states = Setups.of("family: fragility\nstates: [a, b, c]", "im,state 1,a 2,b 3,c");
    Setup ranks =
        Setups.of("family: damage-function\nranks: {D: 0, A: 1}", "im,rank 1,D 2,D 3,A 4,A");
    for (Setup setup : List.of(stripes, written, states, ranks)) {
      assertThatThrownBy(() -> Estimates.of(setup, Method.MLE))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("eparated");
    }
    assertThat(sample(stripes).mean("median")).isBetween(0.4, 0.6);
  }

  @Test
  void aPointTenDeviationsOutLeavesAFiniteFit() {
    Estimates fit =
        Estimates.of(
            Setups.of("family: fragility", "im,failures,trials 0.5,2,20 1,10,20 2,18,20 225,1,1"),
            Method.MLE);
    assertThat(fit.values())
        .containsExactly(
            new double[] {
              1, Math.log(2) / NormalDistribution.of(0, 1).inverseCumulativeProbability(0.9)
            },
            within(1e-7));
  }

  @Test
  void aTruncatedParameterLeavesItsParentsPriorAlone() {
    Draws draws =
        sample(
            declared(
                "m ~ normal(2, 1); x ~ normal(m, 0.5) T[-2, 2]; far ~ uniform(100, 101); c = 1; spread = (m - 2)^2",
                ""));
    assertMean(draws.chains("m"), 2);
    assertMean(draws.chains("spread"), 1);
    assertMean(draws.chains("far"), 100.5);
  }

  @Test
  void chainsStartWhereOnlyTheDataSayTheSupportIs() {
    Draws draws =
        sample(
            declared(
                "top ~ flat() T[0, ]; y ~ uniform(0, top); share = 5000 / top",
                "y 1200 5000 3100 800 4400"));
    assertMean(draws.chains("share"), 4.0 / 5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e9})
  void chainsStartWhateverTheUnits(double unit) {
    Draws draws =
        sample(
            declared(
                "m ~ flat(); s ~ flat() T[0, ]; y * " + unit + " ~ normal(m, s)",
                "y 11 12 13 14 15 16 17 18 19"));
    assertMean(draws.chains("m"), 15 * unit);
  }

  @Test
  void anImproperPosteriorIsNamed() {
    assertThatThrownBy(
            () -> sample(declared("a ~ flat(); b ~ flat(); y ~ normal(a + b, 1)", "y 1 2")))
        .hasMessageContaining("improper");
    assertThatThrownBy(() -> sample(declared("a ~ flat(); y ~ bernoulli_logit(a)", "y 1 1")))
        .hasMessageContainingAll("improper", "'a'");
    assertThatThrownBy(() -> sample(declared("s ~ flat() T[0, ]; y ~ normal(0, s)", "y 1")))
        .hasMessageContainingAll("improper", "'s'");
  }

  @Test
  void aRowThatNoValuesAllowIsNamed() {
    assertThatThrownBy(
            () -> sample(declared("top ~ uniform(0, 3); y ~ uniform(0, top)", "y 0.1 7 0.2")))
        .hasMessageContainingAll("data.csv, row 2", "this row has none");
  }

  @Test
  void aBumpBetweenTheNodesOfAnInterpolationIsNotMissed() {
    String rows =
        IntStream.rangeClosed(0, 1000)
            .mapToObj(i -> " " + i / 1000.0 + "," + (i == 500 ? 60 : 1))
            .collect(Collectors.joining("", "x,n", ""));
    Draws draws =
        sample(
            declared("h ~ gamma(2, 1); n ~ poisson(1 + h * exp(-((x - 0.5) / 0.0001)^2))", rows));
    // The posterior is proportional to h (1 + h)^60 exp(-2 h).
    double[] weights =
        IntStream.range(0, 20_000)
            .mapToDouble(k -> k * 0.01)
            .map(h -> h * Math.exp(60 * Math.log1p(h) - 2 * h))
            .toArray();
    assertMean(
        draws.chains("h"),
        IntStream.range(0, weights.length).mapToDouble(k -> k * 0.01 * weights[k]).sum()
            / Arrays.stream(weights).sum());
  }

  @Test
  void aFamilyShownInTheLanguageCanBeFitted() throws IOException {
    Files.writeString(
        folder.resolve("own.yaml"),
        succeeding("fit", BEARINGS.toAbsolutePath(), "--show-model").out());
    succeeding(
        "fit",
        folder.resolve("own.yaml"),
        "--draws",
        2500,
        "--no-report",
        "--out",
        folder.resolve("run"));
    assertMean(
        RunFolder.open(folder.resolve("run")).draws().chains("mu"), bearingMean((mu, sigma) -> mu));
  }

  private static Draws sample(Setup setup) {
    return Sampling.of(setup, SETTINGS, Console.SILENT).draws();
  }

  static void assertMean(double[][] chains, double expected) {
    Summary summary = Summary.of("x", chains);
    assertThat(summary.essBulk()).isGreaterThan(100);
    assertThat(summary.mean()).isCloseTo(expected, within(4 * summary.mcseMean()));
  }

  /** Returns a posterior mean for the four bearings, by the midpoint rule. */
  private static double bearingMean(DoubleBinaryOperator quantity) {
    double mass = 0;
    double moment = 0;
    for (double mu = 0.7; mu < 1.6; mu += 0.005) {
      for (double sigma = 0.05; sigma < 0.3; sigma += 0.002) {
        double weight =
            NormalDistribution.of(1.17, 0.1).density(mu)
                * NormalDistribution.of(0.163, 0.02).density(sigma);
        for (double strain : new double[] {131, 173, 179, 204}) {
          weight *= NormalDistribution.of(mu, sigma).density(strain / 150);
        }
        mass += weight;
        moment += weight * quantity.applyAsDouble(mu, sigma);
      }
    }
    return moment / mass;
  }
}
