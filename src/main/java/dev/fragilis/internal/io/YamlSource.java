package dev.fragilis.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The file that YAML came from: its name, its folder, and the files that it has pointed to. */
final class YamlSource {
  private final String name;
  private final Path folder;
  private final Consumer<String> notes;
  private final Set<Path> inputs = Collections.synchronizedSet(new LinkedHashSet<>());

  YamlSource(String name, Path folder, Consumer<String> notes) {
    this.name = name;
    this.folder = folder;
    this.notes = notes;
  }

  static YamlSource inMemory() {
    return new YamlSource("settings", Path.of(""), note -> {});
  }

  String name() {
    return name;
  }

  Path folder() {
    return folder;
  }

  /** Tells whether a path is this very file, under any name. */
  boolean is(Path path) {
    try {
      return Files.isSameFile(path, Path.of(name));
    } catch (IOException | InvalidPathException e) {
      return false;
    }
  }

  void note(String note) {
    notes.accept(note);
  }

  Path remember(Path input) {
    inputs.add(input);
    return input;
  }

  List<Path> inputs() {
    return List.copyOf(inputs);
  }
}
