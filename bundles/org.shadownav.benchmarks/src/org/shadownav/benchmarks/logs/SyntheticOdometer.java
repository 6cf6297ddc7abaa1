package org.shadownav.benchmarks.logs;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.shadownav.api.Frame;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;

/**
 * The odometer and the compass of a synthetic drive. The odometer's bias keeps its direction on the
 * map, or wanders there, or turns with the rover and jumps.
 */
final class SyntheticOdometer {
  static final double DRIFT = 0.02;

  private static final MapPoint NONE = new MapPoint(0, 0);

  /** What is measured of a true step of one metre. */
  record Reading(Offset step, double heading, Optional<Frame.Tilt> tilt, double error) {}

  private final SyntheticLog.Kind kind;
  private final RandomGenerator random;
  private final int type;
  private final double memory;
  private final double sigma;
  private final double between;
  private final double ramp;
  private final Waves compass;
  private final Waves pitch;
  private final Waves roll;
  private final double softness;
  private MapPoint bias;
  private Offset patch = new Offset(0, 0);
  private Offset slip = patch;
  private int driven;
  private double patchEnds;
  private int outageEnds;

  /** A smooth random function of distance, with a standard deviation. */
  private record Waves(double sigma, double[] lengths, double[] phases) {
    Waves(double sigma, double shortest, double longest, RandomGenerator random) {
      this(
          sigma,
          random.doubles(4, 0, 1).map(u -> shortest * Math.pow(longest / shortest, u)).toArray(),
          random.doubles(4, 0, 2 * Math.PI).toArray());
    }

    double at(double metres) {
      double sum = 0;
      for (int i = 0; i < lengths.length; i++) {
        sum += Math.sin(2 * Math.PI * metres / lengths[i] + phases[i]);
      }
      return sigma * sum * Math.sqrt(2.0 / lengths.length);
    }
  }

  SyntheticOdometer(SyntheticLog.Kind kind, RandomGenerator random) {
    this.kind = kind;
    this.random = random;
    type = kind == SyntheticLog.Kind.SPARSE ? 0 : random.nextInt(4);
    memory = random.nextDouble(200, 500);
    double drift =
        switch (kind) {
          case CLEAN -> 0;
          case ROVER -> DRIFT * Math.exp(0.65 * random.nextGaussian());
          default -> DRIFT;
        };
    sigma = drift * random.nextDouble(0.65, 0.9);
    bias =
        type == 0
            ? new Offset(drift, 0).from(NONE, random.nextDouble(360))
            : SyntheticLog.scattered(NONE, sigma, random);
    between = random.nextDouble(60, 160);
    ramp = random.nextDouble(1, 6);
    compass =
        new Waves(
            kind.dose(SyntheticLog.Kind.COMPASS) * random.nextDouble(1.3, 2.8), 250, 5000, random);
    double hills = random.nextDouble(1, 6);
    pitch = new Waves(hills, 80, 1500, random);
    roll = new Waves(hills, 80, 1500, random);
    softness = random.nextBoolean() ? 0 : random.nextDouble(-0.5, 0.7);
  }

  Reading next(double heading) {
    driven++;
    if (type == 1) {
      bias =
          SyntheticLog.scattered(
              bias.plus(-bias.x() / memory, -bias.y() / memory),
              sigma * Math.sqrt(2 / memory),
              random);
    } else if (type > 1 && random.nextDouble(memory) < 1) {
      bias = SyntheticLog.scattered(NONE, sigma, random);
    }
    slip();
    boolean rover = kind == SyntheticLog.Kind.ROVER;
    if (rover && random.nextDouble(400) < 1) {
      outageEnds = driven + random.nextInt(2, 12);
    }
    double outage = driven < outageEnds ? 0.2 : 0;
    MapPoint noisy = SyntheticLog.scattered(bias, Math.max(DRIFT, outage), random);
    Offset error = Offset.of(noisy.x(), noisy.y(), type > 1 ? 0 : heading);
    Frame.Tilt tilt =
        rover ? new Frame.Tilt(pitch.at(driven), roll.at(driven)) : new Frame.Tilt(0, 0);
    return new Reading(
        new Offset(
            1 + error.forward() + slip.forward() + slipOn(tilt.pitch()),
            error.left() + slip.left() + slipOn(tilt.roll()) / 2),
        heading + compass.at(driven) + 0.06 * random.nextGaussian(),
        rover ? Optional.of(tilt) : Optional.empty(),
        outage);
  }

  /** What the rover's own correction for a slope of some degrees leaves. */
  private double slipOn(double degrees) {
    return softness * Math.signum(degrees) * 0.0014 * degrees * degrees;
  }

  /** Begins and ends patches of slip, whose borders are a few metres wide. */
  private void slip() {
    double dose = kind == SyntheticLog.Kind.ROVER ? 0.3 : kind.dose(SyntheticLog.Kind.SLOPES);
    if (driven > patchEnds) {
      patch = new Offset(0, 0);
      if (random.nextDouble(between) < Math.sqrt(dose)) {
        patchEnds = driven + random.nextDouble(15, 90);
        patch =
            new Offset(
                dose * random.nextDouble(-0.18, 0.25), dose * random.nextDouble(-0.11, 0.11));
      }
    }
    slip =
        new Offset(
            slip.forward() + (patch.forward() - slip.forward()) / ramp,
            slip.left() + (patch.left() - slip.left()) / ramp);
  }
}
