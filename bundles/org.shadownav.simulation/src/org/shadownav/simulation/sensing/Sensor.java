package org.shadownav.simulation.sensing;

import java.util.List;
import org.shadownav.api.MapPoint;
import org.shadownav.localization.Offset;
import org.shadownav.world.Landmark;

/** Turns the true world into what the rover sees of it. */
public interface Sensor {
  /** The edges of one frame, and the craters that they came from. */
  record Observation(List<Offset> edges, List<Landmark> landmarks) {}

  /** Looks from a true position, along a true heading. */
  Observation look(MapPoint position, double heading);
}
