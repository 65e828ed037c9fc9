package dev.fragilis.internal.study.retrofit;

import dev.fragilis.internal.hazard.SiteHazard;
import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.math.Progress;
import dev.fragilis.internal.risk.RiskIntegral;
import dev.fragilis.internal.risk.SiteRisk;
import dev.fragilis.internal.risk.retrofit.Bridge;
import dev.fragilis.internal.risk.retrofit.Costing;
import dev.fragilis.internal.risk.retrofit.Deterioration;
import dev.fragilis.internal.risk.retrofit.Portfolio;
import dev.fragilis.internal.study.Findings;
import dev.fragilis.internal.study.Study;
import dev.fragilis.internal.study.risk.Coverage;
import dev.fragilis.internal.study.risk.Inputs;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.units.Intensity;
import dev.fragilis.internal.workflow.Context;
import dev.fragilis.internal.workflow.Outcome;
import dev.fragilis.internal.workflow.Posteriors;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The order in which to retrofit bridges, by life-cycle cost (Masumoto, Yoshida and Sato). */
public final class RetrofitStudy implements Study {
  /** A small table can afford all the draws of a usual run. */
  private static final int SMALL_TABLE = 1000;

  private static final int DRAWS_IF_SMALL = 4000;
  private static final int DRAWS = 1000;
  private static final int MOST_YEARS = 200;

  @Override
  public List<String> keys() {
    return List.of(
        "bridges",
        "columns",
        "intensity",
        "hazard",
        "deterioration",
        "years",
        "per_year",
        "budget",
        "discount_rate",
        "social_multiplier",
        "multipliers",
        "formula",
        "draws",
        Posteriors.ACCEPT_KEY);
  }

  @Override
  public Outcome run(YamlNode file, Context context, OutputFolder output, RunRecord record) {
    Costing costing = costing(file);
    Limits limits = new Limits(file, costing.years());
    double[] multipliers = multipliers(file, costing.socialMultiplier());
    Findings findings = new Findings(context);
    Table rows = file.get("bridges").table();
    int usualDraws = rows.rowCount() <= SMALL_TABLE ? DRAWS_IF_SMALL : DRAWS;
    Inputs inputs =
        new Inputs(
            file,
            file.find("draws").map(node -> node.integer(2, 100_000)).orElse(usualDraws),
            context,
            findings);
    Deterioration deterioration =
        file.find("deterioration")
            .map(node -> DeteriorationFile.read(node, inputs, findings))
            .orElse(Deterioration.NONE);
    BridgeTable table = new BridgeTable(file, rows, inputs, findings);
    List<Bridge> bridges = table.bridges();
    for (Path named : table.files()) {
      output.protect(named);
      record.hash(named);
    }
    warnOfCoverage(bridges, table.intensity(), costing.years(), findings);
    List<String> tooDear =
        bridges.stream()
            .filter(bridge -> bridge.retrofitCost() > limits.largestBudget())
            .map(Bridge::name)
            .toList();
    if (!tooDear.isEmpty()) {
      findings.warn(
          "These retrofits cost more than any year's budget, and cannot be scheduled: "
              + Spelling.list(tooDear)
              + ".");
    }

    Portfolio portfolio;
    try (Progress progress = context.console().progress("Appraising", bridges.size())) {
      portfolio = new Portfolio(bridges, deterioration, costing, context.threads(), progress);
    }
    Priorities priorities =
        Priorities.of(
            portfolio,
            limits,
            costing.socialMultiplier(),
            multipliers,
            file.has("deterioration"),
            context.threads());
    record
        .put("draws", portfolio.draws())
        .put("proved_optimal", priorities.optimum().proved())
        .put("gap", priorities.optimum().gap());
    RetrofitTables.write(priorities, output);
    RetrofitSummary.tell(priorities, findings);
    findings.report(
        "Retrofit priority",
        output,
        page -> new RetrofitPlots(priorities).addTo(page, deterioration));
    return Outcome.DONE;
  }

  private static Costing costing(YamlNode file) {
    return new Costing(
        file.get("years").integer(1, MOST_YEARS),
        file.find("discount_rate").map(node -> node.between(-0.1, 0.5)).orElse(0.0),
        file.find("social_multiplier").map(YamlNode::positive).orElse(1.0),
        file.find("formula").filter(node -> node.choice("annual", "eq5").equals("eq5")).isPresent()
            ? Costing.Formula.EQ5
            : Costing.Formula.ANNUAL);
  }

  private static double[] multipliers(YamlNode file, double own) {
    DoubleStream others =
        file.find("multipliers")
            .map(node -> node.list().stream().mapToDouble(YamlNode::positive))
            .orElseGet(() -> DoubleStream.of(1, 2, 5, 10));
    return DoubleStream.concat(others, DoubleStream.of(own)).sorted().distinct().toArray();
  }

  /** One warning stands for all: a portfolio's bridges mostly share the fault of their curves. */
  private static void warnOfCoverage(
      List<Bridge> bridges, Intensity intensity, int years, Findings findings) {
    Map<SiteHazard, List<Bridge>> bySite =
        bridges.stream()
            .collect(Collectors.groupingBy(Bridge::site, LinkedHashMap::new, Collectors.toList()));
    List<String> warnings = new ArrayList<>();
    bySite.forEach(
        (site, atSite) -> {
          SiteRisk risk = new SiteRisk(site, years, RiskIntegral.Rule.EXACT);
          for (Bridge bridge : atSite) {
            bridge.elements().stream()
                .flatMap(element -> Stream.of(element.before(), element.after()))
                .filter(Objects::nonNull)
                .flatMap(
                    phase ->
                        Coverage.warnings(
                            site, risk, phase.fragility(), Spelling.quote(bridge.name()), intensity)
                            .stream())
                .findFirst()
                .ifPresent(warnings::add);
          }
        });
    if (!warnings.isEmpty()) {
      findings.warn(
          warnings.get(0)
              + (warnings.size() > 1
                  ? " The hazard of "
                      + Spelling.count(warnings.size() - 1, "other bridge")
                      + " falls short too."
                  : ""));
    }
  }
}
