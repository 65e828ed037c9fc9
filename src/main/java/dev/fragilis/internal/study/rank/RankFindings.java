package dev.fragilis.internal.study.rank;

import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.study.rank.Effort.Stage;
import dev.fragilis.internal.study.rank.LevelResult.OnSoil;
import dev.fragilis.internal.study.rank.Location.Bridge;
import dev.fragilis.internal.study.rank.Location.SoilChoice;
import dev.fragilis.internal.study.soil.SoilChecks;
import dev.fragilis.internal.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Takes the pieces in order, and writes each location as its last level arrives. It keeps only the
 * bridges most at risk, so memory does not grow with the inventory.
 */
final class RankFindings {
  /** How many sets of results the terminal and the report show. */
  private static final int MOST_SHOWN = 12;

  private static final Map<Damage, String> FIT_FOLDERS =
      Map.of(Damage.B_OR_WORSE, "fragility", Damage.A, "fragility-a");

  private final RankStudyFile study;
  private final RankTables tables;
  private final OutputFolder output;
  private final Effort effort = new Effort();
  private final List<LevelResult> pending = new ArrayList<>();
  private final List<BridgeDamage> shown = new ArrayList<>();
  private SoilChecks soil = SoilChecks.NONE;
  private long unresolved;
  private long samples;
  private int results;
  private int incomplete;
  private int fits;
  private int failedFits;
  private int missedRates;

  RankFindings(RankStudyFile study, RankTables tables, OutputFolder output) {
    this.study = study;
    this.tables = tables;
    this.output = output;
  }

  void accept(LevelResult result, int piece) {
    effort.add(result.effort());
    result.soils().forEach(one -> soil = soil.plus(one.checks()));
    pending.add(result);
    if (pending.size() == study.levels().size()) {
      finish(study.locations().get(piece / pending.size()));
      pending.clear();
    }
  }

  /** Returns every set of results in the study's order, or else those most at risk. */
  List<BridgeDamage> shown() {
    return results > MOST_SHOWN
        ? shown.stream().sorted(byRisk().reversed()).toList()
        : List.copyOf(shown);
  }

  int results() {
    return results;
  }

  Effort effort() {
    return effort;
  }

  /** Tells whether every level of every bridge has a probability. */
  boolean isComplete() {
    return incomplete == 0;
  }

  /** Tells whether the results are complete, and every fit passed its checks. */
  boolean passed() {
    return isComplete() && failedFits == 0;
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>(soil.warnings(study.settings().method()));
    if (unresolved > 0) {
      warnings.add(
          unresolved
              + " of "
              + samples
              + " samples are unresolved, as their soil did not converge or their strengths gave no backbone."
              + " They count as neither damaged nor sound (ranks.csv).");
    }
    if (incomplete > 0) {
      warnings.add(
          "A level has no resolved sample for "
              + Spelling.count(incomplete, "bridge")
              + ", whose annual rates are therefore NA.");
    }
    tables.groupWarning().ifPresent(warnings::add);
    if (failedFits > 0) {
      warnings.add(
          failedFits
              + " of "
              + Spelling.count(fits, "fit")
              + " failed the sampler's checks (fits.csv).");
    }
    if (missedRates > 0) {
      warnings.add(RankFit.missWarning(missedRates, fits));
    }
    return warnings;
  }

  private void finish(Location location) {
    // Bridges of a table may share a site's soil and not its place, so the first of them names
    // both.
    tables.add(
        study.isTable() ? location.bridges().get(0).name() : location.site(), location, pending);
    double[] binRates = study.region().hazardAt(location.place()).binRates(study.levels().si());
    for (int s = 0; s < location.soils().size(); s++) {
      int soilIndex = s;
      List<OnSoil> onSoil = pending.stream().map(level -> level.soils().get(soilIndex)).toList();
      for (int b = 0; b < location.bridges().size(); b++) {
        int bridgeIndex = b;
        Bridge bridge = location.bridges().get(b);
        List<byte[]> fates = onSoil.stream().map(level -> level.fates()[bridgeIndex]).toList();
        List<DamageCurve> curves =
            Damage.of(bridge.model()).stream()
                .map(damage -> DamageCurve.of(damage, fates, pending, binRates))
                .toList();
        SoilChoice choice = location.soils().get(s);
        var damage =
            new BridgeDamage(
                location, bridge, choice, curves, fit(location.nameOf(bridge, choice), curves));
        if (study.settings().keepsPgv()) {
          RankPairs.write(damage.name(), onSoil.stream().map(OnSoil::pgv).toList(), fates, output);
        }
        add(damage);
      }
    }
  }

  private List<RankFit> fit(String name, List<DamageCurve> curves) {
    List<RankFit> fitted = new ArrayList<>();
    for (DamageCurve curve : curves) {
      String parent = FIT_FOLDERS.get(curve.damage());
      if (study.fits() && parent != null) {
        Supplier<Path> folder = () -> output.file(parent + "/" + name);
        effort
            .measure(
                Stage.FITS,
                () -> RankFit.write(curve, study.levels(), study.settings().seed(), folder),
                fit -> fit.isPresent() ? 1 : 0)
            .ifPresent(fitted::add);
      }
    }
    return fitted;
  }

  private void add(BridgeDamage damage) {
    tables.add(damage);
    for (RankFit fit : damage.fits()) {
      fits++;
      failedFits += fit.passed() ? 0 : 1;
      missedRates += fit.missesTheRate() ? 1 : 0;
    }
    List<Estimate> levels = damage.curve(Damage.B_OR_WORSE).levels();
    long asked = (long) levels.size() * study.settings().samples();
    samples += asked;
    unresolved += asked - levels.stream().mapToLong(Estimate::resolved).sum();
    incomplete += levels.stream().anyMatch(level -> level.resolved() == 0) ? 1 : 0;
    results++;
    shown.add(damage);
    if (shown.size() > MOST_SHOWN) {
      shown.remove(shown.stream().min(byRisk()).orElseThrow());
    }
  }

  private static Comparator<BridgeDamage> byRisk() {
    return Comparator.comparingDouble(bridge -> bridge.curve(Damage.B_OR_WORSE).annualRate());
  }
}
