package dev.fragilis.internal.sampler;

import dev.fragilis.InputException;
import dev.fragilis.LogDensity;
import dev.fragilis.internal.math.Parallel;
import dev.fragilis.internal.math.Progress;
import dev.fragilis.internal.math.RandomStreams;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;

/** Draws from a density with several independent chains. */
public final class Sampler {
  private Sampler() {}

  /**
   * Samples a density. The draws depend on the seed, and not on the threads.
   *
   * @param target gives each chain a density of its own, on that chain's thread
   * @param progress hears of {@link SamplerSettings#steps()} steps in all
   * @throws StartException if no point of finite density is found
   * @throws ImproperPosteriorException if a chain runs away
   */
  public static Sample sample(
      Supplier<LogDensity> target, SamplerSettings settings, Start start, Progress progress) {
    long began = System.nanoTime();
    List<Chain> chains =
        Parallel.map(
            settings.chains(),
            settings.threads(),
            index -> chain(target.get(), settings, start, index, progress));
    long evaluations = 0;
    for (Chain chain : chains) {
      evaluations += chain.evaluations();
    }
    return new Sample(chains, evaluations, (System.nanoTime() - began) * 1e-9);
  }

  private static Chain chain(
      LogDensity density, SamplerSettings settings, Start start, int index, Progress progress) {
    if (density.dimension() < 1) {
      throw new InputException(
          "The model", "It has no parameter to sample.", "Give it at least one.");
    }
    UniformRandomProvider random = RandomStreams.of(settings.seed(), "chain", index);
    if (settings.algorithm() == Algorithm.MH) {
      return MetropolisChain.run(density, settings, start, random, progress);
    }
    if (!density.hasGradient()) {
      throw new InputException(
          "--sampler",
          "The density has no gradient, which " + settings.algorithm().label() + " needs.",
          "Use the sampler mh, or supply the gradient.");
    }
    return HamiltonianChain.run(density, settings, start, random, progress);
  }
}
