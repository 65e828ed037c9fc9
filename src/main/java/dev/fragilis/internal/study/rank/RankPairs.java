package dev.fragilis.internal.study.rank;

import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.table.CsvWriter;
import dev.fragilis.internal.text.Decimals;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Writes a bridge's pairs of surface PGV and rank, with a model file that fits them. */
final class RankPairs {
  private static final List<String> RANKS = List.of("none", "B", "A");

  /** PGVs are rounded to this, so that equal pairs merge and the fit has few rows. */
  private static final int FIGURES = 3;

  private static final String MODEL =
      """
      # Simulated piers, many to each motion: the fit's intervals are narrower than the evidence.
      # The limit states do not tell ranks D and C apart (none), nor A and As (A).
      family: damage-function
      data: %s
      intensity: {measure: pgv, unit: cm/s}
      ranks: {none: 0, B: 0.5, A: 0.8}
      bounds: [0.3, 0.65]
      """;

  private RankPairs() {}

  /** Takes the PGVs in m/s and the fates, of every sample at each level. */
  static void write(String bridge, List<float[]> pgv, List<byte[]> fates, OutputFolder output) {
    Map<Double, int[]> counts = new TreeMap<>();
    for (int l = 0; l < fates.size(); l++) {
      for (int i = 0; i < fates.get(l).length; i++) {
        byte fate = fates.get(l)[i];
        if (Damage.isResolved(fate)) {
          double rounded = Decimals.parse(Decimals.significant(100.0 * pgv.get(l)[i], FIGURES));
          int rank = Damage.A.holds(fate) ? 2 : Damage.B.holds(fate) ? 1 : 0;
          counts.computeIfAbsent(rounded, unused -> new int[RANKS.size()])[rank]++;
        }
      }
    }
    try (var csv =
        CsvWriter.create(output.file("pairs/" + bridge + ".csv"), "im", "rank", "count")) {
      counts.forEach(
          (im, byRank) ->
              IntStream.range(0, byRank.length)
                  .filter(rank -> byRank[rank] > 0)
                  .forEach(
                      rank -> csv.number(im).text(RANKS.get(rank)).number(byRank[rank]).endRow()));
    }
    output.write("pairs/" + bridge + ".yaml", MODEL.formatted('"' + bridge + ".csv\""));
  }
}
