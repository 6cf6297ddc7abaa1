package org.shadownav.ui.views.charts;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.shadownav.application.results.RouteSummary;
import org.shadownav.base.text.Text;
import org.shadownav.report.figure.Palette;
import org.shadownav.simulation.drive.Calibration;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.drive.Recording;
import org.shadownav.simulation.drive.Replay;
import org.shadownav.ui.model.PlannerModel;

/** Whether the filter's confidence can be trusted, on the selected route or the open log. */
public final class CalibrationView extends ChartView {
  @Inject
  public CalibrationView(Composite parent, PlannerModel planner) {
    super(parent, planner);
  }

  @Override
  double length() {
    return 0;
  }

  @Override
  void paint(GC gc, int width, int height, int line) {
    Optional<Replay> log = planner.playback().log().map(Recording::replay);
    Optional<RouteSummary> route = planner.playback().route();
    if (log.filter(Replay::hasTruth).isPresent()) {
      draw(
          gc,
          width,
          height,
          log.get().calibration(),
          "Drive log\n" + held(log.get().shareOf(DriveStep::isCovered)));
    } else if (log.isPresent()) {
      gc.drawString(
          "The log has no truth.csv beside it, so its real error is unknown.", 8, 8, true);
    } else if (route.isPresent()) {
      RouteSummary.Confidence result = route.get().confidence();
      draw(
          gc,
          width,
          height,
          result.calibration(),
          Text.format(
              "%s\n%s\nSays lost: %s\nSays ambiguous: %s\nLost unawares: %s of runs",
              route.get().name(),
              held(result.covered()),
              Text.percent(result.saysLost()),
              Text.percent(result.saysAmbiguous()),
              Text.percent(result.lostUnawares())));
    } else {
      gc.drawString("Evaluate the routes (F5) to see claimed against real error.", 8, 8, true);
    }
  }

  private static String held(double share) {
    return "In the 95% ellipse: " + Text.percent(share);
  }

  private void draw(GC gc, int width, int height, List<Calibration.Point> points, String words) {
    int left = Math.max(width / 2, width - gc.textExtent(words).x - 12);
    gc.drawText(words, left + 4, 4, true);
    new CalibrationPlot(gc, new Rectangle(0, 2, left, height - 2), points)
        .dots(points, Palette.route(Math.max(0, planner.document().selection().route())));
  }
}
