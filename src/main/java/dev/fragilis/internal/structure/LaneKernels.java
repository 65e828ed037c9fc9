package dev.fragilis.internal.structure;

import dev.fragilis.internal.math.VectorModule;
import java.lang.invoke.MethodHandles;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/** Chooses the kernel. Both give the same bits, so the choice changes only the speed. */
public final class LaneKernels {
  static final LaneKernel PLAIN = new PlainLaneKernel();

  /** Vector code is slow until compiled, which takes about as long as this many plain steps. */
  private static final long STEPS_TO_PAY_OFF = 40_000_000;

  private static final int CALLS_IN_REHEARSAL = 200;
  private static final int MOST_REHEARSALS = 200;

  /** A short call takes a tenth of this once fully compiled, and five times it until then. */
  private static final long COMPILED_CALL_NANOS = 500;

  private static final AtomicLong STEPS_SO_FAR = new AtomicLong();

  private LaneKernels() {}

  /** Has the vector kernel compiled in the background, for a caller that expects much work. */
  public static void warmUp() {
    if (STEPS_SO_FAR.getAndAdd(STEPS_TO_PAY_OFF) < STEPS_TO_PAY_OFF) {
      var thread = new Thread(LaneKernels::fastest, "fragilis-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Returns the kernel for so many more steps, summed over the lanes. */
  static LaneKernel forWork(long steps) {
    return STEPS_SO_FAR.addAndGet(steps) < STEPS_TO_PAY_OFF ? PLAIN : fastest();
  }

  /** Returns the vector kernel, or the plain one where there is no vector module. */
  static LaneKernel fastest() {
    return Loaded.KERNEL;
  }

  /**
   * Calls a kernel often and briefly, until it runs fast. The compiler counts calls, so real ones
   * of hundreds of steps would keep it waiting; and it would start over at the first alarm, had it
   * not seen one.
   */
  private static LaneKernel rehearsed(LaneKernel kernel) {
    var rule = new Bilinear(1, 1, 0);
    var pier = new SpringLanes(rule);
    var bearings = new SpringLanes(rule);
    float[] ground = new float[3];
    for (int rehearsal = 0; rehearsal < MOST_REHEARSALS; rehearsal++) {
      long start = System.nanoTime();
      for (int call = 0; call < CALLS_IN_REHEARSAL; call++) {
        pier.alarmAt(0, call % 16 == 0 ? 0 : 1);
        kernel.advance(pier, bearings, 0, ground, 0, ground.length);
      }
      if (System.nanoTime() - start < CALLS_IN_REHEARSAL * COMPILED_CALL_NANOS) {
        break;
      }
      // Leaves the processor to the compiler.
      LockSupport.parkNanos(rehearsal * 100_000L);
    }
    return kernel;
  }

  private static final class Loaded {
    static final LaneKernel KERNEL =
        VectorModule.load(MethodHandles.lookup(), "SimdLaneKernel", LaneKernel.class)
            .map(LaneKernels::rehearsed)
            .orElse(PLAIN);
  }
}
