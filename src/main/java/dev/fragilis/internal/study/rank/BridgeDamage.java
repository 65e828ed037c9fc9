package dev.fragilis.internal.study.rank;

import dev.fragilis.internal.study.rank.Location.Bridge;
import dev.fragilis.internal.study.rank.Location.SoilChoice;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The results of one bridge on one soil.
 *
 * @param curves of its limit states, and then of the ranks
 */
record BridgeDamage(
    Location location,
    Bridge bridge,
    SoilChoice soil,
    List<DamageCurve> curves,
    List<RankFit> fits) {
  String name() {
    return location.nameOf(bridge, soil);
  }

  DamageCurve curve(Damage damage) {
    return curves.stream().filter(curve -> curve.damage().equals(damage)).findFirst().orElseThrow();
  }

  Optional<RankFit> fit(Damage damage) {
    return fits.stream().filter(fit -> fit.curve().damage().equals(damage)).findFirst();
  }

  double period() {
    return bridge.model().period(location.ground().mean());
  }

  /** Returns the limit state that is reached most often in a year, if any ever is. */
  Optional<Damage> leadingState() {
    return curves.stream()
        .filter(curve -> !curve.damage().isRank() && curve.annualRate() > 0)
        .max(Comparator.comparingDouble(DamageCurve::annualRate))
        .map(DamageCurve::damage);
  }
}
