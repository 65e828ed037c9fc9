package dev.fragilis.internal.report;

import dev.fragilis.internal.report.Drawing.Anchor;
import dev.fragilis.internal.report.Drawing.Face;
import dev.fragilis.internal.report.Drawing.Item;
import dev.fragilis.internal.report.Drawing.Outline;
import dev.fragilis.internal.report.Drawing.Text;
import dev.fragilis.internal.report.Scale.Tick;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** The title, ticks and labels around one panel, and the margins that they need. */
final class PanelFrame {
  private static final Color AXIS = new Color(0x4D4D4D);
  private static final Color GRID = new Color(0xECECEC);
  private static final BasicStroke HAIRLINE = new BasicStroke(0.8f);
  private static final int LABEL_ROOM = 20;
  private static final int SLANT = 40;
  private static final int LONGEST_SLANTED = 130;

  private final Panel panel;
  private final Scale across;
  private final Scale up;
  private final List<Tick> yTicks;
  private final double cellWidth;
  private final boolean slanted;

  PanelFrame(Panel panel, double cellWidth, double plotHeight) {
    this.panel = panel;
    this.cellWidth = cellWidth;
    across = new Scale(panel.x(), panel.marks().stream().map(mark -> mark.x).toList(), false);
    up = new Scale(panel.y(), panel.marks().stream().map(mark -> mark.y).toList(), true);
    yTicks = up.ticks(room(panel.y(), plotHeight, 42));
    List<Tick> names = isNamed(panel.x()) ? xTicks(cellWidth - 70) : List.of();
    slanted = names.size() * (widest(names) + 8) > cellWidth - 70;
  }

  int left() {
    double ticks = Math.min(widest(yTicks), longestName());
    int needed = (int) ticks + 14 + (panel.y().label().isEmpty() ? 0 : LABEL_ROOM);
    return slanted ? Math.max(needed, 60) : needed;
  }

  int top() {
    return panel.title().isEmpty() ? 8 : 26;
  }

  int bottom() {
    double names = slanted ? Math.min(LONGEST_SLANTED, widest(xTicks(cellWidth - 70))) : 0;
    double ticks = 24 + names * Math.sin(Math.toRadians(SLANT));
    return (int) ticks + (panel.x().label().isEmpty() ? 0 : LABEL_ROOM);
  }

  void draw(Rectangle2D box, int leftMargin, List<Item> items) {
    drawXTicks(box, items);
    drawYTicks(box, items);
    items.add(MarkPainter.paint(panel.marks(), across, up, box));
    items.add(line(box.getMinX(), box.getMinY(), box.getMinX(), box.getMaxY(), AXIS));
    items.add(line(box.getMinX(), box.getMaxY(), box.getMaxX(), box.getMaxY(), AXIS));
    String title = Face.PANEL_TITLE.shorten(panel.title(), box.getWidth() + 10);
    items.add(new Text(title, box.getMinX(), box.getMinY() - 7, Face.PANEL_TITLE, Anchor.START, 0));
    String xLabel = Face.LABEL.shorten(panel.x().label(), box.getWidth() + 24);
    double below = box.getMaxY() + bottom() - 7;
    items.add(new Text(xLabel, box.getCenterX(), below, Face.LABEL, Anchor.MIDDLE, 0));
    String yLabel = Face.LABEL.shorten(panel.y().label(), box.getHeight() + 50);
    double beside = box.getMinX() - leftMargin + 15;
    items.add(new Text(yLabel, beside, box.getCenterY(), Face.LABEL, Anchor.MIDDLE, 90));
  }

  private void drawXTicks(Rectangle2D box, List<Item> items) {
    double y = box.getMaxY();
    for (Tick tick : xTicks(box.getWidth())) {
      double x = box.getMinX() + tick.place() * box.getWidth();
      items.add(line(x, y, x, y + (tick.label().isEmpty() ? 2 : 4), AXIS));
      if (!tick.label().isEmpty() && !isNamed(panel.x())) {
        items.add(line(x, box.getMinY(), x, y, GRID));
      }
      if (slanted) {
        double room = Math.min(LONGEST_SLANTED, x / Math.cos(Math.toRadians(SLANT)));
        String label = Face.SMALL.shorten(tick.label(), room);
        items.add(new Text(label, x + 3, y + 14, Face.SMALL, Anchor.END, SLANT));
      } else {
        String label = Face.SMALL.shorten(tick.label(), box.getWidth());
        items.add(new Text(label, x, y + 17, Face.SMALL, Anchor.MIDDLE, 0));
      }
    }
  }

  private void drawYTicks(Rectangle2D box, List<Item> items) {
    double x = box.getMinX();
    for (Tick tick : yTicks) {
      double y = box.getMaxY() - tick.place() * box.getHeight();
      items.add(line(x - (tick.label().isEmpty() ? 2 : 4), y, x, y, AXIS));
      if (!tick.label().isEmpty()) {
        items.add(line(x, y, box.getMaxX(), y, GRID));
        String label = Face.SMALL.shorten(tick.label(), longestName());
        items.add(new Text(label, x - 7, y + 4, Face.SMALL, Anchor.END, 0));
      }
    }
  }

  private List<Tick> xTicks(double width) {
    int room = room(panel.x(), width, 70);
    List<Tick> ticks = across.ticks(room);
    while (!isNamed(panel.x()) && room > 2 && labelled(ticks) * (widest(ticks) + 10) > width) {
      ticks = across.ticks(--room);
    }
    return ticks;
  }

  private double longestName() {
    return 0.42 * cellWidth;
  }

  private static int room(Axis axis, double pixels, double pixelsPerNumber) {
    return (int) Math.max(4, pixels / (isNamed(axis) ? 15 : pixelsPerNumber));
  }

  private static boolean isNamed(Axis axis) {
    return axis.kind() == Axis.Kind.CATEGORIES;
  }

  private static long labelled(List<Tick> ticks) {
    return ticks.stream().filter(tick -> !tick.label().isEmpty()).count();
  }

  private static double widest(List<Tick> ticks) {
    return ticks.stream().mapToDouble(tick -> Face.SMALL.width(tick.label())).max().orElse(0);
  }

  private static Outline line(double x1, double y1, double x2, double y2, Color color) {
    return new Outline(new Line2D.Double(x1, y1, x2, y2), color, HAIRLINE);
  }
}
