package dev.fragilis.internal.model.family;

import static dev.fragilis.internal.density.graph.Functions.exp;
import static dev.fragilis.internal.density.graph.Functions.log;

import dev.fragilis.InputException;
import dev.fragilis.internal.density.Distributions;
import dev.fragilis.internal.density.Law;
import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.density.graph.Functions;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.model.Evidence;
import dev.fragilis.internal.model.Graded;
import dev.fragilis.internal.model.Likelihood;
import dev.fragilis.internal.model.Measured;
import dev.fragilis.internal.model.Observation;
import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.table.Roles;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lognormal fragility, P(state reached | im) = Phi(ln(im / median) / beta), from five kinds of
 * data.
 */
final class Fragility implements Family {
  static final String FAILURE = "failure";

  private static final String FAILED = "failed";
  private static final String FAILURES = "failures";
  private static final String TRIALS = "trials";
  private static final String STATE = "state";
  private static final String CAPACITY = "capacity";
  private static final String CAPACITY_ABOVE = "capacity_above";
  private static final String SHARED_ERROR = "shared_error";
  private static final String DEMAND = "demand";

  @Override
  public List<String> keys() {
    return List.of("intensity", "states", "thresholds", "losses", "at", SHARED_ERROR);
  }

  @Override
  public List<String> roles() {
    return List.of(
        Inputs.IM,
        FAILED,
        FAILURES,
        TRIALS,
        STATE,
        CAPACITY,
        CAPACITY_ABOVE,
        DEMAND,
        Definition.GROUP);
  }

  @Override
  public Map<String, String> impliedCells(YamlNode file, Roles fitted) {
    return fitted.has(CAPACITY) ? Map.of(FAILED, "yes", CAPACITY_ABOVE, "") : Map.of();
  }

  @Override
  public Map<String, String> placeholders(YamlNode file, Roles fitted) {
    String mildest = file.find("states").map(states -> states.texts().get(0)).orElse("");
    String capacity = fitted.find(CAPACITY).map(column -> column.text(0)).orElse("");
    return Map.of(
        FAILED,
        fitted.has(CAPACITY) ? "yes" : "no",
        FAILURES,
        "0",
        STATE,
        mildest,
        CAPACITY,
        capacity,
        CAPACITY_ABOVE,
        "",
        DEMAND,
        "1");
  }

  @Override
  public void define(Definition model) {
    String outcome = outcomeRole(model);
    if (model.file().has(SHARED_ERROR) && !outcome.equals(CAPACITY)) {
      throw model
          .file()
          .get(SHARED_ERROR)
          .refuse("A shared error is of capacities, and the data have none.", "Remove the key.");
    }
    switch (outcome) {
      case CAPACITY -> capacities(model);
      case DEMAND -> Cloud.define(model, DEMAND);
      case STATE -> states(model);
      case FAILURES -> stripes(model);
      default -> singles(model);
    }
  }

  /** The roles present choose the likelihood. A key or a mapped column settles a tie. */
  private static String outcomeRole(Definition model) {
    Roles roles = model.roles();
    YamlNode file = model.file();
    List<String> present =
        Stream.of(CAPACITY, DEMAND, STATE, FAILURES, FAILED)
            .filter(roles::has)
            .collect(Collectors.toList());
    if (roles.has(CAPACITY)) {
      present.remove(FAILED);
    }
    if (file.has("states") || file.has("thresholds")) {
      present = List.of(file.has("states") ? STATE : DEMAND);
    }
    List<String> mapped =
        present.stream().filter(file.find("columns").orElse(YamlNode.mapping())::has).toList();
    List<String> chosen = mapped.isEmpty() ? present : mapped;
    if (chosen.size() > 1) {
      chosen = chosen.stream().filter(role -> !role.equals(STATE) && !role.equals(DEMAND)).toList();
    }
    if (chosen.size() != 1) {
      throw new InputException(
          roles.table().source(),
          (present.isEmpty()
                  ? "No column gives an outcome"
                  : "The columns " + Spelling.list(present) + " each give an outcome")
              + ". The headers are: "
              + Spelling.list(roles.table().headers())
              + ".",
          "A fragility takes im with failed, with failures and trials, with state or with demand; or capacity. Name the one to use, as in columns: {failed: HEADER}.");
    }
    return chosen.get(0);
  }

