package dev.fragilis.internal.notebook;

import dev.fragilis.internal.io.Product;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.dflib.jjava.jupyter.kernel.BaseKernel;
import org.dflib.jjava.jupyter.kernel.JupyterIO;
import org.dflib.jjava.jupyter.kernel.LanguageInfo;
import org.dflib.jjava.jupyter.kernel.ReplacementOptions;
import org.dflib.jjava.jupyter.kernel.comm.CommManager;
import org.dflib.jjava.jupyter.kernel.display.DisplayData;
import org.dflib.jjava.jupyter.kernel.display.Renderer;
import org.dflib.jjava.jupyter.kernel.magic.MagicsRegistry;
import org.dflib.jjava.jupyter.kernel.util.StringStyler;
import org.jspecify.annotations.Nullable;

/** Answers Jupyter's requests from a {@link Shell}. */
final class JavaKernel extends BaseKernel {
  private final Shell shell = new Shell();

  JavaKernel() {
    super(
        "Fragilis",
        Product.version(),
        new LanguageInfo.Builder("java")
            .mimetype("text/x-java-source")
            .fileExtension(".jshell")
            .pygments("java")
            .codemirror("java")
            .build(),
        List.of(),
        null,
        new JupyterIO(StandardCharsets.UTF_8),
        new CommManager(),
        new Renderer(),
        null,
        new MagicsRegistry(),
        false,
        new StringStyler.Builder().build());
  }

  @Override
  public @Nullable Object evalRaw(String cell) {
    return shell.evaluate(cell);
  }

  @Override
  public @Nullable DisplayData eval(String cell) {
    Object value = evalRaw(cell);
    return value == null ? null : Displays.of(value);
  }

  @Override
  public @Nullable DisplayData inspect(String cell, int cursor, boolean extraDetail) {
    List<String> signatures = shell.signatures(cell, cursor);
    return signatures.isEmpty() ? null : new DisplayData(String.join("\n", signatures));
  }

  @Override
  public ReplacementOptions complete(String cell, int cursor) {
    Shell.Completions completions = shell.complete(cell, cursor);
    return new ReplacementOptions(completions.words(), completions.start(), cursor);
  }

  @Override
  public String isComplete(String cell) {
    return shell.isComplete(cell) ? IS_COMPLETE_YES : "  ";
  }

  @Override
  public void interrupt() {
    shell.interrupt();
  }

  @Override
  public List<String> formatError(Throwable failure) {
    return String.valueOf(failure.getMessage()).lines().toList();
  }
}
