package org.shadownav.ui.evaluation;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.shadownav.application.results.ResultSummary;
import org.shadownav.base.statistics.Proportion;
import org.shadownav.base.text.Text;
import org.shadownav.report.figure.GradeSymbol;
import org.shadownav.report.route.RouteSummary;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.results.EvaluationState;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.views.Actions;
import org.shadownav.ui.views.ClippedText;
import org.shadownav.ui.views.Widgets;

/** A pinned result beside the latest, route by route, with the inputs that differ. */
public final class PinnedView {
  private final EvaluationState results;
  private final Button pin;
  private final Combo pins;
  private final Button unpin;
  private final ClippedText differences;
  private final Table table;

  @Inject
  public PinnedView(Composite parent, PlannerModel planner, Actions actions) {
    results = planner.results();
    GridLayoutFactory.swtDefaults().numColumns(3).margins(5, 2).spacing(6, 2).applyTo(parent);
    pin = Widgets.button(parent, "Pin Result", () -> actions.run("pin"));
    pins = new Combo(parent, SWT.READ_ONLY);
    pins.setToolTipText("The pinned result to compare the latest with");
    GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(pins);
    pins.addListener(SWT.Selection, event -> results.compareWith(pins.getSelectionIndex()));
    unpin = Widgets.button(parent, "Unpin", results::unpin);
    differences = new ClippedText(parent, "What Differs", 3);
    table =
        Widgets.table(
            parent, List.of("Route", "Pinned", "Latest", "Change", "Hazard", "Peak error"));
    Widgets.follow(table, planner, this::refresh, Change.RESULTS, Change.SELECTION);
  }

  @Focus
  public void focus() {
    table.setFocus();
  }

  private void refresh() {
    Optional<ResultSummary> pinned = results.comparedPin();
    List<ResultSummary> all = results.pinned();
    String[] titles =
        IntStream.range(0, all.size())
            .mapToObj(i -> i + 1 + ". " + all.get(i).title())
            .toArray(String[]::new);
    if (!Arrays.equals(titles, pins.getItems())) {
      pins.setItems(titles);
    }
    pinned.ifPresent(chosen -> pins.select(all.indexOf(chosen)));
    pins.setEnabled(pinned.isPresent());
    unpin.setEnabled(pinned.isPresent());
    pin.setEnabled(results.canPin());
    table.setVisible(pinned.isPresent());
    String words =
        pinned
            .map(this::differences)
            .orElse(
                "Pin a result, then change the detector, a setting or a route and evaluate again to"
                    + " compare the two.");
    differences.show(words, List.of(words), 2);
    Widgets.fill(table, pinned.map(this::rows).orElse(List.of()));
  }

  private String differences(ResultSummary pinned) {
    ResultSummary latest = results.summary().orElse(pinned);
    if (latest.equals(pinned)) {
      return "This is the latest result. Change something and evaluate again to compare.";
    }
    List<String> changes = new ArrayList<>(pinned.inputs().changesTo(latest.inputs()));
    if (!pinned.evaluatedRoutes().equals(latest.evaluatedRoutes())) {
      changes.add("the routes");
    }
    return (results.isOutdated() ? "The latest result is outdated. " : "")
        + (latest.partial() ? "The latest result is an early estimate. " : "")
        + (changes.isEmpty()
            ? "Both have the same inputs."
            : "They differ in " + String.join("; ", changes) + ".");
  }

  private List<List<String>> rows(ResultSummary pinned) {
    ResultSummary latest = results.summary().orElse(pinned);
    return Stream.concat(latest.ranked().stream(), pinned.ranked().stream())
        .map(RouteSummary::name)
        .distinct()
        .map(name -> row(name, pinned.named(name), latest.named(name)))
        .toList();
  }

  private static List<String> row(
      String name, Optional<RouteSummary> then, Optional<RouteSummary> now) {
    boolean edited =
        then.isPresent() && now.isPresent() && !then.get().route().equals(now.get().route());
    return List.of(
        name + (edited ? " (edited)" : ""),
        grade(then),
        grade(now),
        then.flatMap(first -> now.map(second -> change(first.withinLimit(), second.withinLimit())))
            .orElse(""),
        hazard(then) + " → " + hazard(now),
        peak(then) + " → " + peak(now));
  }

  private static String grade(Optional<RouteSummary> result) {
    return result
        .map(
            route ->
                Text.percent(route.withinLimit().share())
                    + " "
                    + GradeSymbol.label(route.expected()))
        .orElse("–");
  }

  private static String hazard(Optional<RouteSummary> result) {
    return result.map(route -> Text.percent(route.hazard().share())).orElse("–");
  }

  private static String peak(Optional<RouteSummary> result) {
    return result.map(route -> Text.format("%.1f m", route.maxError().p95())).orElse("–");
  }

  private static String change(Proportion then, Proportion now) {
    double points = 100 * (now.share() - then.share());
    return points == 0
        ? "none"
        : Text.format(
            "%+.0f points, %s the noise", points, now.differsFrom(then) ? "beyond" : "within");
  }
}
