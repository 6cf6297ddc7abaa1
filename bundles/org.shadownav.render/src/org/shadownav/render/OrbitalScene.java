package org.shadownav.render;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.shadownav.api.Crater;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.gis.Bounds;
import org.shadownav.landmarks.SizeFrequencyLaw;
import org.shadownav.world.SurfaceFeature;

/**
 * A synthetic orbital picture of cratered ground, with its truth, for training and checking crater
 * finders. A pixel is 1 m wide, the top left corner is at (0, 0), and y grows upwards.
 *
 * @param brightness free of noise; level ground has about 1
 * @param craters those of 4 pixels and more, however worn
 */
public record OrbitalScene(FloatImage brightness, OrbitalRenderer light, List<Crater> craters) {
  /** Cells of the rendering along one pixel. */
  private static final int FINE = 2;

  /** Pixels around the picture that are rendered for the shadows that they cast into it. */
  private static final int MARGIN = 16;

  private static final double SMALLEST = 1.5;
  private static final double SMALLEST_LISTED = 4;
  private static final double LARGEST = 400;

  /** A crater's profile is tabulated in so many steps for each radius, out to so many radii. */
  private static final int STEPS = 32;

  private static final int RADII = 3;

  /** A scene under a light that is drawn too: the Sun at 3° to 50°, or scattered light. */
  public static OrbitalScene random(long seed, int side, double azimuth) {
    RandomGenerator random = Seeds.stream(seed, "light");
    boolean scattered = random.nextDouble() < 0.15;
    double elevation = scattered ? logUniform(random, 6, 25) : logUniform(random, 3, 50);
    return of(
        seed,
        side,
        new OrbitalRenderer(azimuth, elevation, scattered ? random.nextDouble(20, 60) : 0));
  }

  /** A scene of so many pixels a side. The ground depends on the seed and the side alone. */
  public static OrbitalScene of(long seed, int side, OrbitalRenderer light) {
    RandomGenerator random = Seeds.stream(seed, "ground");
    int cells = FINE * (side + 2 * MARGIN);
    Grid grid = new Grid(new MapPoint(-MARGIN, MARGIN), 1.0 / FINE, 1.0 / FINE, cells, cells);
    float[] heights = new float[cells * cells];
    double rough = 0.004 + 0.026 * Math.sqrt(random.nextDouble());
    double fine = random.nextDouble(-0.15, 0.3);
    for (double wavelength = 1.3; wavelength < 300; wavelength *= 1.9) {
      double slope = rough * Math.pow(wavelength / 12, -fine) * random.nextDouble(0.7, 1.3);
      addNoise(heights, cells, FINE * wavelength, slope * wavelength, random);
    }
    List<Crater> craters = dig(heights, grid, random);
    scatterRocks(heights, grid, random);
    float[] radiance = light.shade(heights, grid);
    float[] albedo = new float[side * side];
    double mottled = logUniform(random, 0.003, 0.03);
    for (double wavelength = 2; wavelength < 200; wavelength *= 3) {
      addNoise(albedo, side, wavelength, mottled, random);
    }
    Grid picture = new Grid(new MapPoint(0, 0), 1, 1, side, side);
    for (Crater crater : craters) {
      if (crater.depth().orElseThrow() > 0.13 * crater.diameter() && random.nextDouble() < 0.3) {
        double ejecta = random.nextDouble(0.6);
        double width = crater.diameter() * crater.diameter() * random.nextDouble(0.4, 1.2);
        OrbitalRenderer.add(
            albedo,
            picture,
            crater.centre(),
            2.5 * crater.diameter(),
            (dx, dy) -> ejecta * Math.exp(-(dx * dx + dy * dy) / width));
      }
    }
    float[] pixels = new float[side * side];
    for (int i = 0; i < pixels.length; i++) {
      int at = FINE * ((i / side + MARGIN) * cells + i % side + MARGIN);
      pixels[i] =
          (1 + albedo[i])
              * (radiance[at] + radiance[at + 1] + radiance[at + cells] + radiance[at + cells + 1])
              / 4;
    }
    return new OrbitalScene(
        new FloatImage(side, side, pixels),
        light,
        craters.stream()
            .filter(crater -> Bounds.of(picture).contains(crater.centre().x(), crater.centre().y()))
            .toList());
  }

