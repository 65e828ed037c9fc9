package dev.fragilis.internal.workflow;

import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Page;
import dev.fragilis.internal.report.SummaryTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What a workbench tool found: an answer, a verdict, tables, plots and files. It is built once, and
 * then shown on a terminal, in a folder with a page, or in a notebook.
 */
public final class Briefing {
  private static final int MOST_TERMINAL_ROWS = 30;

  private record Plate(Figure figure, String caption) {}

  private final String title;
  private final List<String> answers = new ArrayList<>();
  private final Map<String, Listing> tables = new LinkedHashMap<>();
  private final Map<String, String> captions = new LinkedHashMap<>();
  private final Map<String, String> files = new LinkedHashMap<>();
  private final List<Plate> plates = new ArrayList<>();
  private boolean passed = true;
  private boolean caution;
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

  /** Marks the verdict as one to heed, though the work itself is sound and exits with 0. */
  Briefing caution(boolean caution) {
    this.caution = caution;
    return this;
  }

  /** Adds a table that is shown, and written as {@code name.csv}. */
  Briefing table(String name, Listing table, String caption) {
    captions.put(name, caption);
    return data(name, table);
  }

  /** Adds a table that is only written. */
  Briefing data(String name, Listing table) {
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

  public Map<String, Listing> tables() {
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

  /** Writes the briefing to the context's folder, as the result of a command. */
  public void write(String command, Context context) {
    Workbench.publish(
        command, List.of(), new RunRecord(command, context.seed()), context, () -> this);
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
    Page page = new Page(title).verdict(passed && !caution, verdict);
    answers.forEach(page::answer);
    files.forEach((name, text) -> page.heading(name).code(text));
    plates.forEach(plate -> page.figure(plate.figure(), plate.caption()));
    captions.forEach((name, caption) -> table(name).addTo(page, caption));
    return page;
  }

  private Listing table(String name) {
    return Objects.requireNonNull(tables.get(name));
  }

  private String terminalTable(String name) {
    int hidden = table(name).rowCount() - MOST_TERMINAL_ROWS;
    return table(name).head(MOST_TERMINAL_ROWS)
        + (hidden > 0 ? "\n... and " + hidden + " more in " + name + ".csv" : "");
  }
}
