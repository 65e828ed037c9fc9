package dev.fragilis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.table.TableReader;
import dev.fragilis.internal.text.Decimals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds whole commands to other programs' results on public data, and prints both for the docs. */
class ValidationTest {
  @TempDir Path folder;

  @Test
  void betaRegressionIsThatOfBetareg() throws IOException {
    Table ours =
        maximum(
            "data: " + data("beta/FoodExpenditure.csv"),
            """
            model: |
              b1 ~ flat(); b2 ~ flat(); b3 ~ flat(); phi ~ flat() T[0, ]
              food / income ~ beta_proportion(inv_logit(b1 + b2 * income + b3 * persons), phi)
            """);
    Table theirs = TableReader.read(SharedFiles.get("data/beta/betareg_coefficients.csv"));
    for (int row = 0; row < 4; row++) {
      String name = "betareg " + ours.column("variable").text(row);
      double estimate = theirs.column("estimate").number(row);
      hold(name, ours.column("estimate").number(row), estimate, row < 3 ? 1e-6 : 0.005);
      // betareg takes the expected information, and we take the observed.
      double error = theirs.column("std_error").number(row);
      hold(name + " se", ours.column("se").number(row), error, 0.04 * error);
    }
    hold("betareg log_lik", cell(ours, "log_lik", "estimate"), 45.33, 0.005);
  }

  @Test
  void woodFrameFragilitiesAreThePublishedOnes() throws IOException {
    Table counts =
        TableReader.read(SharedFiles.get("data/damage/woodframe/MSACollapseCountData.csv"));
    counts.with("trials", row -> "45").write(folder.resolve("stripes.csv"));
    Table theirs = TableReader.read(SharedFiles.get("data/damage/woodframe/expected_fits.csv"));
    assertThat(theirs.rowCount()).isEqualTo(8);
    for (String building : theirs.column("building").texts()) {
      Table ours =
          maximum(
              "family: fragility",
              "data: stripes.csv",
              "columns: {im: Intensity Measure, failures: " + building + "}");
      for (String name : List.of("median", "beta")) {
        double published = cell(theirs, building, name);
        hold(building + " " + name, cell(ours, name, "estimate"), published, 5e-4 * published);
      }
    }
  }

  @Test
  void samoaMediansAreThePublishedOnes() throws IOException {
    Table ours =
        maximum(
            "family: fragility",
            "data: " + data("damage/samoa/IM_and_DS.csv"),
            "columns: {state: DS}",
            "states: [0, 1, 2, 3, 4, 5]");
    double[] published = {0.300, 0.456, 1.281, 1.811, 2.476};
    for (int k = 0; k < published.length; k++) {
      String name = "median[" + (k + 1) + "]";
      // We do not have the published method, so the yardstick is our own standard error.
      hold("Samoa " + name, cell(ours, name, "estimate"), published[k], cell(ours, name, "se"));
    }
  }

  @Test
  void deteriorationRatesAreThoseOfMsm() throws IOException {
    Table ours =
        maximum(
            "family: deterioration",
            "data: " + data("inspections/massachusetts_nbi_panel.csv"),
            "columns: {id: bridgeID, year: data_year, rating: deck}",
            "states: [9, 8, 7, 6, 5, [4, 3, 2, 1, 0]]");
    double[] msm = {0.3684899, 0.1453885, 0.04858837, 0.06378994, 0.03433771};
    for (int k = 0; k < msm.length; k++) {
      String name = "rate[" + (9 - k) + "]";
      hold("msm " + name, cell(ours, name, "estimate"), msm[k], 1e-5 * msm[k]);
    }
  }

