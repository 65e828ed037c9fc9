package dev.fragilis.internal.table;

import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** What the text of a cell can mean. */
public final class CellText {
  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "#n/a", "nan", "null", "-", "‐", "–", "—", "―", "ー");
  private static final Set<String> YES =
      Set.of("yes", "y", "true", "t", "○", "〇", "◯", "⭕", "はい", "有", "あり");
  private static final Set<String> NO =
      Set.of("no", "n", "false", "f", "×", "✕", "✖", "✗", "❌", "いいえ", "無", "なし");

  private CellText() {}

  /** Reads yes or no, in any of their spellings. */
  public static Optional<Boolean> flag(String text) {
    double number = Decimals.parse(Spelling.narrow(text));
    if (number == 0 || number == 1) {
      return Optional.of(number == 1);
    }
    String word = Spelling.fold(text).replace("\ufe0f", "");
    return YES.contains(word)
        ? Optional.of(true)
        : NO.contains(word) ? Optional.of(false) : Optional.empty();
  }

  /** Reads a number, which may be infinite, or returns NaN. {@code 35%} is 0.35. */
  public static double number(String text) {
    double plain = Decimals.parse(text);
    if (!Double.isNaN(plain)) {
      return plain;
    }
    String word = Spelling.narrow(text).strip().toLowerCase(Locale.ROOT);
    return switch (word) {
      case "inf", "+inf", "infinity", "+infinity", ".inf", "∞" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity", "-.inf", "-∞" -> Double.NEGATIVE_INFINITY;
      default -> word.endsWith("%") ? hundredth(percent(word)) : Decimals.parse(word);
    };
  }

  /** Reads a number of percent, with or without its sign, or returns NaN. */
  public static double percent(String text) {
    String word = Spelling.narrow(text).strip();
    return Decimals.parse(word.endsWith("%") ? word.substring(0, word.length() - 1).strip() : word);
  }

  /** Divides in decimal, so that 1.1% is the very double that 0.011 is. */
  static double hundredth(double percent) {
    return Double.isNaN(percent)
        ? percent
        : new BigDecimal(Decimals.exact(percent)).movePointLeft(2).doubleValue();
  }

  /** Tells whether the text says that there is no value. */
  static boolean isMissing(String text) {
    return text.isEmpty()
        || (text.length() <= 4
            && !Character.isDigit(text.charAt(0))
            && MISSING.contains(Spelling.fold(text)));
  }

  /** Tells whether the text is a spreadsheet's error value, such as {@code #DIV/0!}. */
  static boolean isError(String text) {
    return text.startsWith("#") && text.matches("#(N/A|[A-Z/0]+[!?])");
  }

  /**
   * Tells whether the text starts as a number does, be it {@code 131}, {@code 17g} or {@code >250}.
   */
  static boolean looksNumeric(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ("+-−.,<>=≤≥≦≧~( ＋－．＜＞".indexOf(c) < 0) {
        return Character.isDigit(c);
      }
    }
    return false;
  }

  /** Tells whether the text is a name or a sentence, and no kind of value. */
  static boolean isWord(String text) {
    return !isMissing(text)
        && !looksNumeric(text)
        && !isError(text)
        && !text.startsWith("=")
        && !Double.isInfinite(number(text));
  }

  /** Trims space and invisible characters, and gives accents and no-break spaces one form. */
  static String tidy(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isInvisible(text.charAt(start))) {
      start++;
    }
    while (end > start && isInvisible(text.charAt(end - 1))) {
      end--;
    }
    String bare = text.substring(start, end).replace('\u00a0', ' ');
    for (int i = 0; i < bare.length(); i++) {
      if (bare.charAt(i) >= 0x300
          && Character.getType(bare.charAt(i)) == Character.NON_SPACING_MARK) {
        return Normalizer.normalize(bare, Normalizer.Form.NFC);
      }
    }
    return bare;
  }

  private static boolean isInvisible(char c) {
    return c <= ' '
        || (c >= 0xA0 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }
}
