package dev.fragilis.internal.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Names that Stan's readers take: plain identifiers, and arrays numbered from 1 side by side. */
final class StanNames {
  private record Family(String name, boolean array) {
    static Family of(String variable) {
      int bracket = variable.endsWith("]") ? variable.indexOf('[') : -1;
      return bracket < 0
          ? new Family(variable, false)
          : new Family(variable.substring(0, bracket), true);
    }
  }

  private StanNames() {}

  /** Maps each Stan name to our own, in the order of the columns. */
  static Map<String, String> of(List<String> variables) {
    Map<Family, List<String>> families = new LinkedHashMap<>();
    for (String variable : variables) {
      families.computeIfAbsent(Family.of(variable), unused -> new ArrayList<>()).add(variable);
    }
    // A scalar whose name is legal keeps it, so no other may be given that name.
    Set<String> taken = new HashSet<>(variables);
    Map<String, String> names = new LinkedHashMap<>();
    families.forEach(
        (family, members) -> {
          String stem = identifier(family.name);
          boolean owned = !family.array && stem.equals(family.name);
          String name = stem;
          for (int copy = 2; !owned && !taken.add(name); copy++) {
            name = stem + "_" + copy;
          }
          List<String> ordered = inIndexOrder(family.name, members);
          for (int i = 0; i < ordered.size(); i++) {
            names.put(family.array ? name + "." + (i + 1) : name, ordered.get(i));
          }
        });
    return names;
  }

  /** Levels that are the numbers 1 to n keep those numbers, in whatever order they came. */
  private static List<String> inIndexOrder(String family, List<String> members) {
    List<String> numbered = new ArrayList<>();
    for (int i = 1; i <= members.size(); i++) {
      numbered.add(family + "[" + i + "]");
    }
    return new HashSet<>(members).containsAll(numbered) ? numbered : members;
  }

  static String identifier(String text) {
    String plain = text.replaceAll("[^A-Za-z0-9_]+", "_").replaceAll("_{2,}$", "_");
    return plain.matches("[A-Za-z].*") ? plain : "v" + plain.replaceAll("^_$", "");
  }
}
