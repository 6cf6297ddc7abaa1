package org.shadownav.world;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.correlation.PearsonsCorrelation;

/**
 * The height of a crater against the distance from its centre: a parabolic bowl inside a raised
 * rim, worn by diffusion (Fassett and Thomson 2014). Distances are in radii of the worn crest, and
 * heights in depths from that crest to the floor.
 */
public final class CraterProfile {
  /** Radii beyond which a crater adds nothing to the ground. */
  static final double REACH = 2;

  /**
   * The greatest softness: the standard deviation of the diffusion, in radii of the fresh crater.
   */
  static final double SOFTEST = 0.45;

  /** The height of a fresh crest above the plain. */
  private static final double RIM = 0.18;

  private static final int PER_RADIUS = 80;
  private static final int LEVELS = 24;
  private static final List<CraterProfile> BY_SOFTNESS = diffuse();

  /** Depths for each radius, at the steepest wall of any level. */
  static final double STEEPEST =
      BY_SOFTNESS.stream().mapToDouble(CraterProfile::steepestSlope).max().orElseThrow();

  private final double softness;
  private final double[] heights = new double[(int) (REACH * PER_RADIUS) + 2];

  /** The rise for each radius between neighbouring samples, from the centre to the crest. */
  private final double[] slopes = new double[PER_RADIUS];

  private final int steepest;

  private CraterProfile(double softness, double[] worn) {
    this.softness = softness;
    int crest =
        IntStream.range(0, worn.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> worn[i]))
            .orElseThrow();
    Arrays.setAll(
        heights,
        i -> {
          double radii = (double) i / PER_RADIUS;
          double fade = Math.max(0, Math.min(1, 2 * (REACH - radii)));
          return fade * sample(worn, radii * crest) / (worn[crest] - worn[0]);
        });
    Arrays.setAll(slopes, i -> PER_RADIUS * (heights[i + 1] - heights[i]));
    steepest =
        IntStream.range(0, PER_RADIUS)
            .boxed()
            .max(Comparator.comparingDouble(i -> slopes[i]))
            .orElseThrow();
  }

  /** Integrates the diffusion equation in polar coordinates, and keeps the shape at each level. */
  private static List<CraterProfile> diffuse() {
    double[] height =
        IntStream.rangeClosed(0, 4 * PER_RADIUS)
            .mapToDouble(i -> (double) i / PER_RADIUS)
            .map(
                radii ->
                    radii < 1 ? RIM + radii * radii - 1 : RIM * Math.pow(Math.max(0, 2 - radii), 3))
            .toArray();
    double rate = 0.2;
    List<CraterProfile> profiles = new ArrayList<>();
    long steps = 0;
    for (int level = 0; level < LEVELS; level++) {
      double softness = SOFTEST * Math.pow(level / (LEVELS - 1.0), 2);
      for (; steps < Math.pow(softness * PER_RADIUS, 2) / (2 * rate); steps++) {
        double inner = height[0];
        height[0] += 4 * rate * (height[1] - inner);
        for (int i = 1; i < height.length - 1; i++) {
          double here = height[i];
          height[i] +=
              rate * (height[i + 1] - 2 * here + inner + (height[i + 1] - inner) / (2 * i));
          inner = here;
        }
      }
      profiles.add(new CraterProfile(softness, height));
    }
    return List.copyOf(profiles);
  }

  private static double sample(double[] values, double position) {
    int below = (int) position;
    return below >= values.length - 1
        ? 0
        : values[below] + (position - below) * (values[below + 1] - values[below]);
  }

  /** The nearest of the levels that are kept. */
  public static CraterProfile of(double softness) {
    return BY_SOFTNESS.get(
        (int) Math.min(LEVELS - 1, Math.round((LEVELS - 1) * Math.sqrt(softness / SOFTEST))));
  }

  /**
   * The profile that best fits some heights from the centre outwards, so many radii apart, at any
   * scale and level.
   */
  static CraterProfile fitting(double[] measured, double step) {
    return BY_SOFTNESS.stream()
        .max(
            Comparator.comparingDouble(
                profile ->
                    new PearsonsCorrelation()
                        .correlation(
                            measured,
                            IntStream.range(0, measured.length)
                                .mapToDouble(i -> profile.height(i * step))
                                .toArray())))
        .orElseThrow();
  }

  public double softness() {
    return softness;
  }

  double height(double radii) {
    return sample(heights, radii * PER_RADIUS);
  }

  /** Depths for each radius, where the wall is steepest. */
  double steepestSlope() {
    return slopes[steepest];
  }

  /**
   * Radii from the centre at which the wall, coming from the crest, first gets so steep, or else is
   * steepest.
   */
  double radiusAtSlope(double slope) {
    if (slope > slopes[steepest]) {
      return (steepest + 1.0) / PER_RADIUS;
    }
    int steep = steepest;
    int gentle = PER_RADIUS;
    while (gentle - steep > 1) {
      int middle = (steep + gentle) / 2;
      if (slopes[middle] >= slope) {
        steep = middle;
      } else {
        gentle = middle;
      }
    }
    return (double) gentle / PER_RADIUS;
  }
}
