package dev.fragilis.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fragilis.internal.math.Parallel;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Builds {@code report.html} and {@code plots/}. The answer and the verdicts lead the page whenever
 * they are added; the rest follows in order. Every string is plain text, and is escaped.
 */
public final class Page {
  private static final int MOST_TABLE_ROWS = 500;
  private static final Pattern NUMBER =
      Pattern.compile(
          "(under |over |[-0-9.e]+ to )?[-+−<>]?[0-9.]+([eE][-+]?[0-9]+)? ?%?|NA|-?Inf|-|");

  /** A figure, with the HTML that comes between it and the figure before. */
  private record Plate(String before, Figure figure, String caption) {}

  private final String title;
  private final StringBuilder answers = new StringBuilder();
  private final StringBuilder verdicts = new StringBuilder();
  private final List<Plate> plates = new ArrayList<>();
  private final StringBuilder body = new StringBuilder();

  public Page(String title) {
    this.title = title;
  }

  /** Adds a sentence or two of what the reader came for. */
  public Page answer(String text) {
    answers.append(element("p", "answer", text));
    return this;
  }

  /** Adds whether the answer can be trusted, and if not, why and what to do. */
  public Page verdict(boolean passed, String text, List<String> details) {
    verdicts.append("<div class=\"verdict ").append(passed ? "passed" : "failed").append("\">\n");
    verdicts.append(element("p", "", text)).append(items(details)).append("</div>\n");
    return this;
  }

  public Page verdict(boolean passed, String text) {
    return verdict(passed, text, List.of());
  }

  public Page heading(String text) {
    return append(element("h2", "", text));
  }

  public Page paragraph(String text) {
    return append(element("p", "", text));
  }

  /** Adds small print, such as an assumption or a source. */
  public Page note(String text) {
    return append(element("p", "note", text));
  }

  public Page list(List<String> items) {
    return append(items(items));
  }

  /** Adds text whose lines and spaces matter, such as a model. */
  public Page code(String text) {
    return append(element("pre", "", text));
  }

  /** Adds a table, whose caption may be empty. Columns of numbers are set flush right. */
  public Page table(String caption, List<String> header, List<List<String>> rows) {
    List<List<String>> shown = rows.subList(0, Math.min(rows.size(), MOST_TABLE_ROWS));
    List<String> classes = new ArrayList<>();
    for (int i = 0; i < header.size(); i++) {
      int column = i;
      classes.add(shown.stream().allMatch(row -> isFigure(row.get(column))) ? "number" : "");
    }
    body.append(caption.isEmpty() ? "" : element("p", "caption", caption));
    body.append("<div class=\"table\"><table>\n<thead>").append(row("th", header, classes));
    body.append("</thead>\n<tbody>\n");
    shown.forEach(row -> body.append(row("td", row, classes)));
    body.append("</tbody>\n</table></div>\n");
    return shown.size() == rows.size()
        ? this
        : note("The first " + shown.size() + " of " + rows.size() + " rows are shown.");
  }

  /** Tells whether a table's cell belongs in a column of numbers. */
  public static boolean isFigure(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  /** Adds a figure, with a caption that says how to read it. */
  public Page figure(Figure figure, String caption) {
    plates.add(new Plate(body.toString(), figure, caption));
    body.setLength(0);
    return this;
  }

  /** Returns the figures, in order. */
  public List<Figure> figures() {
    return plates.stream().map(Plate::figure).toList();
  }

  /**
   * Writes the page and its plots into a folder that exists.
   *
   * @return warnings for the user, such as what to install where there are no fonts
   */
  public List<String> write(Path folder, int threads) {
    Optional<String> obstacle = plates.isEmpty() ? Optional.empty() : Plots.whyUnavailable();
    List<Plots.Rendered> plots =
        obstacle.isPresent()
            ? List.of()
            : Parallel.map(plates.size(), threads, i -> Plots.render(plates.get(i).figure()));
    try {
      StringBuilder html = new StringBuilder(head()).append(answers).append(verdicts);
      obstacle.ifPresent(text -> html.append(element("p", "note", text)));
      FileNames names = new FileNames();
      for (int i = 0; i < plates.size(); i++) {
        Plate plate = plates.get(i);
        html.append(plate.before());
        if (obstacle.isEmpty()) {
          html.append(
              writePlot(folder, names.claim(plate.figure().name()), plots.get(i), plate.caption()));
        }
      }
      html.append(body).append("</main>\n</body>\n</html>\n");
      Files.writeString(folder.resolve("report.html"), html);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return plots.stream().allMatch(Plots.Rendered::legible)
        ? obstacle.stream().toList()
        : List.of(Plots.MISSING_LETTERS);
  }

  private static String writePlot(Path folder, String name, Plots.Rendered plot, String caption)
      throws IOException {
    Path plots = Files.createDirectories(folder.resolve("plots"));
    Files.write(plots.resolve(name + ".png"), plot.png());
    Files.writeString(plots.resolve(name + ".svg"), plot.svg());
    return """
        <figure>
        %1$s<figcaption>%2$s <a href="plots/%3$s.png">PNG</a> <a href="plots/%3$s.svg">SVG</a></figcaption>
        </figure>
        """
        .formatted(plot.svg(), Markup.escape(caption), name);
  }

  private String head() throws IOException {
    try (InputStream style = Objects.requireNonNull(Page.class.getResourceAsStream("page.css"))) {
      return """
          <!DOCTYPE html>
          <html lang="en">
          <head>
          <meta charset="utf-8">
          <meta name="viewport" content="width=device-width, initial-scale=1">
          <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
          <title>%1$s</title>
          <style>
          %2$s</style>
          </head>
          <body>
          <main>
          <h1>%1$s</h1>
          """
          .formatted(Markup.escape(title), new String(style.readAllBytes(), UTF_8));
    }
  }

  private Page append(String html) {
    body.append(html);
    return this;
  }

  private static String items(List<String> items) {
    StringBuilder html = new StringBuilder();
    items.forEach(item -> html.append(element("li", "", item)));
    return items.isEmpty() ? "" : "<ul>\n" + html + "</ul>\n";
  }

  private static String row(String tag, List<String> cells, List<String> classes) {
    StringBuilder html = new StringBuilder("<tr>");
    for (int i = 0; i < classes.size(); i++) {
      html.append(element(tag, classes.get(i), cells.get(i)).stripTrailing());
    }
    return html.append("</tr>\n").toString();
  }

  private static String element(String tag, String cssClass, String text) {
    String attribute = cssClass.isEmpty() ? "" : " class=\"" + cssClass + "\"";
    return "<" + tag + attribute + ">" + Markup.escape(text) + "</" + tag + ">\n";
  }
}
