package dev.fragilis.internal.report;

import java.util.List;
import java.util.Optional;

/** Renders figures. AWT is not loaded until one of these methods is called. */
public final class Plots {
  static final String NO_FONTS =
      "No plots were drawn, as Java found no fonts or no graphics library. The numbers are complete."
          + " For plots, install fontconfig and a font, and a JDK that has AWT (Debian and Ubuntu:"
          + " apt install fontconfig fonts-liberation; Fedora: dnf install fontconfig"
          + " liberation-sans-fonts; Alpine: apk add fontconfig font-liberation).";

  static final String MISSING_LETTERS =
      "No installed font has every character of the labels, so some show as boxes in the PNG files."
          + " For Japanese, install Noto Sans CJK (Debian and Ubuntu: apt install fonts-noto-cjk).";

  static {
    // Without this, a stale DISPLAY stops AWT, and macOS shows an icon in the Dock.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  /** A figure in both formats. */
  @SuppressWarnings("ArrayRecordComponent")
  record Rendered(String svg, byte[] png, boolean legible) {}

  private Plots() {}

  /** Starts loading AWT and the fonts on a background thread, to be ready for the first plot. */
  public static void warmUp() {
    Thread thread = new Thread(Plots::whyUnavailable, "fragilis-fonts");
    thread.setDaemon(true);
    thread.start();
  }

  /** Returns what to install, if this machine cannot draw plots. */
  public static Optional<String> whyUnavailable() {
    return Trial.SUCCEEDED ? Optional.empty() : Optional.of(NO_FONTS);
  }

  public static String svg(Figure figure) {
    return Svg.of(Layout.of(figure), figure.title());
  }

  public static byte[] png(Figure figure) {
    return Png.of(Layout.of(figure));
  }

  static Rendered render(Figure figure) {
    Drawing drawing = Layout.of(figure);
    boolean legible =
        drawing.items().stream()
            .allMatch(item -> !(item instanceof Drawing.Text text) || Fonts.canShow(text.text()));
    return new Rendered(Svg.of(drawing, figure.title()), Png.of(drawing), legible);
  }

  /** Draws one small plot, once: the only sure test of the fonts, and it loads the classes too. */
  private static final class Trial {
    static final boolean SUCCEEDED = draws();

    private static boolean draws() {
      double[] ends = {0, 1};
      List<Mark> marks = List.of(Mark.band(ends, new double[2], ends), Mark.line(ends, ends));
      Figure figure =
          Figure.of("trial", "Trial", Panel.of(Axis.linear("x"), Axis.linear("y"), marks));
      try {
        return render(figure.withAspect(0.05)).legible();
      } catch (LinkageError | InternalError | RuntimeException e) {
        // Which of these a missing font or library raises depends on the JDK.
        return false;
      }
    }
  }
}
