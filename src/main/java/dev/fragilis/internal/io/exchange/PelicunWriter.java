package dev.fragilis.internal.io.exchange;

import dev.fragilis.InputException;
import dev.fragilis.internal.risk.LognormalCurve;
import dev.fragilis.internal.table.CsvWriter;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.units.Dimension;
import dev.fragilis.internal.units.Intensity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes fragility as pelicun's CSV. */
public final class PelicunWriter {
  private PelicunWriter() {}

  /**
   * Writes a row for each id, with its curves, given in SI units, as LS1, LS2 and so on. The demand
   * is marked directional, or else pelicun would multiply it by 1.2.
   */
  public static void write(
      Path file, Map<String, List<LognormalCurve>> functions, Intensity intensity, String place) {
    String demand = demand(intensity, place);
    boolean velocity = intensity.measure().equals("pgv");
    double fromSi = velocity ? 100 : 1 / Dimension.GRAVITY;
    List<String> headers =
        new ArrayList<>(
            List.of(
                "ID",
                "Incomplete",
                "Demand-Type",
                "Demand-Unit",
                "Demand-Offset",
                "Demand-Directional"));
    for (int k = 1; k <= functions.values().iterator().next().size(); k++) {
      for (String field : List.of("Family", "Theta_0", "Theta_1", "DamageStateWeights")) {
        headers.add("LS" + k + "-" + field);
      }
    }
    try (CsvWriter csv = CsvWriter.create(file, headers)) {
      functions.forEach(
          (id, curves) -> {
            csv.text(id).number(0).text(demand).text(velocity ? "cmps" : "g").number(0).number(1);
            curves.forEach(
                curve ->
                    csv.text("lognormal")
                        .number(curve.median() * fromSi)
                        .number(curve.beta())
                        .text(""));
            csv.endRow();
          });
    }
  }

  private static String demand(Intensity intensity, String place) {
    if (intensity.measure().startsWith("sa(") && intensity.period().isPresent()) {
      return "Peak Spectral Acceleration|" + NrmlWriter.decimalPeriod(intensity);
    }
    return switch (intensity.measure()) {
      case "pga" -> "Peak Ground Acceleration";
      case "pgv" -> "Peak Ground Velocity";
      default ->
          throw new InputException(
              place,
              "No demand of pelicun's is known for " + Spelling.quote(intensity.measure()) + ".",
              "Fit the model in pga, pgv or sa(T).");
    };
  }
}
