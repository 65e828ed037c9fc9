package dev.fragilis.internal.model.family;

import static dev.fragilis.internal.density.graph.Functions.inverseLogit;

import dev.fragilis.internal.density.Law;
import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.model.Measured;
import dev.fragilis.internal.model.Observation;
import dev.fragilis.internal.text.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a loss of exactly 0 or 1 means, where the beta density is not finite. */
sealed interface LossEnds {
  /** Reads {@code boundary:}, and declares its parameters. */
  static LossEnds of(Definition model, boolean ranked, double slopeSd) {
    for (String key : List.of("boundary", "resolution")) {
      if (ranked && model.file().has(key)) {
        throw model
            .file()
            .get(key)
            .refuse(
                "This applies to a column of losses, and the data are ranks.",
                "Remove it. The 'bounds' say what each rank means.");
      }
    }
    if (model
        .file()
        .find("boundary")
        .map(node -> node.choice("censor", "inflate"))
        .orElse("censor")
        .equals("censor")) {
      return new Censored();
    }
    List<Expr> coefficients = new ArrayList<>();
    for (String end : List.of("zero", "one")) {
      coefficients.add(model.parameter(Unknown.real(end + "1", 0, 5)));
      coefficients.add(model.parameter(Unknown.real(end + "2", 0, slopeSd / 2)));
    }
    return new Inflated(coefficients);
  }

  /** Observes a column of losses, whose inner values follow a law at intensity x. */
  void observe(
      Definition model, String role, double[] losses, Law law, Expr x, String lawInLanguage);

  /**
   * Returns the mean of something that is 0 at no loss, 1 at total loss, and else {@code inner}.
   */
  Expr mix(Expr inner, Expr x);

  /** An exact 0 is a loss below the resolution, and an exact 1 a loss as near to 1. */
  record Censored() implements LossEnds {
    @Override
    public void observe(
        Definition model, String role, double[] losses, Law law, Expr x, String lawInLanguage) {
      long ends = Arrays.stream(losses).filter(loss -> loss == 0 || loss == 1).count();
      String loss = model.quoted(role);
      if (ends == 0 && !model.file().has("resolution")) {
        model.observe(Observation.of(role, Measured.of(law), model.rows(), losses, losses));
        model.say(loss + " ~ " + lawInLanguage);
        return;
      }
      YamlNode key =
          model.keep(
              "resolution",
              () -> YamlNode.of(defaultResolution(model, losses)),
              "half the smallest gap between a loss and 0 or 1. An exact 0 counts as below it, and an exact 1 as within it of 1");
      double resolution = key.number();
      if (!(resolution > 0 && resolution < 0.5)) {
        throw key.refuse(
            "The resolution is not above 0 and below 0.5.",
            "Give the smallest loss that would have been recorded, such as 0.005.");
      }
      double[] lower =
          Arrays.stream(losses)
              .map(y -> y == 0 ? Double.NEGATIVE_INFINITY : y == 1 ? 1 - resolution : y)
              .toArray();
      double[] upper =
          Arrays.stream(losses)
              .map(y -> y == 0 ? resolution : y == 1 ? Double.POSITIVE_INFINITY : y)
              .toArray();
      model.observe(
          Observation.of(
              role, new Measured(law, resolution, 1 - resolution), model.rows(), lower, upper));
      String near = Decimals.exact(resolution);
      model.say(
          "between(if_else("
              + loss
              + " - 1, "
              + loss
              + ", 1 - "
              + near
              + "), if_else("
              + loss
              + ", "
              + loss
              + ", "
              + near
              + ")) ~ "
              + lawInLanguage);
    }

    @Override
    public Expr mix(Expr inner, Expr x) {
      return inner;
    }

    private static double defaultResolution(Definition model, double[] losses) {
      double gap =
          Arrays.stream(losses)
              .filter(loss -> loss > 0 && loss < 1)
              .map(loss -> Math.min(loss, 1 - loss))
              .min()
              .orElseThrow(
                  () ->
                      model
                          .file()
                          .refuse(
                              "Every loss is 0 or 1, so the data imply no resolution.",
                              "Give 'resolution', or fit them as family: fragility."));
      return Decimals.parse(Decimals.significant(gap / 2, 10));
    }
  }

  /**
   * Point masses, each logistic in the intensity: no loss at all, and else total loss.
   *
   * @param coefficients zero1, zero2, one1 and one2
   */
  record Inflated(List<Expr> coefficients) implements LossEnds {
    @Override
    public void observe(
        Definition model, String role, double[] losses, Law law, Expr x, String lawInLanguage) {
      if (model.file().has("resolution")) {
        throw model
            .file()
            .get("resolution")
            .refuse(
                "With boundary: inflate, exact zeros and ones are not intervals.",
                "Remove one of the two keys.");
      }
      model.observe(
          Observation.of(
              role,
              new InflatedLoss(law, chance(0, x), chance(2, x)),
              model.rows(),
              losses,
              losses));
      model.cannotSay("the language has no mixtures");
    }

    @Override
    public Expr mix(Expr inner, Expr x) {
      Expr total = chance(2, x);
      return Expr.ONE.minus(chance(0, x)).times(total.plus(Expr.ONE.minus(total).times(inner)));
    }

    private Expr chance(int first, Expr x) {
      return inverseLogit(coefficients.get(first).plus(coefficients.get(first + 1).times(x)));
    }
  }
}
