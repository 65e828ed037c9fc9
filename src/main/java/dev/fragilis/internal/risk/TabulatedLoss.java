package dev.fragilis.internal.risk;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A vulnerability function: the loss ratio's mean and coefficient of variation by intensity. */
public record TabulatedLoss(LossSpread spread, TabulatedCurve mean, TabulatedCurve cov)
    implements LossModel {
  @Override
  public double variance(double intensity) {
    return Math.pow(mean.at(intensity) * cov.at(intensity), 2);
  }

  @Override
  public DamageCurve exceeding(double loss) {
    return new DamageCurve() {
      @Override
      public double at(double intensity) {
        return spread.exceeding(loss, mean.at(intensity), cov.at(intensity));
      }

      @Override
      public double[] corners() {
        return DoubleStream.concat(Arrays.stream(mean.corners()), mean.reaching(loss)).toArray();
      }
    };
  }
}
