package dev.fragilis.internal.report;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Turns any text into file names that are distinct, and legal on every system and in a link. */
final class FileNames {
  private static final int LONGEST = 60;

  private final Set<String> taken = new HashSet<>();

  String claim(String text) {
    String stem = text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_]+", "-");
    stem = stem.substring(0, Math.min(stem.length(), LONGEST)).replaceAll("^-|-$", "");
    if (stem.isEmpty()) {
      stem = "plot";
    } else if (stem.matches("con|prn|aux|nul|com[0-9]|lpt[0-9]")) {
      stem = "plot-" + stem; // Windows keeps these names for devices.
    }
    String name = stem;
    for (int number = 2; !taken.add(name); number++) {
      name = stem + "-" + number;
    }
    return name;
  }
}
