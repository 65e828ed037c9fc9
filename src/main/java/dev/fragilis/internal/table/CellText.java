package dev.fragilis.internal.table;

import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;

/** What the text of a cell can mean. */
public final class CellText {
  private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "nan", "null");
  private static final Set<String> YES =
      Set.of("1", "1.0", "yes", "y", "true", "t", "○", "〇", "◯", "はい");
  private static final Set<String> NO =
      Set.of("0", "0.0", "no", "n", "false", "f", "×", "✕", "✗", "いいえ");

  private CellText() {}

  /** Tells whether the text says that there is no value. */
  static boolean isMissing(String text) {
    return text.length() <= 4 && MISSING.contains(Spelling.fold(text));
  }

  /** Reads yes or no, in any of their spellings. */
  public static Optional<Boolean> flag(String text) {
    String word = Spelling.fold(text);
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
    String word = Spelling.fold(text);
    if (word.endsWith("%")) {
      double percent = percent(word);
      return Double.isNaN(percent)
          ? percent
          : new BigDecimal(Decimals.exact(percent)).movePointLeft(2).doubleValue();
    }
    return switch (word) {
      case "inf", "+inf", "infinity", "+infinity", ".inf", "∞" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity", "-.inf", "-∞" -> Double.NEGATIVE_INFINITY;
      default -> Decimals.parse(word);
    };
  }

  /** Reads a number of percent, with or without its sign, or returns NaN. */
  public static double percent(String text) {
    String word = Spelling.fold(text);
    return Decimals.parse(word.endsWith("%") ? word.substring(0, word.length() - 1).strip() : word);
  }
}
