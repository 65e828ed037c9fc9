package dev.fragilis.internal.io.record;

import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.text.Decimals;
import java.util.List;
import java.util.regex.Pattern;

/** The ASCII of the Engineering Strong Motion database and today's ITACA: keys, then values. */
final class EsmFormat implements RecordFormat {
  private static final Pattern VALUE = Pattern.compile("^\\s*[-+.\\d][-+.\\deE\\s]*$");

  @Override
  public boolean recognises(RecordText text) {
    return text.line(0).startsWith("EVENT_NAME");
  }

  @Override
  public List<Recording> read(RecordText text, Unstated unstated) {
    text.field("DATA_TYPE:").ifPresent(type -> text.requireAcceleration(type.line()));
    RecordText.Field unit = text.require("UNITS");
    RecordText.Field count = text.require("NDATA");
    int first = text.find(VALUE);
    double[] values = text.numbers(first < 0 ? text.lineCount() : first, text.lineCount());
    text.requireCount(count.line(), text.positive(count), values.length);
    Accelerogram motion =
        text.motion(
            text.positive(text.require("SAMPLING_INTERVAL_S")),
            values,
            text.unit(unit.line(), unit.value()));
    double moment = Decimals.parse(text.optional("MAGNITUDE_W:"));
    var source =
        new Recording.Source(
            text.optional("EVENT_ID"),
            Double.isNaN(moment) ? Decimals.parse(text.optional("MAGNITUDE_L:")) : moment,
            text.optional("STATION_CODE"),
            false);
    String stream = text.optional("STREAM");
    return List.of(
        new Recording(text.name(), stream, Directions.isVertical(stream), motion, source));
  }
}
