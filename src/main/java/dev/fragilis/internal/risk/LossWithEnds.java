package dev.fragilis.internal.risk;

/**
 * A loss that is exactly 0, or exactly 1, or else follows another model.
 *
 * @param none the probability of 0
 * @param total the probability of 1, given that the loss is not 0
 */
public record LossWithEnds(LossModel inner, DamageCurve none, DamageCurve total)
    implements LossModel {
  @Override
  public DamageCurve mean() {
    return mixed(inner.mean());
  }

  @Override
  public DamageCurve exceeding(double loss) {
    return mixed(inner.exceeding(loss));
  }

  @Override
  public double variance(double intensity) {
    double square = mixed(x -> inner.variance(x) + Math.pow(inner.mean().at(x), 2)).at(intensity);
    return square - Math.pow(mean().at(intensity), 2);
  }

  /** The mean of something that is 0 at no loss and 1 at total loss. */
  private DamageCurve mixed(DamageCurve partial) {
    return x -> (1 - none.at(x)) * (total.at(x) + (1 - total.at(x)) * partial.at(x));
  }
}
