package dev.fragilis.internal.io.record;

import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.text.Decimals;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** NIED's K-NET and KiK-net ASCII: 17 lines of header, then counts of the digitiser. */
final class KnetFormat implements RecordFormat {
  private static final Pattern SCALE = Pattern.compile("([^(]+)\\((.+)\\)/(.+)");

  /** KiK-net numbers its channels: three in the borehole, then three at the surface. */
  private static final List<String> CHANNELS = List.of("NS1", "EW1", "UD1", "NS2", "EW2", "UD2");

  @Override
  public boolean recognises(RecordText text) {
    return text.line(0).startsWith("Origin Time");
  }

  @Override
  public List<Recording> read(RecordText text, Unstated unstated) {
    RecordText.Field rate = text.require("Sampling Freq(Hz)");
    double frequency = text.positive(rate.line(), rate.value().replace("Hz", ""));
    RecordText.Field duration = text.require("Duration Time(s)");
    double[] counts = text.numbers(text.require("Memo.").line() + 1, text.lineCount());
    text.requireCount(
        duration.line(), Math.rint(text.positive(duration) * frequency), counts.length);
    // The counts carry the sensor's offset, and the header's peak is measured from their mean.
    double mean = Arrays.stream(counts).average().orElse(0);
    Arrays.setAll(counts, i -> counts[i] - mean);
    String direction = text.require("Dir.").value();
    String component =
        direction.matches("[1-6]")
            ? CHANNELS.get(Integer.parseInt(direction) - 1)
            : direction.replace("-", "");
    var source =
        new Recording.Source(
            text.optional("Origin Time"),
            Decimals.parse(text.optional("Mag.")),
            text.optional("Station Code") + (component.endsWith("1") ? " borehole" : ""),
            false);
    Accelerogram motion = text.motion(1 / frequency, counts, scale(text));
    return List.of(
        new Recording(text.name(), component, Directions.isVertical(component), motion, source));
  }

  private static double scale(RecordText text) {
    RecordText.Field field = text.require("Scale Factor");
    Matcher parts = SCALE.matcher(field.value());
    int line = field.line();
    if (!parts.matches()) {
      throw text.damaged(line, "The scale factor is not a fraction such as 3920(gal)/6182761.");
    }
    return text.positive(line, parts.group(1))
        * text.unit(line, parts.group(2))
        / text.positive(line, parts.group(3));
  }
}
