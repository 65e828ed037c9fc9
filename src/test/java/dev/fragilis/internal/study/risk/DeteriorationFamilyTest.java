package dev.fragilis.internal.study.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fragilis.internal.posterior.Statistics;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeteriorationFamilyTest {
  private static final String MODEL =
      "family: deterioration\ndata: d.csv\nstates: [9, [8, 7]]\nat: [10]\n";

  /** Of four two-year pairs from the best state, one drops; and there is a repair and a gap. */
  private static final String RECORDS =
      """
      id,year,rating
      a,2004,9
      a,2000,9
      a,2001,NA
      a,2002,9
      b,2000,9
      b,2002,7
      b,2004,8
      b,2006,9
      b,2008,9
      """;

  private StudyFolder here;

  @BeforeEach
  void open(@TempDir Path folder) {
    here = new StudyFolder(folder).write("m.yaml", MODEL).write("d.csv", RECORDS);
  }

  private Path fit(Object... flags) {
    return here.succeed(
        Stream.concat(Stream.of("fit", here.path("m.yaml"), "--no-report"), Stream.of(flags))
            .toArray());
  }

  @Test
  void theMaximumHasItsClosedFormAndRepairsAreCounted() {
    fit("--method", "mle");
    assertThat(here.said()).contains("5 pairs", "1 repair", "1 row with no rating");
    assertThat(here.number("estimates.csv", "estimate", "variable", "rate[9]"))
        .isCloseTo(-Math.log(0.75) / 2, within(1e-6));
    assertThat(here.number("estimates.csv", "estimate", "variable", "log_lik"))
        .isCloseTo(3 * Math.log(0.75) + Math.log(0.25), within(1e-9));
    assertThat(here.number("transition.csv", "mean", "from", "9", "to", "9"))
        .isCloseTo(Math.sqrt(0.75), within(1e-6));
    assertThat(here.number("condition.csv", "mean", "state", "9"))
        .isCloseTo(Math.pow(0.75, 5), within(1e-6));
    assertThat(here.number("curves.csv", "plug_in")).isCloseTo(1 - Math.pow(0.75, 5), within(1e-6));
  }

  @Test
  void thePosteriorIsTheConjugateOneAndUpdatesAndPredicts() {
    // With this prior the two-year survival exp(-2 rate) is uniform, and its posterior Beta(4, 2).
    here.write("m.yaml", MODEL + "priors: {rate: exponential(2)}\n");
    Path run = fit();
    double[] survival =
        Arrays.stream(here.numbers("draws.csv", "rate[9]"))
            .map(rate -> Math.exp(-2 * rate))
            .toArray();
    double error = 4 * Statistics.sd(survival) / Math.sqrt(here.number("summary.csv", "ess_bulk"));
    assertThat(Statistics.mean(survival)).isCloseTo(4 / 6.0, within(error));
    here.write("next.csv", "id,year\na,2006\n")
        .succeed("predict", run, "--data", here.path("next.csv"), "--no-report");
    assertThat(here.number("predictions.csv", "mean"))
        .isCloseTo(2 / 6.0, within(error + 4 * 0.5 / Math.sqrt(4000)));
    here.write("more.csv", "id,year,rating\na,2006,8\n")
        .succeed("update", run, here.path("more.csv"), "--no-report");
    assertThat(
            Arrays.stream(here.numbers("draws.csv", "rate[9]"))
                .map(rate -> Math.exp(-2 * rate))
                .average()
                .orElseThrow())
        .isCloseTo(4 / 7.0, within(error));
  }

  @Test
  void aCountRepeatsAStructure() {
    here.write("d.csv", "id,year,rating,count\na,0,9,3\na,2,9,3\nb,0,9,1\nb,2,8,1\n");
    fit("--method", "mle");
    assertThat(here.number("estimates.csv", "estimate", "variable", "rate[9]"))
        .isCloseTo(-Math.log(0.75) / 2, within(1e-6));
  }

  @Test
  void theYearBuiltAddsTheMomentMatching() {
    here.write("d.csv", "id,built,year,rating,count\na,0,0,9,3\na,0,2,9,3\nb,0,0,9,1\nb,0,2,8,1\n");
    fit("--method", "mle");
    assertThat(here.number("leaving.csv", "by_moment_matching"))
        .isCloseTo(1 - Math.sqrt(0.75), within(1e-6));
    assertThat(here.number("moments.csv", "variance", "age", "2")).isEqualTo(3 / 16.0);
  }

  @Test
  void badRecordsAreRefusedByRow() {
    here.write("d.csv", RECORDS + "b,2010,6\n");
    assertThat(here.status("fit", here.path("m.yaml"))).isEqualTo(2);
    assertThat(here.said()).contains("row 11", "'6'");
    here.write("d.csv", RECORDS + "b,2008,8\n");
    assertThat(here.status("fit", here.path("m.yaml"))).isEqualTo(2);
    assertThat(here.said()).contains("row 11", "same year");
  }
}
