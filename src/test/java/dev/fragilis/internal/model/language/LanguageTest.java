package dev.fragilis.internal.model.language;

import static dev.fragilis.internal.model.Setups.declared;
import static dev.fragilis.internal.model.Setups.logLikelihood;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.fragilis.InputException;
import dev.fragilis.internal.model.FreeSpace;
import dev.fragilis.internal.model.Model;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.model.Setups;
import dev.fragilis.internal.model.Variables;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
  private static final String DATA =
      "maker,type,age,weight,ok A,x,1,2.5,yes A,y,1,3.5,no B,x,4,1.5,yes";
  private static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-2^2 | -4",
        "2^3^2 | 512",
        "2^-1 | 0.5",
        "1 - 2 - 3 | -4",
        "12 / 2 / 3 | 2",
        "1 + 2 * 3 | 7",
        "(1 + 2) * 3 | 9",
        "1e-3 * .5E3 | 0.5",
        "logit(inv_logit(0.3)) | 0.3",
        "Phi(0) + log10(1000) | 3.5",
        "if_else(0, 1, 2) + if_else(-3, 10, inf) | 12",
        "sqrt(abs(-9)) + log1p(exp(1) - 1) + lgamma(2) | 4",
        "max(1, min(5, 3)) * pi / pi | 3",
        "２ ＊ ３ | 6"
      })
  void expressionsHaveTheirUsualValues(String expression, double expected) {
    Model model = declared("m ~ normal(0, 1); c = " + expression, "").model();
    assertThat(Variables.of(model).apply(new double[] {0})[1]).isCloseTo(expected, within(1e-13));
  }

  @Test
  void statementsComeInAnyOrderAndMayRunOn() {
    Setup setup =
        declared(
            "log(Weight) ~ normal(m,  # the mean; s); m = a +; b * `age`; s ~ exponential(1); b ~ flat(); a ~ flat()",
            DATA);
    assertThat(setup.model().variableNames()).containsExactly("s", "b", "a");
    double expected =
        STANDARD.logDensity(Math.log(2.5) - 0.3)
            + STANDARD.logDensity(Math.log(3.5) - 0.3)
            + STANDARD.logDensity(Math.log(1.5) - 0.6);
    assertThat(logLikelihood(setup, 1, 0.1, 0.2)).isCloseTo(expected, within(1e-13));
  }

  @Test
  void indicesGiveAValueForEachLevel() {
    Setup setup =
        declared(
            "u[maker] ~ normal(age, 1); v[maker, type] ~ normal(u[maker], 1); w[maker] = 2 * u[maker] + age; gap = u[\"A\"] - u['B']; weight ~ normal(v[maker, type] + ok, 1)",
            DATA);
    assertThat(setup.model().variableNames())
        .containsExactly("u[A]", "u[B]", "v[A,x]", "v[A,y]", "v[B,x]", "w[A]", "w[B]", "gap");
    assertThat(Variables.of(setup.model()).apply(new double[] {1, 5, 0, 0, 0})).endsWith(3, 14, -4);
    assertThat(logLikelihood(setup, 0, 0, 1.5, 3.5, 0.5))
        .isCloseTo(3 * STANDARD.logDensity(0), within(1e-13));
  }

  @Test
  void aSecondColumnMayIndexTheSameLevels() {
    Setup setup = declared("u[a] ~ normal(0, 1); y ~ normal(u[a] - u[b], 1)", "a,b,y P,Q,3 Q,P,-3");
    assertThat(logLikelihood(setup, 4, 1)).isCloseTo(2 * STANDARD.logDensity(0), within(1e-13));
  }

  @Test
  void betweenTakesOpenEndsExactValuesAndMissingRows() {
    Setup setup =
        declared(
            "m ~ normal(0, 1); between(lo, hi) ~ normal(m, 1)",
            "lo,hi 1, ,-1 -inf,0 0.5,0.5 , -1,1 2,inf");
    double expected =
        2 * Math.log(STANDARD.cumulativeProbability(-1))
            + Math.log(0.5)
            + STANDARD.logDensity(0.5)
            + Math.log(STANDARD.probability(-1, 1))
            + Math.log(STANDARD.survivalProbability(2));
    assertThat(logLikelihood(setup, 0)).isCloseTo(expected, within(1e-13));
    assertThat(setup.model().observedRows()).hasSize(6);
    assertThat(setup.remarks().notes()).singleElement().asString().contains("missing in 1 row");
  }

  @Test
  void eachRowsLikelihoodHasTheTruncationsConstant() {
    Setup setup = declared("m ~ normal(0, 1); y ~ normal(m, 30) T[0, 100]", "y 20");
    NormalDistribution normal = NormalDistribution.of(10, 30);
    assertThat(logLikelihood(setup, 10))
        .isCloseTo(normal.logDensity(20) - Math.log(normal.probability(0, 100)), within(1e-13));
  }

  @Test
  void aCountRepeatsRowsUnlessTheModelNamesIt() {
    assertThat(
            declared("m ~ normal(0, 1); y ~ normal(m, 1)", "y,count 1,3 2,0 3,2")
                .model()
                .observedRows())
        .hasSize(5);
    assertThat(
            declared("m ~ gamma(1, 1); count ~ poisson(m)", "y,count 1,3 2,0 3,2")
                .model()
                .observedRows())
        .hasSize(3);
  }

  @Test
  void aPriorFileReplacesTheLawOfAStatement() {
    Setup setup =
        Setups.of(
            "model: |\n  m ~ normal(0, 1)  # note\n  y ~ normal(m, 1)\npriors:\n  m: gamma(2, 3)",
            "y 1");
    assertThat(setup.inLanguage().get()).startsWith("m ~ gamma(2, 3)  # note");
  }

  @Test
  void anUnusedParameterIsWarnedOf() {
    assertThat(
            declared("m ~ normal(0, 1); spare ~ normal(0, 1); weight ~ normal(m, 1)", DATA)
                .remarks()
                .warnings())
        .singleElement()
        .asString()
        .contains("line 3", "'spare'");
  }

  @Test
  void aMistakeShowsItsLineWithACaret() {
    assertThatThrownBy(() -> declared("m ~ normal(0, 1); weight ~ normall(m, 1)", DATA))
        .hasMessageContainingAll(
            "model.yaml, line 3",
            "    weight ~ normall(m, 1)\n             ^^^^^^^\n",
            "Did you mean normal(mean, sd)?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '$',
      value = {
        "m ~ normal(0); weight ~ normal(m, 1) | takes 2 arguments, not 1 | normal(mean, sd)",
        "m ~ normal(0, -1); weight ~ normal(m, 1) | sd of normal must be above 0 | line 2",
        "mean ~ normal(0, 1); weight ~ normal(maen, 1) | 'maen' is not a column | Did you mean 'mean'",
        "m ~ normal(0, 1); wieght ~ normal(m, 1) | nothing uses it | column 'weight'",
        "m ~ normal(0, 1); age ~ normal(m, 1); wieght ~ normal(m, 1) | nothing uses it | column 'weight'",
        "m ~ normal(0, 1); response ~ normal(m, 1) | none is observed | maker, type",
        "m ~ normal(0, 1); weight ~ normal(m, 1); other ~ normal(m * age, 1) | differs from row to row | other[id]",
        "a = b + m; b = 2 * a; m ~ normal(0, 1); weight ~ normal(a, 1) | cycle | a needs b needs a",
        "a ~ normal(b, 1); b ~ normal(a, 1); weight ~ normal(a, 1) | cycle | a rests on b rests on a",
        "a ~ flat(); b ~ normal(a, 1); m ~ flat(); weight ~ normal(m, 1) | improper | 'a'",
        "m ~ normal(0, 1); m = 2; weight ~ normal(m, 1) | also defined on line | one statement",
        "n ~ poisson(3); weight ~ normal(n, 1) | cannot be a whole number | continuous",
        "u[maker] ~ normal(0, 1); weight ~ normal(u, 1) | needs its index | u[maker]",
        "u[makr] ~ normal(0, 1); weight ~ normal(u[makr], 1) | not a column | 'maker'",
        "u[maker] ~ normal(weight, 1); age ~ normal(u[maker], 1) | 'weight' differs between | row 2",
        "m ~ normal(0, 1) T[2, 1]; weight ~ normal(m, 1) | no range | lower end",
        "m ~ normal(0, 1; weight ~ normal(m, 1) | never closed | line 2",
        "m ~ normal(0, 1); weight ~ normal(2 m, 1) | Expected ) | product with *",
        "m ~ normal(0, 1); weight - m ~ normal(0, 1) | columns alone | right of ~",
        "m ~ normal(0, 1); weight ~ normal(ln(m), 1) | no function 'ln' | is log",
        "m <- 3 | no meaning | with =",
        "m ~ gamma(1, 1); weight ~ poisson(m) | data.csv, row 1 | whole number",
        "m ~ gamma(1, 1); ok ~ beta(m, 2) | data.csv, row 2; data.csv, row 3 | between(lo, hi)",
        "m ~ normal(0, 1); weight ~ normal(m, 1) T[2, ] | data.csv, row 3 | outside the range",
        "m ~ normal(0, 1); weight ~ normal(m, age - 1) | data.csv, row 1 | sd of normal is 0",
        "m ~ normal(0, 1); weight ~ normal(m * log(2 - age), 1) | data.csv, row 3 | no value",
        "m ~ normal(0, 1); between(weight, age) ~ normal(m, 1) | data.csv, row 1 | above its upper end",
        "m ~ normal(0, 1); weight ~ normal(m * maker, 1) | column 'maker' | not a finite number"
      })
  void mistakesAreNamed(String statements, String cause, String more) {
    assertThatThrownBy(() -> declared(statements, DATA))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(cause, more);
  }

  @Test
  void aMissingPredictorIsRefusedByItsCell() {
    assertThatThrownBy(() -> declared("b ~ normal(0, 1); y ~ normal(b * x, 1)", "x,y 1,2 ,3"))
        .hasMessageContaining("row 2, column 'x'");
  }

  @Test
  void limitsAreRefused() {
    String doubling =
        IntStream.range(0, 60)
            .mapToObj(k -> "a" + (k + 1) + " = a" + k + " * a" + k)
            .collect(Collectors.joining("; "));
    String chain =
        IntStream.range(0, 900)
            .mapToObj(k -> "a" + k + " = a" + (k + 1))
            .collect(Collectors.joining("; "));
    Map<String, String> limits =
        Map.of(
            "m ~ normal(" + "(".repeat(5000) + "0",
            "nested more than 50",
            "m ~ normal(" + "-".repeat(5000) + "0, 1)",
            "nested more than 50",
            "m ~ normal(0, 1); s = m" + " + m".repeat(20_000),
            "chain of more than 400",
            "a0 ~ normal(0, 1); " + doubling,
            "more than 10000 operations",
            "a900 ~ normal(0, 1); " + chain,
            "chain of more than 400",
            "c = 1; ".repeat(2000),
            "more than 1000 statements",
            "#".repeat(200_000),
            "longer than 100000");
    limits.forEach(
        (text, message) ->
            assertThatThrownBy(() -> declared(text, ""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message));
  }

  @Test
  void modelsAtTheLimitsWork() {
    String links =
        IntStream.range(0, 900)
            .mapToObj(k -> "; p" + (k + 1) + " ~ normal(p" + k + ", 1)")
            .collect(Collectors.joining());
    for (String text :
        List.of(
            "m ~ normal(0, 1); y ~ student_t(3, m" + " + m * x".repeat(380) + ", 1) T[0, ]",
            "y ~ normal(p900, 1); p0 ~ normal(0, 1)" + links)) {
      Model model = declared(text, "x,y 0.1,1 0.2,2").model();
      assertThat(
              new FreeSpace(model)
                  .posterior()
                  .newDensity()
                  .evaluate(new double[model.dimension()], new double[model.dimension()]))
          .isFinite();
    }
  }
}
