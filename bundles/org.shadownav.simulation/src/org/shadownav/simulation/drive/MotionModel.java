package org.shadownav.simulation.drive;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.shadownav.api.Frame;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.api.Settings;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.terrain.Relief;
import org.shadownav.terrain.Slip;
import org.shadownav.world.Soil;
import org.shadownav.world.World;

/**
 * How the rover of one run really moves, and what its odometry, compass and inclinometer make of
 * it.
 */
final class MotionModel {
  /** The 95th percentile of a standard normal distribution. */
  private static final double Z_95 = 1.645;

  /** The greatest drift that is drawn, as a share of the distance. */
  private static final double MOST_DRIFT = 0.4;

  /** Metres after which the heading's bias has lost most of its memory. */
  private static final double BIAS_LENGTH = 300;

  /** Degrees by which the rover's tilt differs from the DEM's, on ground that the DEM smooths. */
  private static final double TILT_ERROR = 1;

  /**
   * Metres that a dropout lasts on average, and how much more often one begins for each unit of
   * slip.
   */
  private static final double DROPOUT_LENGTH = 5;

  private static final double DROPOUTS_PER_SLIP = 20;

  /**
   * The further error while the wheels stand in for the cameras, as a share of the distance (σ).
   */
  private static final double DROPOUT_ERROR = 0.1;

  private final World world;
  private final Settings rover;
  private final boolean visual;
  private final Soil soil;
  private final Odometer odometer;
  private final RandomGenerator compass;
  private final RandomGenerator inclinometer;
  private final RandomGenerator dropouts;
  private MapPoint position;
  private double headingBias;
  private Optional<Offset> dropoutError = Optional.empty();

  /**
   * One step as it was measured.
   *
   * @param slipError the part of the odometry's error that slip and dropouts caused
   * @param statedError metres of error on each axis that the rover knows of
   */
  record Move(
      double trueHeading, Offset odometry, Frame.Tilt tilt, Offset slipError, double statedError) {}

  MotionModel(World world, Settings rover, MapPoint start, long seed) {
    this.world = world;
    this.rover = rover;
    position = start;
    visual = rover.get(RoverSettings.ODOMETRY).equals("visual");
    soil = new Soil(rover.get(RoverSettings.SLIP), rover.get(RoverSettings.SOFT_GROUND), seed);
    double factor =
        Math.pow(
            rover.get(RoverSettings.DRIFT_TAIL), Seeds.stream(seed, "drift").nextGaussian() / Z_95);
    odometer =
        new Odometer(
            rover,
            Math.min(factor, MOST_DRIFT / rover.get(RoverSettings.DRIFT)),
            Seeds.stream(seed, "odometer"));
    compass = Seeds.stream(seed, "star tracker");
    inclinometer = Seeds.stream(seed, "inclinometer");
    dropouts = Seeds.stream(seed, "dropouts");
    headingBias = rover.get(RoverSettings.HEADING_BIAS) * compass.nextGaussian();
  }

  /** Where it really is, on the ground. */
  MapPoint position() {
    return position;
  }

  /** Drives so many metres of the plane, on what its compass says is a heading. */
  Move drive(double step, double heading) {
    double kept = Math.exp(-step / BIAS_LENGTH);
    headingBias =
        kept * headingBias
            + Math.sqrt(1 - kept * kept)
                * rover.get(RoverSettings.HEADING_BIAS)
                * compass.nextGaussian();
    double trueHeading =
        heading + headingBias + rover.get(RoverSettings.HEADING_ERROR) * compass.nextGaussian();
    Frame.Tilt tilt = tilt(trueHeading);
    Frame.Tilt sensed = sensed(tilt);
    Slip slip = soil.slip(position, tilt.pitch(), tilt.roll());
    // It steers against the side slip that it expects, and so slides only by the rest.
    Slip expected =
        Slip.on(
            sensed.pitch(),
            sensed.roll(),
            rover.get(RoverSettings.SLIP_PREDICTED) * Math.min(1, rover.get(RoverSettings.SLIP)));
    double slide = step * (slip.left() - expected.left());
    position = new Offset(step, slide).from(position, trueHeading);

    updateDropout(step, slip);
    Offset wheelError =
        new Offset(step * ((1 - expected.along()) / (1 - slip.along()) - 1), -slide);
    Offset slipError =
        !visual
            ? wheelError
            : dropoutError
                .map(
                    error ->
                        new Offset(
                            wheelError.forward() + step * error.forward(),
                            wheelError.left() + step * error.left()))
                .orElse(new Offset(0, 0));
    Offset measured = odometer.measure(step, trueHeading);
    return new Move(
        trueHeading,
        new Offset(
            measured.forward() + slipError.forward(), measured.left() + slide + slipError.left()),
        sensed,
        slipError,
        dropoutError.isPresent() ? 2 * DROPOUT_ERROR * step : 0);
  }

  /** Turns on the spot to what its compass says is a heading. */
  Move turn(double heading) {
    double trueHeading =
        heading + headingBias + rover.get(RoverSettings.HEADING_ERROR) * compass.nextGaussian();
    return new Move(trueHeading, new Offset(0, 0), sensed(tilt(trueHeading)), new Offset(0, 0), 0);
  }

  /** Where it would truly point on a heading, but for the compass's noise. */
  double trueHeading(double heading) {
    return heading + headingBias;
  }

  private Frame.Tilt sensed(Frame.Tilt tilt) {
    return new Frame.Tilt(
        tilt.pitch() + TILT_ERROR * inclinometer.nextGaussian(),
        tilt.roll() + TILT_ERROR * inclinometer.nextGaussian());
  }

  /** Level on unknown ground. */
  private Frame.Tilt tilt(double heading) {
    Relief relief = world.terrain().relief(world.frame().toDem(position));
    Offset rise = Offset.of(relief.riseX(), relief.riseY(), heading);
    return Double.isNaN(rise.length())
        ? new Frame.Tilt(0, 0)
        : new Frame.Tilt(
            Math.toDegrees(Math.atan(rise.forward())), Math.toDegrees(Math.atan(rise.left())));
  }

  private void updateDropout(double step, Slip slip) {
    double draw = dropouts.nextDouble();
    Offset error =
        new Offset(
            DROPOUT_ERROR * dropouts.nextGaussian(), DROPOUT_ERROR * dropouts.nextGaussian());
    if (dropoutError.isPresent()) {
      dropoutError = dropoutError.filter(any -> draw >= step / DROPOUT_LENGTH);
    } else if (visual
        && draw
            < step
                * rover.get(RoverSettings.DROPOUTS)
                / 1000
                * (1 + DROPOUTS_PER_SLIP * Math.abs(slip.along()))) {
      dropoutError = Optional.of(error);
    }
  }
}
