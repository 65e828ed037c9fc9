package dev.fragilis.internal.structure;

import dev.fragilis.internal.math.VectorModule;
import java.lang.invoke.MethodHandles;
import java.util.concurrent.atomic.AtomicLong;

/** Chooses the kernel. Both give the same bits, so the choice changes only the speed. */
final class LaneKernels {
  static final LaneKernel PLAIN = new PlainLaneKernel();

  /** Vector code is slow until compiled, which takes about as long as this many plain steps. */
  private static final long STEPS_TO_PAY_OFF = 20_000_000;

  private static final AtomicLong STEPS_SO_FAR = new AtomicLong();

  private LaneKernels() {}

  /** Returns the kernel for so many more steps, summed over the lanes. */
  static LaneKernel forWork(long steps) {
    return STEPS_SO_FAR.addAndGet(steps) < STEPS_TO_PAY_OFF ? PLAIN : fastest();
  }

  /** Returns the vector kernel, or the plain one where there is no vector module. */
  static LaneKernel fastest() {
    return Loaded.KERNEL;
  }

  private static final class Loaded {
    static final LaneKernel KERNEL =
        VectorModule.load(MethodHandles.lookup(), "SimdLaneKernel", LaneKernel.class).orElse(PLAIN);
  }
}
