package dev.fragilis.internal.cli;

import dev.fragilis.internal.table.TableOptions;
import picocli.CommandLine.Option;

/** The flags that settle how a table named on the command line is read. */
final class TableFlags {
  private TableOptions options = TableOptions.DETECT;

  TableOptions options() {
    return options;
  }

  @Option(
      order = 20,
      names = "--sheet",
      paramLabel = "NAME",
      description = "The table's worksheet, by name or number.")
  void sheet(String value) {
    options = options.with("sheet", value, "--sheet");
  }

  @Option(
      order = 21,
      names = "--encoding",
      paramLabel = "NAME",
      description = "The table's encoding, such as shift_jis.")
  void encoding(String value) {
    options = options.with("encoding", value, "--encoding");
  }

  @Option(
      order = 22,
      names = "--delimiter",
      paramLabel = "MARK",
      description = "What parts the table's cells: comma, semicolon, tab, space or bar.")
  void delimiter(String value) {
    options = options.with("delimiter", value, "--delimiter");
  }

  @Option(
      order = 23,
      names = "--decimal",
      paramLabel = "MARK",
      description = "The table's decimal mark: point or comma.")
  void decimal(String value) {
    options = options.with("decimal", value, "--decimal");
  }

  @Option(
      order = 24,
      names = "--header-row",
      paramLabel = "N",
      description = "The row of the table's headers.")
  void headerRow(String value) {
    options = options.with("header_row", value, "--header-row");
  }
}
