package dev.fragilis.internal.report;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes a drawing as a PNG. */
final class Png {
  /** Gives 300 dots an inch at a width of 122 mm. */
  private static final int MAGNIFICATION = 2;

  private Png() {}

  static byte[] of(Drawing drawing) {
    int width = MAGNIFICATION * drawing.width();
    int height = MAGNIFICATION * drawing.height();
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, width, height);
    g.scale(MAGNIFICATION, MAGNIFICATION);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    paint(drawing.items(), g);
    return encode(image);
  }

  /** Paints the items, and disposes of {@code g}. */
  private static void paint(List<Drawing.Item> items, Graphics2D g) {
    for (Drawing.Item item : items) {
      if (item instanceof Drawing.Outline outline) {
        g.setColor(outline.color());
        g.setStroke(outline.stroke());
        g.draw(outline.shape());
      } else if (item instanceof Drawing.Area area) {
        g.setColor(area.color());
        g.fill(area.shape());
      } else if (item instanceof Drawing.Window window) {
        Graphics2D inside = (Graphics2D) g.create();
        inside.clip(window.box());
        inside.translate(window.box().getX(), window.box().getY());
        paint(window.items(), inside);
      } else if (item instanceof Drawing.Text text) {
        write(text, (Graphics2D) g.create());
      }
    }
    g.dispose();
  }

  private static void write(Drawing.Text text, Graphics2D g) {
    g.setColor(new Color(Ink.BLACK.rgb()));
    g.setFont(Fonts.of(text.text(), text.face().size, text.face().bold));
    g.translate(text.x(), text.y());
    g.rotate(-Math.toRadians(text.degrees()));
    g.drawString(text.text(), (float) (-text.anchor().share * text.face().width(text.text())), 0);
    g.dispose();
  }

  private static byte[] encode(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