  /** Steel01 springs, and Newmark's average acceleration at a twentieth of the record's step. */
  @Test
  void peakResponsesAreThoseOfOpenSees() throws IOException {
    String[] records = {"NIS090.AT2", "RSN1063_NORTHR_RRS228.AT2", "RSN6_IMPVALL.I_I-ELC180.AT2"};
    double[][] ductility = {
      {0.4453247, 1.323912, 10.32454},
      {0.8192502, 16.36623, 50.52146},
      {0.4868523, 6.844213, 29.56775}
    };
    double[][] strain = {
      {9.365693, 59.18067, 115.6832}, {28.6481, 138.1364, 382.1673}, {14.61271, 83.94988, 216.0754}
    };
    Path study =
        write(
            "study: ida",
            "motions: {files: "
                + Stream.of(records).map(r -> data("motions/at2/" + r)).toList()
                + "}",
            """
            intensity: {measure: pga, unit: gal, levels: [100, 600, 1700]}
            bridge:
              deck_mass: 5740 t
              pier: {mass: 957 t, stiffness: 1.06 GN/m, yield_force: 13.1 MN, hardening: 0.1,
                     damping: 0.02, ductility_limit: 8}
              bearings: {count: 100, stiffness: 1.89 GN/m, yield_force: 3.78 MN, hardening: 0.1,
                         damping: 0, rubber_thickness: 107 mm, rupture_strain: 150}
            """);
    Table all = result("responses.csv", "run", study);
    for (int r = 0; r < records.length; r++) {
      String record = records[r];
      Table ours = all.filter(row -> all.column("record").text(row).equals(record));
      for (int k = 0; k < 3; k++) {
        String name = "OpenSees " + record + " at " + ours.column("level").text(k);
        hold(
            name,
            ours.column("pier_ductility").number(k),
            ductility[r][k],
            0.002 * ductility[r][k]);
        hold(name, ours.column("bearing_strain").number(k), strain[r][k], 0.002 * strain[r][k]);
      }
    }
  }

  /**
   * The figures of the continuous case in the engine's ClassicalDamageTestCase (GEM Foundation).
   */
  @Test
  void damageProbabilitiesAreThoseOfOpenQuakeUnderItsRule() throws IOException {
    double[] poe = {
      0.5917765421,
      0.2482053921,
      0.1298604374,
      0.07718928965,
      0.04912904516,
      0.03262871528,
      0.02226628376,
      0.01553639696,
      0.01101802934,
      0.007905366815,
      0.005741833876,
      0.004199803178,
      0.003088785556,
      0.00229291494,
      0.001716474683,
      0.001284555773,
      0.0009583846496,
      0.0007102377096,
      0.0005201223961,
      0.0003899464723,
      0.0002997724582,
      0.0002287788496,
      0.0001726083994,
      0.0001279544769,
      0.00009229282594,
      0.00006368651249,
      0.00004249201524,
      0.00003033694903
    };
    double[] levels = IntStream.rangeClosed(1, poe.length).mapToDouble(k -> k / 20.0).toArray();
    Table.builder("hazard")
        .numbers("im", levels)
        .numbers("poe", poe)
        .build()
        .write(folder.resolve("hazard.csv"));
    double[][] moments = {{0.16, 0.104}, {0.225, 0.158}, {0.4, 0.3}, {0.6, 0.48}};
    double[] reached = {0.43347873, 0.30834472, 0.13740922, 0.07185889};
    for (int k = 0; k < reached.length; k++) {
      double factor = 1 + Math.pow(moments[k][1] / moments[k][0], 2);
      String curve =
          "median: " + moments[k][0] / Math.sqrt(factor) + ", beta: " + Math.sqrt(Math.log(factor));
      hold("OpenQuake's rule", probabilityIn100Years(curve, "openquake"), reached[k], 1e-7);
      hold("the exact rule", probabilityIn100Years(curve, "exact"), reached[k], 0.12 * reached[k]);
    }
  }

  private double probabilityIn100Years(String curve, String rule) throws IOException {
    Path study =
        write(
            "study: risk",
            "hazard: {file: hazard.csv, measure: pga, unit: g, years: 50}",
            "fragility: {intensity: {measure: pga, unit: g}, " + curve + "}",
            "years: 100",
            "rule: " + rule);
    return result("risk.csv", "run", study).column("probability").number(0);
  }

