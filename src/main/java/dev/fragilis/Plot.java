package dev.fragilis;

import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Plots;
import java.util.List;

/** A plot, which a notebook shows inline. Instances are immutable. */
public final class Plot {
  private final Figure figure;

  private Plot(Figure figure) {
    this.figure = figure;
  }

  static Plot named(String name, List<Figure> figures) {
    return new Plot(
        figures.get(Lookup.indexOf(name, figures.stream().map(Figure::name).toList(), "plot")));
  }

  /** Returns the plot as the bytes of a PNG file. */
  public byte[] png() {
    return Plots.png(figure);
  }

  /** Returns the plot as the text of an SVG file. */
  public String svg() {
    return Plots.svg(figure);
  }

  /** Returns its title. */
  @Override
  public String toString() {
    return figure.title();
  }
}
