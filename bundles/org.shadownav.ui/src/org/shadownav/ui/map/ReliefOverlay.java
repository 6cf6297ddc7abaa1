package org.shadownav.ui.map;

import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.Grid;
import org.shadownav.api.LocalRelief;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.api.ReliefMatch;
import org.shadownav.report.figure.Palette;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.drive.Recording;
import org.shadownav.simulation.drive.Snapshot;

/** The relief that a rover saw, shaded by the light of the picture under it, and its last match. */
final class ReliefOverlay {
  private static final int RELIEF = 0xd9b98c;
  private static final int MATCH = 0x7dff6b;

  /** So many frames back, the last picture is sought. */
  private static final int LOOK_BACK = 100;

  /** Degrees: the light where the map is a DEM, as for the hillshade. */
  private static final double USUAL_LIGHT = 315;

  /** The slope towards the light at which a cell is black. */
  private static final double BLACK = 0.12;

  /** Weaker correlations are not drawn. */
  private static final double LEAST_CORRELATION = 0.2;

  private ReliefOverlay() {}

  /** Empty for a drive without relief. */
  static List<Palette.Swatch> legend(Recording recording, int frame) {
    return lastPictured(recording, frame).isPresent()
        ? List.of(
            new Palette.Swatch(RELIEF, "Seen, where the rover believes"),
            new Palette.Swatch(MATCH, "Where it fitted last"))
        : List.of();
  }

  private static OptionalInt lastPictured(Recording recording, int frame) {
    return IntStream.iterate(frame, i -> i >= Math.max(0, frame - LOOK_BACK), i -> i - 1)
        .filter(i -> recording.replay().snapshots().get(i).relief().isPresent())
        .findFirst();
  }

  static void draw(MapPainter pen, Recording recording, int frame) {
    List<Snapshot> snapshots = recording.replay().snapshots();
    lastPictured(recording, frame)
        .ifPresent(
            i ->
                relief(
                    pen,
                    snapshots.get(i).relief().orElseThrow().expanded(),
                    recording.steps().get(i),
                    light(snapshots.subList(frame, snapshots.size()))));
    snapshots.get(frame).match().ifPresent(last -> match(pen, last));
  }

  /** That of the first match among some snapshots. */
  private static double light(List<Snapshot> snapshots) {
    return snapshots.stream()
        .flatMap(later -> later.match().stream())
        .map(ReliefMatch::lightAzimuth)
        .findFirst()
        .filter(Double::isFinite)
        .orElse(USUAL_LIGHT);
  }

  private static void relief(MapPainter pen, LocalRelief relief, DriveStep step, double light) {
    double heading = step.frame().heading();
    Offset towards =
        Offset.of(Math.sin(Math.toRadians(light)), Math.cos(Math.toRadians(light)), heading);
    float[] forward = relief.forward().toArray();
    float[] left = relief.left().toArray();
    double[] rises = new double[forward.length];
    Arrays.setAll(rises, i -> forward[i] * towards.forward() + left[i] * towards.left());
    double mean = DoubleStream.of(rises).filter(Double::isFinite).average().orElse(0);
    for (int i = 0; i < rises.length; i++) {
      if (!Double.isNaN(rises[i])) {
        double darkness = Math.max(-1, Math.min(1, (rises[i] - mean) / BLACK));
        MapPoint centre =
            relief
                .centreOf(i % relief.columns(), i / relief.columns())
                .from(step.estimate().mean(), heading);
        pen.fill(
            square(pen, centre, relief.cellSize() / 2, heading),
            Palette.mix(RELIEF, darkness > 0 ? 0 : MapPainter.WHITE, Math.abs(darkness)),
            0.85);
      }
    }
  }

  private static void match(MapPainter pen, ReliefMatch match) {
    Grid places = match.places();
    float[] correlations = match.correlation().toArray();
    for (int i = 0; i < correlations.length; i++) {
      if (correlations[i] > LEAST_CORRELATION) {
        pen.fill(
            square(
                pen,
                places.centreOf(i % places.columns(), i / places.columns()),
                places.cellWidth() / 2,
                0),
            MATCH,
            Math.min(1, 2 * (correlations[i] - LEAST_CORRELATION)));
      }
    }
  }

  private static Path2D square(MapPainter pen, MapPoint centre, double half, double heading) {
    return pen.path(
        Stream.of(
                new Offset(half, half),
                new Offset(half, -half),
                new Offset(-half, -half),
                new Offset(-half, half))
            .map(corner -> corner.from(centre, heading))
            .toList());
  }
}
