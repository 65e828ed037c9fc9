package dev.fragilis.internal.study.ida;

import dev.fragilis.internal.density.Law;
import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.model.Curve;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.model.family.ModelFile;
import dev.fragilis.internal.structure.RuptureStrains;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.workflow.Posteriors;
import dev.fragilis.internal.workflow.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads {@code rupture_strain}: a number, a distribution, or the posterior of a rupture model. */
final class RuptureFile {
  private static final Pattern CALL = Pattern.compile("(\\w+)\\s*\\(([^()]*)\\)");

  /** A rupture at a lower strain is a ratio that was meant as a percentage. */
  private static final double LEAST_CREDIBLE_STRAIN = 5;

  private final Posteriors posteriors;
  private final OutputFolder output;
  private final RunRecord record;

  /** Bridges that name one posterior share its draws, which a campaign then sends only once. */
  private final Map<String, List<RuptureStrains>> known = new HashMap<>();

  RuptureFile(Posteriors posteriors, OutputFolder output, RunRecord record) {
    this.posteriors = posteriors;
    this.output = output;
    this.record = record;
  }

  /** Returns the posterior draws, or a single one where the strains are given outright. */
  List<RuptureStrains> read(YamlNode node) {
    if (node.isMapping()) {
      return posterior(node.allowKeys("file", "age").get("file"), node.find("age"));
    }
    Matcher call = CALL.matcher(node.text().strip());
    if (!node.isNumber() && !call.matches()) {
      return posterior(node, Optional.empty());
    }
    RuptureStrains strains =
        node.isNumber() ? new RuptureStrains.Fixed(node.percent()) : distribution(node, call);
    double median = strains.quantile(0.5);
    if (!(median >= LEAST_CREDIBLE_STRAIN && Double.isFinite(median))) {
      throw node.refuse(
          "Bearings would rupture at a strain of " + Decimals.brief(median) + "%.",
          "Give the strain in percent: 150, not 1.5. A lognormal takes the logarithm of its median.");
    }
    return List.of(strains);
  }

  private static RuptureStrains distribution(YamlNode node, Matcher call) {
    double[] given =
        Arrays.stream(call.group(2).split(",", -1))
            .mapToDouble(word -> Decimals.parse(word.strip()))
            .toArray();
    Optional<RuptureStrains> strains =
        given.length == 2 && given[0] > 0 && given[1] > 0
            ? named(call.group(1), given[0], given[1])
            : Optional.empty();
    return strains.orElseThrow(
        () ->
            node.refuse(
                Spelling.quote(node.text()) + " is not a distribution of rupture strain.",
                "Use normal(mean, sd), lognormal(mu, sigma) or weibull(shape, scale), with positive numbers."));
  }

  private static Optional<RuptureStrains> named(String name, double first, double second) {
    return switch (name) {
      case "normal" -> Optional.of(new RuptureStrains.Gaussian(first, second));
      case "lognormal" -> Optional.of(new RuptureStrains.Lognormal(StrictMath.exp(first), second));
      case "weibull" -> Optional.of(new RuptureStrains.Weibull(first, second));
      default -> Optional.empty();
    };
  }

  private List<RuptureStrains> posterior(YamlNode file, Optional<YamlNode> age) {
    Path path = file.path();
    String key = path.toAbsolutePath().normalize() + "\n" + age.map(YamlNode::text).orElse("");
    return known.computeIfAbsent(
        key,
        absent -> {
          Run run = posteriors.get(file, "rupture");
          for (Path input : Files.isDirectory(path) ? List.of(path) : run.setup().file().inputs()) {
            output.protect(input);
            record.hash(input);
          }
          Setup setup =
              age.map(
                      years ->
                          ModelFile.of(run.setup().file())
                              .with("at_age", years)
                              .setUp(run.setup().data()))
                  .orElse(run.setup());
          return draws(setup.capacity().orElseThrow(), run.values());
        });
  }

  /** In a model with groups, the bridge's bearings are all of one group not yet tested. */
  private static List<RuptureStrains> draws(Law law, double[][] values) {
    double[] once = {0};
    double[][] first = new Curve("", Curve.NEW_GROUP, law.arguments().get(0)).at(once, values);
    double[][] second = new Curve("", Curve.NEW_GROUP, law.arguments().get(1)).at(once, values);
    return IntStream.range(0, values.length)
        .mapToObj(
            draw -> named(law.distribution().name(), first[draw][0], second[draw][0]).orElseThrow())
        .toList();
  }
}
