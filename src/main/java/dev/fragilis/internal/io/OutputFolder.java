package dev.fragilis.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fragilis.InputException;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.text.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A folder of results that appears whole or not at all. Claim it before the work, write into {@link
 * #path}, and {@link #commit}. Closing it without a commit leaves no trace.
 */
public final class OutputFolder implements AutoCloseable {
  private static final Set<String> LITTER = Set.of(".DS_Store", "Thumbs.db", "desktop.ini");

  private final Path shown;
  private final Path target;
  private final Workspace workspace;
  private final List<Path> createdParents;
  private final Thread onExit = new Thread(this::release);
  private boolean released;

  private OutputFolder(Path shown, Path target, Workspace workspace, List<Path> createdParents) {
    this.shown = shown;
    this.target = target;
    this.workspace = workspace;
    this.createdParents = createdParents;
  }

  /** Claims the folder that the user named, which must be absent, empty or a run. */
  public static OutputFolder at(Path folder) {
    OutputFolder output =
        claim(folder)
            .orElseThrow(
                () ->
                    new InputException(
                        folder.toString(),
                        "Another command is writing this folder.",
                        "Wait for it, or choose another with --out."));
    try {
      requireReplaceable(folder, output.target);
      return output;
    } catch (InputException e) {
      output.close();
      throw e;
    }
  }

  /**
   * Claims {@code parent/name}, or the first of {@code name-2}, {@code name-3}, ... that is free.
   */
  public static OutputFolder numbered(Path parent, String name) {
    for (int number = 1; ; number++) {
      Path folder = parent.resolve(number == 1 ? name : name + "-" + number);
      Optional<OutputFolder> output =
          Files.exists(folder, LinkOption.NOFOLLOW_LINKS) ? Optional.empty() : claim(folder);
      if (output.isPresent() && !Files.exists(folder)) {
        return output.get();
      }
      output.ifPresent(OutputFolder::close);
    }
  }

  /**
   * Names a run after its input: the file's name, or its folder's for {@code model.yaml} and {@code
   * study.yaml}.
   */
  public static String nameFor(Path input) {
    Path path = input.toAbsolutePath().normalize();
    String name = Objects.toString(path.getFileName(), "run");
    if (Files.isDirectory(path)) {
      return name;
    }
    String stem = name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    Path folder = path.getParent();
    return (stem.equals("model") || stem.equals("study")) && folder != null
        ? Objects.toString(folder.getFileName(), stem)
        : stem;
  }

  /** Returns the folder to write into. It has another name until the commit. */
  public Path path() {
    return workspace.staging();
  }

  /** Returns a file to write, creating the folders above it: {@code plots/trace.png}. */
  public Path file(String name) {
    Path file = path().resolve(name).normalize();
    if (!file.startsWith(path())) {
      throw new IllegalArgumentException(name + " is outside the output folder");
    }
    try {
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file;
  }

  /** Writes a UTF-8 text file. */
  public void write(String name, String text) {
    try {
      Files.write(file(name), text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns where the folder will appear, as the user knows it. */
  public Path destination() {
    return shown;
  }

  /** Refuses to replace or to write inside an input, such as the run that is being updated. */
  public void protect(Path input) {
    Path real = real(input);
    if (real.startsWith(target) || target.startsWith(real)) {
      throw new InputException(
          shown.toString(),
          "Writing here would change " + input + ", which is an input.",
          "Choose another folder with --out.");
    }
  }

  /** Adds {@code run.json} and makes the folder appear. Returns its {@link #destination}. */
  public synchronized Path commit(RunRecord record) {
    if (released) {
      throw new IllegalStateException("the output folder is closed");
    }
    try {
      record.write(path());
      Folders.sync(path());
      requireReplaceable(shown, target);
      workspace.swap();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return shown;
  }

  @Override
  public void close() {
    release();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException e) {
      // The JVM is already stopping, and the hook has nothing left to do.
    }
  }

  /** Puts back a run that a kill caught in the instant of being replaced. */
  static void recover(Path folder) {
    if (Workspace.wasInterrupted(real(folder))) {
      claim(folder).ifPresent(OutputFolder::close);
    }
  }

  private synchronized void release() {
    if (released) {
      return;
    }
    released = true;
    try {
      workspace.close();
      for (Path parent : createdParents) {
        Files.delete(parent);
      }
    } catch (IOException | UncheckedIOException e) {
      // A parent that now holds a run stays, and the next claim tidies a workspace that is left.
    }
  }

  private static Optional<OutputFolder> claim(Path folder) {
    Path target = real(folder);
    if (real(Path.of("")).startsWith(target)) {
      throw new InputException(
          folder.toString(),
          "The output would replace the folder that you are in.",
          "Name a new folder with --out.");
    }
    List<Path> missing = new ArrayList<>();
    for (Path parent = target.getParent();
        parent != null && !Files.exists(parent);
        parent = parent.getParent()) {
      missing.add(parent);
    }
    OutputFolder output = null;
    try {
      Optional<Workspace> workspace = Workspace.take(target);
      if (workspace.isEmpty()) {
        return Optional.empty();
      }
      output = new OutputFolder(folder, target, workspace.get(), missing);
      Runtime.getRuntime().addShutdownHook(output.onExit);
      output.workspace.tidy();
      Files.createDirectory(output.path());
      return Optional.of(output);
    } catch (IOException e) {
      if (output != null) {
        output.close();
      }
      throw new InputException(
          folder.toString(),
          "The output folder cannot be made: " + TextFile.reason(e) + ".",
          "Choose another with --out.");
    }
  }

  /** Resolves links as far as the path exists, so that two names of one folder share a lock. */
  private static Path real(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException e) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : real(parent).resolve(absolute.getFileName()).normalize();
    }
  }

  private static void requireReplaceable(Path shown, Path target) {
    if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    String mend = "Choose another folder with --out. Nothing was changed.";
    if (!Files.isDirectory(target)) {
      throw new InputException(shown.toString(), "This is a file, not a folder.", mend);
    }
    try {
      Set<String> ours = new HashSet<>();
      if (RunRecord.isIn(target)) {
        YamlNode record = RunRecord.read(shown);
        if (record
            .find("product")
            .filter(name -> name.isText() && name.text().equals(Product.NAME))
            .isPresent()) {
          ours.add(RunRecord.FILE);
          record.find("files").ifPresent(files -> ours.addAll(files.texts()));
        }
      }
      Optional<Path> foreign = firstForeign(target, ours);
      if (foreign.isPresent()) {
        String cause =
            ours.isEmpty()
                ? "This folder is not a run and is not empty, so it is not replaced."
                : "This run also holds "
                    + Spelling.quote(foreign.get().toString())
                    + ", which would be lost in replacing it.";
        throw new InputException(shown.toString(), cause, mend);
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          shown.toString(), "This folder cannot be read, so it is not replaced.", mend);
    }
  }

  private static Optional<Path> firstForeign(Path folder, Set<String> ours) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths
          .filter(
              path ->
                  !path.equals(folder)
                      && (ours.isEmpty() || !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)))
          .filter(path -> !LITTER.contains(path.getFileName().toString()))
          .map(folder::relativize)
          .filter(path -> !ours.contains(path.toString().replace('\\', '/')))
          .findFirst();
    }
  }
}
