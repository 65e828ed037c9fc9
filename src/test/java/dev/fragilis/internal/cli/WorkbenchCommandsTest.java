package dev.fragilis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fragilis.internal.table.TableReader;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Building priors, calibrating and planning, as a user types them. */
class WorkbenchCommandsTest {
  private static final String MODEL = "models/bearing-rupture/model.yaml";

  @TempDir static Path folder;

  private record Result(int status, String said) {}

  @BeforeAll
  static void fit() {
    assertThat(run("fit " + MODEL, "run").status()).isZero();
  }

  /** Runs a command in which @ stands for the temporary folder. */
  private static Result run(String command, String out) {
    StringWriter said = new StringWriter();
    String[] args =
        Arrays.stream((command + " --no-report --out @/" + out).split(" ", -1))
            .map(word -> word.replace("@", folder.toString()))
            .toArray(String[]::new);
    return new Result(
        Main.run(new PrintWriter(said), new PrintWriter(said), args), said.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "prior elicit --parameter mu --quantiles 5%=1,95%=1.35 --source Panel|# Source: Panel",
        "prior elicit models/bearing-rupture/tests.csv --allowable 150 --sd mu=0.1|mu: normal(1.145, 0.1)",
        "prior elicit models/bearing-rupture/tests.csv --allowable 150 --method linear-plot|linear-plot",
        "prior fit @/run --weight 0.5|with weight 0.5"
      })
  void aWrittenPriorSaysWhereItCameFromAndCanBeFitted(String command, String content) {
    assertThat(run(command, "prior").status()).isZero();
    assertThat(folder.resolve("prior/priors.yaml")).content().contains(content);
    assertThat(run("fit " + MODEL + " --priors @/prior/priors.yaml", "refit").status()).isZero();
  }

  @Test
  void plansAndCalibrates() {
    assertThat(
            run("plan @/run --at 150 --tests 3 --max-strain 200 --simulations 50", "plan").said())
        .contains("P(rupture", "Tests stop at 200");
    assertThat(TableReader.read(folder.resolve("plan/plan.csv")).column("tests").numbers())
        .containsExactly(0, 1, 2, 3);
    assertThat(run("calibrate " + MODEL + " --simulations 20", "calibration").status()).isZero();
    assertThat(TableReader.read(folder.resolve("calibration/ranks.csv")).headers())
        .containsExactly("mu", "sigma", "log_lik");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "prior elicit|needs a table of tests",
        "prior elicit --parameter s --quantiles 5%=-1,95%=2 --distribution gamma|must be above 0",
        "prior elicit models/bearing-rupture/tests.csv|--allowable 300",
        "prior elicit models/bearing-rupture/tests.csv --allowable 150 --sd nu=1|not a parameter",
        "prior fit @/run --weight 0|--weight",
        "plan @/run --variable sigm|sigma",
        "plan @/run --at 150 --state broken|no state",
        "plan @/run --tests 0|--tests",
        "calibrate " + MODEL + " --draws 10|--draws"
      })
  void badInputIsRefusedAndNothingIsWritten(String command, String message) {
    Result result = run(command, "refused");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.said()).contains(message);
    assertThat(folder.resolve("refused")).doesNotExist();
  }
}
