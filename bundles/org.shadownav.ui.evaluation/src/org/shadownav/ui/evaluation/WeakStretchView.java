package org.shadownav.ui.evaluation;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.shadownav.application.results.ResultSummary;
import org.shadownav.report.route.RouteSummary;
import org.shadownav.simulation.evaluation.WeakStretch;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.RouteProposals;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.views.Dialogs;
import org.shadownav.ui.views.Widgets;

/** The weak stretches that matter most on each route. A click flies to one. */
public final class WeakStretchView {
  private final PlannerModel planner;
  private final Label note;
  private final Table table;
  private final Button mend;
  private List<Row> rows = List.of();

  private record Row(RouteSummary route, WeakStretch weak) {}

  @Inject
  public WeakStretchView(Composite parent, PlannerModel planner, Dialogs dialogs) {
    this.planner = planner;
    GridLayoutFactory.swtDefaults().numColumns(2).margins(5, 3).applyTo(parent);
    table = Widgets.table(parent, List.of("Route", "Stretch", "Cause", "Runs lost", "Why"));
    note = Widgets.note(parent);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(50, SWT.DEFAULT)
        .applyTo(note);
    mend =
        Widgets.button(
            parent,
            "Mend",
            () ->
                curable()
                    .ifPresent(
                        row ->
                            new RouteProposals(planner)
                                .mend(
                                    row.route().route(),
                                    Optional.of(row.weak()),
                                    summary -> dialogs.inform("Mend Route", summary))));
    mend.setToolTipText(
        "Propose the smallest detour that cures the selected stretch, beside the original route");
    table.addListener(SWT.Selection, event -> mend.setEnabled(curable().isPresent()));
    // Not on selection: GTK selects the first row as soon as the view is opened.
    table.addListener(SWT.MouseUp, event -> picked());
    table.addListener(
        SWT.KeyUp,
        event -> {
          if (List.of(SWT.ARROW_UP, SWT.ARROW_DOWN, (int) SWT.CR).contains(event.keyCode)) {
            picked();
          }
        });
    Widgets.follow(table, planner, this::refresh, Change.RESULTS, Change.SELECTION);
  }

  @Focus
  public void focus() {
    table.setFocus();
  }

  /** The selected stretch, while its result holds. */
  private Optional<Row> curable() {
    return Optional.of(table.getSelectionIndex())
        .filter(index -> index >= 0)
        .map(rows::get)
        .filter(row -> planner.results().isCurrent(row.route()));
  }

  private void picked() {
    if (table.getSelectionIndex() >= 0) {
      Row row = rows.get(table.getSelectionIndex());
      planner.show(row.route(), row.weak());
      refresh();
    }
  }

  private void refresh() {
    Optional<ResultSummary> evaluation = planner.results().summary();
    rows =
        evaluation.stream()
            .flatMap(last -> last.ranked().stream())
            .flatMap(route -> route.mainStretches().stream().map(weak -> new Row(route, weak)))
            .toList();
    Widgets.fill(
        table,
        rows.stream()
            .map(
                row ->
                    List.of(
                        row.route().name(),
                        row.weak().span(),
                        row.weak().cause().label(),
                        String.valueOf(row.weak().lostRuns()),
                        row.weak().reason()))
            .toList());
    mend.setEnabled(curable().isPresent());
    String text =
        rows.isEmpty()
            ? "No route has a stretch that troubles more than the odd run."
            : "Click a stretch to fly there.";
    if (table.getSelectionIndex() >= 0) {
      text = rows.get(table.getSelectionIndex()).weak().reason();
    }
    Widgets.say(
        note,
        evaluation.isEmpty()
            ? "Evaluate the routes (F5) to find their weak stretches."
            : (planner.results().isOutdated() ? "Outdated. " : "") + text);
  }
}
