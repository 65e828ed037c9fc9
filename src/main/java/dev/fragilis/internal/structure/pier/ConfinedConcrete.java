package dev.fragilis.internal.structure.pier;

/**
 * Concrete in compression within rectangular hoops: the curve of Hoshikuma and others that the 1996
 * highway code uses. It rises as a power law to its peak, and then falls along a line.
 */
record ConfinedConcrete(double modulus, double peakStress, double peakStrain, double fallingSlope) {
  static ConfinedConcrete of(Strengths strengths, double confinement) {
    double pressure = confinement * strengths.hoops();
    double concrete = strengths.concrete();
    return new ConfinedConcrete(
        strengths.concreteModulus(),
        concrete + 3.8 * 0.2 * pressure,
        0.002 + 0.033 * 0.4 * pressure / concrete,
        11.2 * concrete * concrete / pressure);
  }

  /** Returns the strain at which the stress has fallen to 80% of its peak. */
  double ultimateStrain() {
    return peakStrain + 0.2 * peakStress / fallingSlope;
  }

  /**
   * Integrates stress times strain to a power over strain, from 0. Powers 0 and 1 give the force
   * and moment of a compressed zone. Beyond the ultimate strain the concrete carries nothing.
   */
  double integral(double strain, int power) {
    double n = modulus * peakStrain / (modulus * peakStrain - peakStress);
    double rising = Math.max(0, Math.min(strain, peakStrain));
    double softening = Math.pow(rising / peakStrain, n - 1) / (n * (n + power + 1));
    double sum = modulus * Math.pow(rising, power + 2) * (1.0 / (power + 2) - softening);
    double end = Math.min(strain, ultimateStrain());
    if (end > peakStrain) {
      double intercept = peakStress + fallingSlope * peakStrain;
      sum += intercept * span(end, power + 1) - fallingSlope * span(end, power + 2);
    }
    return sum;
  }

  private double span(double end, int power) {
    return (Math.pow(end, power) - Math.pow(peakStrain, power)) / power;
  }
}
