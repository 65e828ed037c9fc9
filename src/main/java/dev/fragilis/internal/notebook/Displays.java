package dev.fragilis.internal.notebook;

import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Markup;
import dev.fragilis.internal.report.Plots;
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
    if (value instanceof Listing table) {
      return table(table);
    }
    if (value instanceof Figure figure) {
      return image(figure.title(), Plots.png(figure));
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
        ? table(Listing.of(TableReader.read(path)))
        : new DisplayData(path.toString());
  }

  private static DisplayData image(String title, byte[] png) {
    DisplayData data = new DisplayData(title);
    data.putData("image/png", Base64.getEncoder().encodeToString(png));
    data.putMetaData("image/png", Map.of("width", 720));
    return data;
  }

  private static DisplayData table(Listing table) {
    Listing shown = table.head(MOST_ROWS);
    StringBuilder html = new StringBuilder("<table>\n").append(row("th", table.headers()));
    shown.shownRows().forEach(cells -> html.append(row("td", cells)));
    String rest =
        table.rowCount() > MOST_ROWS
            ? "\nThe first " + MOST_ROWS + " of " + table.rowCount() + " rows."
            : "";
    DisplayData data = new DisplayData(shown + rest);
    data.putHTML(html + "</table>" + rest);
    return data;
  }

  private static String row(String tag, List<String> cells) {
    return cells.stream()
        .map(cell -> "<" + tag + ">" + Markup.escape(cell) + "</" + tag + ">")
        .collect(Collectors.joining("", "<tr>", "</tr>\n"));
  }
}
