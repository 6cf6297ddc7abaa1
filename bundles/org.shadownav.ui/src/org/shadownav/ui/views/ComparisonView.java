package org.shadownav.ui.views;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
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

/** The import notes, the verdict, and the routes in a table that sorts. */
public final class ComparisonView {
  private static final int GRADE_COLUMN = ResultColumn.ALL.indexOf(ResultColumn.GRADE);

  /** Lines for the notes, the table with four routes, and the caveat. */
  private static final int LINES_BESIDE_VERDICT = 7;

  private final PlannerModel planner;
  private final ClippedText notes;
  private final ClippedText verdict;
  private final ClippedText caveat;
  private final Button evaluate;
  private final Table table;
  private final RouteSwatches swatches;
  private List<RouteSummary> rows = List.of();
  private int sortColumn;
  private boolean descending;

  @Inject
  public ComparisonView(Composite parent, PlannerModel planner, Actions actions) {
    this.planner = planner;
    GridLayoutFactory.swtDefaults().numColumns(2).margins(5, 2).spacing(8, 2).applyTo(parent);
    notes = new ClippedText(parent, "Import Notes", 2);
    verdict = new ClippedText(parent, "Verdict", 1);
    parent.addListener(SWT.Resize, event -> refresh());
    verdict
        .control()
        .setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    evaluate = Widgets.button(parent, "Evaluate", () -> actions.run("evaluate"));
    table = Widgets.table(parent, ResultColumn.titles());
    swatches = new RouteSwatches(table);
    caveat = new ClippedText(parent, "What the Verdict Rests On", 1);
    Link help = new Link(parent, SWT.NONE);
    help.setText("<a>Headings</a>");
    help.setToolTipText("What each column means");
    help.addListener(
        SWT.Selection,
        event ->
            ClippedText.read(
                table,
                "The Table's Headings",
                ResultColumn.ALL.stream()
                    .map(column -> column.title() + ": " + column.meaning())
                    .toList()));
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
          boolean can = actions.isEnabled("evaluate") && !planner.results().isEvaluating();
          if (can != evaluate.getEnabled()) {
            evaluate.setEnabled(can);
            refresh();
          }
        },
        Change.PROGRESS,
        Change.SELECTION);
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
    notes.show(
        (read.isEmpty() ? "" : Text.count(read.size(), "note") + ": ") + String.join(" · ", read),
        read,
        summary.isPresent() ? 1 : 4);
    verdict
        .control()
        .setForeground(
            results.isOutdated() && !results.isEvaluating()
                    || planner.keeper().problem().isPresent()
                ? Widgets.colour(Palette.ALERT)
                : null);
    String words = planner.keeper().problem().map(problem -> problem + " ").orElse("") + headline();
    int spareLines = table.getParent().getSize().y / table.getItemHeight() - LINES_BESIDE_VERDICT;
    verdict.show(words, List.of(words), summary.isPresent() ? Math.max(2, spareLines) : 4);
    caveat.show(
        summary
            .map(last -> last.briefCaveat() + " Evaluated " + Times.text(last.made()) + ".")
            .orElse(" "),
        summary.map(ResultSummary::caveats).orElse(List.of()),
        1);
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
                    : last.verdict())
        .orElse("Will the rover know where it is? Evaluate the routes (F5) to find out.");
  }
}
