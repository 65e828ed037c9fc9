package dev.fragilis.internal.io.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.fragilis.InputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordFilesTest {
  private static final Unstated NOTHING = Unstated.ofFlags(null, null);
  private static final Unstated GAL = Unstated.ofFlags("gal", "0.5");

  /** One small file in each format; every first component is 1, -2, 1 m/s2 at 0.5 s. */
  private static final Map<String, String> SAMPLES =
      new TreeMap<>(
          Map.of(
              "peer",
                  """
      PEER NGA STRONG MOTION DATABASE RECORD
      Somewhere, 1/2/2003, A Station, 90
      ACCELERATION TIME SERIES IN UNITS OF CM/S/S
      NPTS=   3, DT=   .5000 SEC,   0 POLE @ 30.0 HZ
        .1000000E+03-.2000000D+03
        100.
      """,
              "old peer",
                  "Title\r\r\nAcceleration in gal\r\r\n3 0.5 NPTS, DT\r\r\n100 -200 100\r\r\n*** End Data ***\r\r\n",
              "knet", knet("100(gal)/1000", "1.5", "1007 -1993 1007"),
              "jma",
                  """
      SITE CODE= 000 Somewhere,35.0,135.0, 10,6.8,40000.5
       LAT.= 0
       LON.= 0
       SAMPLING RATE= 2Hz
       UNIT  = gal(cm/s/s)
      INITIAL TIME = 2009 07 06 12 00 00
       NS,EW,UD
      100,1,2
      -200,1,2
      100,1,2
      """,
              "esm",
                  """
      EVENT_NAME: SOMEWHERE
      EVENT_ID: X-1
      MAGNITUDE_W: 6.1
      SAMPLING_INTERVAL_S: 0.5
      NDATA: 3
      STREAM: HNE
      UNITS: cm/s^2
      DATA_TYPE: ACCELERATION
      USER5:
      100
      -200
      100
      """,
              "itaca",
                  """
      Event Date & Time             : 2003-01-02 03:04:05
      Orientation                   : WE
      Time Increment (s)            : 0.5
      Number of Data                : 3
      Acceleration time series in m/s/s
       1.0000000E+00-2.0000000E+00 1.0000000E+00
      """,
              "csmip",
                  """
      Corrected accelerogram   1-2-3       Chan  1: 360 Deg
           3 points of accel data equally spaced at  .500 sec, in cm/sec2. (8f10.6)
      100.000000-200.00000100.000000
           3 points of veloc data equally spaced at  .500 sec, in cm/sec.  (8f10.7)
        9.000000  9.000000  9.000000
      /&  End of data for channel  1
      """,
              "one column", "# a comment\n100\n-200\n\n100\n",
              "two columns", "time,acc (m/s2)\n0,1\n0.5,-2\n1,1\n",
              "counted", "3 0.5\n0.5\t100\n1.0\t-200\n1.5\t100"));

  @TempDir Path folder;

  private static String knet(String scale, String duration, String counts) {
    return """
        Origin Time       2003/01/02 03:04:00
        Mag.              6.5
        Station Code      XXX001
        Sampling Freq(Hz) 2Hz
        Duration Time(s)  %s
        Dir.              N-S
        Scale Factor      %s
        Memo.
        %s
        """
        .formatted(duration, scale, counts);
  }

  private List<Recording> read(String text, Unstated unstated) throws IOException {
    return RecordFiles.read(Files.writeString(folder.resolve("record.txt"), text), unstated);
  }

  @Test
  void everyFormatIsToldFromItsContentAndItsOwnUnitStands() throws IOException {
    for (var sample : SAMPLES.entrySet()) {
      Recording first = read(sample.getValue(), GAL).get(0);
      assertThat(first.motion().acceleration())
          .as(sample.getKey())
          .containsExactly(new double[] {1, -2, 1}, within(1e-12));
      assertThat(first.motion().step()).as(sample.getKey()).isEqualTo(0.5);
      assertThat(first.vertical()).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "peer|NPTS=   3|NPTS=   4|line 4: The header promises 4 points, but the file holds 3",
        "peer|NPTS=   3|NPTS=   2|promises 2 points",
        "peer|ACCELERATION|DISPLACEMENT|holds displacement",
        "peer|CM/S/S|FURLONGS|not a known unit",
        "peer|  100.|  1OO.|line 6: '1OO.' is not a number",
        "peer|.5000|5.000|time step of 5 s",
        "knet|1.5|2|promises 4 points",
        "knet|/1000|/0|not a positive number",
        "jma|-200,1,2|-200,1|line 9: The row has 2 numbers",
        "esm|NDATA: 3|NDATA: 30|promises 30 points",
        "esm|: ACCELERATION|: VELOCITY|holds velocity",
        "esm|: ACCELERATION|: ACCELERATION RESPONSE SPECTRUM|holds a spectrum",
        "itaca|: 3|: 4|promises 4 points",
        "csmip|3 points of accel|4 points of accel|promises 4 points",
        "counted|3 0.5|4 0.5|promises 4 points",
        "counted|3 0.5|3 0.1|not that of the times",
        "two columns|1,1|1.5,1|do not rise evenly",
        "two columns|0.5,-2|0,5,-2|3 numbers",
        "two columns|acc (m/s2)|velocity|holds velocity",
        "one column|# a comment|NaN|not an accelerogram",
        "one column|-200|1e999|is not a number",
      })
  void aFaultIsRefusedWithItsCause(String sample, String sound, String faulty, String message) {
    assertThatThrownBy(() -> read(SAMPLES.get(sample).replace(sound, faulty), GAL))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void neitherUnitNorStepIsGuessed() {
    assertThatThrownBy(() -> read("0 1\n0.01 2\n", NOTHING)).hasMessageContaining("--unit");
    assertThatThrownBy(() -> read("1\n2\n", Unstated.ofFlags("g", null)))
        .hasMessageContaining("--dt");
    assertThatThrownBy(() -> read("Title\nNPTS= 2, DT= .01\n1 2\n", NOTHING))
        .hasMessageContaining("--unit");
  }

  @Test
  void aRecordBeyondTheLimitIsRefused() {
    assertThatThrownBy(() -> read("1\n".repeat(RecordText.MOST_POINTS + 1), GAL))
        .hasMessageContaining("limit of 2000000 points");
  }

  @Test
  void theKnetScaleIsAppliedOnce() throws IOException {
    Recording record = read(knet("3920(gal)/6291456", "1", "6291456 -6291456"), NOTHING).get(0);
    assertThat(100 * record.motion().at(0)).isCloseTo(3920, within(1e-9));
    assertThat(record.source().magnitude()).isEqualTo(6.5);
  }

  @Test
  void oneGravitySurvivesSavingAndReloadingInAGermanLocale() throws IOException {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      Recording record = read("0 1\n0.01 0.01\n", Unstated.ofFlags("g", null)).get(0);
      for (int round = 0; round < 2; round++) {
        record = read(PeerWriter.simulated(record.motion(), "magnitude 6.5"), GAL).get(0);
      }
      assertThat(record.motion().acceleration())
          .containsExactly(new double[] {9.80665, 0.0980665}, within(1e-12));
      assertThat(record.motion().step()).isEqualTo(0.01);
      assertThat(record.source().simulated()).isTrue();
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void verticalComponentsAreKnown() throws IOException {
    assertThat(read(SAMPLES.get("jma"), NOTHING))
        .extracting(Recording::vertical)
        .containsExactly(false, false, true);
    assertThat(read(SAMPLES.get("peer").replace(", 90", ", UP"), NOTHING).get(0).vertical())
        .isTrue();
    assertThat(read(SAMPLES.get("knet").replace("N-S", "6"), NOTHING).get(0).vertical()).isTrue();
    assertThat(read(SAMPLES.get("esm").replace("HNE", "HGZ"), NOTHING).get(0).vertical()).isTrue();
    assertThat(Stream.of("A_ALH-UP.txt", "A_XDWN.AT2", "A_ABBAR--V.txt"))
        .allMatch(Directions::namesVertical);
    assertThat(Stream.of("A_ABBAR--T.txt", "89146.V2", "SOUP.txt"))
        .noneMatch(Directions::namesVertical);
  }

  @Test
  void mangledFilesAreReadOrRefusedAndNeverCrashTheReader() throws IOException {
    var random = new Random(11);
    String[] scraps = {
      "",
      "\n",
      " ",
      ",",
      "-",
      ".",
      "e",
      "0",
      "9e300",
      "-1e308 1e308",
      "99999999999999999999",
      "NaN",
      "(",
      "/",
      "NPTS, DT",
      "\0",
      "２",
      "\u001a"
    };
    int refused = 0;
    for (String sample : SAMPLES.values()) {
      for (int trial = 0; trial < 400; trial++) {
        var text = new StringBuilder(sample);
        for (int edit = random.nextInt(3); edit >= 0; edit--) {
          int at = random.nextInt(text.length() + 1);
          text.replace(
              at,
              at + random.nextInt(random.nextInt(8) == 0 ? 300 : 4),
              scraps[random.nextInt(scraps.length)]);
        }
        try {
          assertThat(read(text.toString(), GAL)).isNotEmpty();
        } catch (InputException e) {
          assertThat(e).hasMessageContaining("record.txt");
          refused++;
        }
      }
    }
    assertThat(refused).isBetween(1000, 3900);
  }

  @Property(tries = 2000, seed = "3")
  void theScannerRoundsAsJavaDoes(@ForAll long digits, @ForAll byte shape) {
    String text = BigDecimal.valueOf(digits >> (shape & 63), shape / 4).toString();
    var numbers = new NumberScanner();
    assertThat(numbers.scan(text, 0, text.length())).isNegative();
    assertThat(numbers.toArray()).containsExactly(Double.parseDouble(text));
  }
}
