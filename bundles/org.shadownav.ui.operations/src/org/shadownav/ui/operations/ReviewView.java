package org.shadownav.ui.operations;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.shadownav.report.chart.Chart;
import org.shadownav.report.figure.Palette;
import org.shadownav.report.review.ReviewFacts;
import org.shadownav.report.route.TextTable;
import org.shadownav.simulation.operations.Advice;
import org.shadownav.simulation.operations.Review;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.views.Actions;
import org.shadownav.ui.views.ChartCanvas;
import org.shadownav.ui.views.Widgets;

/** The advice on a drive that is followed, and the facts behind it. */
public final class ReviewView {
  private final DriveFollowing following;
  private final Label action;
  private final Label reason;
  private final Label warnings;
  private final Button replan;
  private final Button stop;
  private final Table facts;

  @Inject
  public ReviewView(
      Composite parent, PlannerModel planner, Actions actions, DriveFollowing following) {
    this.following = following;
    GridLayoutFactory.swtDefaults().spacing(6, 4).applyTo(parent);
    Composite buttons = Widgets.row(parent);
    Widgets.button(buttons, "Follow Log…", () -> actions.run("followLog"));
    replan = Widgets.button(buttons, "Replan from Here", () -> actions.run("replan"));
    stop = Widgets.button(buttons, "Stop Following", following::stop);
    action = Widgets.heading(parent);
    reason = Widgets.note(parent);
    warnings = Widgets.note(parent);
    warnings.setForeground(Widgets.colour(Palette.ALERT));
    facts = Widgets.table(parent, List.of("Route", "So far"));
    ChartCanvas chart =
        new ChartCanvas(
                parent, () -> following.review().map(ReviewFacts::chart).orElse(Chart.saying("")))
            .following(planner, Change.REVIEW);
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(chart.control());
    Widgets.follow(facts, planner, this::refresh, Change.REVIEW);
  }

  private void refresh() {
    Optional<Advice> advice = following.review().map(Review::advice);
    Widgets.say(action, advice.map(own -> own.action().label()).orElse(""));
    advice.ifPresent(own -> action.setForeground(Widgets.colour(ReviewFacts.colour(own))));
    Widgets.say(
        reason,
        advice
            .map(Advice::reason)
            .or(() -> following.file().map(file -> "Following " + file.getFileName() + "…"))
            .orElse(
                "Follow a drive log to hold it against the mission's route. It may still be being"
                    + " written."));
    Widgets.say(warnings, String.join("\n", following.warnings()));
    replan.setEnabled(following.canReplan());
    stop.setEnabled(following.file().isPresent());
    TextTable table =
        following
            .review()
            .map(ReviewFacts::table)
            .orElse(new TextTable(List.of("Route"), List.of()));
    facts.setVisible(table.hasRows());
    facts.getColumn(0).setText(table.titles().get(0));
    Widgets.fill(facts, table);
    facts.redraw();
  }
}
