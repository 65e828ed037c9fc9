package dev.fragilis.internal.study.risk;

import dev.fragilis.internal.hazard.SiteHazard;
import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.io.hazard.HazardReader;
import dev.fragilis.internal.io.hazard.Hazards;
import dev.fragilis.internal.risk.DamageFunction;
import dev.fragilis.internal.risk.Fragility;
import dev.fragilis.internal.risk.RiskIntegral;
import dev.fragilis.internal.risk.SiteRisk;
import dev.fragilis.internal.study.Findings;
import dev.fragilis.internal.study.Study;
import dev.fragilis.internal.units.Intensity;
import dev.fragilis.internal.workflow.Context;
import dev.fragilis.internal.workflow.Outcome;
import dev.fragilis.internal.workflow.Posteriors;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Hazard times fragility at one site, and expected annual loss from a damage function. */
public final class RiskStudy implements Study {
  private static final double MOST_YEARS = 10_000;

  @Override
  public List<String> keys() {
    return List.of(
        "hazard",
        "fragility",
        "losses",
        "damage_function",
        "value",
        "years",
        "rule",
        "risk_targeted",
        Posteriors.ACCEPT_KEY);
  }

  @Override
  public Outcome run(YamlNode file, Context context, OutputFolder output, RunRecord record) {
    YamlNode hazard = file.get("hazard");
    file.get("years").positive();
    double years = file.get("years").between(0, MOST_YEARS);
    String ruleName =
        file.find("rule").map(node -> node.choice("exact", "openquake")).orElse("exact");
    RiskIntegral.Rule rule = RiskIntegral.Rule.valueOf(ruleName.toUpperCase(Locale.ROOT));
    double value = file.find("value").map(YamlNode::positive).orElse(1.0);
    Findings findings = new Findings(context);
    Inputs inputs = new Inputs(file, 0, context, findings);
    Optional<Fragility> fragility = file.find("fragility").map(inputs::fragility);
    Optional<DamageFunction> damage = damageFunction(file, fragility, inputs);
    Optional<DesignMotion> design = file.find("risk_targeted").map(DesignMotion::read);
    Hazards hazards = hazards(file, fragility, damage, findings);
    Intensity intensity = fragility.map(Fragility::intensity).orElse(hazards.intensity());
    SiteHazard site = hazards.chosenBy(hazard);
    var exposure = new Exposure(site, years, new SiteRisk(site, years, rule), context.threads());

    Optional<StateRisks> states = fragility.map(curves -> new StateRisks(curves, exposure));
    Optional<AnnualLoss> loss = damage.map(function -> new AnnualLoss(function, value, exposure));
    states.ifPresent(risks -> risks.tell(findings, output));
    loss.ifPresent(annual -> annual.tell(findings, output));
    design.ifPresent(motion -> motion.tell(exposure, intensity, findings, output));
    findings.report(
        site.name().isEmpty() ? "Seismic risk" : "Seismic risk at " + site.name(),
        output,
        page -> {
          page.figure(
              HazardPlot.of(exposure, intensity),
              "How often each level is exceeded."
                  + (exposure.isTimeDependent()
                      ? " Rates are averaged over the " + exposure.span() + "."
                      : ""));
          states.ifPresent(risks -> risks.plot(page));
          loss.ifPresent(annual -> annual.plot(page));
        });
    return Outcome.DONE;
  }

  private static Hazards hazards(
      YamlNode file,
      Optional<Fragility> fragility,
      Optional<DamageFunction> damage,
      Findings findings) {
    Optional<Intensity> wanted =
        fragility.map(Fragility::intensity).or(() -> damage.map(DamageFunction::intensity));
    if (wanted.isPresent()) {
      damage.ifPresent(
          function ->
              function
                  .intensity()
                  .factorTo(wanted.get(), file.find("damage_function").orElse(file).place()));
      return HazardReader.read(file.get("hazard"), wanted.get(), findings::note);
    }
    if (!file.has("risk_targeted")) {
      throw file.refuse(
          "The study has neither 'fragility' nor 'damage_function'.", "Add one, or both.");
    }
    return HazardReader.read(file.get("hazard"), findings::note);
  }

  private static Optional<DamageFunction> damageFunction(
      YamlNode file, Optional<Fragility> fragility, Inputs inputs) {
    if (file.has("losses")) {
      if (file.has("damage_function") || fragility.isEmpty()) {
        throw file.get("losses")
            .refuse(
                "'losses' makes a damage function of the fragility's states.",
                "Give it with 'fragility', and without 'damage_function'.");
      }
      return Optional.of(
          fragility.get().withLosses(stateLosses(file.get("losses"), fragility.get().states())));
    }
    Optional<DamageFunction> function =
        file.find("damage_function")
            .map(inputs::damageFunction)
            .or(() -> file.find("fragility").flatMap(inputs::damageFunctionBehind));
    if (function.isEmpty() && file.has("value")) {
      throw file.get("value")
          .refuse(
              "The value is not used, since no loss is given.",
              "Add 'losses' or 'damage_function'.");
    }
    return function;
  }

  private static List<Double> stateLosses(YamlNode node, List<String> states) {
    node.allowKeys(states);
    double[] losses = new double[states.size()];
    for (int state = 0; state < losses.length; state++) {
      losses[state] = node.get(states.get(state)).between(0, 1);
      if (state > 0 && losses[state] < losses[state - 1]) {
        throw node.get(states.get(state))
            .refuse(
                "This loss is below that of a milder state.",
                "Give the whole loss ratio of each state, not its increase.");
      }
    }
    return Arrays.stream(losses).boxed().toList();
  }
}
