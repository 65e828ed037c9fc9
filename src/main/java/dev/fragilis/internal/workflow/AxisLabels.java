package dev.fragilis.internal.workflow;

import dev.fragilis.internal.model.Curves;
import dev.fragilis.internal.model.Setup;
import java.util.Locale;

/** The names of a family's quantities with their units. A declared model states no units. */
final class AxisLabels {
  private AxisLabels() {}

  static String ofVariable(String name, Setup setup) {
    String stem = name.replaceFirst("^group_", "").replaceFirst("\\[.*", "");
    String unit = unitOfInput(setup);
    return withUnit(
        name,
        switch (setup.family() + " " + stem) {
          case "rupture mu", "rupture sigma", "rupture median", "rupture scale" -> "× allowable";
          case "rupture age_effect" -> "per year";
          case "fragility median" -> unit;
          case "damage-function beta2", "damage-function zero2", "damage-function one2" ->
              unit.isEmpty() ? "" : "per " + unit;
          case "deterioration rate" -> "per year";
          default -> "";
        });
  }

  static String ofObserved(String name, Setup setup) {
    if (setup.family().equals(Setup.DECLARED)) {
      return name;
    }
    String capital = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    return withUnit(capital, setup.capacity().isPresent() ? unitOfInput(setup) : "");
  }

  private static String unitOfInput(Setup setup) {
    return setup.curves().map(Curves::unit).orElse("");
  }

  private static String withUnit(String name, String unit) {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }
}
