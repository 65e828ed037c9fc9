package dev.fragilis.internal.model;

import dev.fragilis.internal.text.Decimals;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The curves of a family, with what is needed to tabulate and plot them.
 *
 * @param name what x is, for a sentence: {@code strain}
 * @param unit the unit of x; empty if it is not known
 * @param at the inputs to tabulate
 * @param extent the inputs to plot, closely spaced
 * @param probabilities the probability of reaching each state, mildest first
 * @param losses the mean loss, where the family has one
 * @param evidence what the data alone say of each state, and of {@link #LOSS}
 * @param appendices the family's own tables, from the parameters' values in each draw
 */
@SuppressWarnings("ArrayRecordComponent")
public record Curves(
    String name,
    String unit,
    double[] at,
    double[] extent,
    List<Curve> probabilities,
    List<Curve> losses,
    Map<String, Supplier<Evidence>> evidence,
    Function<double[][], List<Appendix>> appendices) {
  /** The state of a curve of mean loss. */
  public static final String LOSS = "loss";

  public Curves {
    probabilities = List.copyOf(probabilities);
    losses = List.copyOf(losses);
    evidence = Map.copyOf(evidence);
  }

  /** Returns these curves with the family's own tables. */
  public Curves with(Function<double[][], List<Appendix>> tables) {
    return new Curves(name, unit, at, extent, probabilities, losses, evidence, tables);
  }

  /** Returns the label of the x axis. */
  public String label() {
    String capital = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    return unit.isEmpty() ? capital : capital + " (" + unit + ")";
  }

  /** Returns a value of x for a sentence: {@code 131%} or {@code 0.5 g}. */
  public String quantity(double x) {
    return Decimals.brief(x) + (unit.isEmpty() || unit.equals("%") ? "" : " ") + unit;
  }

  public List<String> states() {
    return probabilities.stream().map(Curve::state).distinct().toList();
  }

  /** Returns one curve for each state, for a structure whose group, if any, is not known. */
  public List<Curve> general() {
    return probabilities.stream().filter(Curve::isGeneral).toList();
  }

  public boolean hasGroups() {
    return probabilities.stream().anyMatch(curve -> !curve.group().isEmpty());
  }
}
