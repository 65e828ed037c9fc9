package dev.fragilis.internal.io.record;

import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.text.Decimals;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Volume 2 of the California Strong Motion Instrumentation Program. Each channel has a header, then
 * its acceleration, velocity and displacement in fields of fixed width.
 */
final class CsmipFormat implements RecordFormat {
  private static final Pattern START = Pattern.compile("(?i)^Corrected accelerogram");
  private static final Pattern CHANNEL = Pattern.compile("(?i)Chan\\s+(\\d+):\\s*([^\\s(]+)");
  private static final Pattern ACCELERATION =
      Pattern.compile(
          "(?i)^\\s*(\\S+) points of accel data equally spaced at\\s+(\\S+)\\s+sec.*?(?:in|units:)\\s+([\\w/]+)");
  private static final Pattern FIELD = Pattern.compile("(?i)\\(\\d+[fe]([1-9]\\d?)\\.\\d+\\)");
  private static final Pattern SERIES_END = Pattern.compile("(?i)points of|^/&");
  private static final Pattern MAGNITUDE = Pattern.compile("\\bM[LWw]\\s*[:=]\\s*(\\d\\.\\d+)");
  private static final int USUAL_WIDTH = 10;

  @Override
  public boolean recognises(RecordText text) {
    return text.find(START, 0, 1) == 0;
  }

  @Override
  public List<Recording> read(RecordText text, Unstated unstated) {
    List<Recording> channels = new ArrayList<>();
    Set<String> directions = new HashSet<>();
    int start = 0;
    while (start >= 0) {
      int series = text.find(ACCELERATION, start, RecordText.HEADER_LINES);
      Matcher channel = CHANNEL.matcher(text.line(start));
      if (series < 0 || !channel.find()) {
        throw text.damaged(
            start, "This channel's header lacks its direction or its count of accelerations.");
      }
      int found = text.find(SERIES_END, series + 1, text.lineCount());
      int end = found < 0 ? text.lineCount() : found;
      String direction = channel.group(2);
      // An instrumented structure has many channels in one direction.
      String component =
          directions.add(direction) ? direction : direction + " channel " + channel.group(1);
      channels.add(
          new Recording(
              text.name(),
              component,
              Directions.isVertical(direction),
              motion(text, series, end),
              source(text, start, series)));
      start = text.find(START, end, text.lineCount());
    }
    return channels;
  }

  private static Accelerogram motion(RecordText text, int series, int end) {
    var stated = ACCELERATION.matcher(text.line(series)).results().findFirst().orElseThrow();
    Matcher field = FIELD.matcher(text.line(series));
    int width = field.find() ? Integer.parseInt(field.group(1)) : USUAL_WIDTH;
    double[] values = text.fixedNumbers(series + 1, end, width);
    text.requireCount(series, text.positive(series, stated.group(1)), values.length);
    return text.motion(
        text.positive(series, stated.group(2)), values, text.unit(series, stated.group(3)));
  }

  /** The third line names the event or its day, then a time that differs between stations. */
  private static Recording.Source source(RecordText text, int start, int series) {
    String event = text.line(Math.min(series, start + 2)).replaceFirst("\\d+:\\d.*|\\s{3}.*", "");
    Matcher magnitude =
        MAGNITUDE.matcher(text.line(Math.max(start, text.find(MAGNITUDE, start, series - start))));
    return new Recording.Source(
        event.replaceFirst("^(Record|Rcrd) of", "").strip(),
        magnitude.find() ? Decimals.parse(magnitude.group(1)) : Double.NaN,
        text.name(),
        false);
  }
}
