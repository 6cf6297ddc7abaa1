package org.shadownav.ui.views;

import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.shadownav.base.text.Text;
import org.shadownav.localization.Status;
import org.shadownav.simulation.evaluation.AlternativeCase;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.ui.Actions;
import org.shadownav.ui.model.Change;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.document.Selection;

/** The verdict, and the routes in a table that sorts. */
public final class ComparisonView {
  private static final String OUTDATED = "Outdated";

  private final PlannerModel planner;
  private final Label verdict;
  private final Label caveat;
  private final Button evaluate;
  private final Table table;
  private final List<Column> columns;
  private List<RouteResult> rows = List.of();
  private int sortColumn;
  private boolean descending;

  private record Column(
      String title,
      String advice,
      Function<RouteResult, String> text,
      Comparator<RouteResult> order) {
    static Column of(
        String title,
        String advice,
        ToDoubleFunction<RouteResult> value,
        DoubleFunction<String> text) {
      return new Column(
          title,
          advice,
          route -> text.apply(value.applyAsDouble(route)),
          Comparator.comparingDouble(value));
    }
  }

  @Inject
  public ComparisonView(Composite parent, PlannerModel planner, Actions actions) {
    this.planner = planner;
    columns = columns();
    GridLayoutFactory.swtDefaults().numColumns(2).margins(5, 3).spacing(8, 3).applyTo(parent);
    verdict = Widgets.heading(parent);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(50, SWT.DEFAULT)
        .applyTo(verdict);
    evaluate = Widgets.button(parent, "Evaluate Routes", () -> actions.run("evaluate"));
    table = Widgets.table(parent, columns.stream().map(Column::title).toList());
    caveat = new Label(parent, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).hint(50, SWT.DEFAULT).applyTo(caveat);
    for (int i = 0; i < columns.size(); i++) {
      int index = i;
      table.getColumn(i).setToolTipText(columns.get(i).advice());
      table.getColumn(i).addListener(SWT.Selection, event -> sortBy(index));
    }
    table.addListener(SWT.Selection, event -> picked());
    table.addListener(SWT.DefaultSelection, event -> actions.run("zoomSelection"));
    Widgets.follow(table, planner, this::refresh, Change.SELECTION);
    // Deferred, because updating all views at once on new results would stall the window.
    Widgets.follow(
        table,
        planner,
        () ->
            table
                .getDisplay()
                .timerExec(
                    250,
                    () -> {
                      if (!table.isDisposed()) {
                        refresh();
                      }
                    }),
        Change.RESULTS);
    Widgets.follow(
        evaluate,
        planner,
        () ->
            evaluate.setEnabled(actions.isEnabled("evaluate") && !planner.results().isEvaluating()),
        Change.PROGRESS,
        Change.SELECTION);
  }

  @Focus
  public void focus() {
    table.setFocus();
  }

  private List<Column> columns() {
    Comparator<RouteResult> byRank = Comparator.comparingInt(route -> evaluation().rankOf(route));
    return List.of(
        new Column(
            "Route",
            "By rank: drivable routes first, then by their chance of staying within the limit.",
            route -> evaluation().rankOf(route) + ". " + route.name(),
            byRank),
        new Column(
            "Verdict",
            "A route stays localized in 90% of runs or more, and gets lost below 50%. It is too"
                + " close to call while the interval holds one of those bounds.",
            route ->
                isCurrent(route)
                    ? route.expected().label()
                        + (route.breaches().isEmpty() ? "" : "; breaks a limit")
                    : OUTDATED,
            Comparator.comparing(RouteResult::grade)),
        new Column(
            "Within limit",
            "The share of runs whose error never passed the limit, with its 95% interval.",
            route ->
                Text.percent(route.withinLimit().share())
                    + " ("
                    + route.withinLimit().interval()
                    + ")",
            Comparator.comparingDouble(route -> route.withinLimit().share())),
        otherCase(
            AlternativeCase.PESSIMISTIC,
            "That share with every assumption at the bad end of its range."),
        otherCase(AlternativeCase.REAL_ONLY, "That share with no statistical crater on the map."),
        Column.of(
            "Error",
            "The 95th percentile of each run's greatest error.",
            route -> route.maxError().p95(),
            metres -> Text.format("%.1f m", metres)),
        Column.of(
            "Length",
            "Horizontal, on the sphere.",
            route -> route.course().length(),
            Text::distance),
        Column.of(
            "Slope",
            "The steepest ground on the route.",
            route -> route.profile().maxSlope(),
            degrees -> Text.format("%.1f°", degrees)),
        Column.of(
            "Blind",
            "The longest stretch with no landmark in sight, in the median run.",
            route -> route.longestBlind().median(),
            Text::distance),
        Column.of(
            "Warns",
            "The share of frames in which the filter says that it is lost or ambiguous.",
            route -> 1 - route.shareOf(Status.TRACKING),
            Text::percent),
        new Column(
            "Within the noise of",
            "Routes whose chance cannot be told from this one's with so few runs.",
            route ->
                evaluation().tiedWith(route).stream()
                    .map(RouteResult::name)
                    .collect(Collectors.joining(", ")),
            byRank));
  }

