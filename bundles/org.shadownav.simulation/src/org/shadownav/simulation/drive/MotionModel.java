package org.shadownav.simulation.drive;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.hipparchus.util.FastMath;
import org.shadownav.api.Frame;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.mission.settings.RoverErrors;
import org.shadownav.terrain.Relief;
import org.shadownav.terrain.Slip;
import org.shadownav.world.World;

/**
 * How the rover of one run really moves, and what its odometry, compass and inclinometer make of
 * it.
 */
final class MotionModel {
  private static final Offset NONE = new Offset(0, 0);

  private final World world;
  private final RoverErrors errors;
  private final RoverErrors believed;
  private final Soil soil;
  private final Odometer odometer;
  private final Bursts bursts;
  private final RandomGenerator compass;
  private final RandomGenerator inclinometer;
  private final RandomGenerator dropouts;
  private MapPoint position;
  private Relief ground;
  private double headingBias;
  private Optional<Offset> dropoutError = Optional.empty();

  /**
   * One step as it was measured.
   *
   * @param slipError the part of the odometry's error that slip, dropouts and bursts caused
   * @param statedError metres of error on each axis that the rover knows of
   */
  record Move(
      double trueHeading, Offset odometry, Frame.Tilt tilt, Offset slipError, double statedError) {}

  /** The believed errors serve only the rover's own correction for slip. */
  MotionModel(World world, RoverErrors errors, RoverErrors believed, MapPoint start, long seed) {
    this.world = world;
    this.errors = errors;
    this.believed = believed;
    position = start;
    ground = world.terrain().relief(world.frame().toDem(start));
    soil = new Soil(errors, world.terrain(), seed);
    odometer =
        new Odometer(
            errors.driftOf(Seeds.stream(seed, "drift").nextGaussian()),
            errors.noise(),
            Seeds.stream(seed, "odometer"));
    bursts = new Bursts(errors, Seeds.stream(seed, "bursts"));
    compass = Seeds.stream(seed, "star tracker");
    inclinometer = Seeds.stream(seed, "inclinometer");
    dropouts = Seeds.stream(seed, "dropouts");
    headingBias = errors.headingBias() * compass.nextGaussian();
  }

  /** Where it really is, on the ground. */
  MapPoint position() {
    return position;
  }

  /** The DEM's ground there. */
  Relief ground() {
    return ground;
  }

  /** Drives so many metres of the plane, on what its compass says is a heading. */
  Move drive(double step, double heading) {
    double kept = Math.exp(-step / RoverErrors.HEADING_BIAS_LENGTH);
    headingBias =
        kept * headingBias
            + Math.sqrt(1 - kept * kept) * errors.headingBias() * compass.nextGaussian();
    double trueHeading = heading + headingBias + errors.headingError() * compass.nextGaussian();
    Frame.Tilt tilt = tilt(trueHeading);
    Frame.Tilt sensed = sensed(tilt);
    Slip slip = soil.slip(position, tilt.pitch(), tilt.roll());
    // It steers against the side slip that it expects, and so slides only by the rest.
    Slip expected = believed.predictedSlip(sensed.pitch(), sensed.roll());
    double slide = step * (slip.left() - expected.left());
    position = new Offset(step, slide).from(position, trueHeading);
    ground = world.terrain().relief(world.frame().toDem(position));

    updateDropout(step, slip);
    Offset wheels = RoverErrors.wheelError(slip, expected);
    Offset further = dropoutError.orElse(NONE);
    Offset burst = bursts.error(step);
    Offset slipError =
        errors.visual() && dropoutError.isEmpty()
            ? burst
            : new Offset(
                step * (wheels.forward() + further.forward()) + burst.forward(),
                step * (wheels.left() + further.left()) + burst.left());
    Offset measured = odometer.measure(step);
    return new Move(
        trueHeading,
        new Offset(
            measured.forward() + slipError.forward(), measured.left() + slide + slipError.left()),
        sensed,
        slipError,
        dropoutError.isPresent() ? 2 * RoverErrors.DROPOUT_ERROR * step : 0);
  }

  /** Turns on the spot to what its compass says is a heading. */
  Move turn(double heading) {
    double trueHeading = heading + headingBias + errors.headingError() * compass.nextGaussian();
    return new Move(trueHeading, NONE, sensed(tilt(trueHeading)), NONE, 0);
  }

  /** Where it would truly point on a heading, but for the compass's noise. */
  double trueHeading(double heading) {
    return heading + headingBias;
  }

  private Frame.Tilt sensed(Frame.Tilt tilt) {
    return new Frame.Tilt(
        tilt.pitch() + RoverErrors.TILT_ERROR * inclinometer.nextGaussian(),
        tilt.roll() + RoverErrors.TILT_ERROR * inclinometer.nextGaussian());
  }

  /** Level on unknown ground. */
  private Frame.Tilt tilt(double heading) {
    Offset rise = Offset.of(ground.riseX(), ground.riseY(), heading);
    return Double.isNaN(rise.length())
        ? new Frame.Tilt(0, 0)
        : new Frame.Tilt(
            Math.toDegrees(FastMath.atan(rise.forward())),
            Math.toDegrees(FastMath.atan(rise.left())));
  }

  private void updateDropout(double step, Slip slip) {
    double draw = dropouts.nextDouble();
    Offset error =
        new Offset(
            RoverErrors.DROPOUT_ERROR * dropouts.nextGaussian(),
            RoverErrors.DROPOUT_ERROR * dropouts.nextGaussian());
    if (dropoutError.isPresent()) {
      dropoutError = dropoutError.filter(any -> draw >= step / RoverErrors.DROPOUT_LENGTH);
    } else if (draw < step * errors.dropoutRate(slip)) {
      dropoutError = Optional.of(error);
    }
  }
}
