package dev.fragilis.internal.report;

import dev.fragilis.internal.diagnostics.Diagnosis;
import dev.fragilis.internal.diagnostics.Summary;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Chooses which variables to show when there is no room for all. */
final class Spotlight {
  private Spotlight() {}

  /**
   * Returns at most {@code room} rows, in their own order. Half the room goes to those that sampled
   * worst if a check failed, and one place otherwise; the rest goes to names without an index
   * first.
   */
  static List<Summary> on(Diagnosis diagnosis, List<Summary> rows, int room) {
    Set<String> chosen = new HashSet<>();
    rows.stream()
        .sorted(Comparator.comparingDouble(Spotlight::health))
        .limit(diagnosis.passed() ? 1 : (room + 1) / 2)
        .forEach(row -> chosen.add(row.variable()));
    for (Summary row :
        rows.stream().sorted(Comparator.comparing(row -> row.variable().endsWith("]"))).toList()) {
      if (chosen.size() < room) {
        chosen.add(row.variable());
      }
    }
    return rows.stream().filter(row -> chosen.contains(row.variable())).toList();
  }

  /** R-hat squared is about 1 + chains / ESS, which puts both on one scale. */
  private static double health(Summary row) {
    if (row.sd() == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double health = Math.min(row.leastEss(), 4 / Math.max(1e-9, row.rhat() - 1));
    return Double.isNaN(health) ? 0 : health;
  }
}
