package dev.fragilis.internal.workflow;

import static dev.fragilis.Invocation.refusal;
import static dev.fragilis.Invocation.succeeding;
import static dev.fragilis.internal.workflow.FitTest.assertMean;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fragilis.Invocation;
import dev.fragilis.SharedFiles;
import dev.fragilis.internal.diagnostics.Thresholds;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.model.Setups;
import dev.fragilis.internal.posterior.Draws;
import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.sampler.SamplerSettings;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.table.TableReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Updating and predicting, mostly on a normal mean, whose posterior has a closed form. */
class UpdateTest {
  private static final String KNOWN_SD = "model: |\n  m ~ normal(0, 2)\n  y ~ normal(m, 1)";

  @TempDir Path folder;

  @Test
  void anUpdateIsThePosteriorOfAllTheRowsAndSaysHowSurprisingEachWas() throws IOException {
    Path first = fit(KNOWN_SD, "y 1 2 3");
    Invocation done =
        succeeding(
            "update",
            first,
            csv("new.csv", "y 2 6"),
            "--no-report",
            "--out",
            folder.resolve("second"));
    Run run = RunFolder.open(folder.resolve("second"));
    assertMean(run.draws().chains("m"), 14 / 5.25);
    assertThat(run.batches()).extracting(Batch::rows).containsExactly(3, 2);
    assertThat(RunRecord.read(folder.resolve("second")).get("updated_from").texts())
        .containsExactly("first");
    Table surprise = TableReader.read(folder.resolve("second/surprise.csv"));
    double tail =
        2 * NormalDistribution.of(6 / 3.25, Math.sqrt(1 + 1 / 3.25)).survivalProbability(2);
    assertThat(surprise.column("tail_probability").number(0)).isCloseTo(tail, within(0.04));
    assertThat(surprise.column("verdict").texts())
        .containsExactly("as expected", "very surprising");
    assertThat(done.out()).contains("mean_before", "new.csv, row 3");
  }

  @Test
  void anUpdateKeepsEveryDefaultAndNeedsNoneOfTheFirstFiles() throws IOException {
    Path first = fit("family: damage-function", "im,loss 1,0 2,0.1 3,0.3 4,0.5 2,0.2 5,0.9");
    Files.delete(folder.resolve("data.csv"));
    Files.delete(folder.resolve("model.yaml"));
    Path moved = Files.move(first, folder.resolve("moved"));
    Invocation.of(
        "update",
        moved,
        csv("new.csv", "im,loss 40,1 0.5,0.001"),
        "--draws",
        100,
        "--no-report",
        "--out",
        folder.resolve("second"));
    for (String name : List.of("model.yaml", "priors.yaml")) {
      assertThat(folder.resolve("second").resolve(name))
          .hasSameTextualContentAs(moved.resolve(name));
    }
  }

  @Test
  void newRowsMayBringOptionalColumnsAndNewGroups() throws IOException {
    Path first = fit("family: rupture\nallowable: 150", "strain,group 160,A 170,A 190,B 175,B");
    Invocation.of(
        "update",
        first,
        csv("new.csv", "Group,Strain,ruptured,count C,200,no,3"),
        "--draws",
        100,
        "--no-report",
        "--out",
        folder.resolve("second"));
    Run run = RunFolder.open(folder.resolve("second"));
    assertThat(run.draws().variables()).contains("z[C]");
    assertThat(run.model().observedRows()).hasSize(7);
    assertThat(run.model().observations().get(0).upper(0)).isEqualTo(160);
    assertThat(run.model().observations().get(0).upper(6)).isInfinite();
    assertThat(
            refusal("update", first, csv("bare.csv", "strain 150"), "--out", folder.resolve("x")))
        .contains("bare.csv", "'group'");
    assertThat(
            refusal(
                "update",
                first,
                csv("aged.csv", "strain,group,age 150,A,3"),
                "--out",
                folder.resolve("x")))
        .contains("aged.csv", "'age'");
    assertThat(
            refusal(
                "update",
                first,
                csv("bad.csv", "strain,group 150,A 1x0,A"),
                "--out",
                folder.resolve("x")))
        .contains("bad.csv, row 3", "1x0");
    assertThat(folder.resolve("x")).doesNotExist();
  }

  @Test
  void theSameDataTwiceAndWritingOverTheParentAreRefused() throws IOException {
    Path first = fit(KNOWN_SD, "y 1 2 3");
    Path out = folder.resolve("second");
    assertThat(refusal("update", first, csv("same.csv", "Y 3.0 1 2"), "--out", out))
        .contains("already in the run", "--allow-repeat");
    assertThat(refusal("update", first, csv("grown.csv", "y 1 2 3 4"), "--out", out))
        .contains("first 3 rows");
    assertThat(refusal("update", first, csv("new.csv", "y 9"), "--out", first)).contains("first");
    succeeding(
        "update", first, folder.resolve("same.csv"), "--allow-repeat", "--no-report", "--out", out);
    assertThat(RunFolder.open(first).setup().data().rowCount()).isEqualTo(3);
  }

