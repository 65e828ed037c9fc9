package dev.fragilis.internal.site;

import java.io.Serializable;

/** The elastic half-space under a soil column. */
public record Bedrock(double velocity, double density, double damping) implements Serializable {
  public Bedrock {
    if (!(velocity > 0 && density > 0 && damping >= 0 && damping < 1)) {
      throw new IllegalArgumentException(
          "The base needs a velocity and a density above 0, and a damping ratio in [0, 1).");
    }
  }
}
