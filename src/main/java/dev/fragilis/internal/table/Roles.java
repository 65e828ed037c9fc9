package dev.fragilis.internal.table;

import dev.fragilis.InputException;
import dev.fragilis.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The columns of a table by the part that they play. A role's default header is its own name. */
public final class Roles {
  private final Table table;
  private final Map<String, String> headers;

  private Roles(Table table, Map<String, String> headers) {
    this.table = table;
    this.headers = Map.copyOf(headers);
  }

  /**
   * Gives roles to columns.
   *
   * @param headers the user's {@code columns:}, from role to header; each header must be there
   */
  public static Roles of(Table table, Map<String, String> headers) {
    headers.forEach(
        (role, header) -> {
          if (table.find(header).isEmpty()) {
            throw new InputException(
                table.source(),
                "There is no column "
                    + Spelling.quote(header)
                    + ", which 'columns' names for "
                    + role
                    + ".",
                Spelling.suggest(header, table.headers()));
          }
        });
    return new Roles(table, headers);
  }

  public Table table() {
    return table;
  }

  public boolean has(String role) {
    return find(role).isPresent();
  }

  /** Finds the column of an optional role. */
  public Optional<Column> find(String role) {
    String header = headers.get(role);
    return header != null
        ? table.find(header)
        : table.find(role).filter(column -> !isTaken(column));
  }

  /** Returns the column of a role that is needed. */
  public Column require(String role) {
    return find(role).orElseThrow(() -> missing(role));
  }

  /** Returns a cell of an optional role, which is empty where the column or the cell is missing. */
  public String text(String role, int row) {
    return find(role)
        .filter(column -> !column.isMissing(row))
        .map(column -> column.text(row))
        .orElse("");
  }

  /** Returns a cell of a role that is needed, and must be above 0. */
  public double positive(String role, int row) {
    Column column = require(role);
    if (column.number(row) <= 0) {
      throw column.refuse(row, "is not positive.", "Check its value.");
    }
    return column.number(row);
  }

  /** Warns of each unused column whose header is a slip away from one of these roles. */
  public List<String> nearMisses(Collection<String> roles) {
    List<String> absent = roles.stream().filter(role -> !has(role)).toList();
    List<Column> used = roles.stream().flatMap(role -> find(role).stream()).toList();
    List<String> warnings = new ArrayList<>();
    for (Column column : table.columns()) {
      if (!used.contains(column)) {
        Spelling.nearest(column.header(), absent)
            .ifPresent(
                role ->
                    warnings.add(
                        table.source()
                            + ": the column "
                            + Spelling.quote(column.header())
                            + " is not used. If it is '"
                            + role
                            + "', "
                            + mapping(role, column.header())));
      }
    }
    return warnings;
  }

  private boolean isTaken(Column column) {
    return headers.values().stream().anyMatch(header -> table.column(header).equals(column));
  }

  private InputException missing(String role) {
    String guess = Spelling.nearest(role, table.headers()).orElse("HEADER");
    return new InputException(
        table.source(),
        "There is no column '"
            + role
            + "'. The headers are: "
            + Spelling.list(table.headers())
            + ".",
        "Rename the column, or "
            + mapping(role, guess)
            + (table.notes().isEmpty()
                ? ""
                : " If those are not the headers, give their row as {file: NAME, header_row: N}."));
  }

  private static String mapping(String role, String header) {
    return "say so in the YAML file with columns: {" + role + ": " + header + "}.";
  }
}
