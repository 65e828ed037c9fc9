package dev.fragilis.internal.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds what a user probably meant to type. */
public final class Spelling {
  private static final int LONGEST_WORD = 80;
  private static final int MOST_LISTED = 24;

  private Spelling() {}

  /** Returns the known word that is a slip of the fingers away, if there is one. */
  public static Optional<String> nearest(String word, Collection<String> known) {
    String typed = fold(word);
    if (typed.length() > LONGEST_WORD) {
      return Optional.empty();
    }
    String best = null;
    int least = (typed.length() + 1) / 3 + 1;
    for (String candidate : known) {
      String folded = fold(candidate);
      if (Math.abs(folded.length() - typed.length()) < least) {
        int distance = distance(typed, folded);
        if (distance < least) {
          least = distance;
          best = candidate;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Returns a mend for an unknown word: the nearest known one, or else a list of them all. */
  public static String suggest(String word, Collection<String> known) {
    return nearest(word, known)
        .map(near -> "Did you mean " + quote(near) + "?")
        .orElseGet(() -> "Use one of: " + list(known) + ".");
  }

  /** Joins words with commas, cutting a long list short. */
  public static String list(Collection<String> words) {
    String shown =
        words.stream().limit(MOST_LISTED).map(Spelling::clip).collect(Collectors.joining(", "));
    return words.size() <= MOST_LISTED
        ? shown
        : shown + " and " + (words.size() - MOST_LISTED) + " more";
  }

  /** Quotes a user's text for a message: short, on one line, and harmless to a terminal. */
  public static String quote(String text) {
    return "'" + clip(text) + "'";
  }

  /** Returns a count with its noun: {@code 1 row}, {@code 2 rows}. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Returns the form in which names are compared: no case, no full width, no spare space. */
  public static String fold(String text) {
    return compatible(text).strip().toLowerCase(Locale.ROOT);
  }

  /** Returns the plain form of every variant character: {@code m/s2} for {@code m/s²}. */
  public static String compatible(String text) {
    return isAscii(text) ? text : Normalizer.normalize(narrow(text), Normalizer.Form.NFKC);
  }

  /**
   * Turns full-width digits, letters and signs, and no-break spaces, into their plain forms. Unlike
   * {@link #compatible}, it is safe for numbers: {@code 10²} does not become 102.
   */
  public static String narrow(String text) {
    if (isAscii(text)) {
      return text;
    }
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      chars[i] =
          c >= '！' && c <= '～'
              ? (char) (c - '！' + '!')
              : c == '−' ? '-' : Character.isSpaceChar(c) ? ' ' : c;
    }
    return new String(chars);
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0x7f) {
        return false;
      }
    }
    return true;
  }

  /** Replaces the control characters that would steer a terminal. Tabs and line feeds stay. */
  public static String printable(String text) {
    var safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean lineEnd = c == '\n' || text.startsWith("\r\n", i);
      safe.append(Character.isISOControl(c) && !lineEnd && c != '\t' ? '?' : c);
    }
    return safe.toString();
  }

  private static String clip(String text) {
    String cut = text.length() > LONGEST_WORD ? text.substring(0, LONGEST_WORD) + "..." : text;
    return printable(cut.replace('\n', ' ').replace('\r', ' '));
  }

  /** Counts insertions, deletions, substitutions and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int substitute = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(substitute, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
