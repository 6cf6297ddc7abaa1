package org.shadownav.ui.map;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shadownav.api.Estimate;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.localization.integrity.Condition;
import org.shadownav.report.figure.Palette;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.drive.Recording;

/** One frame of a run: the true pose, the filter's estimate and the detected edges. */
final class RoverOverlay {
  private static final int TRUTH = 0xffffff;
  private static final int ESTIMATE = 0x35d6ff;
  private static final int RECKONING = 0xff9d3c;
  private static final int EDGES = 0xff5fb0;
  private static final int MOST_TRACK_POINTS = 600;

  private RoverOverlay() {}

  static List<Palette.Swatch> legend(Recording recording) {
    return List.of(
        new Palette.Swatch(TRUTH, recording.replay().hasTruth() ? "True rover" : "Estimated track"),
        new Palette.Swatch(ESTIMATE, "Estimate, 95% ellipse"),
        new Palette.Swatch(EDGES, "Edges seen"),
        new Palette.Swatch(RECKONING, "Dead reckoning"));
  }

  static void draw(MapPainter pen, Recording recording, int frame) {
    ReliefOverlay.draw(pen, recording, frame);
    DriveStep step = recording.steps().get(frame);
    int stride = 1 + frame / MOST_TRACK_POINTS;
    List<DriveStep> past =
        IntStream.iterate(frame, i -> i >= 0, i -> i - stride)
            .mapToObj(recording.steps()::get)
            .toList();
    pen.cased(pen.path(past.stream().map(DriveStep::deadReckoning).toList()), RECKONING, 1.5);
    pen.cased(pen.path(past.stream().map(DriveStep::truth).toList()), TRUTH, 1.5);
    pen.dot(step.deadReckoning(), RECKONING, 3.5);
    Path2D ellipse = pen.path(ellipse(step.estimate()));
    pen.fill(ellipse, ESTIMATE, 0.15);
    recording
        .replay()
        .snapshots()
        .get(frame)
        .particles()
        .forEach(
            particle ->
                pen.at(particle)
                    .ifPresent(at -> pen.fill(MapPainter.circle(at, 1.4), ESTIMATE, 0.9)));
    pen.cased(ellipse, ESTIMATE, 1.2);
    step.frame()
        .edges()
        .forEach(
            edge ->
                pen.at(edge.from(step.truth(), step.frame().heading()))
                    .ifPresent(at -> pen.fill(MapPainter.circle(at, 2.2), EDGES, 1)));
    rover(pen, step);
    pen.dot(step.estimate().mean(), ESTIMATE, 3);
    if (step.health().alarm() || step.health().condition().compareTo(Condition.COASTING) > 0) {
      pen.at(step.estimate().mean())
          .ifPresent(
              at -> pen.label("Says: " + step.health().text(), at.getX() + 16, at.getY() + 24));
    }
  }

  /** An arrow of a fixed size on the screen. */
  private static void rover(MapPainter pen, DriveStep step) {
    Optional<Point2D> ahead = pen.at(new Offset(1, 0).from(step.truth(), step.frame().heading()));
    pen.at(step.truth())
        .filter(at -> ahead.isPresent())
        .ifPresent(
            at -> {
              Path2D arrow = new Path2D.Double();
              arrow.moveTo(11, 0);
              arrow.lineTo(-7, 7);
              arrow.lineTo(-3, 0);
              arrow.lineTo(-7, -7);
              arrow.closePath();
              arrow.transform(
                  AffineTransform.getRotateInstance(
                      ahead.get().getX() - at.getX(), ahead.get().getY() - at.getY()));
              arrow.transform(AffineTransform.getTranslateInstance(at.getX(), at.getY()));
              pen.stroke(arrow, MapPainter.INK, 2.5);
              pen.fill(arrow, TRUTH, 1);
            });
  }

  /** The ellipse is a circle transformed by the Cholesky factor of the covariance. */
  private static List<MapPoint> ellipse(Estimate estimate) {
    double xx = Math.sqrt(estimate.varX());
    double yx = xx == 0 ? 0 : estimate.covXY() / xx;
    double yy = Math.sqrt(Math.max(0, estimate.varY() - yx * yx));
    return IntStream.rangeClosed(0, 48)
        .mapToObj(
            i -> {
              double u = Estimate.SIGMAS_95 * Math.cos(i * Math.PI / 24);
              double v = Estimate.SIGMAS_95 * Math.sin(i * Math.PI / 24);
              return estimate.mean().plus(xx * u, yx * u + yy * v);
            })
        .toList();
  }
}
