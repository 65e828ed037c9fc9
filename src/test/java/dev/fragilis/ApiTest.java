package dev.fragilis;

import static dev.fragilis.Distribution.gamma;
import static dev.fragilis.Distribution.lognormal;
import static dev.fragilis.Distribution.normal;
import static dev.fragilis.Distribution.poisson;
import static dev.fragilis.Value.column;
import static dev.fragilis.Value.exp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import smile.data.DataFrame;

class ApiTest {
  /** The normal of mean 3 and sd 2, with a gradient that is scaled by a factor. */
  private record Bell(double gradientFactor, boolean hasGradient) implements LogDensity {
    @Override
    public int dimension() {
      return 1;
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
      gradient[0] = -gradientFactor * (x[0] - 3) / 4;
      return -(x[0] - 3) * (x[0] - 3) / 8;
    }
  }

  @ParameterizedTest
  @EnumSource(Options.Sampler.class)
  void aHandWrittenDensityWorksWithEverySampler(Options.Sampler sampler) {
    boolean needsGradient = sampler != Options.Sampler.MH;
    Posterior posterior =
        Fragilis.sample(
            new Bell(needsGradient ? 1 : Double.NaN, needsGradient),
            Options.defaults().sampler(sampler));
    Marginal x = posterior.get("x[1]");
    assertThat(posterior.passed()).as(posterior.verdict()).isTrue();
    assertThat(x.mean()).isCloseTo(3, within(4 * x.mcseMean()));
    assertThat(x.sd()).isCloseTo(2, within(4 * 2 / Math.sqrt(x.essTail())));
  }

  @Test
  void aWrongGradientIsNamed() {
    Fragilis.checkGradient(new Bell(1, true), 0.5);
    assertThatThrownBy(() -> Fragilis.checkGradient(new Bell(1.01, true), 0.5))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("gradient[0]");
  }

  @Test
  void valuesKeepTheirGroupingWhenWrittenOut() {
    Value a = column("peak load");
    Value b = column("b");
    assertThat(a.minus(b.minus(-2)).over(b.times(a)).pow(Value.of(-1).pow(b)))
        .hasToString("((`peak load` - (b - -2)) / (b * `peak load`)) ^ ((-1) ^ b)");
    assertThat(normal(b, exp(a)).above(0).below(Double.POSITIVE_INFINITY))
        .hasToString("normal(b, exp(`peak load`)) T[0, inf]");
  }

  @Test
  void aModelDeclaredInJavaIsStoredAndUpdatedLikeAnyOther(@TempDir Path folder) {
    var model = new ModelBuilder(Data.of("n", 4, 6));
    model.observe(column("n"), poisson(model.parameter("rate", gamma(3, 2))));
    model.build().fit(Options.defaults().report(false)).write(folder.resolve("run"));
    Marginal rate =
        FittedModel.open(folder.resolve("run")).update(Data.of("n", 11)).posterior().get("rate");
    assertThat(rate.mean()).isCloseTo((3 + 21) / 5.0, within(4 * rate.mcseMean()));
    assertThat(model.build().mode().estimate("rate")).isCloseTo(3, within(1e-7));
  }

  @Test
  void aFamilyTakesDataFromMemoryAndStatesItsDefaults() {
    Model model =
        Model.fromYaml(
            "family: fragility",
            Data.of("capacity", 0.7, 1.1, 1.6, 2).with("failed", List.of("y", "y", "y", "n")));
    assertThat(model.withPrior("beta", lognormal(-1, 0.2)).notes())
        .singleElement()
        .asString()
        .contains("median ~ lognormal");
    Gradients.assertCorrect(model.logDensity(), 0.1, -0.6);
    assertThatThrownBy(() -> model.fit().probability("failur", 1))
        .hasMessageContaining("Did you mean 'failure'");
  }

  @Test
  void drawsBecomeADataFrame() {
    Posterior posterior =
        Fragilis.sample(() -> new Bell(1, true), Options.defaults().chains(2).draws(50), "x");
    DataFrame frame = SmileAdapter.toDataFrame(posterior);
    assertThat(frame.names()).startsWith(".chain", ".iteration", ".draw", "x");
    assertThat(frame.column("x").toDoubleArray()).isEqualTo(posterior.get("x").draws());
    assertThat(frame.getInt(50, ".chain")).isEqualTo(2);
  }
}
