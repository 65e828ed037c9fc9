package dev.fragilis.internal.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fragilis.SharedFiles;
import dev.fragilis.internal.io.PriorFile;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.model.family.ModelFile;
import dev.fragilis.internal.posterior.Draws;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.table.TableReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PriorFitTest {
  @TempDir Path folder;

  @Test
  void twoHalvesOfAFamilysDataMatchOneFit() throws IOException {
    assertHalvesMatchWhole(
        "family: fragility\ncolumns: {im: pga}\nstates: [none, slight, moderate, severe]\npriors:\n  median: lognormal(0, 1)\n  beta: lognormal(-0.7, 0.5)",
        TableReader.read(Path.of("models/pier-damage-states/survey.csv")));
  }

  @Test
  void twoHalvesOfKidIqMatchOneFitWithItsCorrelations() throws IOException {
    assertHalvesMatchWhole(
        """
        model: |
          b1 ~ flat()
          b2 ~ flat()
          b3 ~ flat()
          b4 ~ flat()
          sigma ~ cauchy(0, 2.5) T[0, ]
          kid_score ~ normal(b1 + b2 * mom_hs + b3 * mom_iq + b4 * mom_hs * mom_iq, sigma)
        """,
        TableReader.read(SharedFiles.get("data/posteriordb/kidiq-kidscore_interaction/data.csv")));
  }

  private void assertHalvesMatchWhole(String yaml, Table data) throws IOException {
    Run first = SmallModels.fit(SmallModels.setUp(yaml, data.filter(row -> row % 2 == 0)), 5000);
    Briefing briefing = new PriorFit(first, 1).brief(1);
    assertThat(briefing.text()).contains("The prior is faithful");
    Path priors =
        Files.writeString(folder.resolve("priors.yaml"), briefing.files().get(PriorFile.FILE));
    Setup rest =
        ModelFile.of(first.setup().file())
            .withPriors(priors)
            .setUp(data.filter(row -> row % 2 == 1));
    Draws stepwise = SmallModels.fit(rest, 2000).draws();
    Draws whole = SmallModels.fit(SmallModels.setUp(yaml, data), 2000).draws();
    PearsonsCorrelation pearson = new PearsonsCorrelation();
    for (String name : whole.variables()) {
      assertThat(stepwise.mean(name))
          .as(name)
          .isCloseTo(whole.mean(name), within(0.1 * whole.sd(name)));
      assertThat(stepwise.sd(name)).as(name).isCloseTo(whole.sd(name), withinPercentage(8));
      for (String other : whole.variables()) {
        assertThat(pearson.correlation(stepwise.column(name), stepwise.column(other)))
            .isCloseTo(pearson.correlation(whole.column(name), whole.column(other)), within(0.08));
      }
    }
  }
}