  @Test
  void twoHalvesOfKidiqKeepTheCorrelationOfTheWhole() throws IOException {
    Table all =
        TableReader.read(SharedFiles.get("data/posteriordb/kidiq-kidscore_interaction/data.csv"));
    Setup half =
        Setups.of(
            "model: |\n  a ~ flat()\n  b ~ flat()\n  s ~ flat() T[0, ]\n  kid_score ~ normal(a + b * mom_iq, s)",
            all.filter(row -> row % 2 == 0));
    SamplerSettings settings = SamplerSettings.defaults();
    Run first = Run.fit("first", half, settings, Thresholds.standard(), Console.SILENT);
    Draws draws =
        Update.of(
                first,
                all.filter(row -> row % 2 == 1),
                "second",
                settings,
                Thresholds.standard(),
                false,
                Console.SILENT)
            .after()
            .draws();
    double[] x = all.column("mom_iq").numbers();
    SimpleRegression line = new SimpleRegression();
    IntStream.range(0, x.length)
        .forEach(row -> line.addData(x[row], all.column("kid_score").number(row)));
    assertMean(draws.chains("a"), line.getIntercept());
    assertMean(draws.chains("b"), line.getSlope());
    double exact =
        -Statistics.mean(x) / Math.sqrt(Arrays.stream(x).map(v -> v * v).average().orElseThrow());
    assertThat(new PearsonsCorrelation().correlation(draws.column("a"), draws.column("b")))
        .isCloseTo(exact, within(4 * (1 - exact * exact) / Math.sqrt(1000)));
  }

  @Test
  void predictionsFillMissingResponsesAndDrawNewGroups() throws IOException {
    Path run =
        fit(
            "model: |\n  m ~ normal(0, 2)\n  u[g] ~ normal(0, 3)\n  y ~ normal(m + u[g] * x, 1)",
            "g,x,y A,0,1 A,0,2 A,0,3 A,0,");
    succeeding("predict", run, "--no-report", "--out", folder.resolve("own"));
    assertPredicted(folder.resolve("own"), 3, 6 / 3.25, 1 + 1 / 3.25);
    succeeding(
        "predict",
        run,
        "--data",
        csv("new.csv", "g,x Z,1"),
        "--no-report",
        "--out",
        folder.resolve("new"));
    assertPredicted(folder.resolve("new"), 0, 6 / 3.25, 1 + 1 / 3.25 + 9);
  }

  @Test
  void aFamilyPredictsCurvesAndOutcomesAtNewInputs() throws IOException {
    Path run = fit("family: fragility", "im,failures,trials 0.4,4,60 0.8,25,60 1.2,46,60");
    succeeding(
        "predict",
        run,
        "--at",
        "0.6,1",
        "--data",
        csv("new.csv", "im,trials 1,50"),
        "--out",
        folder.resolve("next"));
    Table curves = TableReader.read(folder.resolve("next/curves.csv"));
    Table predicted = TableReader.read(folder.resolve("next/predictions.csv"));
    assertThat(curves.column("x").numbers()).containsExactly(0.6, 1);
    assertThat(predicted.column("mean").number(0))
        .isCloseTo(
            50 * curves.column("mean").number(1),
            within(4 * predicted.column("sd").number(0) / Math.sqrt(4000)));
    assertThat(refusal("predict", run, "--at", "high", "--out", folder.resolve("x")))
        .contains("--at", "high");
  }

  private static void assertPredicted(Path out, int row, double mean, double variance) {
    Table table = TableReader.read(out.resolve("predictions.csv"));
    double error = Math.sqrt(variance / 2000);
    assertThat(table.column("mean").number(row)).isCloseTo(mean, within(4 * error));
    assertThat(table.column("sd").number(row)).isCloseTo(Math.sqrt(variance), within(4 * error));
  }

  private Path fit(String yaml, String rows) throws IOException {
    csv("data.csv", rows);
    Path model = Files.writeString(folder.resolve("model.yaml"), "data: data.csv\n" + yaml);
    assertThat(
            Invocation.of("fit", model, "--no-report", "--out", folder.resolve("first")).status())
        .isIn(0, 3);
    return folder.resolve("first");
  }

  private Path csv(String name, String rows) throws IOException {
    return Files.writeString(folder.resolve(name), rows.replace(' ', '\n') + "\n");
  }
}
