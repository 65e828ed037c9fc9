package dev.fragilis.internal.hazard.site;

import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.motion.Intensities;
import dev.fragilis.internal.motion.fault.Fault;
import dev.fragilis.internal.motion.fault.FaultMotion;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** The motions that stand for one level of a site's hazard. */
public record MotionGroup(double level, List<Member> members) implements Serializable {
  /** How far from the level, in log10, a motion's own PGA should lie. */
  public static final double WINDOW = 0.05;

  /**
   * A motion of the group.
   *
   * @param scale the factor that brings its PGA to the level
   * @param seats how many of the group's places it fills: more than 1 where its source has won more
   *     places than it has motions
   */
  public record Member(FaultMotion original, double scale, int seats) implements Serializable {
    /** Returns the motion at the group's level. */
    public Accelerogram scaled() {
      return original.motion().scaled(scale);
    }

    /** Returns whether its own PGA was within {@link #WINDOW} of the level. */
    public boolean inWindow() {
      return offset() <= WINDOW;
    }

    private double offset() {
      return Math.abs(Math.log10(scale));
    }
  }

  public MotionGroup {
    members = List.copyOf(members);
  }

  /**
   * Shares the places among the sources, and fills each source's with its nearest motions.
   *
   * @param motions gives a fault's motions at the site; it is asked only for faults that win a
   *     place
   */
  public static MotionGroup of(
      FaultHazard hazard, double level, Function<Fault, List<FaultMotion>> motions, int size) {
    int[] seats = seats(hazard, level, size);
    List<Member> members = new ArrayList<>();
    for (int s = 0; s < seats.length; s++) {
      if (seats[s] == 0) {
        continue;
      }
      String source = hazard.sources().get(s).rupture().name();
      List<Member> nearest =
          motions.apply(hazard.sources().get(s).fault().fault()).stream()
              .filter(motion -> motion.source().equals(source))
              .map(motion -> new Member(motion, level / Intensities.pga(motion.motion()), 1))
              .sorted(Comparator.comparingDouble(Member::offset))
              .limit(seats[s])
              .toList();
      for (int i = 0; i < nearest.size(); i++) {
        int taken = seats[s] / nearest.size() + (i < seats[s] % nearest.size() ? 1 : 0);
        members.add(new Member(nearest.get(i).original(), nearest.get(i).scale(), taken));
      }
    }
    return new MotionGroup(level, members);
  }

  /** Returns the number of places that are filled. */
  public int size() {
    return members.stream().mapToInt(Member::seats).sum();
  }

  /**
   * Returns how many places each source wins. Where a truncated relation lets none reach the level,
   * the one of the highest median takes them all.
   */
  public static int[] seats(FaultHazard hazard, double level, int size) {
    if (hazard.rateAt(level) > 0) {
      return dhondt(hazard.contributions(level), size);
    }
    double[] medians = hazard.sources().stream().mapToDouble(FaultHazard.Source::median).toArray();
    return Arrays.stream(dhondt(medians, 1)).map(won -> won * size).toArray();
  }

  /** Gives each seat in turn to the largest of votes / (seats won + 1); a tie, to more votes. */
  static int[] dhondt(double[] votes, int total) {
    int[] seats = new int[votes.length];
    for (int seat = 0; seat < total; seat++) {
      int winner = -1;
      double best = 0;
      for (int i = 0; i < votes.length; i++) {
        double quotient = votes[i] / (seats[i] + 1);
        if (quotient > best || (winner >= 0 && quotient == best && votes[i] > votes[winner])) {
          winner = i;
          best = quotient;
        }
      }
      if (winner >= 0) {
        seats[winner]++;
      }
    }
    return seats;
  }
}
