package dev.fragilis.internal.risk;

import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.units.Intensity;
import java.util.ArrayList;
import java.util.List;

/**
 * The fragility curves of one structure, in SI units.
 *
 * @param intensity the measure, and the unit in which the user gave it
 * @param states the states' names, mildest first
 * @param draws one set of curves, or one for each draw of a posterior
 */
public record Fragility(Intensity intensity, List<String> states, List<DamageStates> draws) {
  /** Unequal dispersions always cross somewhere; by less than this, no one need hear of it. */
  private static final double UNSEEN = 1e-6;

  public Fragility {
    states = List.copyOf(states);
    draws = List.copyOf(draws);
  }

  /** Returns curves that are known exactly. */
  public static Fragility fixed(
      Intensity intensity, List<String> states, List<DamageCurve> curves) {
    return new Fragility(intensity, states, List.of(new DamageStates(curves)));
  }

  /** Returns one state's curve in each draw. */
  public List<DamageCurve> curves(int state) {
    return draws.stream().map(draw -> draw.reaching(state)).toList();
  }

  /** Returns the damage function in which each state has one loss ratio. */
  public DamageFunction withLosses(List<Double> losses) {
    return new DamageFunction(
        intensity, draws.stream().<LossModel>map(draw -> new StateLosses(draw, losses)).toList());
  }

  /** Describes each pair of neighbouring states whose curves cross within a range of intensity. */
  public List<String> crossings(double lowest, double highest) {
    List<String> found = new ArrayList<>();
    List<DamageCurve> curves = draws.get(0).curves();
    for (int state = 0; state + 1 < curves.size(); state++) {
      double widest = UNSEEN;
      double where = Double.NaN;
      for (int step = 0; step <= 400; step++) {
        double x = lowest * Math.pow(highest / lowest, step / 400.0);
        double excess = curves.get(state + 1).at(x) - curves.get(state).at(x);
        where = excess > widest ? x : where;
        widest = Math.max(widest, excess);
      }
      if (!Double.isNaN(where)) {
        found.add(
            "The curves of "
                + Spelling.quote(states.get(state))
                + " and "
                + Spelling.quote(states.get(state + 1))
                + " cross: the worse state is the likelier, by up to "
                + Decimals.significant(widest, 2)
                + " at "
                + Decimals.significant(where / intensity.toSi(), 2)
                + " "
                + intensity.unit()
                + ". The milder state's curve is raised to it there, so that no state has a negative share.");
      }
    }
    return found;
  }
}
