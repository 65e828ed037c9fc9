package dev.fragilis;

import dev.fragilis.internal.text.Spelling;
import java.util.List;

/** Finds a name that a caller gave, and suggests the nearest if there is none. */
final class Lookup {
  private Lookup() {}

  static int indexOf(String name, List<String> known, String kind) {
    int index = known.indexOf(name);
    if (index < 0) {
      throw new InputException(
          Spelling.quote(name), "There is no such " + kind + ".", Spelling.suggest(name, known));
    }
    return index;
  }
}
