package dev.fragilis.internal.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The hidden folder beside an output folder, held by one command at a time. The new run is built in
 * it, and the old one passes through it on its way out. Its lock is the operating system's, so it
 * ends with the process, and the next holder puts right whatever a killed one left.
 */
final class Workspace implements AutoCloseable {
  /**
   * Closing any channel to a file drops the whole process's lock on it, so none is opened twice.
   */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path target;
  private final Path folder;
  private final FileChannel lock;

  private Workspace(Path target, FileChannel lock) {
    this.target = target;
    this.folder = beside(target);
    this.lock = lock;
  }

  /** Takes the workspace of an absolute path, or returns nothing where another command holds it. */
  static Optional<Workspace> take(Path target) throws IOException {
    if (!HELD.add(target)) {
      return Optional.empty();
    }
    FileChannel lock = null;
    try {
      lock = tryLock(Files.createDirectories(beside(target)).resolve("lock"));
    } finally {
      if (lock == null) {
        HELD.remove(target);
      }
    }
    return lock == null ? Optional.empty() : Optional.of(new Workspace(target, lock));
  }

  /**
   * Tells whether a command was stopped between taking the old run out and putting the new one in.
   */
  static boolean wasInterrupted(Path target) {
    return !Files.exists(target) && Files.isDirectory(beside(target).resolve("old"));
  }

  Path staging() {
    return folder.resolve("new");
  }

  /** Puts back an old run that has no successor, and removes everything else. */
  void tidy() throws IOException {
    if (wasInterrupted(target)) {
      Files.move(folder.resolve("old"), target, StandardCopyOption.ATOMIC_MOVE);
    }
    Folders.delete(folder.resolve("spent"));
    if (Files.exists(folder.resolve("old"))) {
      // Renamed first, so that a half-deleted run is never put back.
      Folders.delete(
          Files.move(
              folder.resolve("old"), folder.resolve("spent"), StandardCopyOption.ATOMIC_MOVE));
    }
    Folders.delete(staging());
  }

  /** Puts the staged folder in the target's place. */
  void swap() throws IOException {
    if (Files.exists(target)) {
      Files.move(target, folder.resolve("old"), StandardCopyOption.ATOMIC_MOVE);
    }
    Files.move(staging(), target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      tidy();
      Files.deleteIfExists(folder.resolve("lock"));
    } finally {
      HELD.remove(target);
    }
    try {
      Files.deleteIfExists(folder);
    } catch (DirectoryNotEmptyException e) {
      // The next command has already moved in.
    }
  }

  private static Path beside(Path target) {
    return target.resolveSibling("." + target.getFileName() + ".fragilis");
  }

  private static @Nullable FileChannel tryLock(Path file) throws IOException {
    FileChannel channel = null;
    try {
      if (!Files.exists(file)) {
        Files.newByteChannel(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE).close();
      }
      Object identity = identity(file);
      channel = FileChannel.open(file, StandardOpenOption.WRITE);
      // The last holder deletes the file as it leaves, and a lock on a deleted file guards nothing.
      if (channel.tryLock() != null && Objects.equals(identity, identity(file))) {
        FileChannel held = channel;
        channel = null;
        return held;
      }
      return null;
    } catch (NoSuchFileException e) {
      return null;
    } finally {
      if (channel != null) {
        channel.close();
      }
    }
  }

  private static @Nullable Object identity(Path file) throws IOException {
    return Files.readAttributes(file, BasicFileAttributes.class).fileKey();
  }
}
