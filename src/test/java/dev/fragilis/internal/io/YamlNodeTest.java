package dev.fragilis.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fragilis.InputException;
import dev.fragilis.internal.units.Dimension;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlNodeTest {
  @TempDir Path folder;

  @Test
  void aDistributionInBracesIsRejoined() {
    YamlNode file =
        parse(
            "priors: {mu: normal(1, 2), nu: student_t(3, 2, 2), s: exponential(1)}\nlist: [normal(1,2), 3]");
    assertThat(file.get("priors").entries().values().stream().map(YamlNode::text))
        .containsExactly("normal(1, 2)", "student_t(3, 2, 2)", "exponential(1)");
    assertThat(file.get("list").texts()).containsExactly("normal(1, 2)", "3");
  }

  @Test
  void valuesTakeTheTypeThatIsAskedFor() {
    YamlNode file =
        parse(
            "no: no\nlevels: {from: 0.1, to: 0.35, step: 0.1}\nsize：１０７ mm\nrate:\u00a02%\nmodel: |\n  a\n  b\n");
    assertThat(file.get("no").text()).isEqualTo("no");
    assertThat(file.get("no").flag()).isFalse();
    assertThat(file.get("levels").numbers()).containsExactly(0.1, 0.2, 0.3);
    assertThat(file.get("size").quantity(Dimension.LENGTH)).isEqualTo(0.107);
    assertThat(file.get("rate").number()).isEqualTo(0.02);
    assertThat(file.get("model").firstLine()).isEqualTo(6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "at: 1~alowable: 2|line 2.*Did you mean 'allowable'",
        "at: 1~at: 2|line 2.*twice",
        "at: [1,000]|separators",
        "at: 1,5|decimal point",
        "at: !!java.net.URL [a]|tag",
        "at: &a [*a]|itself",
        "at: [1~b: 2|not valid YAML",
        "at: 1~---~at: 2|second",
        "# none|empty",
        "at:|found nothing",
        "at: {from: 0, to: 1e9, step: 1}|limit"
      })
  void faultsAreNamed(String yaml, String message) {
    assertThatThrownBy(
            () -> parse(yaml.replace('~', '\n')).allowKeys("at", "allowable").get("at").numbers())
        .isInstanceOf(InputException.class)
        .hasMessageFindingMatch("(?s)m.yaml.*" + message);
  }

  @Test
  void aliasesAndNestingAreLimited() {
    var yaml = new StringBuilder("a0: &a0 [x, x]\n");
    for (int i = 1; i < 30; i++) {
      yaml.append("a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
    }
    assertThatThrownBy(() -> parse(yaml.toString())).hasMessageContainingAll("aliases", "limit");
    assertThatThrownBy(() -> parse("[".repeat(5000))).hasMessageContaining("nesting");
    assertThat(parse("a: &a {x: 1, y: 2}\nb: {<<: *a, y: 3}").get("b").toYaml())
        .isEqualTo("y: 3\nx: 1\n");
  }

  @Test
  void whatIsWrittenReadsBack() {
    List<String> texts =
        List.of(
            "normal(1, 2)", "a: b", "null", "", "橋 (A", "#1", "x\ny\n", "- z", "*a", " s", "全角：あり");
    YamlNode node =
        YamlNode.mapping().with("list", YamlNode.of(texts.stream().map(YamlNode::of).toList()));
    for (String text : texts) {
      node = node.with("k" + text.strip(), YamlNode.of(text));
    }
    YamlNode read = parse(node.toYaml());
    assertThat(read.get("list").texts()).isEqualTo(texts);
    assertThat(read.without("list").entries().values().stream().map(YamlNode::text))
        .containsExactlyElementsOf(texts);
  }

  @Test
  void pathsAreRelativeToTheFile() throws IOException {
    Files.createDirectory(folder.resolve("in [1]"));
    for (String name : List.of("b.txt", "a.txt", ".hidden.txt", "t.csv")) {
      Files.writeString(folder.resolve("in [1]").resolve(name), "Title\nid;x\na;1,234\n");
    }
    List<String> notes = new ArrayList<>();
    YamlNode file =
        YamlNode.read(
            Files.writeString(
                folder.resolve("s.yaml"),
                "files: in [1]/*.txt\ndata: {file: 'in [1]\\t.csv', decimal: comma}"),
            notes::add);
    assertThat(file.get("files").files())
        .extracting(path -> path.getFileName().toString())
        .containsExactly("a.txt", "b.txt");
    assertThat(file.get("data").table().column("x").numbers()).containsExactly(1.234);
    assertThat(notes).singleElement().asString().contains("title row");
    assertThat(file.inputs()).hasSize(4);
  }

  @Test
  void mutatedYamlIsReadOrRefused() {
    var random = new SplittableRandom(3);
    String marks = ":-[]{},&*!|>'\"#%@?\\\n\t (<\0橋";
    int read = 0;
    for (int trial = 0; trial < 3000; trial++) {
      var yaml =
          new StringBuilder(
              "a: &x {m: normal(1, 2), s: \"q\\u0041\"}\nb: [1, *x]\nc: |\n  y\nd:\n  - e: 1\n");
      for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
        yaml.setCharAt(random.nextInt(yaml.length()), marks.charAt(random.nextInt(marks.length())));
      }
      try {
        assertThat(parse(yaml.toString()).toYaml()).isNotEmpty();
        read++;
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("m.yaml");
      }
    }
    assertThat(read).isBetween(100, 2900);
  }

  private YamlNode parse(String yaml) {
    return YamlNode.parse(yaml, "m.yaml", folder);
  }
}
