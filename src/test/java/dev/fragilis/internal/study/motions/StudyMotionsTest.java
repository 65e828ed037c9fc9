package dev.fragilis.internal.study.motions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.motion.Crust;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.workflow.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyMotionsTest {
  @TempDir Path folder;

  /** Writes ten seconds of a cosine, whose PGV in m/s is its peak over 2 pi f. */
  private void record(String name, double gal, double frequency) throws IOException {
    String rows =
        IntStream.range(0, 1000)
            .mapToObj(i -> Decimals.exact(gal * Math.cos(2 * Math.PI * frequency * i / 100)))
            .collect(Collectors.joining("\n"));
    Files.writeString(folder.resolve(name + ".txt"), rows);
  }

  private List<String> read(String more) {
    YamlNode node =
        YamlNode.parse("{files: '*.txt', unit: gal, dt: 0.01" + more + "}", "study.yaml", folder);
    return StudyMotions.read(node, Context.defaults()).stream()
        .map(one -> one.name().replace(".txt", ""))
        .toList();
  }

  @Test
  void verticalComponentsStayOutUnlessAskedFor() throws IOException {
    record("a-NS", 100, 1);
    record("a-UP", 100, 1);
    assertThat(read("")).containsExactly("a-NS");
    assertThat(read(", vertical: true")).containsExactly("a-NS", "a-UP");
  }

  @Test
  void thePapersCriteriaTakeTheStrongestOfEachEvent() throws IOException {
    record("fast", 250, 0.5);
    record("fastest", 280, 0.5);
    record("sharp", 400, 2);
    record("small", 400, 2);
    record("buzzing", 400, 25);
    record("weak", 200, 2);
    Files.writeString(
        folder.resolve("events.csv"),
        """
        record,event,magnitude
        fast.txt,one,
        fastest.txt,one,
        sharp.txt,two,6.5
        small.txt,three,5.5
        buzzing.txt,four,7
        weak.txt,five,7
        """);
    assertThat(read(", catalog: events.csv, select: paper")).containsExactly("fastest", "sharp");
    assertThat(read(", select: {pga: 260 gal, count: 2}")).containsExactly("fastest", "sharp");
    assertThatThrownBy(() -> read(", select: paper"))
        .hasMessageContaining("the event of fastest.txt")
        .hasMessageContaining("catalog");
    assertThatThrownBy(() -> read(", select: {pgv: 9 m/s}")).hasMessageContaining("None of the 6");
  }

  @Test
  void aRecordOfZerosIsRefused() throws IOException {
    record("dead", 0, 1);
    assertThatThrownBy(() -> read("")).hasMessageContaining("all zeros");
  }

  @ParameterizedTest
  @CsvSource({"4, 5e3, 40", "6, 30e3, 100", "7.5, 200e3, 20"})
  void simulatedMotionsMatchTheirTargetAndNoOther(double magnitude, double distance, int count) {
    var scenario = new PointScenario(magnitude, distance, 10e6, Crust.GENERIC_ROCK);
    List<Accelerogram> motions =
        IntStream.range(0, count)
            .mapToObj(i -> scenario.simulate(0.01, RandomStreams.of(1, "check", i)))
            .toList();
    DoubleUnaryOperator target = scenario.target().orElseThrow();
    SpectrumCheck check = SpectrumCheck.of(motions, target);
    assertThat(check.bands()).hasSizeGreaterThan(2).allMatch(SpectrumCheck.Band::passed);
    assertThat(SpectrumCheck.of(motions, target.andThen(amplitude -> 1.2 * amplitude)).passed())
        .isFalse();
  }
}
