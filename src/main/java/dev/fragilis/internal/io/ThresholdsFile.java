package dev.fragilis.internal.io;

import dev.fragilis.internal.diagnostics.Limit;
import dev.fragilis.internal.diagnostics.Thresholds;
import java.util.Arrays;

/** Reads a user's limits for the diagnostic checks. */
public final class ThresholdsFile {
  private ThresholdsFile() {}

  /** Returns the limits that a mapping gives, and the standard ones for the keys that it lacks. */
  public static Thresholds read(YamlNode file) {
    file.allowKeys(Arrays.stream(Limit.values()).map(Limit::key).toList());
    Thresholds thresholds = Thresholds.standard();
    for (Limit limit : Limit.values()) {
      if (file.has(limit.key())) {
        YamlNode value = file.get(limit.key());
        if (!limit.admits(value.number())) {
          throw value.refuse("This limit is out of range.", "Give a number " + limit.range() + ".");
        }
        thresholds = thresholds.with(limit, value.number());
      }
    }
    return thresholds;
  }

  /** Returns every limit, in the form that {@link #read} takes. */
  public static YamlNode describe(Thresholds thresholds) {
    YamlNode mapping = YamlNode.mapping();
    for (Limit limit : Limit.values()) {
      mapping = mapping.with(limit.key(), YamlNode.of(thresholds.get(limit)));
    }
    return mapping;
  }
}
