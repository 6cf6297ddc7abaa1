package org.shadownav.report.sheet;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.shadownav.api.Place;
import org.shadownav.power.Retreat;
import org.shadownav.power.Retreats;
import org.shadownav.power.Timeline;
import org.shadownav.simulation.operations.FixPlaces;
import org.shadownav.simulation.results.TimeRange;

/**
 * The driving between two places where something happens. Lengths are metres of ground.
 *
 * @param number from 1
 * @param to metres along the route at which it ends
 * @param event what happens there
 * @param bearing of its end from its start, in degrees clockwise from the map's +y axis
 * @param ends hours from the route's start, before any halt that is made there
 * @param light in the order that it is met
 * @param earth whether that is in sight: yes, no or partly
 * @param charge the share of the battery's capacity at its end
 * @param craters how many mapped ones should come into view
 * @param errorP95 the greatest 95th percentile of the simulated error on it
 * @param alarm the share of runs in which the stop rule calls for a halt on it
 * @param room the least along it
 * @param contingency at its end
 */
public record Segment(
    int number,
    double from,
    double to,
    String event,
    Place end,
    double bearing,
    TimeRange ends,
    List<Timeline.Light> light,
    String earth,
    double charge,
    long craters,
    double errorP95,
    double alarm,
    Leg.Room room,
    Segment.Contingency contingency) {
  /**
   * What a rover can do at a place, on arriving there.
   *
   * @param fix the nearest, if one is within reach
   * @param latest as {@link Retreats#latest}
   */
  public record Contingency(Optional<FixPlaces.Fix> fix, Retreat retreat, OptionalDouble latest) {}

  /** As "Sun/night". */
  public String lightText() {
    return light.stream().distinct().map(Segment::word).collect(Collectors.joining("/"));
  }

  private static String word(Timeline.Light light) {
    return switch (light) {
      case SUNLIGHT -> "Sun";
      case NIGHT -> "night";
      case PSR -> "PSR";
    };
  }
}
