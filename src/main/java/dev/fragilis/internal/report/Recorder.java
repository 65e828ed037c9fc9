package dev.fragilis.internal.report;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what XChart paints. XChart draws a line one segment at a time, which restarts dashes, beads
 * translucent lines and swells an SVG, so segments that meet are joined into one path here.
 */
final class Recorder extends VectorGraphics2D {
  private final List<Drawing.Item> items = new ArrayList<>();
  private Drawing.@Nullable Outline open;

  List<Drawing.Item> items() {
    return items;
  }

  @Override
  public void draw(Shape shape) {
    BasicStroke stroke = (BasicStroke) getStroke();
    if (shape instanceof Line2D segment
        && open != null
        && open.shape() instanceof Path2D path
        && segment.getP1().equals(path.getCurrentPoint())
        && open.color().equals(getColor())
        && open.stroke().equals(stroke)) {
      path.lineTo(segment.getX2(), segment.getY2());
      return;
    }
    open = new Drawing.Outline(new Path2D.Double(shape), getColor(), stroke);
    items.add(open);
  }

  @Override
  public void fill(Shape shape) {
    open = null;
    if (getColor().getAlpha() > 0) {
      items.add(new Drawing.Area(shape, getColor()));
    }
  }
}
