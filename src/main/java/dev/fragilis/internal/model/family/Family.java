package dev.fragilis.internal.model.family;

import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.table.Roles;
import java.util.List;
import java.util.Map;

/**
 * A kind of model that a file chooses with {@code family:}. Each has a line in {@link Families}.
 */
interface Family {
  /** Returns its keys, beyond those of every model file. */
  List<String> keys();

  /** Returns the roles of its columns, beyond {@code count}. */
  List<String> roles();

  /** Returns, by optional role, the cell that a table without that column implies. */
  default Map<String, String> impliedCells(YamlNode file, Roles fitted) {
    return Map.of();
  }

  /** Returns, by role, a valid cell to stand for an outcome that is yet to be predicted. */
  Map<String, String> placeholders(YamlNode file, Roles fitted);

  void define(Definition model);
}
