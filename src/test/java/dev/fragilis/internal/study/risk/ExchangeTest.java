package dev.fragilis.internal.study.risk;

import static dev.fragilis.internal.study.risk.RiskStudyTest.IN_G;
import static dev.fragilis.internal.study.risk.RiskStudyTest.closedForm;
import static dev.fragilis.internal.study.risk.RiskStudyTest.study;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fragilis.InputException;
import dev.fragilis.internal.io.exchange.NrmlReader;
import dev.fragilis.internal.io.exchange.NrmlWriter;
import dev.fragilis.internal.math.Normal;
import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.risk.DamageCurve;
import dev.fragilis.internal.risk.LossModel;
import dev.fragilis.internal.units.Dimension;
import dev.fragilis.internal.units.Intensity;
import dev.fragilis.internal.workflow.Posteriors;
import dev.fragilis.internal.workflow.RunCurves;
import dev.fragilis.internal.workflow.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExchangeTest {
  private static final double G = Dimension.GRAVITY;
  private static final String CONTINUOUS =
      """
      <nrml xmlns="http://openquake.org/xmlns/nrml/0.5"><fragilityModel id="m">
        <limitStates>slight</limitStates>
        <fragilityFunction id="pier" format="continuous" shape="logncdf">
          <imls imt="PGA" noDamageLimit="0.15" minIML="0.1" maxIML="0.5"/>
          <params ls="slight" mean="0.16" stddev="0.104"/>
        </fragilityFunction>
        <fragilityFunction id="deck" format="discrete">
          <imls imt="PGV" noDamageLimit="10">20 40</imls>
          <poes ls="slight">0.2 0.6</poes>
        </fragilityFunction>
      </fragilityModel></nrml>
      """;
  private static final String PELICUN =
      """
      ID,Incomplete,Demand-Type,Demand-Unit,Demand-Offset,Demand-Directional,LS1-Family,LS1-Theta_0,LS1-Theta_1,LS2-Family,LS2-Theta_0,LS2-Theta_1
      A,0,Peak Ground Acceleration,g,0,1,lognormal,0.3,0.5,lognormal,0.6,0.5
      B,0,Peak Ground Acceleration,mps2,0,0,lognormal,5.88399,0.5,,,
      C,1,Peak Ground Acceleration,g,0,1,lognormal,0.3,,,,
      D,0,Spectral Acceleration|1.0,g,0,1,lognormal,0.3,0.5,,,
      """;

  private StudyFolder here;

  @BeforeEach
  void open(@TempDir Path folder) {
    here = new StudyFolder(folder).write("hazard.csv", RiskStudyTest.POWER_LAW);
  }

  private DamageCurve nrml(String id) {
    return NrmlReader.fragility(here.write("f.xml", CONTINUOUS).path("f.xml"), id).curves(0).get(0);
  }

  @Test
  void nrmlMomentsAreArithmeticAndItsLimitsHold() {
    DamageCurve curve = nrml("pier");
    assertThat(curve.at(0.12 * G)).isZero();
    assertThat(curve.at(0.15 * G)).isZero();
    assertThat(curve.at(0.3 * G))
        .isCloseTo(Normal.cdf(Math.log(0.3 / 0.13415) / 0.59365), within(1e-5));
    assertThat(curve.at(9 * G)).isEqualTo(curve.at(0.5 * G));
  }

  @Test
  void aDiscreteFunctionRisesFromItsLimitInCentimetresASecond() {
    assertThat(DoubleStream.of(0.05, 0.15, 0.3, 9).map(nrml("deck")::at).toArray())
        .containsExactly(new double[] {0, 0.1, 0.4, 0.6}, within(1e-12));
  }

  @Test
  void xmlFetchesNothingAndSaysWhereItIsBroken() {
    here.write("state.txt", "fetched")
        .write(
            "f.xml",
            "<!DOCTYPE nrml [<!ENTITY s SYSTEM \""
                + here.path("state.txt").toUri()
                + "\">]>"
                + CONTINUOUS.replace(">slight<", ">&s;<"));
    assertThat(here.refusal(study(IN_G, "{file: f.xml, id: pier}")))
        .contains("DOCTYPE")
        .doesNotContain("fetched");
    here.write("f.xml", CONTINUOUS.replace("0.104\"", "0.104"));
    assertThat(here.refusal(study(IN_G, "{file: f.xml, id: pier}")))
        .containsPattern("line \\d.*well-formed");
    here.write("f.xml", CONTINUOUS);
    assertThat(here.refusal(study(IN_G, "f.xml"))).contains("pier, deck");
    assertThat(here.refusal(study(IN_G, "{file: f.xml, id: peir}"))).contains("'pier'");
  }

  @Test
  void pelicunRowsAreReadWithTheirUnitsAndDirection() {
    here.write("p.csv", PELICUN).study(study(IN_G, "{file: p.csv, id: A}"));
    assertThat(here.number("risk.csv", "annual_rate", "state", "LS2"))
        .isCloseTo(closedForm(0.6, 0.5), withinPercentage(1e-9));
    here.study(study(IN_G, "{file: p.csv, id: B}"));
    assertThat(here.number("risk.csv", "annual_rate"))
        .isCloseTo(closedForm(0.6 / 1.2, 0.5), withinPercentage(1e-9));
    assertThat(here.said()).contains("multiplied by 1.2");
    assertThat(here.refusal(study(IN_G, "{file: p.csv, id: C}"))).contains("row 4", "incomplete");
    assertThat(here.refusal(study(IN_G, "{file: p.csv, id: D}")))
        .contains("Sa(1 s)", "different measures");
  }

  private Path vulnerability(String means, String covs) {
    return here.write(
            "v.xml",
            "<nrml><vulnerabilityModel><vulnerabilityFunction id='v' dist='BT'><imls imt='PGA'>0.5 1</imls><meanLRs>"
                + means
                + "</meanLRs><covLRs>"
                + covs
                + "</covLRs></vulnerabilityFunction></vulnerabilityModel></nrml>")
        .path("v.xml");
  }

  @Test
  void anImpossibleBetaSpreadIsRefusedOnReadingAndNeverWritten() {
    assertThatThrownBy(() -> NrmlReader.vulnerability(vulnerability("0.1 0.5", "0.1 1.2"), ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("mean 0.5 and the cov 1.2");
    assertThatThrownBy(
            () ->
                NrmlWriter.vulnerability(
                    Map.of("v", List.of(new NrmlWriter.LossPoint(1, 0.5, 1.2))),
                    Intensity.PGA_G,
                    "",
                    "run"))
        .isInstanceOf(InputException.class);
  }

  @Test
  void noSpreadIsAPointValue() {
    LossModel loss = NrmlReader.vulnerability(vulnerability("0.3 1", "0 1e-10"), "").draws().get(0);
    assertThat(loss.exceeding(0.29).at(0.5 * G)).isEqualTo(1);
    assertThat(loss.exceeding(0.3).at(0.5 * G)).isZero();
    assertThat(loss.exceeding(0.999).at(G)).isEqualTo(1);
    // The mean passes 0.5 at 9/14 g, so that loss is exceeded as often as that level.
    here.study("study: risk\nyears: 1\nhazard: " + IN_G + "\ndamage_function: v.xml\n");
    assertThat(here.number("loss_curve.csv", "annual_rate", "loss_ratio", "0.5"))
        .isCloseTo(closedForm(9 / 14.0, 0), withinPercentage(1e-7));
  }

  @Test
  void aRunIsIntegratedDrawByDrawAndExportedWithItsUncertainty() throws IOException {
    here.write(
        "d.csv",
        "im,state,count\n300,none,8\n300,<b>&,2\n600,none,3\n600,<b>&,5\n600,=bad one,2\n1000,<b>&,3\n1000,=bad one,7\n");
    here.write(
        "m.yaml",
        "family: fragility\ndata: d.csv\nintensity: {measure: pga, unit: gal}\nstates: [none, <b>&, =bad one]\npriors:\n  beta: lognormal(-0.8, 0.1)\n");
    Path run = here.succeed("fit", here.path("m.yaml"), "--no-report");
    double[] medians =
        Arrays.stream(here.numbers("draws.csv", "median[=bad one]"))
            .map(gal -> gal / 100 / G)
            .toArray();
    double[] betas = here.numbers("draws.csv", "beta");
    double[] probabilities =
        IntStream.range(0, betas.length)
            .mapToDouble(d -> -Math.expm1(-50 * closedForm(medians[d], betas[d])))
            .toArray();
    here.study(study(IN_G, run.toString()));
    assertThat(here.number("risk.csv", "probability", "state", "=bad one"))
        .isCloseTo(Statistics.mean(probabilities), withinPercentage(0.01));
    assertThat(here.number("risk.csv", "q95", "state", "=bad one"))
        .isCloseTo(Statistics.quantile(probabilities, 0.95), withinPercentage(0.01));

    double[] logs = Arrays.stream(medians).map(Math::log).toArray();
    double beta =
        Math.sqrt(
            Statistics.mean(Arrays.stream(betas).map(b -> b * b).toArray())
                + Math.pow(Statistics.sd(logs), 2));
    for (String format : List.of("nrml", "pelicun")) {
      Path file =
          here.succeed("export", run, "--format", format)
              .resolve(format.equals("nrml") ? "fragility.xml" : "fragility.csv");
      assertThat(here.said()).contains("uncertainty of the median");
      assertThat(Files.readString(file)).doesNotContain("<b>");
      here.study(study(IN_G, file.toString()));
      assertThat(here.numbers("risk.csv", "annual_rate")[1])
          .isCloseTo(closedForm(Math.exp(Statistics.mean(logs)), beta), withinPercentage(0.01));
    }
  }

  @Test
  void aDamageFunctionKeepsItsCurvesInAStudyAndItsLossThroughNrml() {
    here.write("hazard.csv", "im,annual_rate\n0.2,0.01\n3,1e-5\n");
    here.write(
        "d.csv",
        "im,loss\n0.2,0\n0.3,0.05\n0.4,0\n0.5,0.2\n0.6,0.1\n0.7,0.4\n0.8,0.3\n0.9,0.6\n1,1\n1.1,0.7\n1.2,0.9\n");
    for (String keys : List.of("shape: r", "shape: phi\nboundary: inflate")) {
      here.write(
          "m.yaml",
          "family: damage-function\ndata: d.csv\nintensity: {measure: pga, unit: g}\nat: [0.7]\nbounds: [0.3]\n"
              + keys);
      Path run = here.succeed("fit", here.path("m.yaml"), "--no-report", "--draws", 500);
      var curves = new RunCurves(RunFolder.open(run), Intensity.PGA_G, "");
      assertThat(
              Statistics.mean(Bands.part(curves.fragility().curves(0), curve -> curve.at(0.7 * G))))
          .isCloseTo(here.number("curves.csv", "mean"), within(1e-9));
      assertThat(
              Statistics.mean(
                  Bands.part(
                      curves.damageFunction().orElseThrow().draws(),
                      draw -> draw.mean().at(0.7 * G))))
          .isCloseTo(here.number("loss.csv", "mean"), within(1e-9));
      String study = "study: risk\nyears: 1\nhazard: " + IN_G + "\ndamage_function: ";
      here.study(study + run);
      double fromDraws = here.number("annual_loss.csv", "mean", "figure", "loss");
      here.study(
          study + here.succeed("export", run, "--format", "nrml").resolve("vulnerability.xml"));
      assertThat(here.number("annual_loss.csv", "mean", "figure", "loss"))
          .isCloseTo(fromDraws, withinPercentage(0.5));
    }
  }

  @Test
  void aRunThatFailedItsChecksIsRefusedUnlessAccepted() {
    here.write("d.csv", "im,failures,trials\n0.3,1,10\n0.9,8,10\n")
        .write("m.yaml", "family: fragility\ndata: d.csv\nintensity: {measure: pga, unit: g}\n");
    assertThat(here.status("fit", here.path("m.yaml"), "--no-report", "--draws", 20)).isEqualTo(3);
    assertThat(here.refusal(study(IN_G, "out1"))).contains("failed its checks");
    here.study(study(IN_G, "out1") + Posteriors.ACCEPT_KEY + ": true\n");
    assertThat(here.said()).contains("Warning", "failed its checks");
  }
}
