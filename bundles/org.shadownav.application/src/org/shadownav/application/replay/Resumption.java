package org.shadownav.application.replay;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.operations.Review;

/**
 * Where a drive has got to, for a search that starts there.
 *
 * @param time of its last frame
 */
public record Resumption(List<DriveStep> steps, Optional<Instant> time) {
  private DriveStep last() {
    return steps.get(steps.size() - 1);
  }

  public Place place(Projection projection) {
    return projection.toPlace(last().estimate().mean());
  }

  /** With the last estimate's uncertainty at the start. */
  public Mission applyTo(Mission mission) {
    return Review.startingFrom(mission, last());
  }

  /** A schedule that starts then, if the log has times. */
  public Schedule applyTo(Schedule own) {
    return own.withStart(time.map(exact -> exact.truncatedTo(ChronoUnit.SECONDS)).or(own::start));
  }

  /**
   * From the last estimate through the stations of a route that the drive has not come within so
   * many metres of, to that route's end.
   */
  public Route through(Route route, double metres, Projection projection) {
    Route outline = route.outline();
    int end = outline.waypoints().size() - 1;
    List<Integer> left =
        IntStream.rangeClosed(0, end)
            .filter(
                i -> {
                  MapPoint place = projection.toMap(outline.waypoints().get(i));
                  return i == end
                      || steps.stream()
                          .allMatch(step -> step.estimate().mean().distanceTo(place) > metres);
                })
            .boxed()
            .toList();
    Route rest = outline.inOrder(left).inserted(0, List.of(place(projection)));
    return rest.scheduled(applyTo(rest.schedule()));
  }
}
