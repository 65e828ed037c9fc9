package dev.fragilis.internal.study.ida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fragilis.SharedFiles;
import dev.fragilis.internal.cli.Main;
import dev.fragilis.internal.math.Normal;
import dev.fragilis.internal.table.TableReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdaStudyTest {
  private static final String STUDY =
      """
      study: ida
      motions: {simulate: {scenarios: [{magnitude: 6.5, distance: 12 km, count: 12}]}}
      intensity: {measure: pga, unit: gal, levels: {from: 300, to: 4500, step: 300}}
      samples: 60
      bridge:
        deck_mass: 5740 t
        pier: {mass: 957 t, stiffness: 1.06 GN/m, yield_force: 19.7 MN, hardening: 0.1, damping: 0.02, ductility_limit: 8}
        bearings:
          count: 100
          stiffness: 1.89 GN/m
          yield_force: 3.78 MN
          hardening: 0.1
          damping: 0
          rubber_thickness: 107 mm
          rupture_strain: normal(173, 25)
      """;

  @TempDir Path folder;
  private final StringWriter said = new StringWriter();

  private int fragilis(Object... words) {
    var out = new PrintWriter(said, true);
    return Main.run(out, out, Arrays.stream(words).map(String::valueOf).toArray(String[]::new));
  }

  private Path run(String name, String study, String... flags) throws IOException {
    Path file = Files.writeString(folder.resolve(name + ".yaml"), study);
    Object[] words =
        Stream.concat(
                Stream.of("run", file, "--no-report", "--out", folder.resolve(name)),
                Stream.of(flags))
            .toArray();
    assertThat(fragilis(words)).as("%s", said).isZero();
    return folder.resolve(name);
  }

  private static double[] column(Path file, String header) {
    return TableReader.read(file).column(header).numbers();
  }

  @Test
  void theFailureProbabilityIsThatOfTheWeakestOfAHundredBearings() throws IOException {
    Path out =
        run(
            "weakest",
            STUDY.replace("samples: 60", "samples: 4000").replace("limit: 8", "limit: 1000"));
    double[] strains = column(out.resolve("responses.csv"), "bearing_strain");
    double[] found = column(out.resolve("failure.csv"), "probability");
    for (int level = 0; level < found.length; level++) {
      double exact = 0;
      for (int record = 0; record < 12; record++) {
        exact +=
            (1 - Math.pow(Normal.cdf((173 - strains[record * found.length + level]) / 25), 100))
                / 12;
      }
      assertThat(found[level]).isCloseTo(exact, within(4 * 0.5 / Math.sqrt(12 * 4000)));
    }
    assertThat(Arrays.stream(column(out.resolve("fragility/data.csv"), "count")).sum())
        .isEqualTo(12);
  }

  @Test
  void weakBearingTestsLowerTheFragilityAndTheRunFolderIsLikeAnyOther() throws IOException {
    Path model = Path.of("models/bearing-rupture/model.yaml").toAbsolutePath();
    Path tests = Files.writeString(folder.resolve("new.csv"), "strain\n118\n125\n140\n133\n");
    assertThat(fragilis("fit", model, "--no-report", "--out", folder.resolve("old"))).isZero();
    assertThat(
            fragilis(
                "update",
                folder.resolve("old"),
                tests,
                "--no-report",
                "--out",
                folder.resolve("new")))
        .isZero();
    Path before = run("before", STUDY.replace("normal(173, 25)", "old"));
    Path after = run("after", STUDY.replace("normal(173, 25)", "new"));
    assertThat(column(after.resolve("bridges.csv"), "median")[0])
        .isLessThan(0.9 * column(before.resolve("bridges.csv"), "median")[0]);
    assertThat(column(before.resolve("bridges.csv"), "posterior_share")[0]).isBetween(0.2, 0.95);
    assertThat(
            fragilis(
                "predict",
                after.resolve("fragility"),
                "--no-report",
                "--out",
                folder.resolve("predicted")))
        .as("%s", said)
        .isZero();
    Path more = Files.writeString(folder.resolve("more.csv"), "capacity\n1234\n");
    assertThat(
            fragilis(
                "update",
                after.resolve("fragility"),
                more,
                "--no-report",
                "--out",
                folder.resolve("more")))
        .as("%s", said)
        .isZero();
  }

  @Test
  void variantsATableAndThreadsGiveTheSameTables() throws IOException {
    Files.writeString(
        folder.resolve("bridges.csv"),
        "bridge,route,pier.yield_force (MN),bearings.fails_at\nA,3,13.1,\nB,3,,4\n");
    Path variants =
        run(
            "variants",
            STUDY + "variants: {A: {pier: {yield_force: 13.1 MN}}, B: {bearings: {fails_at: 4}}}\n",
            "--threads",
            "1");
    Path table = run("table", STUDY + "bridges: bridges.csv\n", "--threads", "3");
    for (String name : List.of("failure.csv", "bridges.csv", "capacities.csv")) {
      assertThat(table.resolve(name)).hasSameBinaryContentAs(variants.resolve(name));
    }
    assertThat(variants.resolve("fragility/B/draws.csv")).exists();
    assertThat(table.resolve("responses.csv")).doesNotExist();
    assertThat(said.toString()).contains("are not used: route");
  }

  @ParameterizedTest
  @CsvSource({"pgv, cm/s, pgv_cm_s, motions.csv", "sa(0.6), g, psa_g, spectra.csv"})
  void aRecordScaledToItsOwnIntensityIsUnchanged(
      String measure, String unit, String header, String file) throws IOException {
    Path motions =
        run(
            "motions",
            "study: motions\nperiods: [0.6]\nscenarios: [{magnitude: 6.5, distance: 12 km, count: 1}]\n");
    String study =
        STUDY
            .replaceFirst("motions: .*", "motions: motions/records/*.AT2")
            .replaceFirst("intensity: .*", "intensity: {measure: %s, unit: %s, levels: [%s]}");
    Path byPga =
        run("pga", study.formatted("pga", "g", column(motions.resolve("motions.csv"), "pga_g")[0]));
    Path other =
        run("other", study.formatted(measure, unit, column(motions.resolve(file), header)[0]));
    assertThat(column(other.resolve("responses.csv"), "bearing_strain")[0])
        .isCloseTo(
            column(byPga.resolve("responses.csv"), "bearing_strain")[0], withinPercentage(0.02));
    assertThat(said.toString()).contains("1 simulated motion", "Add higher levels");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "deck_mass|deck_mas|deck_mass",
        "5740 t|5740 m|unit of length",
        "1.06 GN/m|1.06 kN/m|periods",
        "normal(173, 25)|1.5|150, not 1.5",
        "normal(173, 25)|gamma(1, 2)|normal(mean, sd)",
        "normal(173, 25)|absent.yaml|no such file",
        "damping: 0.02|damping: 2|from 0 to 1",
        "count: 100|count: 0|whole number",
        "unit: gal|unit: g|limit of 20 g",
        "measure: pga|measure: sa|sa(0.6)",
        "from: 300|from: 0|do not rise",
        "samples: 60|variants: {../a: {}}|cannot name a bridge",
        "samples: 60|variants: {A: {pier: {mas: 1 t}}}|bridge A",
        "12 km|12|bare number is in m",
      })
  void badInputIsRefusedAndNothingIsWritten(String sound, String faulty, String message)
      throws IOException {
    Path file = Files.writeString(folder.resolve("bad.yaml"), STUDY.replace(sound, faulty));
    assertThat(fragilis("run", file, "--out", folder.resolve("out"))).isEqualTo(2);
    assertThat(said.toString()).contains(message);
    assertThat(folder.toFile().list()).containsExactly("bad.yaml");
  }

  @Test
  void theFourBridgesHaveTheirReferenceMediansUnderTheFarFieldRecords() throws IOException {
    String study =
        Files.readString(Path.of("models/bridge-ida/study.yaml"))
            .replace(
                "{simulate: ../simulated-motions/study.yaml}",
                "{files: ['" + SharedFiles.get("data/motions/p695") + "/*.txt'], unit: g}")
            .replace(
                "../bearing-rupture",
                Path.of("models/bearing-rupture").toAbsolutePath().toString());
    double[] found = column(run("p695", study).resolve("bridges.csv"), "level_at_half");
    double[] reference = {700, 724, 1049, 693};
    for (int i = 0; i < reference.length; i++) {
      assertThat(found[i]).isCloseTo(reference[i], withinPercentage(5));
    }
  }
}