  private static void singles(Definition model) {
    boolean[] failed = model.roles().require(FAILED).flags();
    double[] failures = new double[failed.length];
    double[] trials = new double[failed.length];
    Arrays.setAll(failures, row -> failed[row] ? 1 : 0);
    Arrays.fill(trials, 1);
    shares(model, FAILED, failures, trials);
  }

  private static void stripes(Definition model) {
    Column column = model.roles().require(FAILURES);
    double[] failures = Arrays.stream(column.counts()).asDoubleStream().toArray();
    double[] trials =
        Arrays.stream(model.roles().require(TRIALS).counts()).asDoubleStream().toArray();
    for (int row = 0; row < trials.length; row++) {
      if (failures[row] > trials[row]) {
        throw column.refuse(
            row,
            "is more failures than the row's " + Decimals.brief(trials[row]) + " trials.",
            "Correct one of them.");
      }
    }
    shares(model, FAILURES, failures, trials);
  }

  private static void shares(Definition model, String role, double[] failures, double[] trials) {
    double[] im = Inputs.intensities(model, Inputs.IM);
    Expr median = model.parameter(median(im));
    Expr beta = model.parameter(beta());
    Expr effect = groupEffect(model);
    Expr chance = FragilityCurves.probability(model.column(Inputs.IM, im), median, beta, effect);
    boolean single = role.equals(FAILED);
    Law law =
        single
            ? Distributions.BERNOULLI.of(chance)
            : Distributions.BINOMIAL.of(model.column(TRIALS, trials), chance);
    observeShaken(model, role, Measured.of(law), im, failures);
    if (isSeparated(im, row -> failures[row] < trials[row], row -> failures[row] > 0)) {
      refuseSeparated(model, "no structure failed at a lower intensity than one that survived");
    }
    model.deriveByGroup("group_median", median.times(exp(effect)));
    FragilityCurves.show(
        model,
        im,
        Map.of(FAILURE, median),
        beta,
        Map.of(FAILURE, () -> Evidence.ofShares(im, failures, trials)));
    String probability =
        "Phi((log("
            + model.quoted(Inputs.IM)
            + ") - (log(median)"
            + model.plusEffect()
            + ")) / beta)";
    model.say(
        model.quoted(role)
            + " ~ "
            + (single ? "bernoulli(" : "binomial(" + model.quoted(TRIALS) + ", ")
            + probability
            + ")");
  }

  /** A structure reaches each state whose median its own, scattered, intensity passes. */
  private static void states(Definition model) {
    YamlNode listed = model.file().get("states");
    Labels labels = new Labels("states", listed, listed.texts());
    double[] im = Inputs.intensities(model, Inputs.IM);
    double[] states = labels.read(model.roles().require(STATE));
    Unknown shared = median(im);
    Map<String, Expr> medians = new LinkedHashMap<>();
    Map<String, Supplier<Evidence>> evidence = new HashMap<>();
    Expr below = Expr.MINUS_INFINITY;
    boolean separated = true;
    int count = labels.names().size();
    for (int state = 1; state < count; state++) {
      String name = labels.names().get(state);
      int least = state;
      below =
          model.parameter(
              shared.element(
                  name, below, shared.guess() * Math.exp((2.0 * state - count) / count)));
      medians.put(name, below);
      evidence.put(name, () -> Evidence.ofReaching(im, states, least));
      separated &= isSeparated(im, row -> states[row] < least, row -> states[row] >= least);
    }
    Expr beta = model.parameter(beta());
    Expr effect = groupEffect(model);
    Law felt = Distributions.NORMAL.of(log(model.column(Inputs.IM, im)).minus(effect), beta);
    observeShaken(
        model,
        STATE,
        new Graded(felt, medians.values().stream().map(Functions::log).toList(), labels.names()),
        im,
        states);
    IntStream.range(0, count)
        .filter(state -> Arrays.stream(states).noneMatch(seen -> seen == state))
        .findFirst()
        .ifPresent(
            state ->
                model.refuseMaximum(
                    "No row is in the state "
                        + Spelling.quote(labels.names().get(state))
                        + ", so the data do not place its curve.",
                    "Merge it with a neighbour, or sample the posterior by leaving out --method mle."));
    if (separated) {
      refuseSeparated(model, "no structure is in a worse state than one at a higher intensity");
    }
    model.deriveByGroup("group_factor", exp(effect));
    FragilityCurves.show(model, im, medians, beta, evidence);
    model.cannotSay("the language has no ordered parameters");
  }

