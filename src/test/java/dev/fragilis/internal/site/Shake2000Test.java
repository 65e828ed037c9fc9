package dev.fragilis.internal.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fragilis.SharedFiles;
import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.motion.Intensities;
import dev.fragilis.internal.site.SiteMethod.Kind;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The example that comes with SHAKE2000, read from its own input and output files. */
class Shake2000Test {
  private static final double FOOT = 0.3048;
  private static final double KIPS_PER_CUBIC_FOOT = 16_018.46;
  private static final double G = Accelerogram.GRAVITY;

  @Test
  void matchesTheSurfaceMotionAndItsSpectrum() throws IOException {
    Accelerogram surface = Accelerogram.of(0.02, respond(0.02).surface());
    assertThat(Intensities.pga(surface) / G).isCloseTo(0.1904, withinPercentage(0.05));
    List<String> spectrum = lines("example.ars");
    double worst = 0;
    for (String line : spectrum.subList(3, 143)) {
      double[] row = numbers(List.of(line));
      worst = Math.max(worst, Math.abs(absolute(surface, 1 / row[0]) / G / row[1] - 1));
    }
    assertThat(worst).isLessThan(0.003);
  }

  /** With G (1 + 2 i h) for the complex modulus, the higher modes would be missed by 2%. */
  @Test
  void matchesTheTransferFunctionAndTheModuli() throws IOException {
    SiteResult result = respond(1e-5);
    List<String> profile = lines("example.pro");
    List<Layer> softened = new ArrayList<>();
    for (int m = 0; m < 16; m++) {
      var layer = result.layers().get(m);
      double velocity = layer.layer().velocity() * Math.sqrt(layer.modulusRatio());
      assertThat(velocity / FOOT)
          .isCloseTo(numbers(profile.subList(m + 1, m + 2))[7], withinPercentage(0.05));
      Layer old = layer.layer();
      softened.add(
          new Layer(
              m,
              old.top(),
              old.thickness(),
              velocity,
              old.density(),
              TabulatedCurves.linear(layer.damping())));
    }
    SiteMethod within = new SiteMethod(Kind.LINEAR, InputAt.WITHIN, 1, 0.02, 1, 1);
    double[] gain =
        new SiteResponse(motion(), 0.02, 16, within)
            .of(new SoilColumn(softened, column().base()))
            .amplification();
    double[] expected = numbers(lines("example.tfs").subList(2, 344));
    double worst = 0;
    for (int k = 0; k < expected.length; k++) {
      worst = Math.max(worst, Math.abs(gain[k] / expected[k] - 1));
    }
    assertThat(worst).isLessThan(0.0003);
  }

  /** SHAKE tabulates absolute acceleration at the samples: here, by fine leapfrog steps. */
  private static double absolute(Accelerogram motion, double period) {
    double omega = 2 * Math.PI / period;
    int substeps = 200;
    double dt = motion.step() / substeps;
    double x = 0;
    double v = 0;
    double peak = 0;
    for (int i = 0; i + 1 < motion.points(); i++) {
      for (int s = 0; s < substeps; s++) {
        x += v * dt / 2;
        double drive = -motion.between(i, (s + 0.5) / substeps) - omega * omega * x;
        v = (v * (1 - 0.05 * omega * dt) + drive * dt) / (1 + 0.05 * omega * dt);
        x += v * dt / 2;
      }
      peak = Math.max(peak, Math.abs(omega * omega * x + 0.1 * omega * v));
    }
    return peak;
  }

  private static SiteResult respond(double tolerance) throws IOException {
    var method = new SiteMethod(Kind.EQUIVALENT_LINEAR, InputAt.OUTCROP, 0.5, tolerance, 30, 0.01);
    SiteResult result = new SiteResponse(motion(), 0.02, 16, method).of(column());
    assertThat(result.converged()).isTrue();
    return result;
  }

  private static double[] motion() throws IOException {
    double[] record = Arrays.copyOf(numbers(lines("DIAM.ACC").subList(3, 253)), 2000);
    return Accelerogram.of(0.02, record).scaled(0.1 * G / Intensities.peak(record)).acceleration();
  }

  private static SoilColumn column() throws IOException {
    List<String> input = lines("example.inp");
    List<Soil> soils = List.of(curves(input, 6), curves(input, 16));
    List<Stratum> strata = new ArrayList<>();
    for (String line : input.subList(35, 51)) {
      double[] row = numbers(List.of(line));
      strata.add(
          new Stratum(
              row[2] * FOOT,
              row[5] * FOOT,
              row[4] * KIPS_PER_CUBIC_FOOT,
              soils.get((int) row[1] - 1)));
    }
    double[] base = numbers(input.subList(51, 52));
    Bedrock rock = new Bedrock(base[4] * FOOT, base[3] * KIPS_PER_CUBIC_FOOT, base[2]);
    return SoilColumn.of(strata, rock, Double.POSITIVE_INFINITY, 10);
  }

  /** The file gives damping at strains of its own, which differ only beyond those reached. */
  private static Soil curves(List<String> input, int line) {
    return new TabulatedCurves(
        Arrays.stream(numbers(input.subList(line, line + 2))).map(x -> x / 100).toArray(),
        numbers(input.subList(line + 2, line + 4)),
        Arrays.stream(numbers(input.subList(line + 7, line + 9))).map(x -> x / 100).toArray());
  }

  private static List<String> lines(String name) throws IOException {
    return Files.readAllLines(
        SharedFiles.get("data/motions/expected/shake2000/" + name), StandardCharsets.ISO_8859_1);
  }

  private static double[] numbers(List<String> lines) {
    return Arrays.stream(String.join(" ", lines).trim().split("\\s+", -1))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
