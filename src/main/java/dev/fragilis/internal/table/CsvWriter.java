package dev.fragilis.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fragilis.internal.text.Decimals;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/**
 * Streams a table as UTF-8 CSV, in the same bytes everywhere. Numbers read back exactly, and NaN is
 * {@code NA}. Text that a spreadsheet would run as a formula gets an apostrophe before it, which
 * {@link TableReader} takes off again.
 */
public final class CsvWriter implements AutoCloseable {
  private static final int FLUSH_AT = 1 << 15;

  private final Path file;
  private final OutputStream out;
  private final int width;
  private final StringBuilder pending = new StringBuilder();
  private int filled;
  private boolean beyondAscii;

  private CsvWriter(Path file, int width) throws IOException {
    this.file = file;
    this.out = Files.newOutputStream(file);
    this.width = width;
  }

  /** Creates a file and writes its headers. */
  public static CsvWriter create(Path file, String... headers) {
    return create(file, List.of(headers));
  }

  /** Creates a file and writes its headers. */
  public static CsvWriter create(Path file, List<String> headers) {
    return create(file, "", headers);
  }

  static CsvWriter create(Path file, String preamble, List<String> headers) {
    try {
      var csv = new CsvWriter(file, headers.size());
      csv.pending.append(preamble);
      headers.forEach(csv::text);
      csv.endRow();
      return csv;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Adds a cell of text to the row. */
  public CsvWriter text(String text) {
    String safe = needsGuard(text) ? "'" + text : text;
    return cell(needsQuotes(safe) ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
  }

  /** Adds a number to the row. */
  public CsvWriter number(double value) {
    return cell(Decimals.exact(value));
  }

  /** Adds numbers to the row. */
  public CsvWriter numbers(double... values) {
    for (double value : values) {
      number(value);
    }
    return this;
  }

  /** Ends a row, which must have one cell for each header. */
  public void endRow() {
    if (filled != width) {
      throw new IllegalStateException(filled + " cells under " + width + " headers");
    }
    filled = 0;
    pending.append('\n');
    if (pending.length() > FLUSH_AT) {
      flush();
    }
  }

  @Override
  public void close() {
    try {
      try (out) {
        flush();
      }
      if (beyondAscii) {
        beyondAscii = false;
        prependByteOrderMark();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Without the mark, Excel reads UTF-8 in the local code page. A file of ASCII needs none. */
  private void prependByteOrderMark() throws IOException {
    Path marked = file.resolveSibling(file.getFileName() + ".marked");
    try (OutputStream copy = Files.newOutputStream(marked)) {
      copy.write("\ufeff".getBytes(UTF_8));
      Files.copy(file, copy);
    }
    Files.move(marked, file, StandardCopyOption.REPLACE_EXISTING);
  }

  /** Takes off the apostrophe that {@link #text} puts before a would-be formula. */
  static String unguard(String text) {
    return text.startsWith("'") && needsGuard(text.substring(1)) ? text.substring(1) : text;
  }

  private static boolean needsGuard(String text) {
    int start = 0;
    while (start < text.length() && text.charAt(start) == '\'') {
      start++;
    }
    if (start == text.length()) {
      return false;
    }
    return switch (text.charAt(start)) {
      case '=', '@', '\t', '\r', '＝', '＠' -> true;
      case '+', '-', '＋', '－' ->
          text.length() > start + 1 && Double.isNaN(CellText.number(text.substring(start)));
      default -> false;
    };
  }

  private boolean needsQuotes(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ',' || c == '"' || c == ';' || c == '|' || c < ' ' || (c == ' ' && width == 1)) {
        return true;
      }
    }
    return filled == 0 && (text.startsWith("#") || (text.isEmpty() && width == 1));
  }

  private CsvWriter cell(String text) {
    if (filled++ > 0) {
      pending.append(',');
    }
    pending.append(text);
    return this;
  }

  private void flush() {
    try {
      byte[] bytes = pending.toString().getBytes(UTF_8);
      beyondAscii |= bytes.length > pending.length();
      out.write(bytes);
      pending.setLength(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
