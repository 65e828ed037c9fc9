package dev.fragilis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the examples of docs/java.md, of which the first is the imports. */
class JavaGuideTest {
  @Test
  void everyExampleRuns(@TempDir Path folder) throws Exception {
    List<String> blocks =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(Files.readString(Path.of("docs/java.md")))
            .results()
            .map(match -> match.group(1))
            .toList();
    String body = blocks.stream().skip(1).collect(Collectors.joining("} {", "{", "}"));
    Path source =
        Files.writeString(
            folder.resolve("Guide.java"),
            blocks.get(0)
                + "public class Guide { public static void run(Path out) {"
                + body
                + "} }");
    var printed = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                printed,
                printed,
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString());
    assertThat(status).as("%s", printed.toString(UTF_8)).isZero();

    PrintStream usual = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try (var loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader.loadClass("Guide").getMethod("run", Path.class).invoke(null, folder);
    } finally {
      System.setOut(usual);
    }
    assertThat(printed.toString(UTF_8))
        .contains("mu: 1.15", "mean[B]: 1", "P(rupture at 150%)", "log_lik", "across")
        .doesNotContain("failed");
  }
}
