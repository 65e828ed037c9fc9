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
      names = "--sheet",
      paramLabel = "NAME",
      description = "The table's worksheet, by name or number.")
  void sheet(String value) {
    options = options.with("sheet", value, "--sheet");
  }

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The table's encoding, such as shift_jis.")
  void encoding(String value) {
    options = options.with("encoding", value, "--encoding");
  }

  @Option(
      names = "--delimiter",
      paramLabel = "MARK",
      description = "What parts the table's cells: comma, semicolon, tab, space or bar.")
  void delimiter(String value) {
    options = options.with("delimiter", value, "--delimiter");
  }

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "The table's decimal mark: point or comma.")
  void decimal(String value) {
    options = options.with("decimal", value, "--decimal");
  }

  @Option(names = "--header-row", paramLabel = "N", description = "The row of the table's headers.")
  void headerRow(String value) {
    options = options.with("header_row", value, "--header-row");
  }
}