  private static Column otherCase(AlternativeCase other, String advice) {
    return Column.of(
        other.label(),
        advice,
        route -> route.in(other).map(result -> result.withinLimit().share()).orElse(Double.NaN),
        share -> Double.isNaN(share) ? "…" : Text.percent(share));
  }

  private Evaluation evaluation() {
    return planner.results().evaluation().orElseThrow();
  }

  private boolean isCurrent(RouteResult route) {
    return planner.document().mission().routes().contains(route.course().route())
        && planner.results().of(route.course().route()).isPresent();
  }

  private void sortBy(int column) {
    descending = column == sortColumn && !descending;
    sortColumn = column;
    table.setSortColumn(table.getColumn(column));
    table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
    refresh();
  }

  private void picked() {
    if (table.getSelectionIndex() >= 0
        && planner.results().indexOf(rows.get(table.getSelectionIndex())) >= 0) {
      planner
          .document()
          .select(
              Selection.ofRoute(planner.results().indexOf(rows.get(table.getSelectionIndex()))));
    }
  }

  private void refresh() {
    Optional<Evaluation> evaluation = planner.results().evaluation();
    Comparator<RouteResult> order = columns.get(sortColumn).order();
    rows =
        evaluation.stream()
            .flatMap(last -> last.routes().stream())
            .sorted(descending ? order.reversed() : order)
            .toList();
    Widgets.say(verdict, headline());
    verdict.setForeground(planner.results().isOutdated() ? Widgets.colour(Widgets.ALERT) : null);
    Widgets.say(caveat, evaluation.map(Evaluation::briefCaveat).orElse(""));
    caveat.setToolTipText(
        Widgets.literal(evaluation.map(last -> String.join("\n", last.caveats())).orElse("")));
    table.setVisible(evaluation.isPresent());
    Widgets.fill(
        table,
        rows.stream()
            .map(route -> columns.stream().map(column -> column.text().apply(route)).toList())
            .toList());
    table.deselectAll();
    for (int i = 0; i < rows.size(); i++) {
      table.getItem(i).setForeground(isCurrent(rows.get(i)) ? null : Widgets.colour(0x888888));
      if (planner.results().indexOf(rows.get(i)) == planner.document().selection().route()) {
        table.select(i);
      }
    }
  }

  private String headline() {
    if (planner.results().isOutdated()) {
      return OUTDATED
          + ": "
          + planner.results().whatChanged()
          + " has changed since the evaluation.";
    }
    if (planner.document().mission().routes().isEmpty()) {
      return "Draw a route (Ctrl+R) or import one (Ctrl+I), then evaluate it.";
    }
    return planner
        .results()
        .evaluation()
        .map(
            last ->
                last.isPartial()
                    ? "Estimate from " + last.scenario().runs() + " runs so far. " + last.headline()
                    : last.verdict())
        .orElse("Will the rover know where it is? Evaluate the routes (F5) to find out.");
  }
}
