package dev.fragilis.internal.study.faults;

import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.units.Intensity;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The levels of PGA at which a hazard is worked out.
 *
 * @param unit the unit in which the user gave them, and reads the results
 * @param stated rising, in that unit
 */
public record PgaLevels(Intensity unit, List<Double> stated) {
  private static final int MOST_LEVELS = 200;

  /** Ten to a decade, from 0.56 to 35.5 m/s2. */
  private static final double LOWEST = Math.pow(10, -0.25);

  private static final double HIGHEST = Math.pow(10, 1.55);
  private static final int USUAL_COUNT = 19;

  /** No ground has shaken at a fifth of this, m/s2; a level above it is in another unit. */
  private static final double IMPOSSIBLE = 200;

  /** Reads {@code intensity:}, whose levels are a list, a range, or {@code {from, to, count}}. */
  public static PgaLevels read(YamlNode study) {
    Intensity unit =
        study
            .find("intensity")
            .map(node -> node.intensity("levels"))
            .orElse(new Intensity("pga", "m/s2"));
    if (!unit.measure().equals("pga")) {
      throw study
          .get("intensity")
          .refuse(
              "The attenuation relations give PGA, not " + unit.name() + ".",
              "Use 'measure: pga'.");
    }
    Optional<YamlNode> given = study.find("intensity").flatMap(node -> node.find("levels"));
    double[] levels =
        given
            .map(PgaLevels::values)
            .orElse(spaced(LOWEST / unit.toSi(), HIGHEST / unit.toSi(), USUAL_COUNT));
    boolean rising =
        IntStream.range(0, levels.length).allMatch(i -> levels[i] > (i == 0 ? 0 : levels[i - 1]));
    if (!rising || levels.length < 2 || levels.length > MOST_LEVELS) {
      throw given
          .orElseThrow()
          .refuse(
              "Expected 2 to " + MOST_LEVELS + " rising levels above 0.",
              "List them, or give {from, to, count}.");
    }
    if (levels[levels.length - 1] * unit.toSi() > IMPOSSIBLE) {
      throw given.orElseThrow().refuse("The highest level is above 20 g.", "Check the unit.");
    }
    return new PgaLevels(unit, Arrays.stream(levels).boxed().toList());
  }

  /** Returns so many values in equal ratios, rounded to four figures to be read in a table. */
  public static double[] spaced(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> from * Math.pow(to / from, i / (count - 1.0)))
        .map(level -> new BigDecimal(level).round(new MathContext(4)).doubleValue())
        .toArray();
  }

  private static double[] values(YamlNode node) {
    if (!node.isMapping() || !node.has("count")) {
      return node.numbers();
    }
    node.allowKeys("from", "to", "count");
    return spaced(
        node.get("from").positive(),
        node.get("to").positive(),
        node.get("count").integer(2, MOST_LEVELS));
  }

  public int size() {
    return stated.size();
  }

  /** Returns the levels in the user's unit. */
  public double[] values() {
    return stated.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Returns the levels in m/s2. */
  public double[] si() {
    return Arrays.stream(values()).map(level -> level * unit.toSi()).toArray();
  }

  /** Returns one level with its unit, for a sentence. */
  public String describe(int level) {
    return Decimals.significant(stated.get(level), 3) + " " + unit.unit();
  }
}
