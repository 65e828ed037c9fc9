package dev.fragilis.internal.io.exchange;

import dev.fragilis.InputException;
import dev.fragilis.internal.risk.DamageCurve;
import dev.fragilis.internal.risk.Fragility;
import dev.fragilis.internal.risk.LognormalCurve;
import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.table.TableReader;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.units.Intensity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads fragility from pelicun's CSV. Its limit states are named LS1, LS2 and so on. */
public final class PelicunReader {
  /** What pelicun multiplies a non-directional demand by, unless it is told otherwise. */
  public static final double NON_DIRECTIONAL = 1.2;

  private static final Pattern SPECTRAL =
      Pattern.compile("(?:peak )?spectral ([avd])[a-z]+\\|(.+)");

  private PelicunReader() {}

  /**
   * Reads one row; the id is empty for a file's only one.
   *
   * @param nonDirectional the factor on the demand of a row that is not directional
   * @param notes hears of that factor, and of weights that are not used
   */
  public static Fragility fragility(
      Path file, String id, double nonDirectional, Consumer<String> notes) {
    Table table = TableReader.read(file);
    table.notes().forEach(notes);
    int row = Ids.pick(table.column("ID").texts(), id, file);
    Optional<Column> incomplete =
        table.find("Incomplete").filter(column -> !column.isMissing(row) && column.flag(row));
    if (incomplete.isPresent()) {
      throw incomplete
          .get()
          .refuse(
              row,
              "marks this fragility as incomplete.",
              "Fill in its parameters, and set the mark to 0.");
    }
    Intensity intensity =
        Intensity.of(
            measure(table.column("Demand-Type").text(row)),
            unit(table.column("Demand-Unit").text(row)),
            table.place(row));
    double scale = intensity.toSi();
    if (!table.column("Demand-Directional").flag(row) && nonDirectional != 1) {
      scale /= nonDirectional;
      notes.accept(
          table.place(row)
              + ": the demand is non-directional, so it is multiplied by "
              + Decimals.exact(nonDirectional)
              + ", as in pelicun. 'non_directional_factor: 1' beside 'file' turns that off.");
    }
    List<String> states = new ArrayList<>();
    List<DamageCurve> curves = new ArrayList<>();
    for (int k = 1; has(table, "LS" + k + "-Theta_0", row); k++) {
      String state = "LS" + k;
      states.add(state);
      curves.add(curve(table, state, row, scale));
      if (has(table, state + "-DamageStateWeights", row)) {
        notes.accept(
            table.place(row)
                + ": "
                + state
                + " is taken as one state; its DamageStateWeights are not used.");
      }
    }
    String next = "LS" + (states.size() + 1);
    if (states.isEmpty()
        || has(table, next + "-Family", row)
        || has(table, "LS" + (states.size() + 2) + "-Theta_0", row)) {
      throw new InputException(
          table.place(row),
          next + "-Theta_0 is missing.",
          "Give the median of each limit state, from LS1 on.");
    }
    return Fragility.fixed(intensity, states, curves);
  }

  private static DamageCurve curve(Table table, String state, int row, double scale) {
    Column family = table.column(state + "-Family");
    if (!family.text(row).equalsIgnoreCase("lognormal")) {
      throw family.refuse(row, "is not a family that is read.", "Give a lognormal fragility.");
    }
    return new LognormalCurve(
        positive(table.column(state + "-Theta_0"), row) * scale,
        positive(table.column(state + "-Theta_1"), row));
  }

  private static double positive(Column column, int row) {
    if (column.number(row) <= 0) {
      throw column.refuse(row, "is not positive.", "Theta_0 is the median, and Theta_1 is beta.");
    }
    return column.number(row);
  }

  private static boolean has(Table table, String header, int row) {
    return table.find(header).filter(column -> !column.isMissing(row)).isPresent();
  }

  private static String measure(String demand) {
    String name = Spelling.fold(demand);
    Matcher spectral = SPECTRAL.matcher(name);
    if (spectral.matches()) {
      return "s" + spectral.group(1) + "(" + spectral.group(2).strip() + ")";
    }
    return switch (name) {
      case "peak ground acceleration" -> "pga";
      case "peak ground velocity" -> "pgv";
      default -> name;
    };
  }

  /** Turns {@code inchps2} into {@code in/s2}. */
  private static String unit(String unit) {
    return unit.equals("unitless")
        ? ""
        : unit.replaceFirst("^inch", "in").replaceFirst("ps(2?)$", "/s$1");
  }
}
