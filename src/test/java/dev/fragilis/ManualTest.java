package dev.fragilis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.table.TableReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the commands of the README and the tutorial on a copy of the examples, and follows links.
 */
class ManualTest {
  private static final Path README = Path.of("README.md");
  private static final Pattern SHELL = Pattern.compile("(?s)```sh\n(.*?)```");
  private static final Pattern LINK = Pattern.compile("]\\(([^):#]*)(?:#([^)]+))?\\)");

  @TempDir Path copy;

  @Test
  void theReadmesCommandsRun() throws IOException {
    follow(README);
    assertThat(copy.resolve("runs/bearing-rupture/report.html")).isNotEmptyFile();
  }

  @Test
  void theTutorialsUpdateChangesTheRetrofitOrder() throws IOException {
    follow(Path.of("docs/tutorial.md"));
    assertThat(table("order-before/priority.csv").column("bridge").texts())
        .containsExactly("Canal", "Quay");
    assertThat(table("order-after/priority.csv").column("bridge").texts())
        .containsExactly("Quay", "Canal");
    assertThat(table("order-before/priority.csv").column("p_first").number(0)).isBetween(0.6, 0.85);
    assertThat(table("order-after/priority.csv").column("p_first").number(0)).isBetween(0.7, 0.9);
    double before = table("risk-before/risk.csv").column("probability").number(0);
    double after = table("risk-after/risk.csv").column("probability").number(0);
    assertThat(after / before).isBetween(1.7, 2.5);
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    String readme = Files.readString(README);
    assertThat(pages()).allSatisfy(page -> assertThat(readme).contains(page.getFileName() + ")"));
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    for (Path page : Stream.concat(Stream.of(README), pages().stream()).toList()) {
      for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("a link in %s", page).exists();
        if (link.group(2) != null) {
          assertThat(anchors(target)).as("a link in %s", page).contains(link.group(2));
        }
      }
    }
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("docs"))) {
      return files.filter(file -> file.toString().endsWith(".md")).toList();
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip())
        .map(heading -> heading.replace(' ', '-'))
        .toList();
  }

  private void follow(Path page) throws IOException {
    for (String folder : List.of("models", "priors")) {
      try (Stream<Path> files = Files.walk(Path.of(folder))) {
        for (Path file : files.toList()) {
          Files.copy(file, copy.resolve(file.toString()));
        }
      }
    }
    List<String> lines =
        SHELL
            .matcher(Files.readString(page))
            .results()
            .flatMap(block -> block.group(1).lines())
            .toList();
    for (String line : lines) {
      List<String> words = List.of(line.replaceFirst("#.*", "").strip().split(" +", -1));
      if (words.get(0).equals("mv")) {
        Files.move(copy.resolve(words.get(1)), copy.resolve(words.get(2)));
      } else if (words.get(0).equals("./fragilis")) {
        Invocation.succeeding(inCopy(words.subList(1, words.size())).toArray());
      }
    }
  }

  /** A JVM cannot change its folder, so the paths and the default output move instead. */
  private List<String> inCopy(List<String> words) {
    List<String> moved = new ArrayList<>();
    words.forEach(word -> moved.add(word.contains("/") ? copy.resolve(word).toString() : word));
    if (!words.contains("--out")) {
      String input = words.stream().filter(word -> word.contains("/")).findFirst().orElse("out");
      Path usual = copy.resolve("runs").resolve(OutputFolder.nameFor(Path.of(input)));
      Path free = Files.exists(usual) ? Path.of(usual + "-" + words.get(0)) : usual;
      moved.addAll(List.of("--out", free.toString()));
    }
    return moved;
  }

  private Table table(String name) {
    return TableReader.read(copy.resolve("runs").resolve(name));
  }
}
