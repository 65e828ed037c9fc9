package dev.fragilis.internal.io.record;

import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.units.Dimension;
import dev.fragilis.internal.units.Quantity;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about files that do not say it themselves. A file's own word always stands.
 *
 * @param unit the size of the unit of acceleration, m/s2
 * @param step seconds between samples
 * @param unitHint how to give the unit, such as {@code --unit g}
 * @param stepHint how to give the step
 */
public record Unstated(OptionalDouble unit, OptionalDouble step, String unitHint, String stepHint) {
  /** Returns what the flags {@code --unit} and {@code --dt} say. */
  public static Unstated ofFlags(@Nullable String unit, @Nullable String step) {
    return new Unstated(
        unit == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(Quantity.factor(unit, Dimension.ACCELERATION, "--unit")),
        step == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(Quantity.parse(step, Dimension.TIME, "--dt")),
        "--unit g",
        "--dt 0.01");
  }

  /** Returns what the keys {@code unit} and {@code dt} of a mapping say. */
  public static Unstated ofKeys(YamlNode node) {
    return new Unstated(
        node.find("unit").stream()
            .mapToDouble(unit -> Quantity.factor(unit.text(), Dimension.ACCELERATION, unit.place()))
            .findFirst(),
        node.find("dt").stream().mapToDouble(step -> step.quantity(Dimension.TIME)).findFirst(),
        "'unit: g' under 'motions'",
        "'dt: 0.01' under 'motions'");
  }

  double unitFor(RecordText text) {
    return unit.orElseThrow(
        () ->
            text.refuse(
                "The file does not state the unit of its accelerations.",
                "Give it, as in " + unitHint + "; others are gal and m/s2."));
  }

  double stepFor(RecordText text) {
    return step.orElseThrow(
        () ->
            text.refuse(
                "The file has one column, and does not state its time step.",
                "Give it in seconds, as in " + stepHint + "."));
  }
}
