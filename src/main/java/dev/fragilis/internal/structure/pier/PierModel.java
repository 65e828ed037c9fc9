package dev.fragilis.internal.structure.pier;

import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.site.SoilColumn;
import java.io.Serializable;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A pier on its foundation, with all that is uncertain about it.
 *
 * @param errors the limit states that apply to it, each with its model's error
 */
public record PierModel(
    Pier pier,
    Foundation foundation,
    Scatter concrete,
    Scatter bars,
    Scatter hoops,
    List<ModelError> errors)
    implements Serializable {
  /** A limit state, and the ratio of test to calculation by which its capacity or demand errs. */
  public record ModelError(LimitState state, Scatter scatter) implements Serializable {}

  public PierModel {
    errors = List.copyOf(errors);
  }

  /** Returns the capacity with the mean strengths. */
  public Capacity meanCapacity() {
    return pier.capacity(new Strengths(concrete.mean(), bars.mean(), hoops.mean()));
  }

  /** Returns the first period with the mean strengths, and the column at its yield stiffness. */
  public double period(SoilColumn soil) {
    Takeda backbone = meanCapacity().backbone();
    return new SwayRocking(pier, backbone, foundation, foundation.springs(soil))
        .periods(backbone.yieldStiffness())[0];
  }

  /** Draws one pier; nothing, if its strengths are so odd that the section has no backbone. */
  public Optional<Sample> draw(UniformRandomProvider random) {
    Strengths strengths =
        new Strengths(concrete.draw(random), bars.draw(random), hoops.draw(random));
    // A stream to each error, so that updating one leaves the draws of the others as they were.
    long seed = random.nextLong();
    double[] drawn =
        errors.stream()
            .mapToDouble(
                error -> error.scatter().draw(RandomStreams.of(seed, error.state().name(), 0)))
            .toArray();
    try {
      return Optional.of(new Sample(this, pier.capacity(strengths), drawn));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** One pier that the model might be. */
  public static final class Sample {
    private final PierModel model;
    private final Capacity capacity;
    private final double[] errors;

    private Sample(PierModel model, Capacity capacity, double[] errors) {
      this.model = model;
      this.capacity = capacity;
      this.errors = errors;
    }

    /** Returns the limit states that it reaches under a motion, on the springs of some soil. */
    public Set<LimitState> shake(Accelerogram ground, Foundation.Springs springs) {
      Demand demand =
          new SwayRocking(model.pier, capacity.backbone(), model.foundation, springs).shake(ground);
      Set<LimitState> reached = EnumSet.noneOf(LimitState.class);
      for (int i = 0; i < errors.length; i++) {
        LimitState state = model.errors.get(i).state();
        if (state.isReached(model.pier.height(), capacity, demand, errors[i])) {
          reached.add(state);
        }
      }
      return reached;
    }
  }
}
