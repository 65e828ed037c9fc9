package dev.fragilis.internal.model.language;

import static dev.fragilis.internal.model.Setups.declared;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fragilis.Gradients;
import dev.fragilis.InputException;
import dev.fragilis.internal.model.FreeSpace;
import dev.fragilis.internal.model.Model;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.model.Setups;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.LogGamma;

class LanguagePropertiesTest {
  private static final String DATA = "g,x,y A,0.3,0.2 B,1.1,0.7 A,0.8,0.4 B,1.1,0.9";
  private static final double[] X = {0.3, 1.1, 0.8, 1.1};
  private static final double[] Y = {0.2, 0.7, 0.4, 0.9};

  /** An expression as text, and as plain Java over (a, b, u, x). */
  private record Sample(String text, ToDoubleFunction<double[]> value) {}

  @Property(tries = 300, seed = "3")
  void randomExpressionsHaveTheRightValueAndGradient(@ForAll long seed) {
    Random random = new Random(seed);
    Sample mean = expression(random, 4);
    Setup setup =
        declared(
            "a ~ normal(0, 1); b ~ lognormal(0, 1); u[g] ~ uniform(-1, b); y ~ normal("
                + mean.text
                + ", 2)",
            DATA);
    double[] point = random.doubles(4, -1, 1).toArray();
    FreeSpace space = new FreeSpace(setup.model());
    double[] values = space.toValues().apply(point);
    double expected = 0;
    for (int row = 0; row < X.length; row++) {
      double z =
          (Y[row]
                  - mean.value.applyAsDouble(
                      new double[] {values[0], values[1], values[2 + row % 2], X[row]}))
              / 2;
      expected += -z * z / 2 - Math.log(2 * Math.sqrt(2 * Math.PI));
    }
    assertThat(space.likelihood().newDensity().evaluate(point, new double[4]))
        .as(mean.text)
        .isCloseTo(expected, withinPercentage(1e-8));
    Gradients.assertCorrect(space.posterior().newDensity(), point);
  }

  @Property(tries = 3000, seed = "4")
  void damagedModelsCompileOrAreRefusedCleanly(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder(
            "a ~ normal(0, 1) T[-1, ]\ns ~ gamma(2, 1)\nu[g] ~ student_t(3, a, s)\nm[g] = u[g] + a^2\nd = u[\"A\"] / 2\nbetween(y, if_else(x, y, inf)) ~ beta(exp(m[g] * x), s)");
    String[] pieces = {
      "(",
      ")",
      "[",
      "]",
      ",",
      "~",
      "=",
      "-",
      "^",
      "\n",
      ";",
      "#",
      "`",
      "\"",
      " T",
      " T[",
      "a",
      "g",
      "x",
      "y",
      "u",
      "m",
      "0",
      "1e999",
      ".",
      "inf",
      "flat()",
      "between(",
      "log(",
      "binomial(",
      "\0",
      "\t",
      "é",
      "ｘ",
      "\ud83d\ude00",
      "…",
      " ",
      "[]",
      "()"
    };
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(
          at,
          at + random.nextInt(4),
          random.nextInt(4) == 0 ? "" : pieces[random.nextInt(pieces.length)]);
    }
    try {
      Model model =
          ModelCompiler.compile(new Source("model.yaml", 1, text.toString()), Setups.table(DATA))
              .model();
      double[] point = new double[model.dimension()];
      assertThat(new FreeSpace(model).posterior().newDensity().evaluate(point, point.clone()))
          .isNotNaN();
    } catch (InputException refusal) {
      assertThat(refusal)
          .hasMessageMatching("(?s)(model.yaml, line|data.csv, row) \\d+.*: .+\\n.+");
    }
  }

  private static Sample expression(Random random, int depth) {
    if (depth == 0) {
      int leaf = random.nextInt(5);
      return leaf == 4
          ? new Sample("0.7", v -> 0.7)
          : new Sample(List.of("a", "b", "u[g]", "x").get(leaf), v -> v[leaf]);
    }
    Sample p = expression(random, depth - 1);
    Sample q = expression(random, random.nextInt(depth));
    return switch (random.nextInt(15)) {
      case 0 -> of("(%s + %s)", p, q, Double::sum);
      case 1 -> of("(%s - %s)", p, q, (s, t) -> s - t);
      case 2, 3 -> of("(%s * %s)", p, q, (s, t) -> s * t);
      case 4 -> of("(%s / (1 + (%s)^2))", p, q, (s, t) -> s / (1 + t * t));
      case 5 ->
          of("(0.5 + Phi(%s))^inv_logit(%s)", p, q, (s, t) -> Math.pow(0.5 + phi(s), logistic(t)));
      case 6 ->
          of("log(inv_logit(%s) / exp(Phi(%s)))", p, q, (s, t) -> Math.log(logistic(s)) - phi(t));
      case 7 ->
          of("log(1 - Phi(inv_logit(%s) * %s))", p, q, (s, t) -> Math.log(phi(-logistic(s) * t)));
      case 8 ->
          of(
              "sqrt(1 + square(%s) * inv_logit(%s))",
              p, q, (s, t) -> Math.sqrt(1 + s * s * logistic(t)));
      case 9 -> of("(-%s * abs(2 + Phi(%s)))", p, q, (s, t) -> -s * (2 + phi(t)));
      case 10 -> of("log1p(inv_logit(%s - %s))", p, q, (s, t) -> Math.log1p(logistic(s - t)));
      case 11 ->
          of(
              "logit(0.1 + 0.4 * (Phi(%s) + Phi(%s)))",
              p, q, (s, t) -> -Math.log(1 / (0.1 + 0.4 * (phi(s) + phi(t))) - 1));
      case 12 ->
          of(
              "lgamma(0.5 + Phi(%s) + 2 * Phi(%s))",
              p, q, (s, t) -> LogGamma.value(0.5 + phi(s) + 2 * phi(t)));
      case 13 -> of("max(Phi(%s) - 3, min(Phi(%s), 2))", p, q, (s, t) -> phi(t));
      default ->
          new Sample(
              "if_else(x - 1.1, " + p.text + ", " + q.text + ")",
              v -> (v[3] == 1.1 ? q : p).value.applyAsDouble(v));
    };
  }

  private static Sample of(String form, Sample p, Sample q, DoubleBinaryOperator meaning) {
    return new Sample(
        form.formatted(p.text, q.text),
        v -> meaning.applyAsDouble(p.value.applyAsDouble(v), q.value.applyAsDouble(v)));
  }

  private static double phi(double z) {
    return Erfc.value(-z / Math.sqrt(2)) / 2;
  }

  private static double logistic(double x) {
    return 1 / (1 + Math.exp(-x));
  }
}
