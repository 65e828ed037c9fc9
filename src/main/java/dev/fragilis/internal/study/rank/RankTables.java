package dev.fragilis.internal.study.rank;

import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.site.SoilColumn;
import dev.fragilis.internal.structure.pier.Capacity;
import dev.fragilis.internal.structure.pier.Foundation.Springs;
import dev.fragilis.internal.structure.pier.Takeda;
import dev.fragilis.internal.study.faults.GroupTable;
import dev.fragilis.internal.study.faults.PgaLevels;
import dev.fragilis.internal.study.rank.LevelResult.OnSoil;
import dev.fragilis.internal.study.rank.Location.Bridge;
import dev.fragilis.internal.study.soil.SoilChecks;
import dev.fragilis.internal.table.CsvWriter;
import java.util.List;
import java.util.Optional;

/** The tables of the damage-rank study, written a location at a time. */
final class RankTables implements AutoCloseable {
  private final PgaLevels levels;
  private final int samples;
  private final CsvWriter ranks;
  private final CsvWriter risk;
  private final CsvWriter fits;
  private final CsvWriter piers;
  private final CsvWriter soil;
  private final GroupTable groups;

  RankTables(OutputFolder output, PgaLevels levels, int samples) {
    this.levels = levels;
    this.samples = samples;
    ranks =
        CsvWriter.create(
            output.file("ranks.csv"),
            "bridge",
            "soil",
            "state",
            "level",
            "probability",
            "mc_error",
            "q5",
            "q95",
            "motion_error",
            "fitted",
            "samples",
            "unresolved",
            "bin_rate",
            "annual_rate");
    risk =
        CsvWriter.create(
            output.file("risk.csv"),
            "bridge",
            "soil",
            "state",
            "annual_rate",
            "mc_error",
            "past_range_share");
    fits =
        CsvWriter.create(
            output.file("fits.csv"),
            "bridge",
            "soil",
            "state",
            "median",
            "q5",
            "q95",
            "beta",
            "design_effect",
            "annual_rate",
            "sampled_annual_rate",
            "passed");
    piers =
        CsvWriter.create(
            output.file("piers.csv"),
            "bridge",
            "type",
            "site",
            "period",
            "crack_displacement",
            "crack_force",
            "yield_displacement",
            "yield_force",
            "ultimate_displacement",
            "shear_capacity",
            "ductility_capacity",
            "sway_stiffness",
            "rocking_stiffness");
    soil =
        CsvWriter.create(
            output.file("soil.csv"),
            "site",
            "soil",
            "level",
            "surface_pga",
            "columns",
            "unconverged",
            "past_range",
            "largest_strain");
    groups = new GroupTable(output);
  }

  /** Adds a location's piers, and its motions and soil at each level. */
  void add(String name, Location location, List<LevelResult> results) {
    location.bridges().forEach(bridge -> addPier(location, bridge));
    for (int l = 0; l < results.size(); l++) {
      groups.add(name, levels.stated().get(l), results.get(l).group());
    }
    for (int s = 0; s < location.soils().size(); s++) {
      for (int l = 0; l < results.size(); l++) {
        OnSoil result = results.get(l).soils().get(s);
        SoilChecks checks = result.checks();
        soil.text(name).text(location.soils().get(s).label());
        soil.numbers(levels.stated().get(l), result.surfacePga() / levels.unit().toSi());
        soil.numbers(
                (double) checks.columns(),
                (double) checks.unconverged(),
                (double) checks.pastRange(),
                100 * checks.largestStrain())
            .endRow();
      }
    }
  }

  void add(BridgeDamage bridge) {
    for (DamageCurve curve : bridge.curves()) {
      double[] rates = curve.rates();
      Optional<RankFit> fit = bridge.fit(curve.damage());
      for (int l = 0; l < rates.length; l++) {
        Estimate at = curve.levels().get(l);
        begin(ranks, bridge, curve)
            .numbers(
                levels.stated().get(l),
                at.probability(),
                at.error(),
                at.lower(),
                at.upper(),
                at.motionError());
        ranks.number(fit.isPresent() ? fit.get().fitted()[l] : Double.NaN);
        ranks
            .numbers(at.resolved(), samples - at.resolved(), curve.binRates()[l], rates[l])
            .endRow();
      }
      begin(risk, bridge, curve)
          .numbers(curve.annualRate(), curve.annualRateError(), curve.pastRangeShare())
          .endRow();
    }
    for (RankFit fit : bridge.fits()) {
      begin(fits, bridge, fit.curve())
          .numbers(fit.median())
          .numbers(fit.beta(), fit.curve().designEffect());
      fits.numbers(fit.annualRate(), fit.curve().annualRate())
          .text(String.valueOf(fit.passed()))
          .endRow();
    }
  }

  Optional<String> groupWarning() {
    return groups.warning();
  }

  @Override
  public void close() {
    try (ranks;
        risk;
        fits;
        piers;
        soil) {
      groups.close();
    }
  }

  private static CsvWriter begin(CsvWriter csv, BridgeDamage bridge, DamageCurve curve) {
    return csv.text(bridge.name()).text(bridge.soil().label()).text(curve.damage().label());
  }

  private void addPier(Location location, Bridge bridge) {
    SoilColumn mean = location.ground().mean();
    Capacity capacity = bridge.model().meanCapacity();
    Takeda backbone = capacity.backbone();
    Springs springs = bridge.model().foundation().springs(mean);
    piers
        .text(bridge.name())
        .text(bridge.type())
        .text(location.site())
        .number(bridge.model().period(mean));
    piers.numbers(
        backbone.crackDisplacement(),
        backbone.crackForce(),
        backbone.yieldDisplacement(),
        backbone.yieldForce());
    piers
        .numbers(
            capacity.ultimateDisplacement(),
            capacity.shear(),
            capacity.ductility(),
            springs.sway(),
            springs.rocking())
        .endRow();
  }
}
