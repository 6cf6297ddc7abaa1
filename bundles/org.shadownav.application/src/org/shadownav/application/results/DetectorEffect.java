package org.shadownav.application.results;

import java.util.List;
import org.shadownav.application.OpenSite;
import org.shadownav.application.TaskMonitor;
import org.shadownav.base.statistics.Proportion;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.Evaluator;
import org.shadownav.simulation.evaluation.ExpectedShare;

/** What the choice of detector does to a route. */
public final class DetectorEffect {
  private DetectorEffect() {}

  /**
   * A mission with one route and another detector. Its sensing is modelled, since ideal sensing has
   * no detector and rendered sensing takes hours.
   */
  public static Mission mission(Mission mission, Route route, String detector) {
    return mission
        .withRoutes(List.of(route))
        .with(SettingGroup.EVALUATION, EvaluationSettings.SENSING.key(), "modelled")
        .with(SettingGroup.EVALUATION, EvaluationSettings.DETECTOR.key(), detector);
  }

  /** The share of the runs of such a mission that stay within the limit. */
  public static Proportion withinLimit(OpenSite site, TaskMonitor monitor) {
    Evaluator.requireDrivable(site.mission().routes().get(0), site.terrain());
    Scenario scenario = site.scenario(monitor);
    String detector = scenario.evaluation().get(EvaluationSettings.DETECTOR);
    return monitor.run(
        "Driving with " + detector,
        progress -> ExpectedShare.of(scenario, monitor.threads(), progress));
  }
}
