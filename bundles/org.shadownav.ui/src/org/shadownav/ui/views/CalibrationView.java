package org.shadownav.ui.views;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.shadownav.base.Text;
import org.shadownav.localization.Status;
import org.shadownav.report.Palette;
import org.shadownav.simulation.Calibration;
import org.shadownav.simulation.Recording;
import org.shadownav.simulation.Replay;
import org.shadownav.simulation.RouteResult;
import org.shadownav.simulation.Step;
import org.shadownav.ui.model.Planner;

/** Whether the filter's confidence can be trusted, on the selected route or the open log. */
public final class CalibrationView extends ChartView {
  @Inject
  public CalibrationView(Composite parent, Planner planner) {
    super(parent, planner);
  }

  @Override
  double length() {
    return 0;
  }

  @Override
  void paint(GC gc, int width, int height, int line) {
    Optional<Replay> log = planner.playback().log().map(Recording::replay);
    Optional<RouteResult> route = planner.playback().route();
    if (log.filter(Replay::hasTruth).isPresent()) {
      draw(
          gc,
          width,
          height,
          log.get().calibration(),
          "Drive log\n" + held(log.get().shareOf(Step::isCovered)));
    } else if (log.isPresent()) {
      gc.drawString(
          "The log has no truth.csv beside it, so its real error is unknown.", 8, 8, true);
    } else if (route.isPresent()) {
      RouteResult result = route.get();
      draw(
          gc,
          width,
          height,
          result.calibration(),
          Text.format(
              "%s\n%s\nSays lost: %s\nSays ambiguous: %s\nLost unawares: %s of runs",
              result.name(),
              held(result.coverage95()),
              Text.percent(result.shareOf(Status.LOST)),
              Text.percent(result.shareOf(Status.AMBIGUOUS)),
              Text.percent(result.lostUnawares().share())));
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
