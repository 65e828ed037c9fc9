package dev.fragilis.internal.notebook;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import jdk.jshell.Diag;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis;
import jdk.jshell.SourceCodeAnalysis.Completeness;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;
import org.jspecify.annotations.Nullable;

/** The Java state of one notebook. */
final class Shell {
  private static final String PRELUDE =
      """
      import dev.fragilis.*;
      import java.nio.file.*;
      import java.util.*;
      import static dev.fragilis.internal.notebook.Displays.display;
      """;

  /** The words that may replace the text from {@code start} to the cursor. */
  record Completions(List<String> words, int start) {}

  private final InProcess execution = new InProcess();
  private final JShell jshell =
      JShell.builder()
          .executionEngine(execution, Map.of())
          .compilerOptions("-proc:none", "-classpath", System.getProperty("java.class.path"))
          .build();
  private final SourceCodeAnalysis analysis = jshell.sourceCodeAnalysis();

  Shell() {
    evaluate(PRELUDE);
  }

  /**
   * Runs a cell, and returns the value of its last snippet if that is an expression with no
   * semicolon.
   */
  @Nullable Object evaluate(String cell) {
    Object value = null;
    CompletionInfo next = analysis.analyzeCompletion(cell);
    for (; next.completeness().isComplete(); next = analysis.analyzeCompletion(next.remaining())) {
      value = run(next.source());
    }
    if (next.completeness() != Completeness.EMPTY) {
      throw new CellException(
          "The cell ends before this statement does:\n" + next.remaining().strip());
    }
    return value;
  }

  private @Nullable Object run(String source) {
    boolean expression = false;
    for (SnippetEvent event : jshell.eval(source)) {
      if (event.causeSnippet() == null) {
        Snippet snippet = event.snippet();
        if (event.status() == Snippet.Status.REJECTED) {
          throw new CellException(
              jshell
                  .diagnostics(snippet)
                  .filter(Diag::isError)
                  .map(error -> locate(error, snippet.source()))
                  .collect(Collectors.joining("\n")));
        }
        expression =
            snippet.subKind() == Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND
                || snippet.subKind() == Snippet.SubKind.VAR_VALUE_SUBKIND
                || snippet.subKind() == Snippet.SubKind.OTHER_EXPRESSION_SUBKIND;
      }
    }
    Object value = execution.take();
    return expression && !source.strip().endsWith(";") ? value : null;
  }

  /** Returns a compiler error under its line, with a caret. */
  private static String locate(Diag error, String source) {
    int at = (int) Math.max(0, Math.min(error.getPosition(), source.length()));
    int start = source.lastIndexOf('\n', at - 1) + 1;
    String line = source.substring(start).lines().findFirst().orElse("");
    return line + "\n" + " ".repeat(at - start) + "^\n" + error.getMessage(Locale.ROOT);
  }

  Completions complete(String cell, int cursor) {
    int[] start = {cursor};
    List<String> words =
        analysis.completionSuggestions(cell, cursor, start).stream()
            .map(SourceCodeAnalysis.Suggestion::continuation)
            .distinct()
            .toList();
    return new Completions(words, words.isEmpty() ? cursor : start[0]);
  }

  List<String> signatures(String cell, int cursor) {
    return analysis.documentation(cell, cursor, false).stream()
        .map(SourceCodeAnalysis.Documentation::signature)
        .toList();
  }

  boolean isComplete(String cell) {
    CompletionInfo next = analysis.analyzeCompletion(cell);
    while (next.completeness().isComplete()) {
      next = analysis.analyzeCompletion(next.remaining());
    }
    return next.completeness() == Completeness.EMPTY;
  }

  void interrupt() {
    execution.stop();
  }
}