  private static void capacities(Definition model) {
    Capacities.requirePlain(model.roles().require(CAPACITY), FAILED);
    double[] capacities = Inputs.intensities(model, CAPACITY);
    Capacities tests = new Capacities(model, CAPACITY, capacities, FAILED);
    Expr median = model.parameter(median(capacities));
    Expr beta = model.parameter(beta());
    // More rows cannot average out an error that they all share, so it stays in the median.
    Optional<YamlNode> sharedError = model.file().find(SHARED_ERROR);
    Expr shift =
        sharedError
            .map(sd -> model.parameter(Unknown.real("shift", 0, sd.positive())))
            .orElse(Expr.ZERO);
    if (sharedError.isPresent()) {
      model.refuseMaximum(
          "With a shared error, the likelihood alone does not determine the median.",
          "Sample the posterior, or remove 'shared_error'.");
    }
    Expr effect = groupEffect(model);
    model.roles().find(CAPACITY_ABOVE).ifPresent(tests::bracket);
    tests.observe(Distributions.LOGNORMAL.of(log(median).plus(shift).plus(effect), beta));
    model.capacity(Distributions.LOGNORMAL.of(log(median).plus(model.generalEffect()), beta));
    model.deriveByGroup("group_median", median.times(exp(effect)));
    FragilityCurves.show(
        model,
        capacities,
        Map.of(FAILURE, median),
        beta,
        Map.of(FAILURE, () -> tests.evidence(capacities)));
    model.say(
        tests.inLanguage(model.quoted(CAPACITY))
            + " ~ lognormal(log(median)"
            + (sharedError.isPresent() ? " + shift" : "")
            + model.plusEffect()
            + ", beta)");
  }

  /**
   * At an intensity of 0 nothing is damaged whatever the parameters, so such a row says nothing.
   */
  private static void observeShaken(
      Definition model, String role, Likelihood likelihood, double[] im, double[] outcomes) {
    int unshaken = 0;
    for (int row = 0; row < im.length; row++) {
      if (im[row] == 0 && outcomes[row] > 0) {
        throw model
            .roles()
            .require(Inputs.IM)
            .refuse(
                row,
                "is the intensity of a damaged structure, which a lognormal curve rules out.",
                "Correct the intensity, or delete the row if it is not known.");
      }
      unshaken += im[row] == 0 ? 1 : 0;
    }
    Observation all = Observation.of(role, likelihood, model.rows(), outcomes, outcomes);
    model.observe(unshaken == 0 ? all : all.inTableRows(row -> im[row] > 0));
    if (unshaken > 0) {
      model.note(
          "Left out "
              + Spelling.count(unshaken, "undamaged row")
              + " with an intensity of 0, which every curve fits alike.");
    }
  }

  private static boolean isSeparated(double[] im, IntPredicate survived, IntPredicate failed) {
    double highestSurvived = 0;
    double lowestFailed = Double.POSITIVE_INFINITY;
    for (int row = 0; row < im.length; row++) {
      highestSurvived = survived.test(row) ? Math.max(highestSurvived, im[row]) : highestSurvived;
      lowestFailed = failed.test(row) ? Math.min(lowestFailed, im[row]) : lowestFailed;
    }
    return highestSurvived <= lowestFailed;
  }

  private static void refuseSeparated(Definition model, String how) {
    model.refuseMaximum(
        "The data are separated: " + how + ". The likelihood then has no maximum.",
        "Sample the posterior, which exists, by leaving out --method mle.");
  }

  static Unknown median(double[] intensities) {
    return Unknown.positive("median", Inputs.typical(intensities), 1.5);
  }

  static Unknown beta() {
    return Unknown.positive("beta", 0.5, 0.75);
  }

  static Expr groupEffect(Definition model) {
    return model.groupEffect(0.5);
  }
}
