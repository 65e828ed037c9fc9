package dev.fragilis.internal.report;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Finds a font that can show a text, and measures the text in it. */
final class Fonts {
  /** Faces of equal widths, so that a layout holds wherever the SVG is opened. */
  static final List<String> FAMILIES = List.of("Liberation Sans", "Arial", "Helvetica");

  private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);
  private static final Font FALLBACK = new Font(Font.SANS_SERIF, Font.PLAIN, 1);
  private static final Font USUAL = usual();
  private static final Map<String, Font> UNUSUAL = new ConcurrentHashMap<>();

  private Fonts() {}

  static Font of(String text, double size, boolean bold) {
    Font font =
        USUAL.canDisplayUpTo(text) < 0 ? USUAL : UNUSUAL.computeIfAbsent(text, Fonts::search);
    return font.deriveFont(bold ? Font.BOLD : Font.PLAIN, (float) size);
  }

  static boolean canShow(String text) {
    return of(text, 1, false).canDisplayUpTo(text) < 0;
  }

  static double width(String text, double size, boolean bold) {
    return of(text, size, bold).getStringBounds(text, METRICS).getWidth();
  }

  /** Returns the text, with its middle left out if it is wider than {@code room}. */
  static String shorten(String text, double size, boolean bold, double room) {
    int[] letters = text.codePoints().map(c -> Character.isISOControl(c) ? ' ' : c).toArray();
    String shown = new String(letters, 0, letters.length);
    int kept = Math.min(letters.length, 200);
    while (kept > 2 && width(shown, size, bold) > room) {
      kept--;
      int tail = kept / 2;
      shown =
          new String(letters, 0, kept - tail)
              + "…"
              + new String(letters, letters.length - tail, tail);
    }
    return shown;
  }

  private static Font usual() {
    for (String family : FAMILIES) {
      Font font = new Font(family, Font.PLAIN, 1);
      if (font.getFamily().equals(family)) {
        return font;
      }
    }
    return FALLBACK;
  }

  /** Prefers a Japanese face, as Chinese and Korean ones draw the same characters differently. */
  private static Font search(String text) {
    Font japanese = new Font("Noto Sans CJK JP", Font.PLAIN, 1);
    boolean ideographic = text.codePoints().anyMatch(c -> c >= 0x3000);
    if (ideographic && japanese.canDisplayUpTo(text) < 0) {
      return japanese;
    }
    if (FALLBACK.canDisplayUpTo(text) < 0) {
      return FALLBACK;
    }
    for (Font font : GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts()) {
      if (font.canDisplayUpTo(text) < 0) {
        return font;
      }
    }
    return FALLBACK;
  }
}
