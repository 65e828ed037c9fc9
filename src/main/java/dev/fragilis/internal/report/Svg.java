package dev.fragilis.internal.report;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;

/** Writes a drawing as SVG with editable text and no ids, so that several can share a page. */
final class Svg {
  private final StringBuilder out = new StringBuilder();

  private Svg() {}

  static String of(Drawing drawing, String title) {
    Svg svg = new Svg();
    svg.out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
    svg.number("width", drawing.width()).number("height", drawing.height());
    svg.text("viewBox", "0 0 " + drawing.width() + " " + drawing.height());
    svg.text("font-family", String.join(", ", Fonts.FAMILIES) + ", sans-serif");
    svg.text("aria-label", title).text("stroke-linejoin", "bevel");
    svg.paint("fill", new Color(Ink.BLACK.rgb()));
    svg.out.append(">\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
    svg.write(drawing.items());
    return svg.out.toString();
  }

  /** Writes the items, and closes the svg element that holds them. */
  private void write(List<Drawing.Item> items) {
    for (Drawing.Item item : items) {
      if (item instanceof Drawing.Outline outline) {
        path(outline.shape()).text("fill", "none").paint("stroke", outline.color());
        number("stroke-width", outline.stroke().getLineWidth());
        float[] dashes = outline.stroke().getDashArray();
        if (dashes != null) {
          text("stroke-dasharray", dashes[0] + " " + dashes[1]);
        }
        out.append("/>\n");
      } else if (item instanceof Drawing.Area area) {
        path(area.shape()).paint("fill", area.color());
        out.append("/>\n");
      } else if (item instanceof Drawing.Window window) {
        Rectangle2D box = window.box();
        out.append("<svg");
        number("x", box.getX()).number("y", box.getY());
        number("width", box.getWidth()).number("height", box.getHeight());
        out.append(">\n");
        write(window.items());
      } else if (item instanceof Drawing.Text text) {
        write(text);
      }
    }
    out.append("</svg>\n");
  }

  private void write(Drawing.Text text) {
    out.append("<text");
    number("x", text.x()).number("y", text.y()).number("font-size", text.face().size);
    text("text-anchor", text.anchor().name().toLowerCase(Locale.ROOT));
    if (text.face().bold) {
      text("font-weight", "bold");
    }
    if (text.degrees() != 0) {
      out.append(" transform=\"rotate(").append(-text.degrees()).append(' ');
      append(text.x());
      out.append(' ');
      append(text.y());
      out.append(")\"");
    }
    out.append('>').append(Markup.escape(text.text())).append("</text>\n");
  }

  private Svg path(Shape shape) {
    if (shape instanceof Ellipse2D circle) {
      out.append("<circle");
      number("cx", circle.getCenterX()).number("cy", circle.getCenterY());
      return number("r", circle.getWidth() / 2);
    }
    out.append("<path d=\"");
    double[] point = new double[6];
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      // PathIterator numbers its segments: move, line, quadratic, cubic, close.
      int segment = path.currentSegment(point);
      out.append("MLQCZ".charAt(segment));
      int coordinates = segment == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, segment);
      for (int i = 0; i < coordinates; i++) {
        out.append(i == 0 ? "" : " ");
        append(point[i]);
      }
    }
    out.append('"');
    return this;
  }

  private void paint(String attribute, Color color) {
    text(attribute, "#" + Integer.toHexString(color.getRGB() | 0xff000000).substring(2));
    if (color.getAlpha() < 255) {
      number(attribute + "-opacity", color.getAlpha() / 255.0);
    }
  }

  private Svg text(String attribute, String value) {
    out.append(' ').append(attribute).append("=\"").append(Markup.escape(value)).append('"');
    return this;
  }

  private Svg number(String attribute, double value) {
    out.append(' ').append(attribute).append("=\"");
    append(value);
    out.append('"');
    return this;
  }

  /** Appends a number to two decimals, far faster than a formatter would. */
  private void append(double value) {
    long hundredths = Math.round(100 * Math.abs(value));
    out.append(value < 0 ? "-" : "").append(hundredths / 100);
    if (hundredths % 100 != 0) {
      out.append('.').append(hundredths / 10 % 10).append(hundredths % 10);
    }
  }
}
