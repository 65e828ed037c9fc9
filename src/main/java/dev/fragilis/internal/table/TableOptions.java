package dev.fragilis.internal.table;

import dev.fragilis.InputException;
import dev.fragilis.internal.text.Spelling;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a user may say about a table that the file does not settle. Null leaves it to the reader.
 *
 * @param sheet the name of a worksheet, or its number from 1
 * @param encoding the encoding of a text file
 * @param delimiter what parts the cells; a space stands for aligned columns
 * @param decimal the decimal mark, a point or a comma
 * @param headerRow the row of the headers, from 1
 */
public record TableOptions(
    @Nullable String sheet,
    @Nullable Charset encoding,
    @Nullable Character delimiter,
    @Nullable Character decimal,
    @Nullable Integer headerRow) {
  /** Leaves everything to the reader. */
  public static final TableOptions DETECT = new TableOptions(null, null, null, null, null);

  /** The names of the options in a YAML file. */
  public static final List<String> KEYS =
      List.of("sheet", "encoding", "delimiter", "decimal", "header_row");

  /** Returns these options with one of {@link #KEYS} set from a user's text. */
  public TableOptions with(String key, String value, String place) {
    return switch (key) {
      case "sheet" -> new TableOptions(value, encoding, delimiter, decimal, headerRow);
      case "encoding" ->
          new TableOptions(sheet, charset(value, place), delimiter, decimal, headerRow);
      case "delimiter" ->
          new TableOptions(sheet, encoding, mark(value, ",;\t |", place), decimal, headerRow);
      case "decimal" ->
          new TableOptions(sheet, encoding, delimiter, mark(value, ".,", place), headerRow);
      case "header_row" -> new TableOptions(sheet, encoding, delimiter, decimal, row(value, place));
      default -> throw new IllegalArgumentException(key);
    };
  }

  private static Charset charset(String name, String place) {
    try {
      Charset named = Charset.forName(name.strip().replaceFirst("(?i)^cp932$", "windows-31j"));
      // What Windows calls Shift_JIS has more characters than the standard: circled digits, for
      // one.
      return named.name().equals("Shift_JIS") ? Charset.forName("windows-31j") : named;
    } catch (IllegalArgumentException e) {
      throw new InputException(
          place,
          Spelling.quote(name) + " is not a known encoding.",
          Spelling.suggest(
              name, List.of("utf-8", "utf-16", "shift_jis", "euc-jp", "windows-1252")));
    }
  }

  private static char mark(String value, String allowed, String place) {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < allowed.length(); i++) {
      char mark = allowed.charAt(i);
      names.add(nameOf(mark));
      if (value.equals(String.valueOf(mark)) || Spelling.fold(value).equals(nameOf(mark))) {
        return mark;
      }
    }
    throw new InputException(
        place, Spelling.quote(value) + " is not a choice here.", Spelling.suggest(value, names));
  }

  private static String nameOf(char mark) {
    return switch (mark) {
      case ',' -> "comma";
      case ';' -> "semicolon";
      case '\t' -> "tab";
      case ' ' -> "space";
      case '|' -> "bar";
      default -> "point";
    };
  }

  private static int row(String value, String place) {
    if (!value.matches("[1-9]\\d{0,5}")) {
      throw new InputException(
          place, Spelling.quote(value) + " is not the number of a row.", "Count rows from 1.");
    }
    return Integer.parseInt(value);
  }
}
