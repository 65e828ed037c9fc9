package dev.fragilis.internal.risk;

import dev.fragilis.internal.units.Intensity;
import java.util.List;

/**
 * Loss against intensity, in SI units.
 *
 * @param intensity the measure, and the unit in which the user gave it
 * @param draws one model, or one for each draw of a posterior
 */
public record DamageFunction(Intensity intensity, List<LossModel> draws) {
  public DamageFunction {
    draws = List.copyOf(draws);
  }
}
