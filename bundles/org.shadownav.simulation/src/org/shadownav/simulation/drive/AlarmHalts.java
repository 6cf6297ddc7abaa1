package org.shadownav.simulation.drive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The halts that the stop rule calls for on one drive. */
final class AlarmHalts {
  /**
   * Assumed: metres that operators let the rover drive after a halt before they heed the alarm
   * again.
   */
  private static final double GRACE = 100;

  private final List<Double> places = new ArrayList<>();
  private double heededFrom;

  /** Whether one begins at a step, after so many metres of driving. */
  boolean begins(DriveStep step, double metres) {
    if (!step.health().alarm() || metres < heededFrom) {
      return false;
    }
    heededFrom = metres + GRACE;
    return places.add(step.along());
  }

  /** Metres along the route. */
  List<Double> places() {
    return Collections.unmodifiableList(places);
  }
}
