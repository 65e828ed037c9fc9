package dev.fragilis.internal.diagnostics;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** A value for every limit by which a run is judged. */
public record Thresholds(Map<Limit, Double> values) {
  public Thresholds {
    values = Map.copyOf(values);
    for (Limit limit : Limit.values()) {
      if (!limit.admits(values.getOrDefault(limit, Double.NaN))) {
        throw new IllegalArgumentException(limit.key() + " must be a number " + limit.range());
      }
    }
  }

  /** Returns the limits of {@code diagnostics/thresholds.yaml}. */
  public static Thresholds standard() {
    return Bundled.THRESHOLDS;
  }

  public double get(Limit limit) {
    return Objects.requireNonNull(values.get(limit));
  }

  public Thresholds with(Limit limit, double value) {
    Map<Limit, Double> changed = new EnumMap<>(values);
    changed.put(limit, value);
    return new Thresholds(changed);
  }

  /** Returns the fewest effective draws that pass. */
  public double leastEss(int chains, int draws) {
    return Math.max(get(Limit.MIN_ESS_PER_CHAIN) * chains, get(Limit.MIN_ESS_PER_DRAW) * draws);
  }

  /** Returns the largest Pareto k at which importance sampling over so many draws is trusted. */
  public double largestParetoK(int draws) {
    return Math.min(get(Limit.MAX_PARETO_K), 1 - 1 / Math.log10(draws));
  }

  private static final class Bundled {
    static final Thresholds THRESHOLDS = load();

    private static Thresholds load() {
      try (InputStream in = Thresholds.class.getResourceAsStream("/dev/fragilis/thresholds.yaml")) {
        Map<?, ?> file =
            (Map<?, ?>) new Load(LoadSettings.builder().build()).loadFromInputStream(in);
        Map<Limit, Double> values = new EnumMap<>(Limit.class);
        for (Limit limit : Limit.values()) {
          if (file.get(limit.key()) instanceof Number number) {
            values.put(limit, number.doubleValue());
          }
        }
        return new Thresholds(values);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
