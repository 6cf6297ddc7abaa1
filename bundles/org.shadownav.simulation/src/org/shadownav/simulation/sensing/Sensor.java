package org.shadownav.simulation.sensing;

import java.util.List;
import java.util.Optional;
import org.shadownav.api.LocalRelief;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.world.Landmark;

/** Turns the true world into what the rover sees of it. */
public interface Sensor {
  /**
   * The edges of one picture, and the mapped craters that they came from.
   *
   * @param confidences one for each edge, or none
   */
  record Observation(
      List<Offset> edges,
      List<Double> confidences,
      List<Landmark> landmarks,
      Optional<LocalRelief> relief) {
    public static final Observation NOTHING = new Observation(List.of(), List.of(), List.of());

    public Observation(List<Offset> edges, List<Double> confidences, List<Landmark> landmarks) {
      this(edges, confidences, landmarks, Optional.empty());
    }

    /** The same with the picture's relief. */
    public Observation with(Optional<LocalRelief> slopes) {
      return new Observation(edges, confidences, landmarks, slopes);
    }
  }

  /** Looks from a true position on the ground, along a true heading. */
  Observation look(MapPoint position, double heading);
}
