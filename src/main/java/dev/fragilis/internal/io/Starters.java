package dev.fragilis.internal.io;

import dev.fragilis.InputException;
import dev.fragilis.internal.text.Choices;
import dev.fragilis.internal.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** A commented model file and a small table for each family, from which a user's own can grow. */
public final class Starters {
  /** The families, and {@code model} for one in the model language. */
  public static final List<String> NAMES =
      List.of("rupture", "fragility", "damage-function", "deterioration", "model");

  private static final List<String> FILES = List.of("model.yaml", "data.csv");

  private Starters() {}

  /**
   * Writes a starter's files into a folder and returns them, the model first. It replaces nothing.
   */
  public static List<Path> write(String family, Path folder) {
    String name = Choices.pick(family, NAMES, "init");
    List<Path> files = FILES.stream().map(folder::resolve).toList();
    for (Path file : files) {
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        throw new InputException(
            file.toString(), "This file exists already.", "Name another folder with --out.");
      }
    }
    try {
      Files.createDirectories(folder.toAbsolutePath());
      for (Path file : files) {
        try (InputStream in =
            Starters.class.getResourceAsStream(
                "/dev/fragilis/starters/" + name + "/" + file.getFileName())) {
          Files.copy(Objects.requireNonNull(in), file);
        }
      }
    } catch (IOException e) {
      throw new InputException(
          folder.toString(),
          "The files cannot be written: " + TextFile.reason(e) + ".",
          "Name another folder with --out.");
    }
    return files;
  }
}
