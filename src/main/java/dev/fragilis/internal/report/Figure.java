package dev.fragilis.internal.report;

import java.util.List;

/**
 * The description of a plot: panels in a grid, under one legend made from the marks' labels.
 *
 * @param name the file's name without its extension; any text, which is made safe when written
 * @param title shown above the panels; may be empty
 * @param aspect a panel's height over its width, or NaN to choose it from the grid
 */
public record Figure(String name, String title, int columns, List<Panel> panels, double aspect) {
  public Figure {
    panels = List.copyOf(panels);
    if (panels.isEmpty() || columns < 1) {
      throw new IllegalArgumentException("the figure " + name + " has no panels");
    }
    columns = Math.min(columns, panels.size());
  }

  public static Figure of(String name, String title, Panel panel) {
    return grid(name, title, 1, List.of(panel));
  }

  /** Returns panels row by row, in a number of columns that suits their count. */
  public static Figure grid(String name, String title, List<Panel> panels) {
    return grid(name, title, panels.size() <= 2 || panels.size() == 4 ? 2 : 3, panels);
  }

  /** Returns panels row by row. */
  public static Figure grid(String name, String title, int columns, List<Panel> panels) {
    return new Figure(name, title, columns, panels, Double.NaN);
  }

  public Figure withAspect(double heightOverWidth) {
    return new Figure(name, title, columns, panels, heightOverWidth);
  }
}
