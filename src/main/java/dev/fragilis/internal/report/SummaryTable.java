package dev.fragilis.internal.report;

import dev.fragilis.internal.diagnostics.Diagnosis;
import dev.fragilis.internal.diagnostics.Finding;
import dev.fragilis.internal.diagnostics.Summary;
import dev.fragilis.internal.io.SummaryCsv;
import dev.fragilis.internal.table.TextTable;
import dev.fragilis.internal.text.Decimals;
import java.util.ArrayList;
import java.util.List;

/** The summary of a posterior and its verdict, rounded for a reader. */
public final class SummaryTable {
  private static final int MOST_TERMINAL_ROWS = 30;
  private static final int LINE_WIDTH = 96;

  private SummaryTable() {}

  /** Returns the table for a terminal. Of many variables it shows those that matter most. */
  public static String text(Diagnosis diagnosis) {
    TextTable table = new TextTable(SummaryCsv.HEADERS);
    List<Summary> shown = Spotlight.on(diagnosis, diagnosis.summaries(), MOST_TERMINAL_ROWS);
    for (Summary row : shown) {
      table.text(row.variable());
      cells(row).stream().skip(1).forEach(table::right);
    }
    int hidden = diagnosis.summaries().size() - shown.size();
    return table + (hidden == 0 ? "" : "\n... and " + hidden + " more in summary.csv");
  }

  /** Returns the verdict and each finding, for a terminal. */
  public static String verdict(Diagnosis diagnosis) {
    StringBuilder text = new StringBuilder(diagnosis.verdict());
    for (Finding finding : diagnosis.findings()) {
      text.append('\n')
          .append(wrap(finding.failed() ? "  Failed: " : "  Note:   ", finding.problem()));
      if (!finding.remedy().isEmpty()) {
        text.append('\n').append(wrap("          ", finding.remedy()));
      }
    }
    return text.toString();
  }

  /** Adds the table to a page. */
  public static void addTo(Page page, Diagnosis diagnosis) {
    page.table(
        "",
        List.of(
            "Variable",
            "Mean",
            "Median",
            "SD",
            "5%",
            "95%",
            "MCSE",
            "Bulk ESS",
            "Tail ESS",
            "R-hat"),
        diagnosis.summaries().stream().map(SummaryTable::cells).toList());
    page.note(
        "MCSE is the sampling error of the mean. ESS is the number of independent draws that the chains are worth. R-hat is near 1 when the chains agree.");
  }

  /** Breaks text into lines that hang from the end of a lead. */
  public static String wrap(String lead, String text) {
    StringBuilder lines = new StringBuilder(lead);
    int column = lead.length();
    for (String word : text.split(" ", -1)) {
      if (column > lead.length()) {
        boolean fits = column + 1 + word.length() <= LINE_WIDTH;
        lines.append(fits ? " " : "\n" + " ".repeat(lead.length()));
        column = fits ? column + 1 : lead.length();
      }
      lines.append(word);
      column += word.length();
    }
    return lines.toString();
  }

  private static List<String> cells(Summary row) {
    List<String> cells = new ArrayList<>(List.of(row.variable()));
    for (double value : new double[] {row.mean(), row.median(), row.sd(), row.q5(), row.q95()}) {
      cells.add(toSpread(value, row.sd()));
    }
    cells.add(Decimals.significant(row.mcseMean(), 2));
    cells.add(Decimals.fixed(Math.floor(row.essBulk()), 0));
    cells.add(Decimals.fixed(Math.floor(row.essTail()), 0));
    cells.add(Decimals.fixed(row.rhat(), 3));
    return cells;
  }

  /** Rounds at the third figure of the standard deviation, but keeps two figures of any value. */
  private static String toSpread(double value, double sd) {
    if (!(sd > 0) || !Double.isFinite(sd) || value == 0) {
      return Decimals.brief(value);
    }
    int figures = 3 + (int) (Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(sd)));
    return Decimals.significant(value, Math.max(2, Math.min(12, figures)));
  }
}
