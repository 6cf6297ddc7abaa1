package org.shadownav.simulation.aids;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.random.RandomGenerator;
import org.shadownav.api.Frame;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.world.World;

/**
 * The ground that the rover of one run feels and sees, where tilt or relief is an aid. It is what
 * the maps lead one to expect, and random relief that they do not show. So the rover never sees the
 * values with which it is matched. For one thread.
 */
public final class TrueGround {
  /** Assumed: the slope (σ) of ground that a DEM does not resolve, and its length in spacings. */
  static final double UNRESOLVED = 0.026;

  private static final double UNRESOLVED_LENGTH = 0.65;

  /** Assumed: metres of correlation length of the relief that no picture shows. */
  private static final double UNSHOWN_LENGTH = 1.5;

  /** Assumed: degrees by which a measured attitude errs in each frame, and in all of a run. */
  private static final double ATTITUDE_NOISE = 0.2;

  private static final double ATTITUDE_BIAS = 0.1;

  /** Relief counts as a landmark from this correlation with its map. */
  static final double USEFUL = 0.2;

  /** Metres from the rover's middle to its wheels. */
  private static final double WHEELS = 0.75;

  private final SiteGround site;
  private final World world;
  private final RandomField demError;
  private final RandomField unresolved;
  private final RandomField unshown;
  private final RandomGenerator attitude;
  private final double pitchBias;

  TrueGround(SiteGround site, World world, MapPoint origin, long seed) {
    this.site = site;
    this.world = world;
    RandomGenerator random = Seeds.stream(seed, "true ground");
    double spacing = DemPatch.spacing(site.dem());
    demError = new RandomField(DemPatch.ERROR_LENGTH * spacing, origin, random);
    unresolved = new RandomField(UNRESOLVED_LENGTH * spacing, origin, random);
    unshown = new RandomField(UNSHOWN_LENGTH, origin, random);
    attitude = Seeds.stream(seed, "attitude");
    pitchBias = ATTITUDE_BIAS * attitude.nextGaussian();
  }

  /**
   * The true heights at the scales that the DEM has. Unless that is the map in use, its detail is
   * left to the picture.
   */
  private DoubleBinaryOperator underDem(MapPoint around, double reach, boolean matched) {
    MapPoint onDem = world.frame().toDem(around);
    SiteGround.Expected expected = site.onDem(onDem, reach, matched);
    double dx = onDem.x() - around.x();
    double dy = onDem.y() - around.y();
    double error = matched ? site.slopeError * expected.measure() : 0;
    return (x, y) ->
        expected.heights().smoothAt(x + dx, y + dy)
            + (error > 0 ? error * demError.height(x, y) : 0);
  }

  /** What the rover measures at a place on the ground. It is level where the DEM is unknown. */
  public Frame.Tilt tilt(MapPoint at, double heading) {
    DoubleBinaryOperator broad = underDem(at, WHEELS, true);
    DoubleBinaryOperator height =
        (x, y) -> broad.applyAsDouble(x, y) + UNRESOLVED * unresolved.height(x, y);
    double riseX =
        height.applyAsDouble(at.x() + WHEELS, at.y())
            - height.applyAsDouble(at.x() - WHEELS, at.y());
    double riseY =
        height.applyAsDouble(at.x(), at.y() + WHEELS)
            - height.applyAsDouble(at.x(), at.y() - WHEELS);
    Offset slope = Offset.of(riseX / (2 * WHEELS), riseY / (2 * WHEELS), heading);
    Frame.Tilt tilt = Frame.Tilt.on(Double.isNaN(slope.length()) ? new Offset(0, 0) : slope);
    return new Frame.Tilt(
        tilt.pitch() + pitchBias + ATTITUDE_NOISE * attitude.nextGaussian(),
        tilt.roll() + ATTITUDE_NOISE * attitude.nextGaussian());
  }

  /**
   * The heights that the cameras see within so many metres of a place along each axis; NaN where
   * the DEM is unknown. The function is safe to use from many threads.
   *
   * @param rough false to leave out what no map shows, where rocks and small craters stand for that
   */
  public DoubleBinaryOperator seen(MapPoint around, double reach, boolean rough) {
    DoubleBinaryOperator broad = underDem(around, reach, !site.maps.matchesPictures());
    MapPoint onMap = world.frame().toMap(around);
    Optional<SiteGround.Expected> pictured = site.pictured(onMap, reach);
    double missed =
        PicturePatch.unshown(
            site.maps.matchesPictures()
                ? pictured.map(SiteGround.Expected::measure).orElse(0.0)
                : PicturePatch.MOST_SHOWN);
    double dx = onMap.x() - around.x();
    double dy = onMap.y() - around.y();
    return (x, y) ->
        broad.applyAsDouble(x, y)
            + (rough ? missed * unshown.height(x, y) : 0)
            + (pictured.isPresent() ? pictured.get().heights().smoothAt(x + dx, y + dy) : 0);
  }

  /** Whether a map shows enough of the relief at a place on the ground. */
  public boolean isMapped(MapPoint at) {
    return site.maps.matchesPictures()
        ? site.pictured(world.frame().toMap(at), 0)
            .filter(shown -> PicturePatch.correlation(shown.measure()) >= USEFUL)
            .isPresent()
        : world.terrain().content().showsRelief();
  }
}
