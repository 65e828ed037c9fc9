package dev.fragilis.internal.text;

import dev.fragilis.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a user's text file. Every failure is an {@link InputException} that names the file. */
public final class TextFile {
  private TextFile() {}

  /** Returns the text, without a byte-order mark and with every line end as a line feed. */
  public static String read(Path file, long mostBytes) {
    return read(file, mostBytes, null);
  }

  /** Returns the text of a file whose encoding the user may have stated. */
  public static String read(Path file, long mostBytes, @Nullable Charset stated) {
    requireReadable(file, mostBytes);
    try (BufferedReader reader = open(file, stated, note -> {})) {
      var text = new StringWriter();
      reader.transferTo(text);
      return text.toString().replace("\r\n", "\n").replace('\r', '\n');
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /**
   * Opens a file past its byte-order mark.
   *
   * @param stated the encoding, where the user gave one
   * @param notes hears of an encoding that had to be judged from the text
   */
  public static BufferedReader open(Path file, @Nullable Charset stated, Consumer<String> notes)
      throws IOException {
    Charset charset = Encodings.of(file, stated);
    if (stated == null && !charset.name().startsWith("UTF")) {
      notes.accept(
          file + ": read as " + Encodings.name(charset) + "; the key 'encoding' names another.");
    }
    BufferedReader reader = Files.newBufferedReader(file, charset);
    reader.mark(1);
    if (reader.read() != 0xFEFF) {
      reader.reset();
    }
    return reader;
  }

  /** Refuses a file that is missing, is no ordinary file, or is larger than the limit. */
  public static void requireReadable(Path file, long mostBytes) {
    if (!Files.exists(file)) {
      throw new InputException(file.toString(), "There is no such file.", mendForMissing(file));
    }
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          file.toString(),
          Files.isDirectory(file) ? "This is a folder." : "This is not an ordinary file.",
          Stream.of("model.yaml", "study.yaml")
              .map(file::resolve)
              .filter(Files::isRegularFile)
              .findFirst()
              .map(inside -> "Give the path of a file, such as " + inside + ".")
              .orElse("Give the path of a file."));
    }
    try {
      long size = Files.size(file);
      if (size > mostBytes) {
        throw new InputException(
            file.toString(),
            "The file holds "
                + megabytes(size)
                + ", above the limit of "
                + megabytes(mostBytes)
                + ".",
            "Check that it is the right file, and remove what is not needed.");
      }
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Describes a failure to read. */
  public static InputException unreadable(Path file, IOException cause) {
    return new InputException(
        file.toString(),
        "The file cannot be read: " + reason(cause) + ".",
        "Check its permissions, and close any program that holds it open.");
  }

  /** Says in a few words why the file system refused. */
  public static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileSystemException refusal && refusal.getReason() != null) {
      return refusal.getReason();
    }
    return String.valueOf(cause.getMessage());
  }

  private static String megabytes(long bytes) {
    return Decimals.brief(bytes / 1e6) + " MB";
  }

  private static String mendForMissing(Path file) {
    String fallback = "Check the path. One in a YAML file is relative to that file.";
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null) {
      return fallback;
    }
    try (Stream<Path> siblings = Files.list(folder)) {
      List<String> names =
          siblings.limit(2000).map(path -> path.getFileName().toString()).sorted().toList();
      return Spelling.nearest(file.getFileName().toString(), names)
          .map(name -> "Did you mean " + Spelling.quote(name) + "?")
          .orElse(fallback);
    } catch (IOException | UncheckedIOException e) {
      return fallback;
    }
  }
}
