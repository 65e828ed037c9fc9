package dev.fragilis.internal.structure;

import dev.fragilis.internal.motion.Accelerogram;

/**
 * Many analyses of one bilinear bridge under one record, stepped together. Each lane has its own
 * scale factor and share of intact bearings. The scheme is that of {@link TwoMassMotion}, solved
 * beforehand for the gains that give the next moves.
 */
final class BridgeLanes {
  /** A multiple of every vector's width. */
  static final int CAPACITY = 256;

  /** Steps of the record that are interpolated at a time, and then serve every lane. */
  private static final int CHUNK = 512;

  final SpringLanes pier;
  final SpringLanes bearings;

  private final TwoMassBridge bridge;
  private final Accelerogram motion;
  private final int substeps;
  private final double step;
  private final double[] scales = new double[CAPACITY];
  private final int[] analyses = new int[CAPACITY];
  private final boolean[] ended = new boolean[CAPACITY];
  private int width;

  /** Decides what happens when a spring's peak reaches its alarm. */
  @FunctionalInterface
  interface Listener {
    /** Raises or silences the lane's alarms and returns true, or returns false to end the lane. */
    boolean goesOn(int lane, int analysis);
  }

  BridgeLanes(BearingBridge model, Accelerogram motion, int substeps) {
    this.bridge = model.dynamics();
    this.motion = motion;
    this.substeps = substeps;
    step = motion.step() / substeps;
    pier = new SpringLanes(model.pier().spring());
    bearings = new SpringLanes(model.bearings().spring());
  }

  /** Adds an analysis at rest, and returns its lane. Lanes are numbered in order of addition. */
  int add(double scale) {
    int lane = width++;
    analyses[lane] = lane;
    scales[lane] = scale;
    pier.move[lane] = (float) (step * step * scale * motion.at(0) / 2);
    keepBearings(lane, 1);
    return lane;
  }

  /** Leaves only a share of a lane's bearings to carry force. */
  void keepBearings(int lane, double share) {
    // With x = (pier, bearing) displacements: (M + C h/2) (next - move) = -C h move - h^2 load.
    double deck = bridge.deckMass();
    double whole = deck + bridge.pierMass();
    double pierDashpot = bridge.pierDashpot() * step / 2;
    double bearingDashpot = share * bridge.bearingDashpot() * step / 2;
    double determinant = (whole + pierDashpot) * (deck + bearingDashpot) - deck * deck;
    double[][] inverse = {{deck + bearingDashpot, -deck}, {-deck, whole + pierDashpot}};
    for (int row = 0; row < 2; row++) {
      SpringLanes spring = row == 0 ? pier : bearings;
      double first = inverse[row][0] / determinant;
      double second = inverse[row][1] / determinant;
      spring.byPierMove[lane] = (float) (-2 * first * pierDashpot);
      spring.byBearingMove[lane] = (float) (-2 * second * bearingDashpot);
      spring.byPierForce[lane] = (float) (-step * step * first * pier.softening);
      spring.byBearingForce[lane] = (float) (-step * step * second * share * bearings.softening);
      spring.byGround[lane] =
          (float) (-step * step * (first * whole + second * deck) * scales[lane]);
    }
  }

  /** Runs to the end of the record, or until the listener has ended every lane. */
  void run(Listener listener) {
    run(LaneKernels.forWork((long) width * substeps * motion.points()), listener);
  }

  void run(LaneKernel kernel, Listener listener) {
    float[] ground = new float[CHUNK];
    long steps = (long) substeps * (motion.points() - 1);
    for (long first = 0; first < steps && width > 0; first += CHUNK) {
      int length = (int) Math.min(CHUNK, steps - first);
      interpolate(first, length, ground);
      for (int lane = 0; lane < width; lane += kernel.width()) {
        for (int done = 0; done < length; ) {
          done = kernel.advance(pier, bearings, lane, ground, done, length);
          answerAlarms(lane, Math.min(width, lane + kernel.width()), listener);
        }
      }
      closeGaps();
    }
  }

  private void interpolate(long first, int length, float[] ground) {
    int sample = (int) (first / substeps);
    int sub = (int) (first % substeps);
    double share = 1.0 / substeps;
    for (int i = 0; i < length; i++) {
      ground[i] = (float) motion.between(sample, sub * share);
      if (++sub == substeps) {
        sub = 0;
        sample++;
      }
    }
  }

  private void answerAlarms(int from, int to, Listener listener) {
    for (int lane = from; lane < to; lane++) {
      if ((pier.isAlarmed(lane) || bearings.isAlarmed(lane))
          && !listener.goesOn(lane, analyses[lane])) {
        ended[lane] = true;
        silence(lane);
      }
    }
  }

  /** Moves the last lanes into those that have ended, so that the vectors stay full. */
  private void closeGaps() {
    for (int lane = width - 1; lane >= 0; lane--) {
      if (ended[lane]) {
        int last = --width;
        pier.copy(last, lane);
        bearings.copy(last, lane);
        scales[lane] = scales[last];
        analyses[lane] = analyses[last];
        ended[lane] = false;
        silence(last);
      }
    }
  }

  /** Switches off both alarms of a lane. */
  void silence(int lane) {
    pier.silence(lane);
    bearings.silence(lane);
  }
}
