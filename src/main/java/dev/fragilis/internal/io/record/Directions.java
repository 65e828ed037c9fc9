package dev.fragilis.internal.io.record;

import java.util.regex.Pattern;

/** The names that networks give to the vertical. */
final class Directions {
  private static final String VERTICAL =
      "UP|DWN|DOWN|DN|U-?D[12]?|V|VER|VERT|VERTICAL|VRT|Z|[BEH][GHLN]Z";
  private static final Pattern COMPONENT = Pattern.compile("(?i)" + VERTICAL);
  private static final Pattern FILE_NAME =
      Pattern.compile("(?i)(?:[-_.](?:" + VERTICAL + ")|DWN)(?:\\.\\w+)?$");

  private Directions() {}

  static boolean isVertical(String component) {
    return COMPONENT.matcher(component).matches();
  }

  /** Tells whether a file's name ends as those of vertical components do: {@code ALH-UP.txt}. */
  static boolean namesVertical(String fileName) {
    return FILE_NAME.matcher(fileName).find();
  }
}
