package dev.fragilis.internal.study.motions;

import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.motion.Intensities;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.units.Intensity;
import dev.fragilis.internal.workflow.MotionSurvey;
import java.util.List;

/** The intensities to which a study scales its records. */
public final class IntensityLevels {
  // Five times the strongest shaking on record, in SI units.
  private static final double MOST_PGA = 20 * Accelerogram.GRAVITY;
  private static final double MOST_PGV = 25;

  private final Intensity intensity;
  private final double[] values;

  private IntensityLevels(Intensity intensity, double[] values) {
    this.intensity = intensity;
    this.values = values;
  }

  /** Reads {@code {measure, unit, levels}}. */
  public static IntensityLevels read(YamlNode node) {
    Intensity intensity = node.intensity("levels");
    boolean spectral = intensity.measure().startsWith("sa(") && intensity.period().isPresent();
    if (!spectral && !List.of("pga", "pgv").contains(intensity.measure())) {
      throw node.get("measure")
          .refuse(
              "Records cannot be scaled by " + Spelling.quote(intensity.measure()) + ".",
              "Use pga, pgv, or sa with its period in seconds, as in sa(0.6).");
    }
    MotionSurvey.requirePeriods(intensity.period().stream().toArray(), node.get("measure").place());
    double[] values = node.get("levels").numbers();
    boolean rising = values.length > 0;
    for (int i = 0; i < values.length; i++) {
      rising &= values[i] > (i == 0 ? 0 : values[i - 1]);
    }
    if (!rising) {
      throw node.get("levels")
          .refuse(
              "The levels do not rise from above 0.",
              "List positive levels, lowest first and each once.");
    }
    double most =
        (spectral ? 5 * MOST_PGA : intensity.measure().equals("pga") ? MOST_PGA : MOST_PGV)
            / intensity.toSi();
    if (values[values.length - 1] > most) {
      throw node.get("levels")
          .refuse(
              "The levels pass the limit of "
                  + Decimals.brief(most)
                  + " "
                  + intensity.unit()
                  + ", far beyond any earthquake.",
              "Check 'unit', or lower them.");
    }
    return new IntensityLevels(intensity, values);
  }

  public Intensity intensity() {
    return intensity;
  }

  /** Returns the levels in the study's unit, lowest first. */
  public double[] values() {
    return values.clone();
  }

  /** Returns how strong a motion is before it is scaled, in the study's measure and unit. */
  public double of(Accelerogram motion) {
    double si =
        switch (intensity.measure()) {
          case "pga" -> Intensities.pga(motion);
          case "pgv" -> Intensities.pgv(motion);
          default -> Intensities.sa(motion, intensity.period().orElseThrow());
        };
    return si / intensity.toSi();
  }
}
