package org.shadownav.simulation.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.shadownav.base.statistics.Percentiles;
import org.shadownav.base.statistics.Proportion;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.Station;
import org.shadownav.power.DriveTimes;
import org.shadownav.power.PowerAnalysis;
import org.shadownav.power.Timeline;
import org.shadownav.power.TimelineModel;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.results.TimeRange;
import org.shadownav.simulation.results.Visit;

/** When the runs of a route get to each place, and in what state they find its stations. */
public final class RouteSchedule {
  private final DriveTimes quick;
  private final DriveTimes usual;
  private final DriveTimes slow;
  private final PowerAnalysis power;
  private final List<Visit> visits = new ArrayList<>();

  RouteSchedule(Scenario scenario, Course course, TimelineModel light, List<RunStatistics> runs) {
    DriveTiming timing = new DriveTiming(scenario, course);
    quick = timing.of(runs, 0.05);
    usual = timing.of(runs, 0.5);
    slow = timing.of(runs, 0.95);
    power = new PowerAnalysis(light, usual, slow);
    for (Timeline.Halt stay : power.timeline().stays()) {
      int index = visits.size();
      Station station = course.route().stations().get(index);
      visits.add(
          new Visit(
              station,
              stay.along(),
              around(stay.begins(), stay.along()),
              stay.ends(),
              Percentiles.of(runs, run -> run.stationErrors[index]),
              scenario.toleranceOf(station),
              new Proportion(
                  runs.stream().filter(run -> !run.missed.get(index)).count(), runs.size()),
              runs.stream().filter(run -> run.missed.get(index) && run.blocked.get(index)).count()
                  / (double) runs.size(),
              Math.max(0, stay.charge()),
              stay.sunlit(),
              stay.earth()));
    }
  }

  /** The spread of the runs about a time of the median one, at a distance along the route. */
  public TimeRange around(double hours, double distance) {
    return new TimeRange(
        hours + quick.at(distance) - usual.at(distance),
        hours,
        hours + slow.at(distance) - usual.at(distance));
  }

  /** When the route is done. */
  public TimeRange end() {
    return around(power.timeline().hours(), usual.length());
  }

  PowerAnalysis power() {
    return power;
  }

  /** One for each station, in order. */
  public List<Visit> visits() {
    return Collections.unmodifiableList(visits);
  }
}
