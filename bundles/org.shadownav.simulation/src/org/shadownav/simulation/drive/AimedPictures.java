package org.shadownav.simulation.drive;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.OrbitalMap;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.Schedule;

/**
 * The pictures that a route's surveys and stops for a fix call for. It goes by where the rover
 * believes that it is.
 */
final class AimedPictures {
  /** Assumed: metres within which a survey looks for its crater on the map. */
  private static final double SURVEY_REACH = 40;

  private final Deque<Schedule.Stop> stops = new ArrayDeque<>();
  private final Deque<Double> headings = new ArrayDeque<>();
  private final OrbitalMap map;
  private final int panorama;

  /** Metres along the route at which the survey under way takes its next picture, and ends. */
  private double nextPicture;

  private double surveyEnd = -1;

  AimedPictures(Course course, OrbitalMap map, double fieldOfView) {
    course.route().schedule().stops().stream()
        .filter(stop -> stop.kind() != Schedule.Stop.Kind.WAIT)
        .map(stop -> stop.at(placeOf(stop, course)))
        .forEach(stops::add);
    this.map = map;
    panorama = Schedule.Stop.panorama(fieldOfView);
  }

  /** A fix at a station is taken just before it, so that the rover can still close in. */
  private static double placeOf(Schedule.Stop stop, Course course) {
    double early =
        stop.kind() == Schedule.Stop.Kind.FIX && course.stationAt(stop.distance()).isPresent()
            ? 2 * Drive.STEP
            : 0;
    return Math.min(stop.distance() - early, course.length() - Drive.STEP);
  }

  /** Takes note of a step that ended so many metres along the route. */
  void reached(double along, MapPoint believed, double heading) {
    while (!stops.isEmpty() && stops.getFirst().distance() <= along + Drive.STEP / 2) {
      Schedule.Stop stop = stops.removeFirst();
      if (stop.kind() == Schedule.Stop.Kind.FIX) {
        lookAround(heading);
      } else {
        nextPicture = along;
        surveyEnd = stop.distance() + stop.length();
      }
    }
    if (along >= nextPicture && along <= surveyEnd) {
      nextPicture = Math.max(along, nextPicture + Schedule.Stop.SURVEY_SPACING);
      map.near(believed, SURVEY_REACH).stream()
          .min(Comparator.comparingDouble(crater -> crater.distanceToRim(believed)))
          .ifPresent(crater -> headings.add(PathFollower.bearing(believed, crater.centre())));
    }
  }

  /** Calls for a panorama that ends on a heading. */
  void lookAround(double heading) {
    IntStream.rangeClosed(1, panorama)
        .forEach(i -> headings.add((heading + 360.0 * i / panorama) % 360));
  }

  boolean isDue() {
    return !headings.isEmpty();
  }

  /** The heading of the picture that is due. */
  double take() {
    return headings.removeFirst();
  }
}
