package dev.fragilis.internal.io.record;

import java.util.Arrays;

/** Collects the numbers of Fortran-style text, without making a string of each. */
final class NumberScanner {
  /** Digits and powers of ten up to these are exact doubles, so one division rounds rightly. */
  private static final int EXACT_DIGITS = 15;

  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
    1e18, 1e19, 1e20, 1e21, 1e22
  };

  private double[] values = new double[1024];
  private int count;

  int count() {
    return count;
  }

  double[] toArray() {
    return Arrays.copyOf(values, count);
  }

  /** Adds the numbers in a stretch of text. Returns where a word is no number, or else -1. */
  int scan(String text, int from, int to) {
    int at = from;
    while (at < to) {
      if (isSeparator(text.charAt(at))) {
        at++;
        continue;
      }
      int end = number(text, at, to);
      if (end < 0) {
        return at;
      }
      at = end;
    }
    return -1;
  }

  /** Adds one number, and returns where it ends, or else -1. */
  private int number(String text, int start, int to) {
    int at = isSign(text.charAt(start)) ? start + 1 : start;
    long digits = 0;
    int figures = 0;
    int seen = 0;
    int point = -1;
    for (; at < to; at++) {
      char c = text.charAt(at);
      if (isDigit(c)) {
        digits = 10 * digits + (c - '0');
        figures += figures > 0 || c != '0' ? 1 : 0;
        seen++;
      } else if (c == '.' && point < 0) {
        point = seen;
      } else {
        break;
      }
    }
    int end = endOfExponent(text, at, to);
    if (seen == 0 || (end < to && !isSeparator(text.charAt(end)) && !isSign(text.charAt(end)))) {
      return -1;
    }
    int power =
        (end > at ? Integer.parseInt(text, at + 1, end, 10) : 0) - (point < 0 ? 0 : seen - point);
    double value;
    if (figures <= EXACT_DIGITS && Math.abs(power) < POWERS.length) {
      double size = power < 0 ? digits / POWERS[-power] : digits * POWERS[power];
      value = text.charAt(start) == '-' ? -size : size;
    } else {
      value = Double.parseDouble(text.substring(start, end).replace('D', 'E').replace('d', 'e'));
    }
    if (count == values.length) {
      values = Arrays.copyOf(values, 2 * count);
    }
    values[count++] = value;
    return Double.isFinite(value) ? end : -1;
  }

  private static int endOfExponent(String text, int at, int to) {
    if (at + 1 >= to || "eEdD".indexOf(text.charAt(at)) < 0) {
      return at;
    }
    int first = isSign(text.charAt(at + 1)) ? at + 2 : at + 1;
    int end = first;
    while (end < to && end - first < 3 && isDigit(text.charAt(end))) {
      end++;
    }
    return end > first ? end : at;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isSign(char c) {
    return c == '-' || c == '+';
  }

  private static boolean isSeparator(char c) {
    return c == ' ' || c == '\t' || c == ',' || c == ';';
  }
}
