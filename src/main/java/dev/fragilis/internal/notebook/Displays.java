package dev.fragilis.internal.notebook;

import dev.fragilis.Data;
import dev.fragilis.Marginal;
import dev.fragilis.Plot;
import dev.fragilis.Posterior;
import dev.fragilis.internal.report.Markup;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.table.TableReader;
import dev.fragilis.internal.text.TextFile;
import dev.fragilis.internal.workflow.Listing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.dflib.jjava.jupyter.kernel.BaseKernel;
import org.dflib.jjava.jupyter.kernel.display.DisplayData;
import org.jspecify.annotations.Nullable;

/** How values look in a notebook. */
public final class Displays {
  private static final int MOST_ROWS = 40;

  private Displays() {}

  /** Shows a value under the running cell, as if it were the cell's last expression. */
  public static void display(@Nullable Object value) {
    BaseKernel.notebookKernel().display(of(value == null ? "null" : value));
  }

  static DisplayData of(Object value) {
    if (value instanceof Data data) {
      Table.Builder table = Table.builder("data");
      data.headers().forEach(header -> table.texts(header, data.texts(header)));
      return table(Listing.of(table.build()), "");
    }
    if (value instanceof Posterior posterior) {
      return table(summary(posterior), posterior.verdict());
    }
    if (value instanceof Plot plot) {
      return image(plot.toString(), plot.png());
    }
    if (value instanceof Path path && Files.isRegularFile(path)) {
      return file(path);
    }
    String text = Arrays.deepToString(new Object[] {value});
    return new DisplayData(text.substring(1, text.length() - 1));
  }

  private static DisplayData file(Path path) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    try {
      if (name.endsWith(".png")) {
        return image(path.toString(), Files.readAllBytes(path));
      }
    } catch (IOException e) {
      throw TextFile.unreadable(path, e);
    }
    return name.endsWith(".csv")
        ? table(Listing.of(TableReader.read(path)), "")
        : new DisplayData(path.toString());
  }

  private static DisplayData image(String title, byte[] png) {
    DisplayData data = new DisplayData(title);
    data.putData("image/png", Base64.getEncoder().encodeToString(png));
    data.putMetaData("image/png", Map.of("width", 720));
    return data;
  }

  private static Listing summary(Posterior posterior) {
    Listing table =
        new Listing("variable", "mean", "sd", "q5", "q95", "ess_bulk", "ess_tail", "rhat");
    for (String name : posterior.variables()) {
      Marginal draws = posterior.get(name);
      table
          .text(name)
          .numbers(draws.mean(), draws.sd(), draws.quantile(0.05), draws.quantile(0.95));
      table.numbers(Math.floor(draws.essBulk()), Math.floor(draws.essTail()), draws.rhat());
    }
    return table;
  }

  private static DisplayData table(Listing table, String note) {
    Listing shown = table.head(MOST_ROWS);
    StringBuilder html = new StringBuilder("<table>\n").append(row("th", table.headers()));
    shown.shownRows().forEach(cells -> html.append(row("td", cells)));
    String cut =
        table.rowCount() > MOST_ROWS
            ? "The first " + MOST_ROWS + " of " + table.rowCount() + " rows.\n"
            : "";
    String under = (cut + note).strip();
    DisplayData data = new DisplayData((shown + "\n" + under).stripTrailing());
    data.putHTML(
        html + "</table>" + (under.isEmpty() ? "" : "\n<pre>" + Markup.escape(under) + "</pre>"));
    return data;
  }

  private static String row(String tag, List<String> cells) {
    return cells.stream()
        .map(cell -> "<" + tag + ">" + Markup.escape(cell) + "</" + tag + ">")
        .collect(Collectors.joining("", "<tr>", "</tr>\n"));
  }
}
