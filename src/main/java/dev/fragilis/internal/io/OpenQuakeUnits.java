package dev.fragilis.internal.io;

import dev.fragilis.internal.units.Intensity;
import java.util.Optional;

/** The units that OpenQuake's files take for granted. */
public final class OpenQuakeUnits {
  private OpenQuakeUnits() {}

  /** Returns the unit of a measure: g for accelerations, cm/s for PGV and cm for PGD. */
  public static Optional<String> of(String measure) {
    return switch (Intensity.measureNamed(measure).replaceFirst("\\(.*", "")) {
      case "pga", "sa", "avgsa" -> Optional.of("g");
      case "pgv" -> Optional.of("cm/s");
      case "pgd" -> Optional.of("cm");
      default -> Optional.empty();
    };
  }
}
