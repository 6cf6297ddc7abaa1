package org.shadownav.ui.views.properties;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.shadownav.api.Place;
import org.shadownav.base.text.Text;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Station;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.document.Selection;
import org.shadownav.ui.views.Actions;
import org.shadownav.ui.views.CellTyping;
import org.shadownav.ui.views.Widgets;

/** The selected route's name, and its waypoints as a table to type in. */
final class RoutePage {
  private final PlannerModel planner;
  private final MissionDocument document;
  private final Table table;

  private final Label problem;

  RoutePage(Form form, PlannerModel planner, Actions actions) {
    this.planner = planner;
    document = planner.document();
    form.text(
        new Form.Caption("Name", "", "The route's name, as reports give it."),
        () -> document.route().map(Route::name).orElse(""),
        planner.routes()::rename);
    form.note(() -> document.route().flatMap(Route::searchNote).orElse(""));
    new ScheduleRows(form, planner);
    table = Widgets.table(form.page(), List.of("", "Latitude (°)", "Longitude (° E)", ""));
    table.setToolTipText("Double-click a number, or press Enter, to type it.");

    problem = form.problem();
    Composite buttons = Widgets.row(form.page());
    Widgets.button(buttons, "Add", () -> actions.run("addWaypoint"));
    Button delete = Widgets.button(buttons, "Delete", () -> actions.run("deleteWaypoint"));
    Button station = Widgets.button(buttons, "Station", () -> actions.run("station"));
    station.setToolTipText("Make the selected waypoint a station, or a plain waypoint again");
    Button fix = Widgets.button(buttons, "Fix", () -> actions.run("fix"));
    fix.setToolTipText(
        "Stop at the selected waypoint for a panorama, or make it a plain waypoint again");
    Button survey = Widgets.button(buttons, "Survey", () -> actions.run("survey"));
    survey.setToolTipText(
        "From the selected waypoint, drive half round the nearest mapped crater and picture it");
    table.addListener(
        SWT.Selection,
        event ->
            document.select(
                Selection.ofWaypoint(document.selection().route(), table.getSelectionIndex())));
    new CellTyping(table, 1, 2, this::edit);
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.DEL) {
            actions.run("deleteWaypoint");
          }
        });
    form.follow(
        table,
        () -> {
          refresh();
          station.setEnabled(actions.isEnabled("station"));
          fix.setEnabled(actions.isEnabled("fix"));
          survey.setEnabled(actions.isEnabled("survey"));
          delete.setEnabled(actions.isEnabled("deleteWaypoint"));
        });
  }

  private void refresh() {
    List<Place> places = document.route().map(Route::waypoints).orElse(List.of());
    Widgets.fill(
        table,
        IntStream.range(0, places.size())
            .mapToObj(
                i ->
                    List.of(
                        Integer.toString(i + 1),
                        Text.format("%.7f", places.get(i).latitude()),
                        Text.format("%.6f", (places.get(i).longitude() + 360) % 360),
                        role(document.route().orElseThrow(), i)))
            .toList());
    if (table.getSelectionIndex() != document.selection().waypoint()) {
      table.setSelection(document.selection().waypoint());
    }
  }

  private static String role(Route route, int waypoint) {
    return Stream.of(
            route.stationAt(waypoint).map(Station::label),
            route.stopAt(waypoint).map(stop -> stop.kind().id()))
        .flatMap(Optional::stream)
        .collect(Collectors.joining(", "));
  }

  /** What is typed is dropped if the route has changed meanwhile. */
  private CellTyping.Edit edit() {
    Optional<Route> route = document.route();
    return (row, column, text) -> {
      if (route.equals(document.route())) {
        Form.attempt(problem, () -> move(row, column, text));
      }
    };
  }

  private void move(int row, int column, String text) {
    double degrees =
        Text.number(text)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(Text.quote(text) + " is not a number of degrees"));
    Place old = document.route().orElseThrow().waypoints().get(row);
    planner
        .routes()
        .move(
            row,
            column == 1 ? new Place(degrees, old.longitude()) : new Place(old.latitude(), degrees));
  }
}
