package dev.fragilis.internal.text;

import dev.fragilis.InputException;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** Reads a word that must be one of a few, in any case, from a flag or a file. */
public final class Choices {
  private Choices() {}

  /** Returns the choice as it is spelled in the list. */
  public static String pick(String word, Collection<String> choices, String place) {
    return pick(word, choices, Function.identity(), place);
  }

  /** Returns the value whose label the word is. */
  public static <T> T pick(
      String word, Collection<T> values, Function<T, String> label, String place) {
    String typed = Spelling.fold(word);
    for (T value : values) {
      if (Spelling.fold(label.apply(value)).equals(typed)) {
        return value;
      }
    }
    List<String> labels = values.stream().map(label).toList();
    throw new InputException(
        place, Spelling.quote(word) + " is not a choice here.", Spelling.suggest(word, labels));
  }
}
