package dev.fragilis.internal.io.exchange;

import dev.fragilis.InputException;
import dev.fragilis.internal.text.Spelling;
import java.nio.file.Path;
import java.util.List;

/** Picks one function of a file that may hold many. */
final class Ids {
  private Ids() {}

  /** Returns the index of the one with this id, or of the only one where the id is empty. */
  static int pick(List<String> ids, String id, Path file) {
    if (ids.isEmpty()) {
      throw new InputException(
          file.toString(),
          "The file holds no function.",
          "Give a file in NRML 0.5, or in pelicun's layout.");
    }
    if (id.isEmpty() && ids.size() > 1) {
      throw new InputException(
          file.toString(),
          "The file holds " + ids.size() + " functions: " + Spelling.list(ids) + ".",
          "Pick one with {file: ..., id: ...}.");
    }
    int index = id.isEmpty() ? 0 : ids.indexOf(id);
    if (index < 0) {
      throw new InputException(
          file.toString(),
          "No function has the id " + Spelling.quote(id) + ".",
          Spelling.suggest(id, ids));
    }
    if (ids.lastIndexOf(ids.get(index)) != index) {
      throw new InputException(
          file.toString(),
          "Several functions have the id " + Spelling.quote(id) + ".",
          "Rename all but one.");
    }
    return index;
  }
}
