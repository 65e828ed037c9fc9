package dev.fragilis.internal.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** A figure laid out in pixels, from which both the PNG and the SVG are written. */
record Drawing(int width, int height, List<Item> items) {
  sealed interface Item {}

  record Outline(Shape shape, Color color, BasicStroke stroke) implements Item {}

  record Area(Shape shape, Color color) implements Item {}

  /** Items whose origin is the corner of a box, outside which they are cut off. */
  record Window(Rectangle2D box, List<Item> items) implements Item {}

  /** Text whose baseline passes through (x, y), turned anticlockwise about that point. */
  record Text(String text, double x, double y, Face face, Anchor anchor, int degrees)
      implements Item {}

  enum Anchor {
    START(0),
    MIDDLE(0.5),
    END(1);

    final double share;

    Anchor(double share) {
      this.share = share;
    }
  }

  enum Face {
    TITLE(15, true),
    PANEL_TITLE(13, true),
    LABEL(13, false),
    SMALL(12, false);

    final int size;
    final boolean bold;

    Face(int size, boolean bold) {
      this.size = size;
      this.bold = bold;
    }

    double width(String text) {
      return Fonts.width(text, size, bold);
    }

    String shorten(String text, double room) {
      return Fonts.shorten(text, size, bold, room);
    }
  }
}
