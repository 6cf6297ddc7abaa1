package org.shadownav.report.sheet;

import java.time.Instant;
import java.util.List;
import org.shadownav.api.Place;
import org.shadownav.base.text.Text;
import org.shadownav.power.Timeline;

/**
 * One straight part of a route, as operators need it. Lengths are metres of ground.
 *
 * @param number from 1
 * @param heading degrees clockwise from true north, at the leg's start
 * @param gridHeading degrees clockwise from the map's +y axis, which holds along the whole leg
 * @param haltHours of the halts from its start up to its end, which lie between its two times
 * @param halts each as "Survey after 40 m"
 * @param light in the order that it is met
 * @param errorP95 the greatest 95th percentile of the simulated error on it
 * @param boundMedian the greatest median of the filter's own 95% bound on it
 */
public record Leg(
    int number,
    Place from,
    Place to,
    double heading,
    double gridHeading,
    double length,
    Instant begins,
    Instant ends,
    double haltHours,
    List<String> halts,
    List<Timeline.Light> light,
    boolean earthThroughout,
    double charge,
    List<Sighting> craters,
    double errorP95,
    double boundMedian,
    Room room) {
  /**
   * A mapped crater that should come into view.
   *
   * @param after how far along the leg it is first seen
   * @param bearing of its centre from there, in degrees to the right of the heading
   */
  public record Sighting(double diameter, Place centre, double after, double bearing) {
    /** As "30 m wide, after 120 m, 25° left". */
    public String text() {
      long degrees = Math.round(Math.abs(bearing));
      return Text.distance(diameter)
          + " wide, after "
          + Text.distance(after)
          + ", "
          + (degrees == 0 ? "ahead" : degrees + (bearing < 0 ? "° left" : "° right"));
    }
  }

  /**
   * The metres to ground that the rover must keep off, up to the error limit, and what that is. At
   * 0 the leg itself crosses it.
   */
  public record Room(double metres, String cause) {
    public boolean isNone() {
      return metres == 0;
    }
  }
}
