package org.shadownav.report.sheet;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.shadownav.api.Place;
import org.shadownav.power.Timeline;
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
 * @param boundMedian the greatest median of the filter's own 95% bound on it
 * @param stop the strictest rule along it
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
    double boundMedian,
    Leg.StopRule stop) {
  /** As "Sunlight, then night". */
  public String lightText() {
    String text =
        light.size() > 2
            ? light.stream()
                .distinct()
                .map(Segment::word)
                .collect(Collectors.joining(", ", "", " by turns"))
            : light.stream().map(Segment::word).collect(Collectors.joining(", then "));
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  private static String word(Timeline.Light light) {
    return light == Timeline.Light.PSR ? "PSR" : light.label().toLowerCase(Locale.ROOT);
  }

  /**
   * Whether it crosses ground that the rover must keep off, or a typical run would have to stop.
   */
  public boolean expectsStop() {
    return boundMedian > stop.error();
  }
}