  /** Most craters are worn, as on ground where as many are erased as are made. */
  private static List<Crater> dig(float[] heights, Grid grid, RandomGenerator random) {
    double density = logUniform(random, 0.05, 0.2);
    double worn = random.nextDouble(1.3, 3.5);
    double soft = random.nextDouble(0.3, 0.6);
    Bounds area = Bounds.of(grid).grow(60);
    SizeFrequencyLaw law = new SizeFrequencyLaw(density, SMALLEST, LARGEST);
    List<Crater> listed = new ArrayList<>();
    for (int i = 0; i < law.perSquareMetre() * area.width() * area.height(); i++) {
      MapPoint centre =
          new MapPoint(
              random.nextDouble(area.minX(), area.maxX()),
              random.nextDouble(area.minY(), area.maxY()));
      double diameter = law.drawDiameter(random);
      double freshness = Math.pow(random.nextDouble(), worn);
      double depth = diameter * 0.022 * Math.pow(8, freshness);
      double blur = 0.02 + soft * (1 - 0.55 * freshness) * random.nextDouble(1.2);
      double[] profile = profile(blur, random);
      double oval = 0.045 * random.nextGaussian();
      double skew = 0.045 * random.nextGaussian();
      OrbitalRenderer.add(
          heights,
          grid,
          centre,
          RADII * diameter / 2,
          (dx, dy) -> {
            double at =
                2
                    * STEPS
                    / diameter
                    * Math.sqrt(
                        Math.abs(
                            dx * dx * (1 + 2 * oval)
                                + dy * dy * (1 - 2 * oval)
                                + 4 * skew * dx * dy));
            int step = (int) at;
            return step + 1 >= profile.length
                ? 0
                : depth * (profile[step] + (at - step) * (profile[step + 1] - profile[step]));
          });
      if (diameter >= SMALLEST_LISTED) {
        listed.add(new Crater(centre, diameter, OptionalDouble.of(depth)));
      }
    }
    return listed;
  }

  /**
   * A bowl of depth 1 inside a raised rim, smoothed over so many radii as wear would. The bowl lies
   * between a cone and a flat-floored pan.
   */
  private static double[] profile(double blur, RandomGenerator random) {
    double rim = random.nextDouble(0.03, 0.22);
    double pan = random.nextDouble(-0.9, 0.1);
    // Wear moves the visible brink outwards, and a diameter is measured there.
    double brink = 1 / (1 + 1.1 * blur);
    double[] heights = new double[RADII * STEPS];
    for (int i = 0; i < heights.length; i++) {
      double radii = (double) i / STEPS / brink;
      double outside = Math.max(0, 2 - radii);
      heights[i] =
          radii < 1
              ? rim - 1 + radii * radii * (1 + pan * (radii - 1))
              : rim * outside * outside * outside;
    }
    int reach = (int) Math.round(blur * STEPS);
    for (int pass = 0; pass < 2; pass++) {
      double[] before = heights.clone();
      double sum = 0;
      for (int i = -reach; i <= reach; i++) {
        sum += before[Math.abs(i)];
      }
      for (int i = 0; i < heights.length; i++) {
        heights[i] = sum / (2 * reach + 1);
        sum += before[Math.min(before.length - 1, i + reach + 1)] - before[Math.abs(i - reach)];
      }
    }
    double depth = heights[STEPS] - heights[0];
    return DoubleStream.of(heights).map(height -> height / depth).toArray();
  }

  private static void scatterRocks(float[] heights, Grid grid, RandomGenerator random) {
    Bounds area = Bounds.of(grid);
    double count = area.width() * area.height() * logUniform(random, 1e-5, 2e-3);
    for (int i = 0; i < count; i++) {
      SurfaceFeature rock =
          new SurfaceFeature.Rock(
              new MapPoint(
                  random.nextDouble(area.minX(), area.maxX()),
                  random.nextDouble(area.minY(), area.maxY())),
              Math.min(10, 0.9 / Math.sqrt(1 - random.nextDouble())));
      OrbitalRenderer.add(
          heights, grid, rock.centre(), rock.reach(), (dx, dy) -> 0.6 * rock.height(dx, dy));
    }
  }

  /** Gaussian values on a lattice of so many cells, joined by quadratic B-splines. */
  private static void addNoise(
      float[] values, int side, double spacing, double amplitude, RandomGenerator random) {
    int nodes = (int) (side / spacing) + 4;
    double offset = random.nextDouble();
    double[][] lines = new double[nodes][side];
    for (double[] line : lines) {
      double[] knots = DoubleStream.generate(random::nextGaussian).limit(nodes).toArray();
      for (int i = 0; i < side; i++) {
        double at = i / spacing + offset;
        int node = (int) at;
        line[i] = spline(knots[node], knots[node + 1], knots[node + 2], at - node);
      }
    }
    for (int row = 0; row < side; row++) {
      double at = row / spacing + offset;
      int node = (int) at;
      for (int i = 0; i < side; i++) {
        values[row * side + i] +=
            (float)
                (amplitude
                    * spline(lines[node][i], lines[node + 1][i], lines[node + 2][i], at - node));
      }
    }
  }

  private static double spline(double before, double here, double after, double share) {
    return here
        + (before - here) * (1 - share) * (1 - share) / 2
        + (after - here) * share * share / 2;
  }

  private static double logUniform(RandomGenerator random, double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }
}
