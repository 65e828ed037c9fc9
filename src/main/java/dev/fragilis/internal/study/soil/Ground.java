package dev.fragilis.internal.study.soil;

import dev.fragilis.internal.site.RandomProfile;
import dev.fragilis.internal.site.SoilColumn;
import java.io.Serializable;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * The soil of a site.
 *
 * @param random how its velocities scatter, where the study says so
 */
public record Ground(SoilColumn mean, @Nullable RandomProfile random) implements Serializable {
  /** Draws a column; it is the mean one where nothing is random. */
  public SoilColumn draw(UniformRandomProvider stream) {
    return random == null ? mean : random.draw(stream);
  }

  /** Tells whether draws differ. */
  public boolean isRandom() {
    return random != null;
  }
}
