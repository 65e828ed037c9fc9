package dev.fragilis.internal.risk;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The damage function of fragility curves whose states each have one loss ratio.
 *
 * @param losses mildest first, and never falling
 */
public record StateLosses(DamageStates states, List<Double> losses) implements LossModel {
  public StateLosses {
    losses = List.copyOf(losses);
  }

  @Override
  public DamageCurve mean() {
    return states.meanLoss(losses.stream().mapToDouble(Double::doubleValue).toArray());
  }

  @Override
  public DamageCurve exceeding(double loss) {
    OptionalInt mildest =
        IntStream.range(0, losses.size()).filter(state -> losses.get(state) > loss).findFirst();
    return mildest.isPresent() ? states.reaching(mildest.getAsInt()) : intensity -> 0;
  }

  @Override
  public double variance(double intensity) {
    double square =
        states.meanLoss(losses.stream().mapToDouble(loss -> loss * loss).toArray()).at(intensity);
    return Math.max(0, square - Math.pow(mean().at(intensity), 2));
  }
}
