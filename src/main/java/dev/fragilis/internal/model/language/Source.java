package dev.fragilis.internal.model.language;

import dev.fragilis.InputException;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.table.TextTable;
import dev.fragilis.internal.text.Spelling;

/**
 * Text in the language, and where it stands.
 *
 * @param name the file, for messages
 * @param firstLine the file's line on which the text starts
 */
public record Source(String name, int firstLine, String text) {
  private static final int WIDEST_EXCERPT = 100;

  public static Source of(YamlNode node) {
    return new Source(node.sourceName(), node.firstLine(), node.text());
  }

  /** Returns a name as the language writes it: in backticks, unless it is a plain word. */
  public static String quoted(String name) {
    return name.matches("[\\p{L}_][\\p{L}\\p{Nd}_]*") ? name : "`" + name + "`";
  }

  String place(int position) {
    return name + ", line " + line(position);
  }

  int line(int position) {
    return firstLine + (int) text.chars().limit(position).filter(c -> c == '\n').count();
  }

  /** Describes a mistake, with its line and a caret under it. */
  InputException refuse(Span span, String cause, String mend) {
    int lineStart = text.lastIndexOf('\n', span.start() - 1) + 1;
    int lineEnd = text.indexOf('\n', span.start());
    lineEnd = lineEnd < 0 ? text.length() : lineEnd;
    int from =
        lineEnd - lineStart > WIDEST_EXCERPT
            ? Math.max(lineStart, span.start() - WIDEST_EXCERPT / 2)
            : lineStart;
    int to = Math.min(lineEnd, from + WIDEST_EXCERPT);
    String carets =
        " ".repeat(TextTable.width(text.substring(from, span.start())))
            + "^"
                .repeat(
                    Math.max(
                        1,
                        TextTable.width(text.substring(span.start(), Math.min(span.end(), to)))));
    String excerpt = Spelling.printable(text.substring(from, to).replace('\t', ' '));
    return new InputException(
        place(span.start()), cause + "\n\n    " + excerpt + "\n    " + carets + "\n", mend);
  }
}
