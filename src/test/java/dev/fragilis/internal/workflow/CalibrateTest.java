package dev.fragilis.internal.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fragilis.InputException;
import dev.fragilis.internal.density.Distributions;
import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.density.graph.Rows;
import dev.fragilis.internal.model.Likelihood;
import dev.fragilis.internal.model.Measured;
import dev.fragilis.internal.model.Observation;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.sampler.SamplerSettings;
import dev.fragilis.internal.table.Table;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CalibrateTest {
  private static final SamplerSettings SHORT =
      SmallModels.SETTINGS.withChains(1).withWarmup(60).withDraws(200);
  private static final String MEAN = "model: |\n  mu ~ normal(0, 3)\n  y ~ normal(mu, 1)";
  private static final String LOSS =
      "family: damage-function\npriors:\n  beta1: normal(2, 0.5)\n  beta2: normal(-2, 0.5)\n";

  static Stream<Arguments> families() {
    return Stream.of(
        family(
            "family: rupture\nallowable: 150",
            "strain,ruptured",
            "131,1",
            "173,1",
            "179,1",
            "200,0"),
        family(
            "family: rupture\nallowable: 150\ndistribution: weibull",
            "strain,age",
            "131,30",
            "173,20",
            "179,5"),
        family(
            "family: rupture\nallowable: 150\ndistribution: lognormal",
            "strain,group",
            "131,a",
            "173,a",
            "179,b"),
        family("family: fragility", "im,failed", "0.2,0", "0.4,1", "0.6,0", "0.9,1"),
        family("family: fragility", "im,failures,trials", "0.2,1,10", "0.5,4,10", "0.9,9,10"),
        family(
            "family: fragility\nstates: [a, b, c]", "im,state", "0.2,a", "0.4,b", "0.6,a", "0.9,c"),
        family(
            "family: deterioration\nstates: [a, b, c]",
            "id,year,rating",
            "1,0,a",
            "1,5,b",
            "1,20,c",
            "2,0,a",
            "2,10,a",
            "3,0,b",
            "3,8,b"),
        family("family: fragility", "capacity,failed", "0.4,1", "0.7,1", "1,0"),
        family(
            "family: fragility\nthresholds: {yield: 1}",
            "im,demand",
            "0.2,0.5",
            "0.4,1.1",
            "0.6,1.3",
            "0.9,2.5"),
        family(
            LOSS + "  q: lognormal(0, 0.4)\nranks: {D: 0, B: 0.4, A: 1}",
            "im,rank",
            "0.3,D",
            "0.8,B",
            "1.4,A",
            "1.4,B"),
        family(
            LOSS + "  phi: lognormal(1, 0.4)\nshape: phi",
            "im,loss",
            "0.3,0",
            "0.8,0.1",
            "1.1,0.6",
            "1.6,1"),
        family(
            LOSS + "  r: lognormal(1, 0.3)\nshape: r\nboundary: inflate",
            "im,loss",
            "0.3,0",
            "0.8,0.1",
            "1.1,0.6",
            "1.6,1"));
  }

  private static Arguments family(String yaml, String... lines) {
    return Arguments.of(yaml, SmallModels.table(lines));
  }

  /** The mean model, simulated as it stands but fitted with another deviation and an offset. */
  private static Briefing withWrongDensity(double offset, double deviation) {
    Setup setup = SmallModels.setUp(MEAN, SmallModels.table("y", "0", "1", "2", "3"));
    Observation right = setup.model().observations().get(0);
    Likelihood density =
        Measured.of(Distributions.NORMAL.of(Expr.input(0).plus(offset), Expr.of(deviation)));
    Likelihood wrong =
        new Likelihood() {
          @Override
          public int kindOf(double lower, double upper) {
            return density.kindOf(lower, upper);
          }

          @Override
          public Expr logLikelihood(int kind) {
            return density.logLikelihood(kind);
          }

          @Override
          public Simulator simulator(Rows rows) {
            return right.likelihood().simulator(rows);
          }

          @Override
          public boolean isDiscrete() {
            return false;
          }
        };
    return new Calibrate(
            setup.with(setup.model().observing(List.of(right.with(wrong)))), SHORT, 100)
        .brief(Console.SILENT);
  }

  @ParameterizedTest
  @MethodSource("families")
  void everyFamilyIsCalibrated(String yaml, Table design) {
    Briefing briefing =
        new Calibrate(SmallModels.setUp(yaml, design), SHORT, 50).brief(Console.SILENT);
    assertThat(briefing.passed()).as(briefing.text()).isTrue();
    assertThat(briefing.tables().get("ranks").rowCount()).isGreaterThan(45);
  }

  @ParameterizedTest
  @CsvSource({"0, 0.5, too narrow", "0, 3, too wide", "0.5, 1, too low", "-0.5, 1, too high"})
  void aWrongDensityIsCaughtAndDescribed(double offset, double deviation, String description) {
    Briefing briefing = withWrongDensity(offset, deviation);
    assertThat(briefing.passed()).isFalse();
    assertThat(briefing.text()).contains("Not calibrated", description);
  }

  @Test
  void theSameModelPassesWithItsRightDensity() {
    assertThat(withWrongDensity(0, 1).passed()).isTrue();
  }

  @Test
  void aFlatPriorIsRefusedByName() {
    Setup flat =
        SmallModels.setUp(MEAN.replace("normal(0, 3)", "flat()"), SmallModels.table("y", "1"));
    assertThatThrownBy(() -> new Calibrate(flat, SHORT, 100))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("flat prior of 'mu'");
  }
}
