package dev.fragilis.internal.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** An axis fitted to its data: it maps values to [0, 1], and places the ticks. */
final class Scale {
  /** A tick at a place in [0, 1]; a minor tick has an empty label. */
  record Tick(double place, String label) {}

  private static final double PADDING = 0.03;
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private final Axis axis;
  private final boolean reversed;
  private final double low;
  private final double high;

  Scale(Axis axis, List<double[]> data, boolean upright) {
    this.axis = axis;
    reversed = upright && axis.kind() == Axis.Kind.CATEGORIES;
    if (axis.kind() == Axis.Kind.CATEGORIES) {
      low = -0.6;
      high = axis.categories().size() - 0.4;
      return;
    }
    double[] ends = ends(data);
    double padding = PADDING * ends[1] - PADDING * ends[0];
    low = ends[0] - (axis.kind() == Axis.Kind.BARE ? 0 : padding);
    high = ends[1] + padding;
  }

  private double[] ends(List<double[]> data) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (double[] values : data) {
      for (double value : values) {
        double at = straighten(value);
        if (Double.isFinite(at)) {
          least = Math.min(least, at);
          most = Math.max(most, at);
        }
      }
    }
    double fixedLow = straighten(axis.min());
    double fixedHigh = straighten(axis.max());
    least = Double.isFinite(fixedLow) ? fixedLow : least;
    most = Double.isFinite(fixedHigh) ? fixedHigh : most;
    if (most - least > Math.max(1e-300, 1e-12 * Math.abs(least))) {
      return new double[] {Math.max(least, -1e307), Math.min(most, 1e307)};
    }
    double centre = Math.abs(least) < 1e307 ? least : Math.abs(most) < 1e307 ? most : 0;
    double half = Math.abs(centre) < 1e-290 || axis.kind() != Axis.Kind.LINEAR ? 1 : centre / 10;
    half = Math.max(Math.abs(half), 1e-9 * Math.abs(centre));
    return new double[] {Double.isFinite(fixedLow) ? centre : centre - half, centre + half};
  }

  /** Returns where a value lies; on a logarithmic axis, zero and less lie at minus infinity. */
  double place(double value) {
    double place = (straighten(value) - low) / (high - low);
    return reversed ? 1 - place : place;
  }

  private double straighten(double value) {
    return axis.kind() == Axis.Kind.LOG ? Math.log10(Math.max(0, value)) : value;
  }

  /** Returns ticks, of which at most about {@code room} are labelled. */
  List<Tick> ticks(int room) {
    return switch (axis.kind()) {
      case BARE -> List.of();
      case CATEGORIES -> categoryTicks(room);
      case LOG ->
          high - low < 0.6
              ? roundTicks(Math.pow(10, low), Math.pow(10, high), room)
              : logTicks(room);
      case LINEAR, INTEGER -> roundTicks(low, high, room);
    };
  }

  private List<Tick> categoryTicks(int room) {
    List<Tick> ticks = new ArrayList<>();
    int count = axis.categories().size();
    for (int i = 0; i < count; i += (count + room - 1) / room) {
      ticks.add(new Tick(place(i), axis.categories().get(i)));
    }
    return ticks;
  }

  /** One or two ticks give no scale to read by, so a finer step is then tried. */
  private List<Tick> roundTicks(double from, double to, int room) {
    List<Tick> ticks = stepTicks(from, to, room);
    for (int more = room + 1; ticks.size() < Math.min(3, room - 1) && more <= 2 * room; more++) {
      ticks = stepTicks(from, to, more);
    }
    return ticks;
  }

  private List<Tick> stepTicks(double from, double to, int room) {
    double rough = (to - from) / room;
    if (axis.kind() == Axis.Kind.INTEGER) {
      rough = Math.max(1, rough);
    }
    if (!(rough > 0 && Double.isFinite(rough))) {
      return List.of();
    }
    int exponent = (int) Math.floor(Math.log10(rough));
    double leading = rough / Math.pow(10, exponent);
    int multiple = leading <= 1.1 ? 1 : leading <= 2.2 ? 2 : leading <= 5.5 ? 5 : 10;
    BigDecimal step = BigDecimal.valueOf(multiple).scaleByPowerOfTen(exponent).stripTrailingZeros();
    double largest = Math.max(Math.abs(from), Math.abs(to));
    boolean plain = largest >= 1e-3 && largest < 1e6;
    List<Tick> ticks = new ArrayList<>();
    for (long i = (long) Math.ceil(from / step.doubleValue()); i * step.doubleValue() <= to; i++) {
      BigDecimal value = step.multiply(BigDecimal.valueOf(i));
      String label = i == 0 ? "0" : plain ? value.toPlainString() : scientific(value);
      ticks.add(new Tick(place(value.doubleValue()), label.replace('-', '−')));
    }
    return ticks;
  }

  private List<Tick> logTicks(int room) {
    double decades = high - low;
    int stride = (int) Math.ceil(decades / room);
    boolean between = decades < 1.6 || (decades < 2.5 && 3 * decades <= room + 2);
    boolean plain = low > -4 && high < 5;
    List<Tick> ticks = new ArrayList<>();
    for (int exponent = (int) Math.floor(low); exponent <= high; exponent++) {
      for (int digit = 1; digit <= (decades <= 8 ? 9 : 1); digit++) {
        BigDecimal value = BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent);
        double place = place(value.doubleValue());
        boolean labelled =
            digit == 1 ? exponent % stride == 0 : between && (digit == 2 || digit == 5);
        if (place >= 0 && place <= 1) {
          ticks.add(
              new Tick(place, !labelled ? "" : plain ? value.toPlainString() : scientific(value)));
        }
      }
    }
    return ticks;
  }

  private static String scientific(BigDecimal value) {
    int exponent = value.precision() - value.scale() - 1;
    String digits = value.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString();
    StringBuilder text = new StringBuilder(digits.equals("1") ? "10" : digits + "×10");
    Integer.toString(exponent)
        .chars()
        .forEach(c -> text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
    return text.toString();
  }
}
