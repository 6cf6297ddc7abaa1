package org.shadownav.ui.develop;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.shadownav.base.text.Text;
import org.shadownav.report.chart.Chart;
import org.shadownav.report.figure.Palette;
import org.shadownav.report.route.ErrorCharts;
import org.shadownav.report.route.RouteSummary;
import org.shadownav.simulation.drive.Calibration;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.drive.Recording;
import org.shadownav.simulation.drive.Replay;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.views.ChartCanvas;

/** Whether the filter's confidence can be trusted, on the selected route or the open log. */
public final class CalibrationView {
  private final PlannerModel planner;

  @Inject
  public CalibrationView(Composite parent, PlannerModel planner) {
    this.planner = planner;
    new ChartCanvas(parent, this::chart)
        .following(planner, Change.MISSION, Change.SELECTION, Change.RESULTS, Change.CLOCK);
  }

  private Chart chart() {
    Optional<Replay> log = planner.playback().log().map(Recording::replay);
    if (log.isPresent()) {
      return log.get().hasTruth()
          ? chart(log.get().calibration(), "Drive log", log.get().shareOf(DriveStep::isCovered), "")
          : Chart.saying("The log has no truth.csv beside it, so its real error is unknown.");
    }
    return ChartCanvas.ofResult(
        planner.results(),
        this::chart,
        "Evaluate the routes (F5) to see claimed against real error.");
  }

  private Chart chart(RouteSummary route) {
    RouteSummary.Confidence said = route.confidence();
    return chart(
        said.calibration(),
        route.name(),
        said.covered(),
        Text.format(
            " Says lost in %s, and ambiguous in %s. Lost unawares in %s of runs.",
            Text.percent(said.saysLost()),
            Text.percent(said.saysAmbiguous()),
            Text.percent(said.lostUnawares())));
  }

  private Chart chart(List<Calibration.Point> points, String name, double covered, String more) {
    int colour = Palette.route(Math.max(0, planner.document().selection().route()));
    return ErrorCharts.calibration(List.of(points), List.of(colour))
        .noting(
            name + ": inside the 95% ellipse in " + Text.percent(covered) + " of frames." + more,
            false);
  }
}
