package dev.fragilis.internal.report;

import dev.fragilis.internal.report.Drawing.Anchor;
import dev.fragilis.internal.report.Drawing.Face;
import dev.fragilis.internal.report.Drawing.Item;
import dev.fragilis.internal.report.Drawing.Text;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lays a figure out from the top: the title, the legend, then the rows of panels. */
final class Layout {
  private static final int WIDTH = 720;
  private static final int MARGIN = 8;
  private static final int RIGHT_OF_PANEL = 16;
  private static final int KEY_WIDTH = 24;
  private static final int LINE_HEIGHT = 19;

  private final Figure figure;
  private final List<Item> items = new ArrayList<>();
  private int y = MARGIN;

  private Layout(Figure figure) {
    this.figure = figure;
  }

  static Drawing of(Figure figure) {
    Layout layout = new Layout(figure);
    layout.addTitle();
    layout.addLegend();
    layout.addPanels();
    layout.items.removeIf(item -> item instanceof Text text && text.text().isBlank());
    return new Drawing(WIDTH, layout.y + MARGIN / 2, layout.items);
  }

  private void addTitle() {
    if (!figure.title().isEmpty()) {
      String title = Face.TITLE.shorten(figure.title(), WIDTH - 2 * MARGIN - 4);
      items.add(new Text(title, MARGIN + 4, y + 14, Face.TITLE, Anchor.START, 0));
      y += 24;
    }
  }

  private void addLegend() {
    Map<String, Map<Mark.Form, Mark.Style>> entries = new LinkedHashMap<>();
    for (Panel panel : figure.panels()) {
      for (Mark mark : panel.marks()) {
        if (!mark.style.label().isEmpty()) {
          entries
              .computeIfAbsent(mark.style.label(), unused -> new LinkedHashMap<>())
              .putIfAbsent(mark.form, mark.style);
        }
      }
    }
    double x = MARGIN + 4;
    for (Map.Entry<String, Map<Mark.Form, Mark.Style>> entry : entries.entrySet()) {
      String label = Face.SMALL.shorten(entry.getKey(), WIDTH - 3 * KEY_WIDTH);
      double width = KEY_WIDTH + 5 + Face.SMALL.width(label);
      if (x + width > WIDTH - MARGIN) {
        x = MARGIN + 4;
        y += LINE_HEIGHT;
      }
      for (Map.Entry<Mark.Form, Mark.Style> key : entry.getValue().entrySet()) {
        addKey(key.getKey(), key.getValue(), x, y + 9);
      }
      items.add(new Text(label, x + KEY_WIDTH + 5, y + 13, Face.SMALL, Anchor.START, 0));
      x += width + 16;
    }
    y += entries.isEmpty() ? 0 : LINE_HEIGHT;
  }

  private void addKey(Mark.Form form, Mark.Style style, double x, double middle) {
    Recorder key = new Recorder();
    key.setColor(MarkPainter.color(style));
    switch (form) {
      case FILL -> key.fill(new Rectangle2D.Double(x, middle - 6, KEY_WIDTH, 12));
      case POINTS -> {
        key.setColor(MarkPainter.color(style.legible(6)));
        MarkPainter.marker(style.legible(6)).paint(key, x + KEY_WIDTH / 2.0, middle, 0);
      }
      case STROKE, RULE -> {
        key.setStroke(MarkPainter.stroke(style.legible(1.3)));
        key.setColor(MarkPainter.color(style.legible(1.3)));
        key.draw(new Line2D.Double(x, middle, x + KEY_WIDTH, middle));
      }
    }
    items.addAll(key.items());
  }

  private void addPanels() {
    int columns = figure.columns();
    int cellWidth = (WIDTH - 2 * MARGIN) / columns;
    int plotHeight = plotHeight(cellWidth);
    List<PanelFrame> frames = new ArrayList<>();
    int[] left = new int[columns];
    for (Panel panel : figure.panels()) {
      PanelFrame frame = new PanelFrame(panel, cellWidth, plotHeight);
      int column = frames.size() % columns;
      left[column] = Math.max(left[column], panel.equals(Panel.BLANK) ? 0 : frame.left());
      frames.add(frame);
    }
    int margins = 0;
    for (int margin : left) {
      margins += margin + RIGHT_OF_PANEL;
    }
    int plotWidth = Math.max(30, (WIDTH - 2 * MARGIN - margins) / columns);
    for (int first = 0; first < frames.size(); first += columns) {
      List<PanelFrame> row = frames.subList(first, Math.min(frames.size(), first + columns));
      y += row.stream().mapToInt(PanelFrame::top).max().orElseThrow();
      int x = MARGIN;
      for (int column = 0; column < row.size(); column++) {
        x += left[column];
        if (!figure.panels().get(first + column).equals(Panel.BLANK)) {
          row.get(column)
              .draw(new Rectangle2D.Double(x, y, plotWidth, plotHeight), left[column], items);
        }
        x += plotWidth + RIGHT_OF_PANEL;
      }
      y += plotHeight + row.stream().mapToInt(PanelFrame::bottom).max().orElseThrow();
    }
  }

  private int plotHeight(int cellWidth) {
    if (!Double.isNaN(figure.aspect())) {
      return (int) Math.max(40, figure.aspect() * (cellWidth - 60));
    }
    if (figure.panels().stream().allMatch(panel -> panel.y().kind() == Axis.Kind.CATEGORIES)) {
      int names =
          figure.panels().stream()
              .mapToInt(panel -> panel.y().categories().size())
              .max()
              .orElseThrow();
      return Math.min(1000, 40 + 22 * names);
    }
    boolean strip = figure.columns() > 2 && figure.panels().size() == figure.columns();
    double aspect =
        strip ? 0.95 : figure.columns() > 1 ? 0.7 : figure.panels().size() > 1 ? 0.28 : 0.52;
    return (int) (aspect * (cellWidth - 60));
  }
}
