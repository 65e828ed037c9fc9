package dev.fragilis.internal.workflow;

import dev.fragilis.internal.math.Special;
import dev.fragilis.internal.math.markov.YearlyChain;
import dev.fragilis.internal.model.Curve;
import dev.fragilis.internal.model.family.LossRanks;
import dev.fragilis.internal.posterior.Draws;
import dev.fragilis.internal.risk.DamageCurve;
import dev.fragilis.internal.risk.DamageFunction;
import dev.fragilis.internal.risk.DamageStates;
import dev.fragilis.internal.risk.Fragility;
import dev.fragilis.internal.risk.LogisticLoss;
import dev.fragilis.internal.risk.LognormalCurve;
import dev.fragilis.internal.risk.LossModel;
import dev.fragilis.internal.risk.LossWithEnds;
import dev.fragilis.internal.units.Intensity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A fitted fragility or damage function as curves in SI units, one set for each draw.
 *
 * @param intensity what the run's {@code im} is
 * @param group the group meant, or {@link Curve#NEW_GROUP} for one that has not been observed
 */
public record RunCurves(Run run, Intensity intensity, String group) {
  public static final String FRAGILITY = "fragility";
  public static final String DAMAGE_FUNCTION = "damage-function";

  /** Returns the groups that have curves: only the empty name, for a run without groups. */
  public static List<String> groups(Run run) {
    return run.setup().curves().orElseThrow().probabilities().stream()
        .map(Curve::group)
        .distinct()
        .toList();
  }

  public List<String> states() {
    return run.setup().curves().orElseThrow().states();
  }

  /** Returns the curves of the states or, for a damage function, of the ranks. */
  public Fragility fragility() {
    List<DamageStates> draws = new ArrayList<>();
    if (isDamageFunction()) {
      double[] bounds = LossRanks.boundsOf(run.setup().file());
      betaLosses()
          .forEach(
              loss ->
                  draws.add(
                      new DamageStates(
                          Arrays.stream(bounds).mapToObj(loss::exceeding).toList(), true)));
    } else {
      List<List<LognormalCurve>> byState = states().stream().map(this::lognormals).toList();
      for (int d = 0; d < run.draws().size(); d++) {
        int draw = d;
        draws.add(
            new DamageStates(
                byState.stream().<DamageCurve>map(curves -> curves.get(draw)).toList()));
      }
    }
    return new Fragility(intensity, states(), draws);
  }

  /** Returns one state's curve in each draw of a run of the family {@code fragility}. */
  public List<LognormalCurve> lognormals(String state) {
    Draws draws = run.draws();
    double[] medians =
        draws.column(draws.has("median[" + state + "]") ? "median[" + state + "]" : "median");
    double[] betas = draws.column("beta");
    double[] shifts = shifts(draws, group);
    double toSi = intensity.toSi();
    return IntStream.range(0, betas.length)
        .mapToObj(d -> new LognormalCurve(medians[d] * Math.exp(shifts[d]) * toSi, betas[d]))
        .toList();
  }

  /** Returns the damage function of that family, or of a fragility whose file gives its losses. */
  public Optional<DamageFunction> damageFunction() {
    if (isDamageFunction()) {
      return Optional.of(new DamageFunction(intensity, betaLosses()));
    }
    return run.setup()
        .file()
        .find("losses")
        .map(node -> states().stream().map(state -> node.get(state).number()).toList())
        .map(losses -> fragility().withLosses(losses));
  }

  public boolean isDamageFunction() {
    return run.setup().family().equals(DAMAGE_FUNCTION);
  }

  private List<LossModel> betaLosses() {
    Draws draws = run.draws();
    LogisticLoss.Held held =
        Arrays.stream(LogisticLoss.Held.values())
            .filter(shape -> draws.has(shape.key()))
            .findFirst()
            .orElseThrow();
    double[] shifts = shifts(draws, group);
    List<LossModel> losses = new ArrayList<>();
    for (int d = 0; d < draws.size(); d++) {
      LossModel loss =
          new LogisticLoss(
              draws.value("beta1", d) + shifts[d],
              draws.value("beta2", d) / intensity.toSi(),
              held,
              draws.value(held.key(), d));
      losses.add(
          draws.has("zero1")
              ? new LossWithEnds(loss, logistic("zero", d), logistic("one", d))
              : loss);
    }
    return losses;
  }

  private DamageCurve logistic(String end, int draw) {
    double intercept = run.draws().value(end + "1", draw);
    double slope = run.draws().value(end + "2", draw) / intensity.toSi();
    return x -> Special.inverseLogit(intercept + slope * x);
  }

  /** The group's shift of the location in each draw. */
  private static double[] shifts(Draws draws, String group) {
    double[] shifts = new double[draws.size()];
    if (!group.isEmpty()) {
      Arrays.setAll(
          shifts,
          d ->
              draws.value("tau", d)
                  * (group.equals(Curve.NEW_GROUP)
                      ? Curve.newEffect(d)
                      : draws.value("z[" + group + "]", d)));
    }
    return shifts;
  }

  /** Returns the yearly chain in each draw of a run of the family {@code deterioration}. */
  public static List<YearlyChain> chains(Run run, String group) {
    List<String> rates =
        run.model().parameterNames().stream().filter(name -> name.startsWith("rate[")).toList();
    double[] shifts = shifts(run.draws(), group);
    return IntStream.range(0, shifts.length)
        .mapToObj(
            d ->
                YearlyChain.ofRates(
                    rates.stream()
                        .mapToDouble(rate -> run.draws().value(rate, d) * Math.exp(shifts[d]))
                        .toArray()))
        .toList();
  }
}
