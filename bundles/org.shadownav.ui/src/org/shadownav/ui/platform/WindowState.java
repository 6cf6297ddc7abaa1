package org.shadownav.ui.platform;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.shadownav.api.LayerSite;
import org.shadownav.api.Place;
import org.shadownav.api.PlannerState;
import org.shadownav.mission.route.Route;
import org.shadownav.report.route.RouteSummary;
import org.shadownav.simulation.results.RouteBin;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.document.MissionDocument;

/** The planner at one moment, as contributed views are given it. */
record WindowState(
    String missionName,
    List<PlannerState.PlannedRoute> routes,
    Optional<PlannerState.PlannedRoute> selectedRoute,
    Optional<PlannerState.RouteForecast> result,
    LayerSite site)
    implements PlannerState {
  static PlannerState of(PlannerModel planner) {
    MissionDocument document = planner.document();
    return new WindowState(
        document.mission().name(),
        document.mission().routes().stream().<PlannedRoute>map(Planned::new).toList(),
        document.route().map(Planned::new),
        document.route().flatMap(planner.results()::of).map(Forecast::new),
        planner.layers().site());
  }

  private record Planned(Route route) implements PlannedRoute {
    @Override
    public String name() {
      return route.name();
    }

    @Override
    public List<Place> waypoints() {
      return route.waypoints();
    }

    @Override
    public double length() {
      return route.length();
    }
  }

  private record Forecast(RouteSummary summary) implements RouteForecast {
    @Override
    public String grade() {
      return summary.expected().label();
    }

    @Override
    public int runs() {
      return (int) summary.withinLimit().runs();
    }

    @Override
    public double withinLimit() {
      return summary.withinLimit().share();
    }

    @Override
    public double errorAt(double along) {
      return RouteBin.at(summary.bins(), along).error().p95();
    }

    @Override
    public Instant timeAt(double along) {
      return summary.timeline().after(summary.timeline().hoursAt(along));
    }
  }
}
