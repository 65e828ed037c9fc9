package dev.fragilis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbenchTest {
  private static final Options OPTIONS = Options.defaults().threads(1).report(false);
  private static final Model MODEL = Model.read(Path.of("models/bearing-rupture/model.yaml"));
  private static final FittedModel FITTED = MODEL.fit(OPTIONS);

  @Test
  void aFittedPriorCanBeWrittenAndUsed(@TempDir Path folder) {
    Report report = Workbench.fitPrior(FITTED, 1);
    report.write(folder.resolve("prior"));
    Model next =
        MODEL.withPriors(folder.resolve("prior/priors.yaml")).withData(Data.of("strain", 170));
    assertThat(report.table("faithfulness").numbers("gap")[0]).isLessThan(0.05);
    assertThat(next.fit(OPTIONS).posterior().get("mu").mean())
        .isCloseTo(
            FITTED.update(Data.of("strain", 170)).posterior().get("mu").mean(), within(0.005));
  }

  @Test
  void tablesAndPlotsAreFoundByName() {
    Report report = Workbench.elicit("mu", "5%=1, 95%=1.4");
    assertThat(report.table("quantiles").numbers("fitted"))
        .containsExactly(new double[] {0.05, 0.95}, within(1e-6));
    assertThat(report.plot("elicited")).hasToString("The prior and the stated quantiles");
    assertThatThrownBy(() -> report.table("quantile"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("quantiles");
    assertThatThrownBy(() -> FITTED.plot("curve"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("curves");
  }

  @Test
  void calibrates() {
    assertThat(
            Workbench.calibrate(MODEL, 20, OPTIONS.chains(1).draws(200)).table("ranks").rowCount())
        .isEqualTo(20);
  }
}
