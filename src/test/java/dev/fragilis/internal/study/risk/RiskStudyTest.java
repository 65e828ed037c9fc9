package dev.fragilis.internal.study.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fragilis.SharedFiles;
import dev.fragilis.internal.math.Normal;
import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.risk.DamageStates;
import dev.fragilis.internal.risk.LognormalCurve;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RiskStudyTest {
  /** The rate 1e-4 x^-2, with x in g, which gives 1e-4 median^-2 exp(2 beta^2). */
  static final String POWER_LAW = "im,annual_rate\n0.001,100\n1,1e-4\n1000,1e-10\n";

  static final String IN_G = "{file: hazard.csv, measure: pga, unit: g}";
  private static final String FIXED =
      "{intensity: {measure: pga, unit: g}, median: 0.5, beta: 0.4}";

  private StudyFolder here;

  @BeforeEach
  void open(@TempDir Path folder) {
    here = new StudyFolder(folder).write("hazard.csv", POWER_LAW);
  }

  static double closedForm(double median, double beta) {
    return 1e-4 * Math.exp(2 * beta * beta) / (median * median);
  }

  static String study(String hazard, String fragility) {
    return "study: risk\nyears: 50\nhazard: " + hazard + "\nfragility: " + fragility + "\n";
  }

  private double rate(String hazard, String fragility) {
    here.study(study(hazard, fragility));
    return here.number("risk.csv", "annual_rate");
  }

  @Test
  void theExampleRunsCleanAndHasItsPlots() throws IOException {
    assertThat(here.page(Path.of("models/site-risk/study.yaml")))
        .contains("90% interval", "Nankai");
    assertThat(here.said()).doesNotContain("Warning");
    assertThat(here.path("out1/plots").toFile().list())
        .contains("hazard.png", "fragility.png", "by-year.png", "loss.png");
  }

  @Test
  void unitsConvert() {
    assertThat(rate(IN_G, "{intensity: {measure: pga, unit: gal}, median: 490.3325, beta: 0.4}"))
        .isCloseTo(closedForm(0.5, 0.4), withinPercentage(1e-9));
    assertThat(here.said()).doesNotContain("Warning");
    here.write("hazard.csv", "im (gal),return_period\n980665,1e10\n0.980665,0.01\n");
    assertThat(rate("{file: hazard.csv, measure: pga}", FIXED))
        .isCloseTo(closedForm(0.5, 0.4), withinPercentage(1e-9));
  }

  @Test
  void theTimeOfTheRiskIsNotThatOfTheHazard() {
    here.write("hazard.csv", "im,poe\n0.05,0.9\n0.5,0.1\n5,0.001\n");
    String study =
        study("{file: hazard.csv, measure: pga, unit: g, years: 50}", FIXED)
            + "losses: {failure: 0.6}\n";
    here.study(study);
    double inFifty = here.number("risk.csv", "probability");
    assertThat(here.number("loss_curve.csv", "probability", "loss_ratio", "0.5"))
        .isEqualTo(inFifty);
    here.study(study.replace("risk\nyears: 50", "risk\nyears: 1"));
    assertThat(here.number("loss_curve.csv", "probability", "loss_ratio", "0.5"))
        .isCloseTo(1 - Math.pow(1 - inFifty, 0.02), withinPercentage(1e-9));
  }

  @Test
  void aProbabilityOfOneIsLeftOutAndSaidToBe() {
    String hazard = "{file: hazard.csv, measure: pga, unit: g, years: 50}";
    here.write("hazard.csv", "im,poe\n0.2,0.5\n0.4,0.1\n");
    double without = rate(hazard, FIXED);
    here.write("hazard.csv", "im,poe\n0.1,1\n0.2,0.5\n0.4,0.1\n");
    assertThat(rate(hazard, FIXED)).isEqualTo(without);
    assertThat(here.said()).contains("row 2", "probability of 1 is left out");
  }

  @Test
  void aLevelOfZeroAndRatesOfZeroGiveFiniteResults() {
    here.write("hazard.csv", "im,annual_rate\n0,0.1\n0.1,1e-3\n0.2,1e-5\n");
    double expected = rate(IN_G, FIXED);
    assertThat(expected).isBetween(1e-7, 1e-5);
    here.write("hazard.csv", "im,annual_rate\n0.1,1e-3\n0.2,1e-5\n0.4,0\n0.8,0\n");
    assertThat(rate(IN_G, FIXED)).isEqualTo(expected);
    here.write("hazard.csv", "im,annual_rate\n0.1,0\n0.2,0\n");
    assertThat(rate(IN_G, FIXED)).isZero();
    assertThat(here.said()).contains("is 0 at every level");
  }

  @Test
  void aCurveThatStopsShortAtEitherEndIsWarnedOf() {
    here.write("hazard.csv", "im,annual_rate\n0.01,1\n0.3,1e-3\n");
    rate(IN_G, FIXED);
    assertThat(here.said()).contains("stops short", "0.3 g").doesNotContain("starts too high");
    here.write("hazard.csv", "im,annual_rate\n0.4,1e-3\n40,1e-8\n");
    rate(IN_G, FIXED);
    assertThat(here.said()).contains("starts too high", "0.4 g").doesNotContain("stops short");
  }

  @Test
  void crossingCurvesAreWarnedOfAndLeaveNoNegativeShare() {
    String states =
        "{intensity: {measure: pga, unit: g}, states: {slight: {median: 0.3, beta: 0.3}, heavy: {median: 0.5, beta: 0.8}}}";
    here.study(study(IN_G, states));
    assertThat(here.said()).contains("Warning", "'slight' and 'heavy' cross");
    double[] rates = here.numbers("risk.csv", "annual_rate");
    assertThat(rates[1]).isCloseTo(closedForm(0.5, 0.8), withinPercentage(1e-4));
    assertThat(rates[0]).isGreaterThan(rates[1]);
    var curves =
        new DamageStates(List.of(new LognormalCurve(0.3, 0.3), new LognormalCurve(0.5, 0.8)));
    assertThat(curves.shares(0.1)[1]).isZero();
    here.study(study(IN_G, states.replace("0.5, beta: 0.8", "0.3, beta: 0.3")));
    assertThat(here.said()).doesNotContain("Warning");
  }

  @Test
  void aRenewalSourceInPlaceHasItsClosedForm() {
    String hazard =
        "{measure: pga, unit: g, sources: {Nankai: {mean_interval: 90.1, aperiodicity: 0.2, elapsed: 54, shaking: {median: 0.3, beta: 0.3}}}}";
    here.study(study(hazard, FIXED).replace("years: 50", "years: 30"));
    assertThat(here.number("risk.csv", "probability"))
        .isCloseTo(0.39635 * Normal.cdf(Math.log(0.6) / 0.5), withinPercentage(0.03));
    assertThat(Statistics.mean(here.numbers("by_year.csv", "annual_rate")))
        .isCloseTo(here.number("risk.csv", "annual_rate"), withinPercentage(1e-9));
  }

  @Test
  void sourcesInATableAdd() {
    here.write(
        "hazard.csv",
        """
        site,source,measure,unit,im,annual_rate,p_given_event,mean_interval,aperiodicity,elapsed
        a,near,pga,g,0.001,100,,,,
        a,near,pga,g,1000,1e-10,,,,
        a,far,pga,gal,490.3325,,1,90.1,0.2,54
        b,near,pga,g,1,1,,,,
        """);
    here.study(study("{file: hazard.csv, site: a}", FIXED).replace("years: 50", "years: 30"));
    assertThat(1 - here.number("risk.csv", "probability"))
        .isCloseTo(Math.exp(-30 * closedForm(0.5, 0.4)) * (1 - 0.39635 / 2), within(5e-6));
  }

  @Test
  void theLayoutsOfOpenQuakeAndTheUsgsGiveTheSameRisk() {
    here.write("hazard.csv", "im,annual_rate\n0.05,0.04\n0.5,4e-4\n5,4e-6\n");
    double expected = rate(IN_G, FIXED);
    String poes =
        DoubleStream.of(0.04, 4e-4, 4e-6)
            .mapToObj(rate -> String.valueOf(-Math.expm1(-50 * rate)))
            .collect(Collectors.joining(","));
    here.write(
        "oq.csv",
        "#,,,,,\"kind='mean', investigation_time=50.0, imt='PGA'\"\nlon,lat,depth,poe-0.0500000,poe-0.5000000,poe-5.0000000\n"
            + "10.0,45.0,0,0,0,0\n10.50000,45.0,0,"
            + poes
            + "\n");
    assertThat(rate("{file: oq.csv, site: [10.5, 45]}", FIXED))
        .isCloseTo(expected, withinPercentage(1e-10));
    assertThat(rate("{file: oq.csv, site: 2}", FIXED)).isCloseTo(expected, withinPercentage(1e-10));
    assertThat(here.refusal(study("oq.csv", FIXED))).contains("2 sites", "'site'");
    assertThat(here.refusal(study("{file: oq.csv, site: 2, unit: gal}", FIXED)))
        .contains("are in g");
    here.write(
        "usgs.csv", "name,lon,lat,0.05,0.5,5\nElsewhere,0,0,1,1,1\nOld Town,1,2,0.04,4e-4,4e-6\n");
    assertThat(rate("{file: usgs.csv, site: old town, measure: pga}", FIXED)).isEqualTo(expected);
    here.write(
        "usgs.json",
        """
        {"response": [
          {"metadata": {"imt": {"value": "SA1P0"}, "xvals": [1]}, "data": [{"yvals": [1]}]},
          {"metadata": {"imt": {"value": "PGA"}, "xvals": [0.05, 0.5, 5]}, "data": [{"yvals": [0.04, 4e-4, 4e-6]}]}]}
        """);
    assertThat(rate("usgs.json", FIXED)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hazard_curve-mean-PGA_case_20.csv|pga|g|0.3",
        "hazard_tool_curve_data.json|sa(0.2)|g|0.973",
        "Y2024_T30_osaka_52350430.csv|pgv|cm/s|80"
      })
  void publishedFilesNeedNoMoreKeys(String file, String measure, String unit, double median) {
    double expected =
        file.endsWith("json")
            ? 0.0017952
            : file.startsWith("Y") ? -Math.log1p(-0.0154334) / 30 : -Math.log1p(-7.562519e-3);
    String step =
        "{intensity: {measure: "
            + measure
            + ", unit: "
            + unit
            + "}, median: "
            + median
            + ", beta: 1e-9}";
    assertThat(rate("'" + SharedFiles.get("data/hazard/" + file) + "'", step))
        .isCloseTo(expected, withinPercentage(1e-5));
  }

  @Test
  void expectedLossSumsTheStates() {
    String states =
        "{intensity: {measure: pga, unit: g}, states: {slight: {median: 0.3, beta: 0.5}, heavy: {median: 0.9, beta: 0.5}}}";
    here.study(study(IN_G, states) + "losses: {slight: 0.1, heavy: 0.8}\nvalue: 200\n");
    assertThat(here.number("annual_loss.csv", "mean", "figure", "loss"))
        .isCloseTo(
            200 * (0.1 * closedForm(0.3, 0.5) + 0.7 * closedForm(0.9, 0.5)),
            withinPercentage(1e-7));
  }

  @Test
  void aLossThatNeedsNoShakingIsWarnedOf() {
    here.study(
        "study: risk\nyears: 1\nhazard: "
            + IN_G
            + "\ndamage_function: {intensity: {measure: pga, unit: g}, beta1: 5, beta2: -5, q: 1}\n");
    assertThat(here.number("annual_loss.csv", "mean", "figure", "loss"))
        .isCloseTo(100 / (1 + Math.exp(5)), withinPercentage(2));
    assertThat(here.said()).contains("no shaking at all");
  }

  @Test
  void aRiskTargetedMotionHasItsClosedForm() {
    here.study(
        "study: risk\nyears: 50\nhazard: " + IN_G + "\nrisk_targeted: {beta: 0.6, factor: 1.1}\n");
    double median = Math.sqrt(closedForm(1, 0.6) / (-Math.log(0.99) / 50));
    assertThat(here.number("risk_targeted.csv", "motion"))
        .isCloseTo(1.1 * median * Math.exp(0.6 * Normal.quantile(0.1)), withinPercentage(1e-7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "im,annual_rate¶0.1,0.01¶0.2,0.02|measure: pga, unit: g|row 3.*rises",
        "im,annual_rate¶0.1,0.01¶0.1,0.001|measure: pga, unit: g|row 3.*twice",
        "im,annual_rate¶0.1,-0.01|measure: pga, unit: g|row 2.*negative",
        "im,annual_rate¶0.1,0.01|measure: pgv, unit: cm/s|PGA.*PGV.*different measures",
        "im,annual_rate¶0.1,0.01|unit: g|what its levels measure",
        "im,annual_rate¶0.1,0.01|measure: pga, unit: g, years: 50|holds annual rates",
        "im,poe¶0.1,0.5|measure: pga, unit: g|not the time",
        "im,poe¶0.1,40|measure: pga, unit: g, years: 50|row 2.*percent",
        "im,poe¶0.1,1¶0.2,0|measure: pga, unit: g, years: 50|1 or 0",
        "im,rate¶0.1,0.5|measure: pga, unit: g|annual_rate",
        "{\"response\": [{\"metadata\"|measure: pga|JSON is damaged",
        "{\"status\": \"error\"}|measure: pga|'response' is missing"
      })
  void badHazardIsRefused(String table, String keys, String message) {
    here.write("hazard.csv", table.replace('¶', '\n'));
    assertThat(here.refusal(study("{file: hazard.csv, " + keys + "}", FIXED)))
        .containsPattern(message);
  }
}
