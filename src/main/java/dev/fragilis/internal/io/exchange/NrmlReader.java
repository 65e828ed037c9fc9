package dev.fragilis.internal.io.exchange;

import dev.fragilis.internal.io.OpenQuakeUnits;
import dev.fragilis.internal.risk.ClampedCurve;
import dev.fragilis.internal.risk.DamageCurve;
import dev.fragilis.internal.risk.DamageFunction;
import dev.fragilis.internal.risk.Fragility;
import dev.fragilis.internal.risk.LognormalCurve;
import dev.fragilis.internal.risk.LossSpread;
import dev.fragilis.internal.risk.TabulatedCurve;
import dev.fragilis.internal.risk.TabulatedLoss;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.units.Intensity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads fragility and vulnerability functions from OpenQuake's NRML 0.5. */
public final class NrmlReader {
  private NrmlReader() {}

  /** Reads a continuous or discrete fragility function; the id is empty for a file's only one. */
  public static Fragility fragility(Path file, String id) {
    XmlElement model = XmlElement.read(file).one("nrml").one("fragilityModel");
    XmlElement function = pick(model.all("fragilityFunction"), id, file);
    List<String> states = model.one("limitStates").words();
    if (states.isEmpty() || Set.copyOf(states).size() < states.size()) {
      throw model
          .one("limitStates")
          .refuse("The limit states are missing or repeated.", "Name each once, mildest first.");
    }
    XmlElement levels = function.one("imls");
    Intensity intensity = intensity(levels);
    boolean discrete = function.get("format").equals("discrete");
    if (!discrete
        && !(function.get("format").equals("continuous")
            && function.find("shape").orElse("logncdf").equals("logncdf"))) {
      throw function.refuse(
          "This format or shape is not known.",
          "Use format=\"discrete\", or format=\"continuous\" shape=\"logncdf\".");
    }
    List<DamageCurve> curves = new ArrayList<>();
    for (String state : states) {
      List<XmlElement> own =
          function.all(discrete ? "poes" : "params").stream()
              .filter(e -> e.get("ls").equals(state))
              .toList();
      if (own.size() != 1) {
        throw function.refuse(
            "The limit state " + Spelling.quote(state) + " has " + own.size() + " curves.",
            "Give it one.");
      }
      curves.add(
          discrete
              ? discrete(levels, own.get(0), intensity.toSi())
              : continuous(levels, own.get(0), intensity.toSi()));
    }
    return Fragility.fixed(intensity, states, curves);
  }

  /** Reads a beta or lognormal vulnerability function; the id is empty for a file's only one. */
  public static DamageFunction vulnerability(Path file, String id) {
    XmlElement model = XmlElement.read(file).one("nrml").one("vulnerabilityModel");
    XmlElement function = pick(model.all("vulnerabilityFunction"), id, file);
    LossSpread spread =
        switch (function.get("dist")) {
          case "BT" -> LossSpread.BETA;
          case "LN" -> LossSpread.LOGNORMAL;
          default ->
              throw function.refuse(
                  "The distribution " + Spelling.quote(function.get("dist")) + " is not read.",
                  "Use BT or LN.");
        };
    Intensity intensity = intensity(function.one("imls"));
    double[] levels = levels(function.one("imls"), intensity.toSi());
    double[] means = values(function.one("meanLRs"), levels.length, 1);
    double[] covs = values(function.one("covLRs"), levels.length, Double.MAX_VALUE);
    for (int i = 0; i < levels.length; i++) {
      if (!spread.allows(means[i], covs[i])) {
        throw function
            .one("covLRs")
            .refuse(
                "No beta distribution has the mean "
                    + Decimals.exact(means[i])
                    + " and the cov "
                    + Decimals.exact(covs[i])
                    + " of point "
                    + (i + 1)
                    + ".",
                "At that mean the cov must be 0, or below "
                    + Decimals.brief(LossSpread.widestBeta(means[i]))
                    + ".");
      }
    }
    return new DamageFunction(
        intensity,
        List.of(
            new TabulatedLoss(
                spread, new TabulatedCurve(levels, means), new TabulatedCurve(levels, covs))));
  }

  private static XmlElement pick(List<XmlElement> functions, String id, Path file) {
    return functions.get(
        Ids.pick(functions.stream().map(function -> function.get("id")).toList(), id, file));
  }

  private static Intensity intensity(XmlElement levels) {
    String measure = levels.get("imt");
    return Intensity.of(measure, OpenQuakeUnits.of(measure).orElse(""), levels.place());
  }

  private static DamageCurve continuous(XmlElement levels, XmlElement params, double toSi) {
    double mean = params.number("mean");
    double sd = params.number("stddev");
    if (!(sd / mean > 1e-100 && sd / mean < 1e100)) {
      throw params.refuse(
          "The mean and stddev must both be positive.",
          "Give the arithmetic moments of the capacity.");
    }
    double lowest = levels.number("minIML", 0);
    double highest = levels.number("maxIML", Double.POSITIVE_INFINITY);
    if (highest <= lowest) {
      throw levels.refuse("maxIML is not above minIML.", "Correct them.");
    }
    return new ClampedCurve(
        LognormalCurve.ofMoments(mean * toSi, sd * toSi),
        levels.number("noDamageLimit", 0) * toSi,
        lowest * toSi,
        highest * toSi);
  }

  private static DamageCurve discrete(XmlElement imls, XmlElement poes, double toSi) {
    double[] levels = levels(imls, toSi);
    double[] values = values(poes, levels.length, 1);
    double limit = imls.number("noDamageLimit", 0) * toSi;
    if (limit > 0 && limit < levels[0]) {
      // OpenQuake rises in a straight line from the limit to the first point.
      levels = DoubleStream.concat(DoubleStream.of(limit), Arrays.stream(levels)).toArray();
      values = DoubleStream.concat(DoubleStream.of(0), Arrays.stream(values)).toArray();
    }
    return new ClampedCurve(new TabulatedCurve(levels, values), limit, 0, Double.POSITIVE_INFINITY);
  }

  private static double[] levels(XmlElement imls, double toSi) {
    double[] levels = imls.numbers();
    if (levels.length == 0
        || IntStream.range(1, levels.length).anyMatch(i -> levels[i] <= levels[i - 1])) {
      throw imls.refuse(
          "The levels are missing, or do not rise.", "List them from the lowest, each once.");
    }
    return Arrays.stream(levels).map(level -> level * toSi).toArray();
  }

  private static double[] values(XmlElement element, int count, double most) {
    double[] values = element.numbers();
    if (values.length != count) {
      throw element.refuse(
          "There are " + values.length + " values for " + count + " levels.",
          "Give one for each level.");
    }
    if (Arrays.stream(values).anyMatch(value -> value > most)) {
      throw element.refuse("A value is above 1.", "Give fractions, not percentages.");
    }
    return values;
  }
}
