package dev.fragilis.internal.io.record;

import dev.fragilis.internal.motion.Accelerogram;
import java.util.List;
import java.util.regex.Pattern;

/** The older files of the Italian Accelerometric Archive: ten lines, then fields 14 wide. */
final class ItacaFormat implements RecordFormat {
  private static final Pattern SERIES = Pattern.compile("(?i)time series in ");
  private static final int FIELD_WIDTH = 14;

  @Override
  public boolean recognises(RecordText text) {
    return text.line(0).startsWith("Event Date & Time");
  }

  @Override
  public List<Recording> read(RecordText text, Unstated unstated) {
    int series = text.find(SERIES);
    if (series < 0) {
      throw text.refuse(
          "The header does not announce a time series.",
          "Give the acceleration file of this record.");
    }
    text.requireAcceleration(series);
    double unit = text.unit(series, SERIES.split(text.line(series), 2)[1].strip());
    RecordText.Field count = text.require("Number of Data");
    double[] values = text.fixedNumbers(series + 1, text.lineCount(), FIELD_WIDTH);
    text.requireCount(count.line(), text.positive(count), values.length);
    Accelerogram motion =
        text.motion(text.positive(text.require("Time Increment (s)")), values, unit);
    var source =
        new Recording.Source(
            text.optional("Event Date & Time"),
            Double.NaN,
            text.optional("Station Code / Name"),
            false);
    String component = text.optional("Orientation");
    return List.of(
        new Recording(text.name(), component, Directions.isVertical(component), motion, source));
  }
}
