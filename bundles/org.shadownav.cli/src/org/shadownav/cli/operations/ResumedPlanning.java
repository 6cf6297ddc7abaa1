package org.shadownav.cli.operations;

import java.nio.file.Path;
import java.util.Optional;
import org.shadownav.api.Projection;
import org.shadownav.application.OpenSite;
import org.shadownav.application.RoutePlanning;
import org.shadownav.application.TaskMonitor;
import org.shadownav.application.replay.DriveReview;
import org.shadownav.application.replay.Resumption;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.cli.Terminal;
import org.shadownav.cli.TerminalMonitor;
import org.shadownav.cli.options.PlaceOptions;
import org.shadownav.cli.options.RoverOptions;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.settings.PowerSettings;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.planning.Objective;
import org.shadownav.simulation.FilterConfiguration;

/**
 * What {@code plan --resume} searches for.
 *
 * @param site with the mission as it stands at the end of the log
 */
public record ResumedPlanning(OpenSite site, RoutePlanning planning) {
  /** For a site whose one route, if --stations is given, has those stations. */
  public static ResumedPlanning of(
      Main main,
      OpenSite opened,
      PlaceOptions places,
      RoverOptions rover,
      Objective goal,
      int count) {
    Path log = places.resume().orElseThrow();
    DriveReview review = new DriveReview(log, Optional.of(1), 0);
    TaskMonitor monitor = new TerminalMonitor(main);
    Projection projection = opened.terrain().projection();
    Mission mission;
    RoutePlanning planning;
    if (places.goal().isEmpty() && places.stations().isEmpty()) {
      DriveReview.Result result = review.run(opened, Optional.empty(), monitor);
      main.note(result.notes());
      result.warnings().forEach(warning -> Terminal.warn(log + ": " + warning));
      if (result.review().rest().isEmpty()) {
        throw new InputException(
            log, "the drive has completed its route; give a new goal with --to");
      }
      mission = result.review().resumed();
      planning = places.planning(mission.routes().get(0).outline(), rover::applyTo, goal, count);
    } else {
      Resumption last = review.last(opened, Terminal::say, monitor);
      mission = last.applyTo(opened.mission());
      planning =
          places.stations().isEmpty()
              ? places.planning(
                  Optional.of(last.place(projection)),
                  rover.applyTo(last.applyTo(Schedule.OPEN)),
                  goal,
                  count)
              : places.planning(
                  last.through(
                      mission.routes().get(0),
                      FilterConfiguration.stopRule(mission).limit(),
                      projection),
                  rover::applyTo,
                  goal,
                  count);
    }
    Terminal.say(
        "The route starts at "
            + Text.place(planning.outline().waypoints().get(0))
            + ". To evaluate it again, add --set rover.startError="
            + Text.plain(mission.get(SettingGroup.ROVER).get(RoverSettings.START_ERROR))
            + " --set power.startCharge="
            + Text.plain(mission.get(SettingGroup.POWER).get(PowerSettings.START_CHARGE)));
    return new ResumedPlanning(opened.with(mission), planning);
  }
}
