package dev.fragilis.internal.io.record;

import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The Japan Meteorological Agency's CSV: seven lines of header, then a column a component. */
final class JmaFormat implements RecordFormat {
  private static final Pattern HEADINGS = Pattern.compile("^\\s*NS\\s*,\\s*EW\\s*,\\s*UD");
  private static final List<String> COMPONENTS = List.of("NS", "EW", "UD");

  // The first line may go on after the site: epicentre, depth, magnitude, origin time.
  private static final int MAGNITUDE = 4;
  private static final int ORIGIN_TIME = 5;

  @Override
  public boolean recognises(RecordText text) {
    return text.line(0).strip().startsWith("SITE CODE");
  }

  @Override
  public List<Recording> read(RecordText text, Unstated unstated) {
    RecordText.Field rate = text.require("SAMPLING RATE");
    double step = 1 / text.positive(rate.line(), rate.value().replaceFirst("Hz.*", ""));
    RecordText.Field stated = text.require("UNIT");
    double unit = text.unit(stated.line(), stated.value().replaceFirst("[(,].*", ""));
    double[] rows = rows(text);
    String[] site = text.require("SITE CODE").value().split(",", -1);
    boolean hasEvent = site.length > ORIGIN_TIME;
    var source =
        new Recording.Source(
            hasEvent ? site[ORIGIN_TIME].strip() : "",
            hasEvent ? Decimals.parse(site[MAGNITUDE].strip()) : Double.NaN,
            site[0].strip(),
            false);
    List<Recording> components = new ArrayList<>();
    for (String component : COMPONENTS) {
      int column = COMPONENTS.indexOf(component);
      double[] values = new double[rows.length / COMPONENTS.size()];
      Arrays.setAll(values, row -> rows[COMPONENTS.size() * row + column]);
      components.add(
          new Recording(
              text.name(),
              component,
              Directions.isVertical(component),
              text.motion(step, values, unit),
              source));
    }
    return components;
  }

  private static double[] rows(RecordText text) {
    int headings = text.find(HEADINGS);
    if (headings < 0) {
      throw text.damaged("The header has no line 'NS,EW,UD'.");
    }
    var numbers = new NumberScanner();
    for (int line = headings + 1; line < text.lineCount(); line++) {
      int before = numbers.count();
      text.scan(line, numbers);
      int found = numbers.count() - before;
      if (found != 0 && found != COMPONENTS.size()) {
        throw text.damaged(line, "The row has " + Spelling.count(found, "number") + ", not 3.");
      }
    }
    return numbers.toArray();
  }
}
