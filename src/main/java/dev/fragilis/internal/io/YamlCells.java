package dev.fragilis.internal.io;

import java.nio.file.Path;

/** Cells of a table that stand in for values of a YAML file. */
public final class YamlCells {
  private YamlCells() {}

  /** Returns text as a node that is refused at a place, and whose path is relative to a folder. */
  public static YamlNode of(String text, String place, Path folder) {
    var source = new YamlSource(place, folder, note -> {});
    return new YamlNode(new YamlNode.Origin(source, "", 0, 1), text, null, null);
  }
}
