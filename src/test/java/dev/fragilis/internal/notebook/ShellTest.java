package dev.fragilis.internal.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fragilis.Data;
import dev.fragilis.internal.io.KernelSpec;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dflib.jjava.jupyter.kernel.display.mime.MIMEType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShellTest {
  private static final Shell SHELL = new Shell();

  @Test
  void aCellYieldsItsLastExpressionAsAnObjectAndKeepsItsVariables() {
    assertThat(SHELL.evaluate("var xs = List.of(1, 2); // two\nint twice(int x) { return 2 * x; }"))
        .isNull();
    assertThat(SHELL.evaluate("twice(xs.get(1))")).isEqualTo(4);
    assertThat(SHELL.evaluate("twice(1);")).isNull();
    assertThat(SHELL.evaluate("xs\n// the list")).isEqualTo(List.of(1, 2));
  }

  @Test
  void faultsAreWordedForTheReader() {
    assertThatThrownBy(() -> SHELL.evaluate("int a = 1;\nint b = a + missing;"))
        .hasMessageContaining("int b = a + missing;\n            ^\ncannot find symbol");
    assertThatThrownBy(
            () -> SHELL.evaluate("throw new InputException(\"f\", \"Bad.\", \"Mend.\");"))
        .hasMessageStartingWith("f: Bad.");
    assertThatThrownBy(() -> SHELL.evaluate("List.of().get(1)"))
        .hasMessageContaining("IndexOutOfBounds");
    assertThatThrownBy(() -> SHELL.evaluate("if (true) {")).hasMessageContaining("ends before");
  }

  @Test
  void completesTheProductsNames() {
    assertThat(SHELL.complete("LogDen", 6).words()).contains("LogDensity");
    assertThat(SHELL.isComplete("1 + 1; for (;;) {")).isFalse();
  }

  @Test
  void aTableShowsAsEscapedHtml() {
    Data table = Data.empty().with("name", List.of("<b>")).with("x", 1.234567);
    assertThat((String) Displays.of(table).getData(MIMEType.TEXT_HTML))
        .contains("<td>&lt;b&gt;</td><td>1.235</td>");
    assertThat(Displays.of(new double[] {1, 2}).getData(MIMEType.TEXT_PLAIN))
        .isEqualTo("[1.0, 2.0]");
  }

  @Test
  void theSpecStartsThisKernelFromWhereJupyterLooks(@TempDir Path folder) throws IOException {
    assertThat(KernelSpec.install(folder).resolve("kernel.json"))
        .content()
        .contains(KernelMain.class.getName(), "{connection_file}");
    assertThat(KernelSpec.userKernels(Map.of(), "Linux", folder))
        .isEqualTo(folder.resolve(".local/share/jupyter/kernels"));
    assertThat(KernelSpec.userKernels(Map.of("JUPYTER_DATA_DIR", "j"), "Mac OS X", folder))
        .isEqualTo(Path.of("j", "kernels"));
  }
}
