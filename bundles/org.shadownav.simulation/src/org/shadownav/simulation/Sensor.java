package org.shadownav.simulation;

import java.util.List;
import org.shadownav.api.MapPoint;
import org.shadownav.localization.Offset;
import org.shadownav.terrain.Landmark;

/** Turns the true world into what the rover sees of it. */
interface Sensor {
  /** The edges of one frame, and the craters that they came from. */
  record Sight(List<Offset> edges, List<Landmark> landmarks) {}

  /** Looks from a true position, along a true heading. */
  Sight look(MapPoint position, double heading);
}
