package org.shadownav.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.shadownav.application.OpenSite;
import org.shadownav.application.RouteMending;
import org.shadownav.application.RoutePlanning;
import org.shadownav.mission.Demo;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Route;
import org.shadownav.simulation.evaluation.WeakStretch;
import org.shadownav.ui.model.document.MissionDocument;

/** Routes that the search works out in the background: a detour, a survey, or the demo's. */
public final class RouteProposals {
  private final PlannerModel planner;
  private final MissionDocument document;

  public RouteProposals(PlannerModel planner) {
    this.planner = planner;
    document = planner.document();
  }

  /** Adds a mended copy beside a route and evaluates the mission; then tells what came of it. */
  public void mend(Route route, Optional<WeakStretch> stretch, Consumer<String> summary) {
    OpenSite site = document.openSite(planner.plugins());
    planner
        .jobs()
        .start(
            "Mending",
            "The route could not be mended",
            job -> new RouteMending(route, stretch).propose(site, job),
            proposal -> {
              proposal
                  .mended()
                  .ifPresent(
                      mended -> {
                        planner.routes().add("Mend Route", List.of(mended));
                        planner.results().evaluate();
                      });
              summary.accept(proposal.summary());
            });
  }

  /**
   * If the open mission is the demo, its routes take the place of the line through its stations.
   */
  public void planDemo() {
    Mission demo = document.mission();
    if (!demo.equals(Demo.sortie())) {
      return;
    }
    OpenSite site = document.openSite(planner.plugins());
    planner
        .jobs()
        .start(
            "Searching for routes",
            "No route could be suggested",
            job -> RoutePlanning.ofDemo().search(site, job),
            found -> {
              if (document.mission().equals(demo)) {
                document.reopenAs(demo.withRoutes(found));
              } else {
                planner.routes().add("Suggest Routes", found);
              }
            });
  }

  /** Makes the selected waypoint the start of a survey, unless its route is edited meanwhile. */
  public void survey() {
    OpenSite site = document.openSite(planner.plugins());
    Route route = document.route().orElseThrow();
    int waypoint = document.selection().waypoint();
    planner
        .jobs()
        .start(
            "Planning a survey",
            "No survey could be added",
            job -> RoutePlanning.withSurvey(site, route, waypoint, job),
            surveyed ->
                document.edit(
                    "Add Survey",
                    document
                        .mission()
                        .withRoutes(
                            document.mission().routes().stream()
                                .map(other -> other.equals(route) ? surveyed : other)
                                .toList())));
  }
}
