package org.shadownav.simulation.sensing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.random.RandomGenerator;
import org.shadownav.api.Grid;
import org.shadownav.api.LocalRelief;
import org.shadownav.api.MapPoint;
import org.shadownav.api.StereoCamera;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.gis.Bounds;
import org.shadownav.perception.StereoRelief;
import org.shadownav.render.CameraRig;
import org.shadownav.simulation.aids.TrueGround;
import org.shadownav.terrain.Raster;
import org.shadownav.terrain.RasterTiles;
import org.shadownav.terrain.Relief;
import org.shadownav.world.World;

/** Draws the relief that stereo would measure, on the ground of a run. */
public final class ModelledRelief {
  private static final int TILE = 16;

  /** Metres: nearer ground is under the picture, or under the rover. */
  private static final double NEAREST = 1.5;

  /**
   * To save time, a view is left out within so many metres and degrees of the last: it adds little.
   */
  private static final double LEAST_MOVE = 3.5;

  private static final double LEAST_TURN = 30;

  private final World world;
  private final TrueGround ground;
  private final StereoCamera camera;
  private final RandomGenerator random;
  private final RasterTiles slopes;

  /** The error of each cell's slopes; NaN for those that are out of view. */
  private final float[] errors = new float[2 * StereoRelief.REACH * StereoRelief.REACH];

  private Optional<View> last = Optional.empty();

  private record View(MapPoint position, double heading) {}

  /** For the run with a seed. */
  public ModelledRelief(CameraRig rig, World world, TrueGround ground, long seed) {
    this.world = world;
    this.ground = ground;
    camera = rig.camera();
    random = Seeds.stream(seed, "relief");
    slopes = new RasterTiles(world.terrain().corner(), StereoRelief.CELL, TILE, StereoRelief.CELL);
    for (int i = 0; i < errors.length; i++) {
      double range = Math.hypot(ahead(i), aside(i));
      boolean inView =
          Math.abs(aside(i)) < ahead(i) * rig.width() / (2 * camera.focalLength())
              && range > NEAREST
              && range < StereoRelief.REACH * StereoRelief.CELL;
      errors[i] = inView ? (float) StereoRelief.usualError(camera, range) : Float.NaN;
    }
  }

  private static double ahead(int cell) {
    return (Math.floorDiv(cell, 2 * StereoRelief.REACH) + 0.5) * StereoRelief.CELL;
  }

  private static double aside(int cell) {
    return (StereoRelief.REACH - cell % (2 * StereoRelief.REACH) - 0.5) * StereoRelief.CELL;
  }

  private float[][] slopesOf(Grid cells) {
    DoubleBinaryOperator heights =
        ground.seen(Bounds.of(cells).centre(), cells.columns() * cells.cellWidth() / 2, true);
    return Raster.slopes(
        Raster.sampled(cells, cells.cellWidth(), heights), cells.columns(), cells.cellWidth());
  }

  /** Looks from a true position on the ground, along a true heading. */
  public Optional<LocalRelief> look(MapPoint position, double heading) {
    if (last.filter(
            view ->
                view.position().distanceTo(position) < LEAST_MOVE
                    && Math.abs(Math.IEEEremainder(heading - view.heading(), 360)) < LEAST_TURN)
        .isPresent()) {
      return Optional.empty();
    }
    last = Optional.of(new View(position, heading));
    double sin = Math.sin(Math.toRadians(heading));
    double cos = Math.cos(Math.toRadians(heading));
    double half = StereoRelief.REACH * StereoRelief.CELL / 2;
    List<Raster> rises =
        slopes.around(this::slopesOf, position.plus(half * sin, half * cos), 1.5 * half);
    float[][] planes = new float[3][errors.length];
    for (float[] plane : planes) {
      Arrays.fill(plane, Float.NaN);
    }
    Relief under = world.terrain().relief(world.frame().toDem(position));
    for (int i = 0; i < errors.length; i++) {
      if (errors[i] > 0) {
        double dx = ahead(i) * sin - aside(i) * cos;
        double dy = ahead(i) * cos + aside(i) * sin;
        double riseX = rises.get(0).smoothAt(position.x() + dx, position.y() + dy);
        double riseY = rises.get(1).smoothAt(position.x() + dx, position.y() + dy);
        // Ground that falls away faster than the line of sight is hidden.
        if ((riseX - under.riseX()) * dx + (riseY - under.riseY()) * dy > -camera.height()) {
          planes[0][i] = (float) (riseX * sin + riseY * cos + errors[i] * random.nextGaussian());
          planes[1][i] = (float) (riseY * sin - riseX * cos + errors[i] * random.nextGaussian());
          planes[2][i] = errors[i];
        }
      }
    }
    return Optional.of(StereoRelief.of(StereoRelief.CELL, planes));
  }
}
