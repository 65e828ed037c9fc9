package dev.fragilis.internal.workflow;

import dev.fragilis.internal.math.Parallel;
import dev.fragilis.internal.model.Appendix;
import dev.fragilis.internal.model.Curve;
import dev.fragilis.internal.model.CurveBand;
import dev.fragilis.internal.model.Curves;
import dev.fragilis.internal.text.Decimals;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A family's curves at the inputs of {@code at:}. */
public record CurveTables(
    Curves curves,
    List<CurveBand> probabilities,
    List<CurveBand> losses,
    List<Appendix> appendices) {
  static final String CURVES = "curves.csv";
  static final String LOSS = "loss.csv";

  private static final int MOST_SHOWN_ROWS = 8;

  public static CurveTables of(Curves curves, double[][] values, int threads) {
    return new CurveTables(
        curves,
        bands(curves.probabilities(), curves.at(), values, threads),
        bands(curves.losses(), curves.at(), values, threads),
        curves.appendices().apply(values));
  }

  /** Returns the curves that need no group, which is all that a summary shows. */
  public static CurveTables general(Curves curves, double[][] values, int threads) {
    List<Curve> losses = curves.losses().stream().filter(Curve::isGeneral).toList();
    return new CurveTables(
        curves,
        bands(curves.general(), curves.at(), values, threads),
        bands(losses, curves.at(), values, threads),
        curves.appendices().apply(values));
  }

  /** Returns the curves at one set of values, which have no interval. */
  static CurveTables at(Curves curves, double[] values) {
    Function<Curve, CurveBand> plugIn =
        curve -> {
          double[] none = new double[curves.at().length];
          Arrays.fill(none, Double.NaN);
          return new CurveBand(
              curve,
              curves.at(),
              none,
              none,
              none,
              curve.at(curves.at(), new double[][] {values})[0]);
        };
    return new CurveTables(
        curves,
        curves.probabilities().stream().map(plugIn).toList(),
        curves.losses().stream().map(plugIn).toList(),
        curves.appendices().apply(new double[][] {values}));
  }

  static List<CurveBand> bands(List<Curve> curves, double[] x, double[][] values, int threads) {
    return Parallel.map(curves.size(), threads, k -> curves.get(k).band(x, values));
  }

  public void write(Path folder) {
    listing(probabilities, true, curves.hasGroups(), 1, "x").write(folder.resolve(CURVES));
    appendices.forEach(appendix -> appendix.table().write(folder.resolve(appendix.file())));
    if (!losses.isEmpty()) {
      listing(losses, false, curves.hasGroups(), 1, "x").write(folder.resolve(LOSS));
    }
  }

  /** Returns a few rows of each state's general curve, for a reader. */
  Listing shown() {
    List<CurveBand> general =
        probabilities.stream().filter(band -> band.curve().isGeneral()).toList();
    int rowsEach = Math.max(3, Math.min(MOST_SHOWN_ROWS, 2 * MOST_SHOWN_ROWS / general.size()));
    return listing(
        general, true, false, (curves.at().length + rowsEach - 1) / rowsEach, curves.label());
  }

  /** Returns those of the family's own tables that a reader is shown, by their captions. */
  Map<String, Listing> shownAppendices() {
    Map<String, Listing> shown = new LinkedHashMap<>();
    appendices.stream()
        .filter(appendix -> !appendix.caption().isEmpty())
        .forEach(appendix -> shown.put(appendix.caption(), Listing.of(appendix.table())));
    return shown;
  }

  /** Returns the heading of {@link #shown}. */
  String caption() {
    List<String> states = curves.states();
    return (states.size() == 1
            ? "Probability of " + states.get(0)
            : "Probability of reaching each state")
        + (curves.hasGroups() ? ", in a group not yet observed" : "")
        + ": predictive mean, 90% interval, and plug-in at the parameters' estimates";
  }

  private static Listing listing(
      List<CurveBand> bands, boolean byState, boolean byGroup, int stride, String x) {
    List<String> headers = new ArrayList<>(byState ? List.of("state") : List.of());
    headers.addAll(List.of(x, "mean", "q5", "q95", "plug_in"));
    headers.addAll(byGroup ? List.of("group") : List.of());
    Listing listing = new Listing(headers);
    for (CurveBand band : bands) {
      for (int i = stride - 1; i < band.x().length; i += stride) {
        if (byState) {
          listing.text(band.curve().state());
        }
        listing.number(band.x()[i], Decimals.brief(band.x()[i]));
        listing.numbers(band.mean()[i], band.q5()[i], band.q95()[i], band.plugIn()[i]);
        if (byGroup) {
          listing.text(band.curve().group());
        }
      }
    }
    return listing;
  }
}
