package org.shadownav.ui.planning;

import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.shadownav.base.table.Quantity;
import org.shadownav.base.text.Text;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Station;
import org.shadownav.report.route.RouteSummary;
import org.shadownav.report.route.TextTable;
import org.shadownav.report.route.VisitColumn;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.document.Selection;
import org.shadownav.ui.model.document.StationEditor;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.views.Actions;
import org.shadownav.ui.views.CellTyping;
import org.shadownav.ui.views.Widgets;
import org.shadownav.ui.views.properties.Form;

/**
 * The selected route's stations: what each asks for, to type in, and then what the runs say of it.
 */
public final class StationsView {
  private static final List<String> OWN =
      List.of("Station", "Activity", "Dwell (h)", "Power (W)", "Tolerance (m)", "Haven");
  private static final int HAVEN = 5;
  private static final List<String> TITLES =
      Stream.concat(OWN.stream(), VisitColumn.RESULTS.stream().map(VisitColumn::title)).toList();

  private final PlannerModel planner;
  private final MissionDocument document;
  private final StationEditor editor;
  private final Table table;
  private final Label problem;
  private final Label advice;
  private final Map<String, Button> buttons = new HashMap<>();

  @Inject
  public StationsView(Composite parent, PlannerModel planner, Actions actions) {
    this.planner = planner;
    document = planner.document();
    editor = new StationEditor(document);
    GridLayoutFactory.swtDefaults().margins(5, 2).spacing(8, 2).applyTo(parent);
    advice = Widgets.note(parent);
    table = Widgets.table(parent, TITLES);
    problem = new Form(parent, planner).problem();
    Composite row = Widgets.row(parent);
    for (List<String> button :
        List.of(
            List.of("addStation", "Add"),
            List.of("deleteWaypoint", "Delete"),
            List.of("stationEarlier", "Earlier"),
            List.of("stationLater", "Later"),
            List.of("closeLoop", "Return to Start"),
            List.of("suggestThrough", "Suggest Routes"),
            List.of("suggestOrder", "Suggest in Best Order"))) {
      buttons.put(
          button.get(0), Widgets.button(row, button.get(1), () -> actions.run(button.get(0))));
    }
    new CellTyping(table, 0, HAVEN - 1, this::edit);
    table.addListener(
        SWT.Selection,
        event ->
            selected()
                .ifPresent(
                    station ->
                        document.select(
                            Selection.ofWaypoint(
                                document.selection().route(), station.waypoint()))));
    table.addListener(
        SWT.MouseUp,
        event -> {
          if (CellTyping.columnAt(table, event) == HAVEN && event.count == 1) {
            toggleHaven();
          }
        });
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == ' ') {
            toggleHaven();
          } else if (event.character == SWT.DEL) {
            actions.run("deleteWaypoint");
          }
        });
    Widgets.follow(
        table, planner, () -> refresh(actions), Change.MISSION, Change.SELECTION, Change.RESULTS);
  }

  @Focus
  public void focus() {
    table.setFocus();
  }

  private List<Station> stations() {
    return document.route().map(Route::stations).orElse(List.of());
  }

  private Optional<Station> selected() {
    return Optional.of(table.getSelectionIndex())
        .filter(row -> row >= 0 && row < stations().size())
        .map(stations()::get);
  }

  private void toggleHaven() {
    selected()
        .ifPresent(
            station -> editor.change(station.waypoint(), old -> old.withHaven(!station.haven())));
  }

  private void refresh(Actions actions) {
    List<Station> stations = stations();
    Optional<RouteSummary> result = document.route().flatMap(planner.results()::of);
    Widgets.say(
        advice,
        stations.isEmpty()
            ? "Choose Place Stations and click them on the map, import a table of them, or select a"
                + " waypoint and press Add."
            : stations.stream().anyMatch(Station::hasPurpose)
                ? ""
                : "Double-click a value to type it, and Tab goes on. Drag a station on the map to"
                    + " move it.");
    Widgets.fill(
        table,
        new TextTable(
            TITLES,
            IntStream.range(0, stations.size())
                .mapToObj(i -> cells(stations.get(i), i, result))
                .toList()));
    int row =
        stations.stream().map(Station::waypoint).toList().indexOf(document.selection().waypoint());
    if (row != table.getSelectionIndex()) {
      table.setSelection(row);
    }
    buttons.forEach((id, button) -> button.setEnabled(actions.isEnabled(id)));
  }

  private static List<TextTable.Cell> cells(
      Station station, int index, Optional<RouteSummary> result) {
    Stream<String> own =
        Stream.of(
            station.label(),
            station.activity(),
            Text.plain(station.dwell(), 3),
            Text.plain(station.power(), 1),
            station.tolerance().isPresent() ? Text.plain(station.tolerance().getAsDouble(), 2) : "",
            station.haven() ? "☑" : "☐");
    Stream<TextTable.Cell> found =
        VisitColumn.RESULTS.stream()
            .map(
                column ->
                    result
                        .filter(route -> index < route.visits().size())
                        .map(route -> column.cell(route, route.visits().get(index)))
                        .orElse(new TextTable.Cell("")));
    return Stream.concat(own.map(TextTable.Cell::new), found).toList();
  }

  /** What is typed is dropped if the stations have changed meanwhile. */
  private CellTyping.Edit edit() {
    List<Station> shown = stations();
    return (row, column, text) -> {
      if (shown.equals(stations())) {
        Form.attempt(
            problem, () -> editor.change(shown.get(row).waypoint(), change(column, text.strip())));
      }
    };
  }

  private static UnaryOperator<Station> change(int column, String text) {
    return switch (column) {
      case 0 -> station -> station.named(text);
      case 1 -> station -> station.withActivity(text);
      case 2 -> station -> station.withDwell(amount(Quantity.TIME, text));
      case 3 -> station -> station.withPower(amount(Quantity.POWER, text));
      default ->
          station ->
              station.withTolerance(
                  text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(metres(text)));
    };
  }

  private static double amount(Quantity quantity, String text) {
    return quantity
        .read(text.isEmpty() ? "0" : text)
        .orElseThrow(
            () ->
                new IllegalArgumentException(Text.quote(text) + " is not " + quantity.expected()));
  }

  private static double metres(String text) {
    return Text.number(text.replaceFirst(" ?m$", ""))
        .orElseThrow(
            () -> new IllegalArgumentException(Text.quote(text) + " is not a number of metres"));
  }
}
