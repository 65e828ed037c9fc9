package dev.fragilis.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputFolderTest {
  @TempDir Path folder;

  @Test
  void aRunAppearsOnlyAtItsCommit() {
    Path run = folder.resolve("deep/run");
    try (OutputFolder output = OutputFolder.at(run)) {
      output.write("a.txt", "new");
      assertThat(run).doesNotExist();
    }
    assertThat(folder).isEmptyDirectory();
    write(run, "old");
    write(run, "new");
    assertThat(run.resolve("a.txt")).hasContent("new");
    assertThat(run.getParent().toFile().list()).containsExactly("run");
    assertThat(RunRecord.read(run).get("seed").text()).isEqualTo("9007199254740993");
  }

  @Test
  void nothingOfTheUsersIsEverReplaced() throws IOException {
    Path run = write(folder.resolve("run"), "old");
    Files.writeString(run.resolve("my notes.txt"), "mine");
    assertThatThrownBy(() -> write(run, "new")).hasMessageContaining("my notes.txt");
    Files.writeString(run.resolve("run.json"), "{\"format_version\": 1}");
    assertThatThrownBy(() -> write(run, "new")).hasMessageContaining("not a run");
    assertThatThrownBy(() -> write(run.resolve("a.txt"), "new")).hasMessageContaining("a file");
    assertThatThrownBy(() -> write(folder, "new")).hasMessageContaining("not a run");
    assertThat(run.resolve("a.txt")).hasContent("old");
  }

  @Test
  void anInputIsProtectedUnderAnyName() throws IOException {
    Path run = write(folder.resolve("run"), "old");
    try (OutputFolder output =
        OutputFolder.at(Files.createSymbolicLink(folder.resolve("link"), run))) {
      assertThatThrownBy(() -> output.protect(run)).hasMessageContaining("is an input");
    }
  }

  @Test
  void twoCommandsDoNotShareAFolder() {
    write(folder.resolve("x"), "old");
    try (OutputFolder first = OutputFolder.numbered(folder, "x");
        OutputFolder second = OutputFolder.numbered(folder, "x")) {
      assertThat(List.of(first.destination(), second.destination()))
          .containsExactly(folder.resolve("x-2"), folder.resolve("x-3"));
      assertThatThrownBy(() -> OutputFolder.at(folder.resolve("x-2")))
          .hasMessageContaining("Another command");
    }
  }

  @Test
  void aKilledCommandLeavesTheOldRunAndFreesTheFolder() throws IOException, InterruptedException {
    Path run = write(folder.resolve("run"), "old");
    Process other =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Halfway.class.getName(),
                run.toString())
            .start();
    try {
      assertThat(other.getInputStream().read()).isEqualTo('!');
      assertThatThrownBy(() -> OutputFolder.at(run)).hasMessageContaining("Another command");
    } finally {
      other.destroyForcibly().waitFor();
    }
    assertThat(run.resolve("a.txt")).hasContent("old");
    assertThat(write(run, "new").toFile().list()).containsExactlyInAnyOrder("a.txt", "run.json");
    assertThat(folder.toFile().list()).containsExactly("run");
  }

  @Test
  void aKillBetweenTheTwoRenamesIsUndone() throws IOException {
    Path run = write(folder.resolve("run"), "old");
    Files.move(
        run, Files.createDirectories(folder.resolve(".run.fragilis/new")).resolveSibling("old"));
    assertThat(RunRecord.read(run).get("kind").text()).isEqualTo("test");
    assertThat(run.resolve("a.txt")).hasContent("old");
  }

  @Test
  void aFailedWriteLeavesTheOldRun() throws IOException {
    Path run = write(folder.resolve("run"), "old");
    try (OutputFolder output = OutputFolder.at(run)) {
      Files.createDirectory(output.file("run.json"));
      assertThatThrownBy(() -> output.commit(new RunRecord("test", 1)))
          .isInstanceOf(UncheckedIOException.class);
    }
    assertThat(run.resolve("a.txt")).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("run");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"format_version\": 99}|newer",
        "{\"format_ver|damaged",
        "[]|damaged",
        "''|damaged"
      })
  void aBadRecordIsNamed(String json, String word) throws IOException {
    Files.writeString(folder.resolve("run.json"), json);
    assertThatThrownBy(() -> RunRecord.read(folder)).hasMessageContaining(word);
  }

  @ParameterizedTest
  @CsvSource({
    "a/rings/model.yaml,rings",
    "a/rings/study.yml,rings",
    "a/wide.yaml,wide",
    "a/my tests.yaml,my tests"
  })
  void aRunIsNamedAfterItsInput(String input, String name) {
    assertThat(OutputFolder.nameFor(Path.of(input))).isEqualTo(name);
  }

  @Test
  void aChangedOrLinkedFileOfARunIsRefused() throws IOException {
    Path run = folder.resolve("run");
    try (OutputFolder output = OutputFolder.at(run)) {
      output.write("data.csv", "x\n1\n2\n");
      output.commit(new RunRecord("test", 1));
    }
    Path data = Files.writeString(run.resolve("data.csv"), "x\r\n1\r\n2\r\n");
    assertThat(RunFiles.checked(run, "data.csv")).isEqualTo(data);
    Files.createSymbolicLink(data, Files.move(data, folder.resolve("elsewhere.csv")));
    assertThatThrownBy(() -> RunFiles.checked(run, "data.csv")).hasMessageContaining("outside");
    Files.delete(data);
    assertThatThrownBy(() -> RunFiles.checked(run, "data.csv")).hasMessageContaining("missing");
    Files.writeString(data, "x\n1\n");
    assertThatThrownBy(() -> RunFiles.checked(run, "data.csv")).hasMessageContaining("cut short");
  }

  private static Path write(Path run, String text) {
    try (OutputFolder output = OutputFolder.at(run)) {
      output.write("a.txt", text);
      return output.commit(new RunRecord("test", 9007199254740993L));
    }
  }

  /** A command that stops halfway, and waits to be killed. */
  static final class Halfway {
    public static void main(String[] args) throws IOException {
      OutputFolder.at(Path.of(args[0])).write("half.txt", "half");
      System.out.print('!');
      System.out.flush();
      System.exit(System.in.read());
    }
  }
}
