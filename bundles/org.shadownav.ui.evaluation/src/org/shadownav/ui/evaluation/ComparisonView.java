package org.shadownav.ui.evaluation;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.shadownav.application.results.ResultSummary;
import org.shadownav.base.text.Text;
import org.shadownav.base.text.Times;
import org.shadownav.report.figure.GradeSymbol;
import org.shadownav.report.figure.Palette;
import org.shadownav.report.route.ResultColumn;
import org.shadownav.report.route.RouteSummary;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.document.Selection;
import org.shadownav.ui.model.results.EvaluationState;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.views.Actions;
import org.shadownav.ui.views.ClippedText;
import org.shadownav.ui.views.RouteSwatches;
import org.shadownav.ui.views.Widgets;

/**
 * The verdict in one sentence, and the routes in a table that sorts. Its conditions are a click
 * away.
 */
public final class ComparisonView {
  private static final int GRADE_COLUMN = ResultColumn.ALL.indexOf(ResultColumn.GRADE);

  private final PlannerModel planner;

  private final ClippedText verdict;

  private final Button evaluate;
  private final Link details;
  private final Actions actions;
  private final Table table;
  private final RouteSwatches swatches;
  private List<RouteSummary> rows = List.of();
  private int sortColumn;
  private boolean descending;

  @Inject
  public ComparisonView(Composite parent, PlannerModel planner, Actions actions) {
    this.planner = planner;
    this.actions = actions;
    GridLayoutFactory.swtDefaults().numColumns(3).margins(5, 2).spacing(8, 2).applyTo(parent);

    verdict = new ClippedText(parent, "Verdict", 1);

    verdict
        .control()
        .setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    details = new Link(parent, SWT.NONE);
    details.addListener(
        SWT.Selection,
        event -> ClippedText.read(details, "What the Verdict Rests On", conditions()));
    evaluate =
        Widgets.button(
            parent,
            "Evaluate",
            () -> actions.run(planner.results().canAddRuns() ? "moreRuns" : "evaluate"));
    table = Widgets.table(parent, ResultColumn.titles());
    swatches = new RouteSwatches(table);
    for (int i = 0; i < table.getColumnCount(); i++) {
      int index = i;
      table.getColumn(i).setToolTipText(ResultColumn.ALL.get(i).meaning());
      table.getColumn(i).addListener(SWT.Selection, event -> sortBy(index));
    }
    table.addListener(SWT.Selection, event -> picked());
    table.addListener(SWT.DefaultSelection, event -> actions.run("zoomSelection"));
    Widgets.follow(table, planner, this::refresh, Change.SELECTION, Change.NOTES);
    // Deferred, because updating all views at once on new results would stall the window.
    Widgets.follow(
        table,
        planner,
        () ->
            table
                .getDisplay()
                .timerExec(
                    50,
                    () -> {
                      if (!table.isDisposed()) {
                        refresh();
                      }
                    }),
        Change.RESULTS);
    Widgets.follow(
        evaluate,
        planner,
        () -> {
          if (canEvaluate() != evaluate.getEnabled()) {
            refresh();
          }
        },
        Change.JOBS);
  }

  private boolean canEvaluate() {
    return actions.isEnabled("evaluate") && !planner.results().isEvaluating();
  }

  /** The rest of the verdict, its caveats, and how the files were read. */
  private List<String> conditions() {
    return Stream.concat(
            planner.results().summary().stream()
                .flatMap(
                    last ->
                        Stream.concat(
                            Stream.of(
                                last.verdict(),
                                last.briefCaveat() + " Evaluated " + Times.text(last.made()) + "."),
                            last.caveats().stream())),
            planner.document().notes().stream())
        .toList();
  }

  @Focus
  public void focus() {
    table.setFocus();
  }

  private void sortBy(int column) {
    descending = column == sortColumn && !descending;
    sortColumn = column;
    table.setSortColumn(table.getColumn(column));
    table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
    refresh();
  }

  private void picked() {
    int route =
        table.getSelectionIndex() < 0
            ? -1
            : planner.results().indexOf(rows.get(table.getSelectionIndex()));
    // GTK also reports the selected row when the table gets the keyboard.
    if (route >= 0 && route != planner.document().selection().route()) {
      planner.document().select(Selection.ofRoute(route));
    }
  }

  private void refresh() {
    EvaluationState results = planner.results();
    Optional<ResultSummary> summary = results.summary();
    List<String> read = planner.document().notes();
    details.setText(
        "<a>"
            + Stream.of(
                    summary.isPresent() ? "Conditions" : "",
                    read.isEmpty() ? "" : Text.count(read.size(), "note"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "))
            + "</a>");
    evaluate.setEnabled(canEvaluate());
    evaluate.setText(results.canAddRuns() ? "More Runs" : "Evaluate");
    table.getParent().layout(new Control[] {details, evaluate}, SWT.DEFER);
    verdict
        .control()
        .setForeground(
            results.isOutdated() && !results.isEvaluating()
                    || planner.keeper().problem().isPresent()
                ? Widgets.colour(Palette.ALERT)
                : null);
    String words = planner.keeper().problem().map(problem -> problem + " ").orElse("") + headline();
    verdict.show(words, List.of(words), 2);
    Comparator<RouteSummary> order = ResultColumn.ALL.get(sortColumn).order();
    rows =
        summary.stream()
            .flatMap(last -> last.routes().stream())
            .sorted(descending ? order.reversed() : order)
            .toList();
    table.setVisible(summary.isPresent());
    Widgets.fill(
        table,
        rows.stream().map(this::cells).toList(),
        (item, row) -> item.setImage(swatches.of(results.indexOf(rows.get(row)))));
    table.deselectAll();
    for (int i = 0; i < rows.size(); i++) {
      RouteSummary route = rows.get(i);
      boolean current = results.isCurrent(route);
      table.getItem(i).setForeground(current ? null : Widgets.colour(0x888888));
      for (int column = 0; column < table.getColumnCount(); column++) {
        boolean alarming = current && ResultColumn.ALL.get(column).alarming().test(route);
        table.getItem(i).setForeground(column, alarming ? Widgets.colour(Palette.ALERT) : null);
      }
      table
          .getItem(i)
          .setForeground(
              GRADE_COLUMN,
              current ? Widgets.colour(GradeSymbol.of(route.expected()).colour()) : null);
      if (results.indexOf(route) == planner.document().selection().route()) {
        table.setSelection(i);
      }
    }
  }

  private List<String> cells(RouteSummary route) {
    List<String> cells = new ArrayList<>(ResultColumn.cells(route));
    if (!planner.results().isCurrent(route)) {
      cells.set(GRADE_COLUMN, "Outdated");
    }
    return cells;
  }

  private String headline() {
    if (planner.results().isEvaluating()
        && (planner.results().isOutdated() || planner.results().summary().isEmpty())) {
      return "Driving the first runs…";
    }
    if (planner.results().isOutdated()) {
      return "Outdated: " + planner.results().whatChanged() + " has changed since the evaluation.";
    }
    if (planner.document().mission().routes().isEmpty()) {
      return "Draw a route (Ctrl+R) or import one (Ctrl+I), then evaluate it.";
    }
    return planner
        .results()
        .summary()
        .map(
            last ->
                last.partial()
                    ? "Estimate from "
                        + Text.count(last.runs(), "run")
                        + " so far. "
                        + last.headline()
                    : last.headline())
        .orElse("Will the rover know where it is? Evaluate the routes (F5) to find out.");
  }
}
