package dev.fragilis.internal.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Doubles as text and back, the same in every locale and on every version of Java. */
public final class Decimals {
  private Decimals() {}

  /**
   * Returns the shortest text that reads back as this value: {@code 150}, {@code 2.5e-7}, {@code
   * NA}.
   */
  public static String exact(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NA" : value > 0 ? "Inf" : "-Inf";
    }
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    String text = NumberOutput.toString(value, true);
    return text.indexOf('E') < 0 ? text : text.replace(".0E", "E").replace('E', 'e');
  }

  /** Rounds for a reader, keeping trailing zeros and every digit before the point: {@code 1.50}. */
  public static String significant(double value, int figures) {
    if (value == 0 || !Double.isFinite(value)) {
      return exact(value);
    }
    var full = new BigDecimal(exact(value));
    BigDecimal rounded = full.round(new MathContext(figures, RoundingMode.HALF_UP));
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent < -4 || exponent > 8) {
      return rounded.movePointLeft(exponent).setScale(figures - 1, RoundingMode.HALF_UP)
          + "e"
          + exponent;
    }
    return full.setScale(Math.max(0, figures - 1 - exponent), RoundingMode.HALF_UP).toPlainString();
  }

  /** Rounds for a sentence, to four figures and without trailing zeros: {@code 1.5}. */
  public static String brief(double value) {
    String text = significant(value, 4);
    return text.contains(".") ? text.replaceFirst("\\.?0*(?=e|$)", "") : text;
  }

  /** Rounds to so many places after the point. */
  public static String fixed(double value, int places) {
    return Double.isFinite(value)
        ? new BigDecimal(exact(value)).setScale(places, RoundingMode.HALF_UP).toPlainString()
        : exact(value);
  }

  /**
   * Reads a plain decimal number, or returns NaN. Java's own forms, such as {@code 17d} and {@code
   * 0x1p3}, are slips in a user's file, and so is a number too large for a double.
   */
  public static double parse(String text) {
    if (!isPlain(text)) {
      return Double.NaN;
    }
    double value = Double.parseDouble(text);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Tells whether the text is a sign, digits with at most one point, and an exponent. */
  public static boolean isPlain(String text) {
    int start = skipSign(text, 0);
    int at = skipDigits(text, start);
    int digits = at - start;
    if (at < text.length() && text.charAt(at) == '.') {
      int end = skipDigits(text, at + 1);
      digits += end - at - 1;
      at = end;
    }
    if (digits > 0 && at < text.length() && (text.charAt(at) == 'e' || text.charAt(at) == 'E')) {
      int exponent = skipSign(text, at + 1);
      return exponent < text.length() && skipDigits(text, exponent) == text.length();
    }
    return digits > 0 && at == text.length();
  }

  private static int skipSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
