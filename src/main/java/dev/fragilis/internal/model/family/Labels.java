package dev.fragilis.internal.model.family;

import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The named outcomes of a model file, such as damage states, and the cells that stand for them. */
final class Labels {
  private static final int MOST = 50;

  private final String key;
  private final List<String> names;
  private final Map<String, Integer> numbers = new HashMap<>();

  /** Takes the names under a key, in order. */
  Labels(String key, YamlNode node, Collection<String> names) {
    this.key = key;
    this.names = List.copyOf(names);
    if (names.size() < 2 || names.size() > MOST) {
      throw node.refuse(
          "'" + key + "' lists " + names.size() + ".",
          "List from 2 to " + MOST + ", the mildest first, and the undamaged one among them.");
    }
    for (String name : this.names) {
      if (numbers.put(comparable(name), numbers.size()) != null) {
        throw node.refuse(
            Spelling.quote(name) + " is listed twice.",
            "Give each its own name. Case does not tell names apart.");
      }
    }
  }

  List<String> names() {
    return names;
  }

  /** Returns the number, from 0, of the name in each cell. */
  double[] read(Column column) {
    double[] read = new double[column.size()];
    for (int row = 0; row < read.length; row++) {
      Integer number = numbers.get(comparable(column.text(row)));
      if (number == null) {
        throw column.refuse(
            row,
            "is not among the '" + key + "' of the model file.",
            "Use one of: " + Spelling.list(names) + "; or add it there.");
      }
      read[row] = number;
    }
    return read;
  }

  /** A spreadsheet may save the state 2 as 2.0. */
  private static String comparable(String text) {
    String folded = Spelling.fold(text);
    return Decimals.isPlain(folded) ? Decimals.exact(Decimals.parse(folded)) : folded;
  }
}