  static Stream<Arguments> posteriors() {
    return Stream.of(
        Arguments.of(
            "earnings-earn_height",
            coefficients(2, "flat()")
                + "sigma ~ flat() T[0, ]; earn ~ normal(b1 + b2 * height, sigma)"),
        Arguments.of(
            "eight_schools-eight_schools_noncentered",
            "mu ~ normal(0, 5); tau ~ cauchy(0, 5) T[0, ]; z[school] ~ normal(0, 1);"
                + "theta[school] = mu + tau * z[school]; y ~ normal(theta[school], sigma)"),
        Arguments.of(
            "kidiq-kidscore_interaction",
            coefficients(4, "flat()")
                + "sigma ~ cauchy(0, 2.5) T[0, ];"
                + "kid_score ~ normal(b1 + b2 * mom_hs + b3 * mom_iq + b4 * mom_hs * mom_iq, sigma)"),
        Arguments.of(
            "kilpisjarvi_mod-kilpisjarvi",
            "alpha ~ normal(9.31290322580645, 100); beta ~ normal(0, 1 / 30);"
                + "sigma ~ flat() T[0, ]; y ~ normal(alpha + beta * x, sigma)"),
        Arguments.of(
            "mesquite-logmesquite",
            coefficients(7, "flat()")
                + "sigma ~ flat() T[0, ]; log(weight) ~ normal(b1 + b2 * log(diam1) + b3 * log(diam2)"
                + " + b4 * log(canopy_height) + b5 * log(total_height) + b6 * log(density)"
                + " + b7 * group, sigma)"),
        Arguments.of(
            "sblrc-blr",
            coefficients(5, "normal(0, 10)")
                + "sigma ~ normal(0, 10) T[0, ];"
                + "y ~ normal(b1 * x1 + b2 * x2 + b3 * x3 + b4 * x4 + b5 * x5, sigma)"));
  }

  @ParameterizedTest
  @MethodSource("posteriors")
  void posteriorsAreThoseOfPosteriordb(String name, String model) throws IOException {
    Path file = write("data: " + data("posteriordb/" + name + "/data.csv"), "model: " + model);
    Table ours = result("summary.csv", "fit", file, "--draws", 4000, "--target-acceptance", 0.9);
    Table theirs = TableReader.read(SharedFiles.get("data/posteriordb/" + name + "/reference.csv"));
    double meanGap = 0;
    double sdGap = 0;
    for (String parameter : theirs.column("parameter").texts()) {
      String variable = parameter.replaceFirst("^beta\\[(\\d)]", "b$1");
      double sd = cell(theirs, parameter, "sd");
      double gap = Math.abs(cell(ours, variable, "mean") - cell(theirs, parameter, "mean"));
      double error =
          Math.hypot(cell(ours, variable, "mcse_mean"), cell(theirs, parameter, "mcse_mean"));
      assertThat(gap).as(parameter).isLessThan(4 * error);
      meanGap = Math.max(meanGap, gap / sd);
      sdGap = Math.max(sdGap, Math.abs(cell(ours, variable, "sd") / sd - 1));
    }
    hold(name + " largest gap of a mean, in sd", meanGap, 0, 0.06);
    hold(name + " largest relative gap of an sd", sdGap, 0, 0.06);
  }

  private static String coefficients(int count, String prior) {
    return String.join(
        "", IntStream.rangeClosed(1, count).mapToObj(k -> "b" + k + " ~ " + prior + "; ").toList());
  }

  private static void hold(String figure, double ours, double theirs, double tolerance) {
    System.out.println(
        figure + ": " + Decimals.significant(ours, 6) + " against " + Decimals.exact(theirs));
    assertThat(ours).as(figure).isCloseTo(theirs, within(tolerance));
  }

  private static String data(String name) {
    return "'" + SharedFiles.get("data/" + name) + "'";
  }

  private static double cell(Table table, String key, String column) {
    return table.column(column).number(table.columns().get(0).texts().indexOf(key));
  }

  private Table maximum(String... lines) throws IOException {
    return result("estimates.csv", "fit", write(lines), "--method", "mle");
  }

  private Path write(String... lines) throws IOException {
    return Files.writeString(folder.resolve("input.yaml"), String.join("\n", lines));
  }

  private Table result(String name, Object... words) {
    Path out = folder.resolve("out");
    Invocation.succeeding(
        Stream.concat(Stream.of(words), Stream.of("--no-report", "--out", out)).toArray());
    return TableReader.read(out.resolve(name));
  }
}
