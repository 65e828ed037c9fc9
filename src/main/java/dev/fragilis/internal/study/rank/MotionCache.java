package dev.fragilis.internal.study.rank;

import dev.fragilis.internal.motion.fault.Fault;
import dev.fragilis.internal.motion.fault.FaultMotion;
import dev.fragilis.internal.motion.fault.FaultSimulation;
import dev.fragilis.internal.motion.fault.Place;
import dev.fragilis.internal.study.rank.Effort.Stage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The motions of the places that are being worked on, each simulated once. Pieces run place by
 * place, so a few places are enough, and memory does not grow with the inventory.
 */
final class MotionCache {
  private static final int SPARE_PLACES = 4;

  private final FaultSimulation simulation;
  private final int capacity;
  private final Map<Place, Map<String, Slot>> places = new LinkedHashMap<>();

  /** One fault at one place. Whoever asks first simulates it, and the others wait. */
  private static final class Slot {
    private @Nullable List<FaultMotion> motions;

    synchronized List<FaultMotion> fill(Supplier<List<FaultMotion>> simulate) {
      if (motions == null) {
        motions = simulate.get();
      }
      return motions;
    }
  }

  /** Keeps enough places to busy every processor, when each place has so many pieces. */
  MotionCache(FaultSimulation simulation, int piecesPerPlace) {
    this.simulation = simulation;
    capacity = SPARE_PLACES + Runtime.getRuntime().availableProcessors() / piecesPerPlace;
  }

  /** Returns the source of a place's motions, which stays good if the place is then dropped. */
  Function<Fault, List<FaultMotion>> at(Place place, Effort effort) {
    Map<String, Slot> slots = slots(place);
    return fault ->
        slots
            .computeIfAbsent(fault.name(), unused -> new Slot())
            .fill(
                () ->
                    effort.measure(
                        Stage.MOTIONS, () -> simulation.motions(fault, place), List::size));
  }

  private synchronized Map<String, Slot> slots(Place place) {
    Map<String, Slot> slots = places.computeIfAbsent(place, unused -> new ConcurrentHashMap<>());
    if (places.size() > capacity) {
      places.remove(places.keySet().iterator().next());
    }
    return slots;
  }
}
