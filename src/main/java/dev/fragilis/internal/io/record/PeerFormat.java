package dev.fragilis.internal.io.record;

import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.text.Decimals;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** PEER's AT2, old and new: a few lines of text, the count and step, then the values. */
final class PeerFormat implements RecordFormat {
  private static final Pattern COUNT_LINE = Pattern.compile("(?i)NPTS.*DT");
  private static final Pattern NAMED =
      Pattern.compile("(?i)NPTS\\s*=\\s*([^\\s,]+)[\\s,]+DT\\s*=\\s*([-+.\\dE]+)");
  private static final Pattern LEADING =
      Pattern.compile("(?i)^\\s*([^\\s,]+)[\\s,]+([^\\s,]+)[\\s,]+NPTS");
  private static final Pattern UNIT =
      Pattern.compile("(?i)(?:units of|units are|acceleration in(?! units))\\s+\\(?([\\w/^*]+)");
  private static final Pattern END = Pattern.compile("^\\s*\\*\\*\\* End");
  private static final Pattern EVENT =
      Pattern.compile("^(.*?\\d+/\\d+/\\d+[^,]*),(.*),\\s*([^\\s,(]+)[^,]*$");
  private static final Pattern MAGNITUDE = Pattern.compile("(?i)magnitude (\\d\\.?\\d*)");

  @Override
  public boolean recognises(RecordText text) {
    return text.find(COUNT_LINE) >= 0;
  }

  @Override
  public List<Recording> read(RecordText text, Unstated unstated) {
    int countLine = text.find(COUNT_LINE);
    Matcher counts = NAMED.matcher(text.line(countLine));
    if (!counts.find() && !counts.usePattern(LEADING).reset().find()) {
      throw text.refuse(
          countLine,
          "The count and step cannot be read.",
          "Write them as NPTS= 2000, DT= .0100 SEC.");
    }
    double unit = unit(text, countLine, unstated);
    int end = text.find(END, Math.max(countLine, text.lineCount() - 10), 10);
    double[] values = text.numbers(countLine + 1, end < 0 ? text.lineCount() : end);
    text.requireCount(countLine, text.positive(countLine, counts.group(1)), values.length);
    Accelerogram motion = text.motion(text.positive(countLine, counts.group(2)), values, unit);
    return List.of(described(text.name(), text.linesBefore(countLine), motion));
  }

  private static double unit(RecordText text, int countLine, Unstated unstated) {
    int line = text.find(UNIT, 0, countLine);
    Matcher stated = UNIT.matcher(text.line(Math.max(0, line)));
    if (line < 0 || !stated.find()) {
      return unstated.unitFor(text);
    }
    text.requireAcceleration(line);
    return text.unit(line, stated.group(1));
  }

  /** The second line is usually: event, date, station, component. */
  private static Recording described(String name, List<String> header, Accelerogram motion) {
    Matcher parts = EVENT.matcher(header.size() > 1 ? header.get(1) : "");
    boolean known = parts.matches() && !header.get(1).contains("rotation");
    String component = known ? parts.group(3) : "";
    boolean simulated = !header.isEmpty() && header.get(0).startsWith(PeerWriter.SIMULATED);
    Matcher magnitude = MAGNITUDE.matcher(String.join(" ", header));
    var source =
        new Recording.Source(
            known ? parts.group(1).strip() : simulated ? name : "",
            magnitude.find() ? Decimals.parse(magnitude.group(1)) : Double.NaN,
            known ? parts.group(2).strip() : "",
            simulated);
    boolean vertical = known ? Directions.isVertical(component) : Directions.namesVertical(name);
    return new Recording(name, component, vertical, motion, source);
  }
}
