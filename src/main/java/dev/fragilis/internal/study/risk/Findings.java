package dev.fragilis.internal.study.risk;

import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.report.Page;
import dev.fragilis.internal.report.Plots;
import dev.fragilis.internal.report.SummaryTable;
import dev.fragilis.internal.risk.Estimate;
import dev.fragilis.internal.table.TextTable;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.workflow.Context;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What a study tells its user: each piece goes to the terminal at once, and onto the page. */
public final class Findings {
  private final Context context;
  private final List<String> answers = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<Consumer<Page>> tables = new ArrayList<>();
  private boolean started;

  public Findings(Context context) {
    this.context = context;
    if (context.report()) {
      Plots.warmUp();
    }
  }

  /** Gives a sentence of the result. */
  public void answer(String text) {
    answers.add(text);
    print(SummaryTable.wrap("", text));
  }

  /** Says that a result may be wrong. */
  public void warn(String text) {
    if (warnings.add(text)) {
      context.console().warn(text);
    }
  }

  /** Puts on the page a warning that the terminal has had already. */
  void recall(String text) {
    warnings.add(text);
  }

  /** Says what was left out or assumed. */
  public void note(String text) {
    if (notes.add(text)) {
      context.console().notice(text);
    }
  }

  /** Shows a table, whose cells are text or numbers that are already rounded. */
  public void table(String caption, List<String> header, List<List<String>> rows) {
    tables.add(page -> page.table(caption, header, rows));
    TextTable text = new TextTable(header);
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        if (i > 0 && Decimals.isPlain(row.get(i).replace("%", ""))) {
          text.right(row.get(i));
        } else {
          text.text(row.get(i));
        }
      }
    }
    print(caption + "\n" + text);
  }

  private void print(String block) {
    context.console().result(started ? "\n" + block : block);
    started = true;
  }

  /** Writes the report, if one is wanted: what has been said so far, and then the study's plots. */
  public void report(String title, OutputFolder output, Consumer<Page> plots) {
    if (!context.report()) {
      return;
    }
    Page page = new Page(title).answer(String.join(" ", answers));
    if (!warnings.isEmpty()) {
      page.verdict(false, "Read these figures with care.", List.copyOf(warnings));
    }
    tables.forEach(table -> table.accept(page));
    plots.accept(page);
    notes.forEach(page::note);
    page.write(output.path(), context.threads()).forEach(context.console()::warn);
  }

  /** Rounds a figure for a reader. */
  public static String rounded(double value) {
    return Decimals.significant(value, 3);
  }

  /** Returns a probability in percent. */
  public static String percent(double probability) {
    return rounded(100 * probability) + "%";
  }

  /** Returns a share of draws in whole percent. */
  public static String share(double share) {
    return Decimals.fixed(100 * share, 0) + "%";
  }

  /** Returns a figure for a sentence, with its interval if it has one. */
  public static String withInterval(Estimate estimate, DoubleFunction<String> format) {
    return format.apply(estimate.mean())
        + (estimate.q5() == estimate.q95()
            ? ""
            : " (90% interval "
                + format.apply(estimate.q5())
                + " to "
                + format.apply(estimate.q95())
                + ")");
  }

  /** Returns cells followed by a figure's mean, and by its quantiles if there is a posterior. */
  public static List<String> row(
      List<String> cells, Estimate estimate, boolean uncertain, DoubleFunction<String> format) {
    DoubleStream values =
        uncertain
            ? DoubleStream.of(estimate.mean(), estimate.q5(), estimate.q95())
            : DoubleStream.of(estimate.mean());
    return Stream.concat(cells.stream(), values.mapToObj(format)).toList();
  }

  /** Returns the header that goes with {@link #row}; its last name is the figure's. */
  public static List<String> header(boolean uncertain, String... names) {
    return Stream.concat(Stream.of(names), uncertain ? Stream.of("5%", "95%") : Stream.empty())
        .toList();
  }
}
