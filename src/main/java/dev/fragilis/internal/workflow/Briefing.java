package dev.fragilis.internal.workflow;

import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Page;
import dev.fragilis.internal.report.SummaryTable;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.table.TextTable;
import dev.fragilis.internal.text.Decimals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * What a workbench tool found: an answer, a verdict, tables, plots and files. It is built once, and
 * then shown on a terminal, in a folder with a page, or in a notebook.
 */
public final class Briefing {
  private static final int MOST_TERMINAL_ROWS = 30;
  private static final int FIGURES = 4;

  private record Plate(Figure figure, String caption) {}

  private final String title;
  private final List<String> answers = new ArrayList<>();
  private final Map<String, Table> tables = new LinkedHashMap<>();
  private final Map<String, String> captions = new LinkedHashMap<>();
  private final Map<String, String> files = new LinkedHashMap<>();
  private final List<Plate> plates = new ArrayList<>();
  private boolean passed = true;
  private String verdict = "";

  Briefing(String title) {
    this.title = title;
  }

  Briefing answer(String text) {
    answers.add(text);
    return this;
  }

  Briefing verdict(boolean passed, String text) {
    this.passed = passed;
    verdict = text;
    return this;
  }

  /** Adds a table that is shown, and written as {@code name.csv}. */
  Briefing table(String name, Table table, String caption) {
    captions.put(name, caption);
    return data(name, table);
  }

  /** Adds a table that is only written. */
  Briefing data(String name, Table table) {
    tables.put(name, table);
    return this;
  }

  /** Adds a text file that is shown and written. */
  Briefing file(String name, String text) {
    files.put(name, text);
    return this;
  }

  Briefing figure(Figure figure, String caption) {
    plates.add(new Plate(figure, caption));
    return this;
  }

  public boolean passed() {
    return passed;
  }

  public Map<String, Table> tables() {
    return Collections.unmodifiableMap(tables);
  }

  public Map<String, String> files() {
    return Collections.unmodifiableMap(files);
  }

  public List<Figure> figures() {
    return plates.stream().map(Plate::figure).toList();
  }

  /** Returns the tables, files, answer and verdict, as a terminal shows them. */
  public String text() {
    List<String> parts = new ArrayList<>();
    captions.keySet().forEach(name -> parts.add(terminalTable(name)));
    files.values().forEach(text -> parts.add(text.stripTrailing()));
    answers.forEach(answer -> parts.add(SummaryTable.wrap("", answer)));
    parts.add(SummaryTable.wrap("", verdict));
    return String.join("\n\n", parts);
  }

  /** Prints the briefing, writes it into the folder, and commits that. */
  Outcome publish(Context context, OutputFolder output, RunRecord record) {
    tables.forEach((name, table) -> table.write(output.file(name + ".csv")));
    files.forEach(output::write);
    context.console().result(text());
    if (context.report()) {
      page().write(output.path(), context.threads()).forEach(context.console()::warn);
    }
    context.console().result("\nWrote " + output.commit(record.put("passed", passed)));
    return Outcome.of(passed);
  }

  private Page page() {
    Page page = new Page(title).verdict(passed, verdict);
    answers.forEach(page::answer);
    files.forEach((name, text) -> page.heading(name).code(text));
    plates.forEach(plate -> page.figure(plate.figure(), plate.caption()));
    captions.forEach(
        (name, caption) -> page.table(caption, table(name).headers(), rounded(table(name))));
    return page;
  }

  private Table table(String name) {
    return Objects.requireNonNull(tables.get(name));
  }

  private String terminalTable(String name) {
    TextTable text = new TextTable(table(name).headers());
    List<List<String>> rows = rounded(table(name));
    rows.stream()
        .limit(MOST_TERMINAL_ROWS)
        .flatMap(List::stream)
        .forEach(
            cell -> {
              if (Double.isNaN(Decimals.parse(cell))) {
                text.text(cell);
              } else {
                text.right(cell);
              }
            });
    int hidden = rows.size() - MOST_TERMINAL_ROWS;
    return text + (hidden > 0 ? "\n... and " + hidden + " more in " + name + ".csv" : "");
  }

  /** Returns a table's cells by row, with all but whole numbers rounded for a reader. */
  public static List<List<String>> rounded(Table table) {
    return IntStream.range(0, table.rowCount())
        .mapToObj(row -> table.columns().stream().map(column -> round(column.text(row))).toList())
        .toList();
  }

  private static String round(String cell) {
    double value = Decimals.parse(cell);
    if (Double.isNaN(value) || value == Math.rint(value)) {
      return cell;
    }
    String rounded = Decimals.significant(value, FIGURES);
    return Decimals.parse(rounded) == value ? cell : rounded;
  }
}
