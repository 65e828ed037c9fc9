package dev.fragilis.internal.report;

import java.util.ArrayList;
import java.util.List;

/** A pair of axes and the marks on them, drawn in order. Immutable. */
public record Panel(String title, Axis x, Axis y, List<Mark> marks) {
  /** An empty cell in a grid of panels. */
  public static final Panel BLANK = of(Axis.linear(""), Axis.linear(""));

  public Panel {
    marks = List.copyOf(marks);
  }

  public static Panel of(Axis x, Axis y, Mark... marks) {
    return of(x, y, List.of(marks));
  }

  public static Panel of(Axis x, Axis y, List<Mark> marks) {
    return new Panel("", x, y, marks);
  }

  public Panel titled(String text) {
    return new Panel(text, x, y, marks);
  }

  /** Returns a panel with more marks on top of these. */
  public Panel with(Mark... more) {
    List<Mark> all = new ArrayList<>(marks);
    all.addAll(List.of(more));
    return new Panel(title, x, y, all);
  }
}
