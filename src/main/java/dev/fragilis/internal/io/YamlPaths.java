package dev.fragilis.internal.io;

import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The paths and file patterns in a YAML file. */
final class YamlPaths {
  private YamlPaths() {}

  static Path resolve(YamlNode node, Path folder) {
    return resolve(node, folder, portable(node));
  }

  /** Expands {@code *} and {@code ?} in each part of a path. Hidden files are passed over. */
  static List<Path> expand(YamlNode node, Path folder) {
    String pattern = portable(node);
    if (!isPattern(pattern)) {
      return List.of(resolve(node, folder));
    }
    int fixed = pattern.lastIndexOf('/', pattern.replace('?', '*').indexOf('*')) + 1;
    List<Path> found = List.of(resolve(node, folder, pattern.substring(0, fixed)));
    for (String part : pattern.substring(fixed).split("/", -1)) {
      found =
          found.stream()
              .flatMap(
                  parent ->
                      isPattern(part)
                          ? children(parent, part).stream()
                          : Stream.of(resolve(node, parent, part)))
              .toList();
    }
    List<Path> files = found.stream().filter(Files::isRegularFile).toList();
    if (files.isEmpty()) {
      throw node.refuse(
          "No file matches " + Spelling.quote(pattern) + ".",
          "Check the pattern, which is relative to the YAML file.");
    }
    return files;
  }

  private static Path resolve(YamlNode node, Path folder, String path) {
    try {
      return folder.resolve(path);
    } catch (InvalidPathException e) {
      throw node.refuse(
          Spelling.quote(path) + " cannot be a path on this system.",
          "Rename the file, or use a UTF-8 locale, such as LC_ALL=C.UTF-8.");
    }
  }

  /** A file written on Windows works elsewhere too. */
  private static String portable(YamlNode node) {
    return node.text().strip().replace('\\', '/');
  }

  private static boolean isPattern(String text) {
    return text.contains("*") || text.contains("?");
  }

  private static List<Path> children(Path folder, String pattern) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    Pattern regex =
        Pattern.compile(
            Pattern.quote(pattern).replaceAll("\\*+", "\\\\E.*\\\\Q").replace("?", "\\E.\\Q"));
    try (Stream<Path> children = Files.list(folder)) {
      return children
          .filter(child -> !child.getFileName().toString().startsWith("."))
          .filter(child -> regex.matcher(child.getFileName().toString()).matches())
          .sorted(Comparator.comparing(Path::toString))
          .toList();
    } catch (IOException e) {
      throw TextFile.unreadable(folder, e);
    }
  }
}
