package dev.fragilis.internal.study;

import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.report.Page;
import dev.fragilis.internal.report.Plots;
import dev.fragilis.internal.report.SummaryTable;
import dev.fragilis.internal.risk.Estimate;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.workflow.Context;
import dev.fragilis.internal.workflow.Listing;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * What a study tells its user, in one order for all of them. A terminal gets the tables and then
 * the answer and the verdict, and a page leads with the answer.
 */
public final class Findings {
  private final Context context;
  private final List<String> answers = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<Consumer<Page>> tables = new ArrayList<>();
  private String verdict = "";
  private boolean sound = true;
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
  }

  /** Says how the study's own checks came out. */
  public void verdict(boolean passed, String text) {
    sound = passed;
    verdict = text;
  }

  /** Says that a result may be wrong. */
  public void warn(String text) {
    if (warnings.add(text)) {
      context.console().warn(text);
    }
  }

  /** Puts on the page a warning that the terminal has had already. */
  public void recall(String text) {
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
    var listing = new Listing(header);
    for (List<String> row : rows) {
      listing.text(row.get(0));
      row.stream().skip(1).forEach(listing::rounded);
    }
    table(caption, listing);
  }

  /** Shows a table. */
  public void table(String caption, Listing listing) {
    tables.add(page -> listing.addTo(page, caption));
    print(SummaryTable.wrap("", caption) + "\n" + listing);
  }

  private void print(String block) {
    context.console().result(started ? "\n" + block : block);
    started = true;
  }

  /** Prints the answer and the verdict, and writes the report if one is wanted. */
  public void report(String title, OutputFolder output, Consumer<Page> plots) {
    answers.forEach(answer -> print(SummaryTable.wrap("", answer)));
    if (!verdict.isEmpty()) {
      print(SummaryTable.wrap("", verdict));
    }
    if (!context.report()) {
      return;
    }
    Page page = new Page(title).answer(String.join(" ", answers));
    if (!warnings.isEmpty()) {
      page.verdict(
          false, (verdict + " Read these figures with care.").strip(), List.copyOf(warnings));
    } else if (!verdict.isEmpty()) {
      page.verdict(sound, verdict);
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
