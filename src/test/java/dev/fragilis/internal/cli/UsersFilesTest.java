package dev.fragilis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fragilis.internal.io.Starters;
import dev.fragilis.internal.table.TableReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole commands on files as users make them, and on run folders that have been harmed. */
class UsersFilesTest {
  private static final String STRIPES =
      "family: fragility\ndata: data.csv\nintensity: {measure: pga, unit: g}\n";

  @TempDir Path folder;
  private String said = "";

  static List<String> starters() {
    return Starters.NAMES;
  }

  @ParameterizedTest
  @MethodSource("starters")
  void everyStarterFitsAndIsNeverOverwritten(String family) {
    assertThat(run("init", family, "--out", folder)).isZero();
    assertThat(
            run("fit", folder.resolve("model.yaml"), "--no-report", "--out", folder.resolve("run")))
        .as(said)
        .isZero();
    assertThat(said).doesNotContain("Warning");
    assertThat(run("init", family, "--out", folder)).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "family: rupture¶allowable: 150|strain¶1.31¶1.73|row 2.*percent",
        "family: rupture¶allowable: 150|strain¶131¶＞250|row 3.*stopped.*ruptured",
        "family: damage-function|im,loss¶300,0.5¶500,35|row 3.*percent",
        "family: fragility¶intensity: {measure: pga, unit: g}|im,failed¶800,1|row 2.*gal",
        "family: fragility|im (g),failed¶800,1|row 2.*gal",
        "family: fragility¶intensity: {measure: pga, unit: g}|im (cm/s),failed¶80,1|unit of velocity",
        "family: fragility¶thresholds: [0.02]|im,demand¶0.2,1%¶0.4,3%|percent",
        "family: rupture¶priors: ./model.yaml|strain¶131|line 2, priors.*refers to itself"
      })
  void aLikelySlipIsNamedAndNothingIsWritten(String model, String data, String message)
      throws IOException {
    assertThat(fit(model.replace('¶', '\n') + "\ndata: data.csv", data.replace('¶', '\n'), "run"))
        .isEqualTo(2);
    assertThat(said).containsPattern("(?s)" + message);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("model.yaml", "data.csv");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "family: damage-function|im,loss¶3,0.05¶5,0.35¶7,0.5|im;Loss¶;%¶3;5¶5;35,0¶7;50",
        "family: fragility¶intensity: {measure: pga, unit: m/s2}|im,failed¶2,0¶4,1¶8,0|IM (gal),failed¶200,×¶400,○¶800,×",
        "model: >¶ m ~ normal(0, 500)¶¶ y ~ normal(m, 10)|y¶131¶173|y¶131%¶173 %"
      })
  void theResultEqualsThatOfTheCleanFile(String model, String clean, String saved)
      throws IOException {
    String yaml = model.replace('¶', '\n');
    fit(yaml + "\ndata: data.csv", clean.replace('¶', '\n'), "clean");
    fit(yaml + "\ndata: data.csv", saved.replace('¶', '\n'), "saved");
    assertThat(folder.resolve("saved/draws.csv"))
        .as(said)
        .hasSameBinaryContentAs(folder.resolve("clean/draws.csv"));
  }

  @Test
  void newDataMayStateAnotherUnit() throws IOException {
    fit(STRIPES, "im,failed\n0.2,0\n0.6,1\n", "run");
    Path more = Files.writeString(folder.resolve("more.csv"), "im (gal),failed\n980.665,1\n");
    run("update", folder.resolve("run"), more, "--no-report", "--out", folder.resolve("next"));
    assertThat(TableReader.read(folder.resolve("next/data.csv")).column("im").numbersIn("g"))
        .containsExactly(new double[] {0.2, 0.6, 1}, within(1e-12));
  }

  @Test
  void localeAndTimeZoneChangeNothing() throws IOException {
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    List<String> outputs = new ArrayList<>();
    try {
      for (String tag : List.of("en-US", "de-DE", "en-SE", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        TimeZone.setDefault(TimeZone.getTimeZone(outputs.isEmpty() ? "UTC" : "Asia/Kathmandu"));
        fit(STRIPES, "IM,FAILED\n0.2,0\n0.6,1\n0.7,0\n", "run");
        var output = new StringBuilder(said);
        for (String name :
            List.of("draws.csv", "summary.csv", "curves.csv", "model.yaml", "priors.yaml")) {
          output.append(Files.readString(folder.resolve("run").resolve(name)));
        }
        outputs.add(output.toString());
      }
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
    assertThat(outputs).containsOnly(outputs.get(0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"run.json", "model.yaml", "priors.yaml", "data.csv", "draws.csv", "tuning.csv"})
  void aRunWithAFileCutShortIsNamedAsDamaged(String name) throws IOException {
    fit(STRIPES, "im,failed\n0.2,0\n0.6,1\n", "run");
    Path file = folder.resolve("run").resolve(name);
    String text = Files.readString(file);
    Files.writeString(file, text.substring(0, text.length() - 3));
    assertThat(run("predict", folder.resolve("run"), "--out", folder.resolve("next"))).isEqualTo(2);
    assertThat(said).contains("damaged", name);
  }

  @Test
  void aRunFromSomeoneElseCannotPointAtOtherFiles() throws IOException {
    fit(STRIPES, "im,failed\n0.2,0\n0.6,1\n", "run");
    Path run = folder.resolve("run");
    Path secret = Files.writeString(folder.resolve("private.csv"), "im,failed\n0.123456,1\n");
    Files.writeString(
        run.resolve("run.json"),
        Files.readString(run.resolve("run.json")).replace("checksums", "unused"));
    Files.writeString(
        run.resolve("model.yaml"),
        STRIPES.replace("data.csv", secret.toString()) + "priors: " + secret);
    Path more = Files.writeString(folder.resolve("more.csv"), "im,failed\n0.9,1\n");
    run("update", run, more, "--no-report", "--out", folder.resolve("next"));
    assertThat(folder.resolve("next/data.csv")).hasContent("im,failed\n0.2,0\n0.6,1\n0.9,1");
  }

  @Test
  void labelsStayTextInTheReportAndInNrml() throws IOException {
    Files.writeString(
        folder.resolve("data.csv"), "im,state\n0.2,無被害\n0.5,<b>小破\n0.4,無被害\n0.9,=大破\n");
    Path model =
        Files.writeString(folder.resolve("model.yaml"), STRIPES + "states: [無被害, <b>小破, =大破]");
    run("fit", model, "--out", folder.resolve("run"));
    assertThat(
            run(
                "export",
                folder.resolve("run"),
                "--format",
                "nrml",
                "--out",
                folder.resolve("nrml")))
        .as(said)
        .isZero();
    assertThat(Files.readString(folder.resolve("run/report.html")))
        .contains("&lt;b&gt;小破")
        .doesNotContain("<b>小破");
    assertThat(Files.readString(folder.resolve("run/curves.csv")))
        .contains("\n'=大破,")
        .doesNotContain("\n=");
    assertThat(Files.readString(folder.resolve("nrml/fragility.xml")))
        .contains("_b___ stands for &lt;b&gt;小破.");
  }

  @Test
  void tooManyDrawsAreRefusedAtOnce() {
    run("init", "rupture", "--out", folder);
    assertThat(
            run(
                "fit",
                folder.resolve("model.yaml"),
                "--no-report",
                "--draws",
                90_000_000,
                "--out",
                folder.resolve("run")))
        .isEqualTo(2);
    assertThat(said).contains("limit of 2000000 draws");
  }

  private int fit(String model, String data, String out) throws IOException {
    Files.writeString(folder.resolve("data.csv"), data);
    return run(
        "fit",
        Files.writeString(folder.resolve("model.yaml"), model),
        "--draws",
        50,
        "--no-report",
        "--out",
        folder.resolve(out));
  }

  private int run(Object... args) {
    var text = new StringWriter();
    var writer = new PrintWriter(text);
    int status =
        Main.run(writer, writer, Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    said = text.toString();
    return status;
  }
}
