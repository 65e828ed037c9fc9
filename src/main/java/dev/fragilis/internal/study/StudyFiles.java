package dev.fragilis.internal.study;

import dev.fragilis.InputException;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.workflow.Context;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** What the readers of faults, soil and piers have in common. */
public final class StudyFiles {
  private static final Pattern FILE_NAME = Pattern.compile("[\\p{L}\\p{N}][-\\p{L}\\p{N}_.]{0,59}");

  private StudyFiles() {}

  /** Returns a node, or where it is a path, the YAML file that it names. */
  public static YamlNode included(YamlNode node, Context context) {
    return node.isText() ? context.readYaml(node.path()) : node;
  }

  /** Returns the mapping under an optional key, which may hold only the keys that are given. */
  public static YamlNode section(YamlNode parent, String key, String... keys) {
    return parent.find(key).orElse(YamlNode.mapping()).allowKeys(keys);
  }

  /** Builds a value that validates itself, and words its refusal for the node that described it. */
  public static <T> T checked(YamlNode node, Supplier<T> build) {
    return checked(node.place(), build);
  }

  /** Builds a value that validates itself, and words its refusal for a place. */
  public static <T> T checked(String place, Supplier<T> build) {
    try {
      return build.get();
    } catch (IllegalArgumentException e) {
      throw new InputException(
          place, String.valueOf(e.getMessage()), "Check these values and their units.");
    }
  }

  /** Returns a name that can be part of a file's, and adds it to those that are taken. */
  public static String name(String name, String place, Set<String> taken) {
    if (!FILE_NAME.matcher(name).matches()) {
      throw new InputException(
          place,
          Spelling.quote(name) + " cannot name a file.",
          "Use up to 60 letters, digits, hyphens, dots and underscores.");
    }
    if (!taken.add(Spelling.fold(name))) {
      throw new InputException(
          place, "The name " + Spelling.quote(name) + " is used twice.", "Give each its own.");
    }
    return name;
  }

  /** Returns the entries of a mapping that must have some. */
  public static Map<String, YamlNode> named(YamlNode node, String noun) {
    if (node.entries().isEmpty()) {
      throw node.refuse("There is no " + noun + ".", "Give at least one, under its name.");
    }
    Set<String> taken = new HashSet<>();
    node.entries().forEach((name, entry) -> name(name, entry.place(), taken));
    return node.entries();
  }
}
