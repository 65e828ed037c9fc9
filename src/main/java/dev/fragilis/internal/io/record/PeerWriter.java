package dev.fragilis.internal.io.record;

import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.text.Decimals;
import java.util.Locale;

/** Writes simulated motions as AT2 files, which say in their first line that they are simulated. */
public final class PeerWriter {
  static final String SIMULATED = "SIMULATED";

  private static final int PER_LINE = 5;

  private PeerWriter() {}

  /** Returns the text of a file, in g and to eight figures. */
  public static String simulated(Accelerogram motion, String description) {
    var text =
        new StringBuilder(SIMULATED + " GROUND MOTION, NOT A RECORDING\n")
            .append(description.replaceAll("\\s+", " "))
            .append("\nACCELERATION TIME SERIES IN UNITS OF G\n")
            .append(
                "NPTS= " + motion.points() + ", DT= " + Decimals.exact(motion.step()) + " SEC\n");
    for (int i = 0; i < motion.points(); i++) {
      text.append(String.format(Locale.ROOT, " %14.7E", motion.at(i) / Accelerogram.GRAVITY));
      if ((i + 1) % PER_LINE == 0 || i + 1 == motion.points()) {
        text.append('\n');
      }
    }
    return text.toString();
  }
}
