package org.shadownav.ui.views.properties;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.shadownav.api.Place;
import org.shadownav.base.text.Text;
import org.shadownav.mission.route.Route;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.document.Selection;
import org.shadownav.ui.views.Actions;
import org.shadownav.ui.views.Widgets;

/** The selected route's name, and its waypoints as a table to type in. */
final class RoutePage {
  private final PlannerModel planner;
  private final MissionDocument document;
  private final Table table;
  private final TableEditor editor;
  private final Label problem;

  RoutePage(Form form, PlannerModel planner, Actions actions) {
    this.planner = planner;
    document = planner.document();
    form.text(
        new Form.Caption("Name", "", "The route's name, as reports give it."),
        () -> document.route().map(Route::name).orElse(""),
        planner.routes()::rename);
    new ScheduleRows(form, planner);
    table = Widgets.table(form.page(), List.of("", "Latitude (°)", "Longitude (° E)", ""));
    table.setToolTipText("Double-click a number, or press Enter, to type it.");
    editor = new TableEditor(table);
    editor.grabHorizontal = true;
    problem = form.problem();
    Composite buttons = Widgets.row(form.page());
    Widgets.button(buttons, "Add", () -> actions.run("addWaypoint"));
    Button delete = Widgets.button(buttons, "Delete", () -> actions.run("deleteWaypoint"));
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
    table.addListener(
        SWT.MouseDoubleClick,
        event ->
            type(event.x > table.getColumn(0).getWidth() + table.getColumn(1).getWidth() ? 2 : 1));
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.DEL) {
            actions.run("deleteWaypoint");
          } else if (event.character == SWT.CR) {
            type(1);
          }
        });
    form.follow(
        table,
        () -> {
          refresh();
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
                        document
                            .route()
                            .flatMap(route -> route.stopAt(i))
                            .map(stop -> stop.kind().id())
                            .orElse("")))
            .toList());
    if (table.getSelectionIndex() != document.selection().waypoint()) {
      table.setSelection(document.selection().waypoint());
    }
  }

  /** Lays a field over one cell of the selected row. Tab goes on from latitude to longitude. */
  private void type(int column) {
    int row = table.getSelectionIndex();
    if (row < 0) {
      return;
    }
    Optional<Route> route = document.route();
    String before = table.getItem(row).getText(column);
    org.eclipse.swt.widgets.Text field = new org.eclipse.swt.widgets.Text(table, SWT.NONE);
    field.setText(before);
    field.selectAll();
    Runnable commit =
        () -> {
          if (field.getData() == null) {
            field.setData("done");
            String text = field.getText();
            field.dispose();
            if (!text.equals(before) && route.equals(document.route())) {
              Form.attempt(problem, () -> move(row, column, text));
            }
          }
        };
    field.addListener(SWT.FocusOut, event -> commit.run());
    field.addListener(SWT.DefaultSelection, event -> commit.run());
    field.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            field.setText(before);
            commit.run();
          } else if (event.detail == SWT.TRAVERSE_TAB_NEXT && column == 1) {
            event.doit = false;
            commit.run();
            type(2);
          }
        });
    editor.setEditor(field, table.getItem(row), column);
    field.setFocus();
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
