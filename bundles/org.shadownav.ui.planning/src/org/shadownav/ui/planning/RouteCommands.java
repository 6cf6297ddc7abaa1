package org.shadownav.ui.planning;

import jakarta.inject.Inject;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.shadownav.planning.Objective;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.RouteProposals;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.document.RouteEditor;
import org.shadownav.ui.model.document.StationEditor;
import org.shadownav.ui.model.map.PointPicker;
import org.shadownav.ui.views.Actions;
import org.shadownav.ui.views.Dialogs;

/** The add-on that handles the commands on routes and their stations. */
public final class RouteCommands {
  private final PlannerModel planner;
  private final MissionDocument document;
  private final Dialogs dialogs;
  private final Actions actions;

  @Inject
  public RouteCommands(PlannerModel planner, Dialogs dialogs, Actions actions) {
    this.planner = planner;
    this.dialogs = dialogs;
    this.actions = actions;
    document = planner.document();
    routeActions();
    stationActions();
  }

  private boolean hasRoute() {
    return document.route().isPresent();
  }

  private void routeActions() {
    RouteEditor routes = planner.routes();
    actions.add(
        "draw",
        () -> {
          planner.picker().cancel();
          routes.startDrawing();
        });
    actions.add("suggest", () -> planner.picker().beginSuggestion(Objective.LOCALIZED));
    actions.add("suggestSafest", () -> planner.picker().beginSuggestion(Objective.SAFEST));
    actions.add("suggestShortest", () -> planner.picker().beginSuggestion(Objective.SHORTEST));
    actions.add("zone", () -> planner.picker().begin(PointPicker.Purpose.ZONE));
    actions.add("duplicate", this::hasRoute, routes::duplicate);
    actions.add("reverse", this::hasRoute, routes::reverse);
    actions.add(
        "rename",
        this::hasRoute,
        () ->
            dialogs.ask(
                "Rename Route",
                "The route's name:",
                document.route().orElseThrow().name(),
                routes::rename));
    actions.add("deleteRoute", this::hasRoute, routes::delete);
    actions.add("addWaypoint", this::hasRoute, routes::insertAfterSelected);
    actions.add("fix", () -> document.selection().waypoint() >= 0, routes::toggleFix);
    actions.add(
        "survey", () -> document.selection().waypoint() >= 0, new RouteProposals(planner)::survey);
    actions.add(
        "mend",
        this::hasRoute,
        () ->
            new RouteProposals(planner)
                .mend(
                    document.route().orElseThrow(),
                    Optional.empty(),
                    summary -> dialogs.inform("Mend Route", summary)));
    actions.add(
        "hideRoute",
        this::hasRoute,
        () ->
            document
                .route()
                .ifPresent(
                    route -> planner.map().setHidden(route, !planner.map().isHidden(route))));
    actions.add("deleteWaypoint", routes::canDeleteWaypoint, routes::deleteWaypoint);
  }

  private void stationActions() {
    StationEditor stations = new StationEditor(document);
    actions.add(
        "placeStations",
        () -> {
          planner.picker().cancel();
          actions.show("stations");
          planner.routes().startDrawing(true);
        });
    actions.add("station", () -> document.selection().waypoint() >= 0, stations::toggle);
    actions.add("addStation", this::hasRoute, planner.routes()::addStation);
    actions.add("stationEarlier", () -> stations.canMoveBy(-1), () -> stations.moveBy(-1));
    actions.add("stationLater", () -> stations.canMoveBy(1), () -> stations.moveBy(1));
    actions.add(
        "closeLoop",
        () -> document.route().filter(route -> route.length() > 0 && !route.isLoop()).isPresent(),
        stations::closeLoop);
    BooleanSupplier searchable =
        () -> document.route().filter(route -> route.outline().length() > 0).isPresent();
    actions.add("suggestThrough", searchable, () -> planner.picker().suggestThroughStations(false));
    actions.add("suggestOrder", searchable, () -> planner.picker().suggestThroughStations(true));
  }
}
