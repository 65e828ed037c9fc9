package dev.fragilis.internal.io.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fragilis.SharedFiles;
import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.motion.Intensities;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files of the networks, against what their own headers and PEER's reports say of them. */
class RealRecordsTest {
  private static List<Recording> read(String name) {
    return RecordFiles.read(SharedFiles.get("data/motions/" + name), Unstated.ofFlags("g", null));
  }

  @ParameterizedTest
  @CsvSource({
    "knet/ISKH012401011610.EW2, 0, EW2, 30000, 747.724",
    "esm/19991112165722_1401_mp_RawAcc_E.asc, 0, HNE, 5590, 805.878",
    "esm/16858_H1.cor.acc, 0, NS, 32886, 142.453",
    "csmip/CE89146.V2, 1, Up, 12000, 20.529",
    "csmip/CE89146.V2, 2, 90, 12000, 44.200",
    "csmip/ce89486SampleInput.v2, 0, 180, 10100, 388.166",
  })
  void peaksAreThoseOfTheHeaders(String file, int index, String component, int points, double gal) {
    Recording record = read(file).get(index);
    assertThat(record.component()).isEqualTo(component);
    assertThat(record.motion().points()).isEqualTo(points);
    assertThat(100 * Intensities.pga(record.motion())).isCloseTo(gal, within(0.001));
  }

  @Test
  void everyAccelerogramIsRead() throws IOException {
    for (String kind : List.of("at2", "csmip", "esm", "jma", "knet", "p695", "plain")) {
      try (Stream<Path> files = Files.list(SharedFiles.get("data/motions/" + kind))) {
        for (Path file : files.toList()) {
          String name = kind + "/" + file.getFileName();
          if (name.endsWith(".VT2")) {
            assertThatThrownBy(() -> read(name)).hasMessageContaining("velocity");
          } else {
            assertThat(read(name).get(0).vertical()).as(name).isFalse();
          }
        }
      }
    }
    assertThat(read("plain/ChiChi.txt").get(0).motion().points()).isEqualTo(11_800);
  }

  @Test
  void theVelocityIsThatOfPeersOwnVelocityFile() throws IOException {
    List<String> lines =
        Files.readAllLines(SharedFiles.get("data/motions/at2/RSN953_NORTHR_MUL009.VT2"));
    double[] theirs =
        Arrays.stream(String.join(" ", lines.subList(4, lines.size())).strip().split("\\s+", -1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    assertThat(100 * Intensities.pgv(read("at2/RSN953_NORTHR_MUL009.AT2").get(0).motion()))
        .isCloseTo(Intensities.peak(theirs), withinPercentage(0.1));
  }

  @ParameterizedTest
  @CsvSource({
    "at2/RSN953_NORTHR_MUL009.AT2, RSN-953",
    "at2/RSN1063_NORTHR_RRS228.AT2, RSN-1063",
    "at2/RSN1044_NORTHR_NWH090.AT2, RSN-1044"
  })
  void spectraArePeersAtEveryPeriod(String file, String number) throws IOException {
    Accelerogram motion = read(file).get(0).motion();
    String heading = number + " Horizontal-1 pSa (g)";
    List<String> lines =
        Files.readAllLines(SharedFiles.get("data/motions/expected/Northridge_SearchResults.csv"))
            .stream()
            .dropWhile(line -> !line.contains(heading))
            .takeWhile(line -> !line.isBlank())
            .toList();
    int column = List.of(lines.get(0).split(",", -1)).indexOf(heading);
    assertThat(lines).hasSizeGreaterThan(100);
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      double period = Double.parseDouble(cells[0]);
      assertThat(Intensities.sa(motion, period) / Accelerogram.GRAVITY)
          .as("%s s", period)
          .isCloseTo(Double.parseDouble(cells[column]), withinPercentage(0.2));
    }
  }
}
