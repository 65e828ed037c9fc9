package dev.fragilis.internal.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Paints a panel's marks with XChart, as series over the unit square. */
final class MarkPainter {
  private static final Color CLEAR = new Color(0, true);

  /** Far enough outside a panel to keep a line's direction, and near enough to draw. */
  private static final double FAR = 50;

  private MarkPainter() {}

  static Drawing.Window paint(List<Mark> marks, Scale across, Scale up, Rectangle2D box) {
    XYChart chart = new XYChart((int) box.getWidth(), (int) box.getHeight());
    fillWithPlot(chart.getStyler());
    for (Mark mark : marks) {
      addSeries(chart, mark, across, up);
    }
    Recorder recorder = new Recorder();
    if (!chart.getSeriesMap().isEmpty()) {
      chart.paint(recorder, chart.getWidth(), chart.getHeight());
    }
    return new Drawing.Window(box, recorder.items());
  }

  /** XChart cannot put ticks at chosen values or align panels, so the frame is left to others. */
  private static void fillWithPlot(XYStyler styler) {
    styler.setChartTitleVisible(false).setLegendVisible(false).setChartPadding(0);
    styler.setChartBackgroundColor(CLEAR).setPlotBackgroundColor(CLEAR);
    styler.setPlotBorderVisible(false).setPlotContentSize(1);
    styler.setAxisTitlesVisible(false).setAxisTicksVisible(false).setPlotMargin(0);
    styler.setPlotGridLinesVisible(false).setPlotTicksMarksVisible(false);
    styler.setXAxisMin(0.0).setXAxisMax(1.0).setYAxisMin(0.0).setYAxisMax(1.0);
  }

  private static void addSeries(XYChart chart, Mark mark, Scale across, Scale up) {
    double[] x = new double[mark.x.length];
    double[] y = new double[x.length];
    boolean visible = false;
    for (int i = 0; i < x.length; i++) {
      double atX = across.place(mark.x[i]);
      double atY = up.place(mark.y[i]);
      boolean drawn = isDrawn(mark.form, atX, atY);
      x[i] = drawn ? Math.max(-FAR, Math.min(FAR, atX)) : 0;
      y[i] = drawn ? Math.max(-FAR, Math.min(FAR, atY)) : Double.NaN;
      visible |= drawn;
    }
    if (!visible) {
      return;
    }
    XYSeries series = chart.addSeries("mark " + chart.getSeriesMap().size(), x, y);
    Color color = color(mark.style);
    boolean points = mark.form == Mark.Form.POINTS;
    series.setMarker(points ? marker(mark.style) : SeriesMarkers.NONE).setMarkerColor(color);
    series.setLineColor(color).setFillColor(color);
    series.setLineStyle(mark.form == Mark.Form.FILL ? SeriesLines.NONE : stroke(mark.style));
    series.setXYSeriesRenderStyle(
        switch (mark.form) {
          case STROKE, RULE -> XYSeriesRenderStyle.Line;
          case FILL -> XYSeriesRenderStyle.PolygonArea;
          case POINTS -> XYSeriesRenderStyle.Scatter;
        });
  }

  /** A band or an interval that reaches zero on a logarithmic axis runs off the panel's edge. */
  private static boolean isDrawn(Mark.Form form, double atX, double atY) {
    return switch (form) {
      case POINTS -> atX >= 0 && atX <= 1 && atY >= 0 && atY <= 1;
      case STROKE -> Double.isFinite(atX) && Double.isFinite(atY);
      case FILL, RULE -> !Double.isNaN(atX) && !Double.isNaN(atY);
    };
  }

  static Color color(Mark.Style style) {
    return new Color((int) Math.round(255 * style.opacity()) << 24 | style.ink().rgb(), true);
  }

  static BasicStroke stroke(Mark.Style style) {
    float[] dashes = style.dashed() ? new float[] {6, 4} : null;
    return new BasicStroke(
        (float) style.size(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, dashes, 0);
  }

  static Marker marker(Mark.Style style) {
    BasicStroke pen = new BasicStroke(1.3f);
    return new Marker() {
      @Override
      public void paint(Graphics2D g, double x, double y, int unusedSize) {
        Shape shape = shape(style.symbol(), x, y, style.size() / 2);
        switch (style.symbol()) {
          case CIRCLE, SQUARE, TRIANGLE -> g.fill(shape);
          case RING, CROSS, TICK -> {
            g.setStroke(pen);
            g.draw(shape);
          }
        }
      }
    };
  }

  private static Shape shape(Symbol symbol, double x, double y, double radius) {
    return switch (symbol) {
      case CIRCLE, RING -> new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
      case SQUARE -> new Rectangle2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
      case TICK -> new Line2D.Double(x, y - 1.4 * radius, x, y + 1.4 * radius);
      case TRIANGLE -> {
        Path2D path = new Path2D.Double();
        path.moveTo(x, y - 1.3 * radius);
        path.lineTo(x + 1.2 * radius, y + 0.8 * radius);
        path.lineTo(x - 1.2 * radius, y + 0.8 * radius);
        path.closePath();
        yield path;
      }
      case CROSS -> {
        Path2D path =
            new Path2D.Double(new Line2D.Double(x - radius, y - radius, x + radius, y + radius));
        path.append(new Line2D.Double(x - radius, y + radius, x + radius, y - radius), false);
        yield path;
      }
    };
  }
}
