package org.shadownav.ui.views.map;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.shadownav.mission.route.Route;
import org.shadownav.report.figure.Palette;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.document.Selection;
import org.shadownav.ui.model.map.Layer;
import org.shadownav.ui.model.map.MapState;
import org.shadownav.ui.model.map.ValueLayer;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.views.Actions;
import org.shadownav.ui.views.RouteSwatches;
import org.shadownav.ui.views.Widgets;

/**
 * One list of all that the map can show, from the top down: our layers, the user's and the
 * plug-ins', and each route.
 */
public final class LayersView {
  private final PlannerModel planner;
  private final MapState map;
  private final Table table;
  private final Scale opacity;
  private final RouteSwatches swatches;
  private List<Row> rows = List.of();

  /** A route's has its index, and the layer of all routes; the others have -1. */
  private record Row(Layer layer, int route) {}

  @Inject
  public LayersView(Composite parent, PlannerModel planner, Actions actions) {
    this.planner = planner;
    map = planner.map();
    GridLayoutFactory.swtDefaults().numColumns(2).margins(2, 2).spacing(4, 2).applyTo(parent);
    table = new Table(parent, SWT.SINGLE | SWT.CHECK);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(50, 50).applyTo(table);
    table.setScrollbarsMode(SWT.NONE);
    swatches = new RouteSwatches(table);
    opacity = new Scale(parent, SWT.HORIZONTAL);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(40, SWT.DEFAULT)
        .applyTo(opacity);
    opacity.setToolTipText("The opacity of the selected layer");
    opacity.addListener(
        SWT.Selection,
        event ->
            selected()
                .ifPresent(
                    row ->
                        map.setAppearance(
                            row.layer(), new Layer.Appearance(true, opacity.getSelection()))));
    Button add = Widgets.button(parent, "Add Layer…", () -> actions.run("addLayer"));
    add.setToolTipText("A raster of your own, such as a map of temperatures");
    table.addListener(
        SWT.Selection,
        event -> {
          if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
            toggle(rows.get(table.indexOf(item)));
          } else {
            selected().ifPresent(this::pick);
          }
        });
    Widgets.follow(table, planner, this::refresh, Change.LAYERS, Change.MISSION, Change.SELECTION);
  }

  @Focus
  public void focus() {
    table.setFocus();
  }

  private Optional<Row> selected() {
    return Optional.of(table.getSelectionIndex()).filter(index -> index >= 0).map(rows::get);
  }

  private Route routeOf(Row row) {
    return planner.document().mission().routes().get(row.route());
  }

  private boolean isShown(Row row) {
    return row.route() < 0 ? map.appearanceOf(row.layer()).visible() : !map.isHidden(routeOf(row));
  }

  /** It does not ask the box, which the same click's selection may have reset. */
  private void toggle(Row row) {
    if (row.route() < 0) {
      map.setVisible(row.layer(), !isShown(row));
    } else {
      map.setHidden(routeOf(row), isShown(row));
    }
  }

  /** The properties show a layer of values, or a route. */
  private void pick(Row row) {
    MissionDocument document = planner.document();
    if (row.route() >= 0) {
      document.select(Selection.ofRoute(row.route()));
    } else if (planner.layers().all().stream()
        .anyMatch(values -> values.layer().equals(row.layer()))) {
      document.select(
          new Selection(Selection.LAYER + row.layer().key(), document.selection().route(), -1));
    }
    refresh();
  }

  private void refresh() {
    List<Layer> values =
        new ArrayList<>(planner.layers().all().stream().map(ValueLayer::layer).toList());
    Collections.reverse(values);
    List<Row> now =
        new ArrayList<>(
            Stream.of(
                    Layer.MARKS.subList(0, 1),
                    values,
                    Layer.GROUND,
                    Layer.MARKS.subList(1, Layer.MARKS.size()))
                .flatMap(List::stream)
                .map(layer -> new Row(layer, -1))
                .toList());
    now.addAll(
        1,
        IntStream.range(0, planner.document().mission().routes().size())
            .mapToObj(i -> new Row(Layer.ROUTES, i))
            .toList());
    if (!now.equals(rows)) {
      rows = now;
      table.removeAll();
      table.setItemCount(rows.size());
      IntStream.range(0, rows.size())
          .filter(
              i ->
                  planner
                      .document()
                      .selection()
                      .topic()
                      .equals(Selection.LAYER + rows.get(i).layer().key()))
          .forEach(table::select);
    }
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      TableItem item = table.getItem(i);
      item.setText(row.route() < 0 ? row.layer().label() : routeOf(row).name());
      item.setImage(row.route() < 0 ? null : swatches.of(row.route()));
      item.setChecked(isShown(row));
      item.setForeground(
          planner.layers().failureOf(row.layer()).isPresent()
              ? Widgets.colour(Palette.ALERT)
              : null);
    }
    opacity.setEnabled(selected().isPresent());
    selected().ifPresent(row -> opacity.setSelection(map.appearanceOf(row.layer()).percent()));
  }
}
