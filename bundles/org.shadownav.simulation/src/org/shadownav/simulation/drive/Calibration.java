package org.shadownav.simulation.drive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The error that a filter claimed against the error that it made, by the size of the claim. */
public final class Calibration {
  /** Metres: the least claim that has a class of its own. Each class is √2 times the last. */
  private static final double LEAST = 0.1;

  private static final int CLASSES = 24;

  /** A class with fewer than this share of the frames says too little. */
  private static final double TELLING = 0.005;

  private final long[] frames = new long[CLASSES];
  private final double[] claimed = new double[CLASSES];
  private final double[] real = new double[CLASSES];

  /** Root mean squares in metres, over some share of the frames. Honest ones are equal. */
  public record Point(double claimed, double real, double share) {}

  public void add(DriveStep step) {
    double square =
        (step.estimate().varX() + step.estimate().varY()) / (step.scale() * step.scale());
    int index = Math.max(0, Math.min(CLASSES - 1, Math.getExponent(square / (LEAST * LEAST))));
    frames[index]++;
    claimed[index] += square;
    real[index] += step.error() * step.error();
  }

  /** Of all the frames of some drives. */
  public static List<Point> points(List<Calibration> drives) {
    double total = drives.stream().flatMapToLong(drive -> Arrays.stream(drive.frames)).sum();
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < CLASSES; i++) {
      int index = i;
      double count = drives.stream().mapToLong(drive -> drive.frames[index]).sum();
      if (count >= TELLING * total) {
        points.add(
            new Point(
                Math.sqrt(drives.stream().mapToDouble(drive -> drive.claimed[index]).sum() / count),
                Math.sqrt(drives.stream().mapToDouble(drive -> drive.real[index]).sum() / count),
                count / total));
      }
    }
    return points;
  }
}
