package dev.fragilis.internal.risk.retrofit;

import dev.fragilis.internal.hazard.SiteHazard;
import dev.fragilis.internal.risk.DamageCurve;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A bridge that may be retrofitted.
 *
 * @param age whole years of deterioration at the start of year 1
 */
public record Bridge(
    String name, SiteHazard site, int age, double retrofitCost, List<Element> elements) {
  public Bridge {
    elements = List.copyOf(elements);
  }

  /** A part that can be damaged. It carries no risk in a phase in which it does not exist. */
  public record Element(String name, @Nullable Phase before, @Nullable Phase after) {}

  /**
   * An element before or after the retrofit.
   *
   * @param fragility one curve, or one for each draw
   * @param loss the cost of its damage, before the social multiplier
   */
  public record Phase(List<DamageCurve> fragility, double loss) {}
}
