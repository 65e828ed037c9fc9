package dev.fragilis.internal.hazard;

/** Events that come at a constant rate a year, with no memory. */
public record Poisson(double annualRate) implements Recurrence {
  public Poisson {
    if (!Double.isFinite(annualRate) || annualRate < 0) {
      throw new IllegalArgumentException("an annual rate must be 0 or more: " + annualRate);
    }
  }

  @Override
  public EventCount count(double years) {
    return new Count(annualRate * years);
  }

  @Override
  public double probability(double years) {
    return count(years).probabilityOfAny(1);
  }

  @Override
  public double eventsInYear(int year) {
    return annualRate;
  }

  private record Count(double mean) implements EventCount {
    @Override
    public double probabilityOfAny(double perEvent) {
      return -Math.expm1(-mean * perEvent);
    }
  }
}
