package org.shadownav.imagery.shading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.shadownav.api.FloatImage;
import org.shadownav.api.FoundCrater;
import org.shadownav.api.MapPoint;

/** Tells which part of a tile lies under which of several lights. */
public final class LightMap {
  /** Blocks (σ) over which the evidence is summed. */
  private static final double SPREAD = 1.2;

  private static final int REACH = 3;
  private static final double CLEAR_LEAD = 2;

  private static final int MOST_LIGHTS = 4;

  /** The share of a picture that a light must have to be named. */
  private static final double NAMED = 0.04;

  private LightMap() {}

  /** The lights that some blocks have, the most usual first. */
  public static List<Double> usual(double[] azimuths) {
    return clusters(azimuths, Math.max(1, NAMED * azimuths.length));
  }

  /** The mean of each group of like azimuths that has so many members, the largest first. */
  static List<Double> clusters(double[] azimuths, double least) {
    int[] counts = new int[360];
    double[] excess = new double[360];
    for (double azimuth : azimuths) {
      counts[Math.floorMod(Math.round(azimuth), 360)]++;
      excess[Math.floorMod(Math.round(azimuth), 360)] += azimuth - Math.round(azimuth);
    }
    IntFunction<IntStream> near =
        middle ->
            IntStream.range(0, 360)
                .filter(degree -> Shading.apart(degree, middle) < Shading.SAME_LIGHT / 2);
    List<Double> found = new ArrayList<>();
    while (found.size() < MOST_LIGHTS) {
      int middle =
          IntStream.range(0, 360)
              .boxed()
              .max(Comparator.comparingInt(degree -> near.apply(degree).map(i -> counts[i]).sum()))
              .orElseThrow();
      int members = near.apply(middle).map(i -> counts[i]).sum();
      if (members < least) {
        break;
      }
      double mean =
          middle
              + near.apply(middle)
                      .mapToDouble(i -> excess[i] + counts[i] * Math.IEEEremainder(i - middle, 360))
                      .sum()
                  / members;
      found.add((mean + 360) % 360);
      IntStream.range(0, 360)
          .filter(degree -> Shading.apart(degree, mean) < Shading.SAME_LIGHT)
          .forEach(
              i -> {
                counts[i] = 0;
                excess[i] = 0;
              });
    }
    return found;
  }

  /** What a crater says for the light under which it was found. */
  public static double evidence(FoundCrater found) {
    return Math.pow(found.confidence(), 4);
  }

  /**
   * The azimuth of each block's light: the one that its surroundings' shading fits best, and under
   * which the most craters are found there. Smooth ground can be skewed either way, so of two
   * opposite lights the weaker stays only if its own part has far more craters under it.
   *
   * @param found under each light, with the tile's top left corner as the origin
   * @param resolution metres in a pixel
   */
  public static FloatImage of(
      Shading shading, Map<Double, List<FoundCrater>> found, double resolution) {
    FloatImage lights = best(shading, found, resolution);
    // The evidence for the second light in the part that the first has.
    ToDoubleBiFunction<Double, Double> within =
        (part, light) ->
            found.getOrDefault(light, List.of()).stream()
                .filter(crater -> isUnder(lights, part, crater, resolution))
                .mapToDouble(LightMap::evidence)
                .sum();
    Map<Double, List<FoundCrater>> kept = new LinkedHashMap<>(found);
    kept.keySet()
        .removeIf(
            own ->
                found.keySet().stream()
                    .anyMatch(
                        other ->
                            Shading.apart(own, other + 180) < Shading.SAME_LIGHT
                                && within.applyAsDouble(other, other)
                                    > within.applyAsDouble(own, own)
                                && within.applyAsDouble(own, own)
                                    < CLEAR_LEAD * (within.applyAsDouble(own, other) + 1)));
    return kept.size() == found.size() ? lights : best(shading, kept, resolution);
  }

  /** Whether a crater lies in the part that has a light. */
  public static boolean isUnder(
      FloatImage lights, double azimuth, FoundCrater found, double resolution) {
    MapPoint centre = found.crater().centre();
    return at(lights, centre.x() / resolution, -centre.y() / resolution) == (float) azimuth;
  }

  private static FloatImage best(
      Shading shading, Map<Double, List<FoundCrater>> found, double resolution) {
    int count = shading.columns * shading.rows;
    float[] lights = new float[count];
    double[] best = new double[count];
    Arrays.fill(best, Double.NEGATIVE_INFINITY);
    found.forEach(
        (azimuth, craters) -> {
          double[] fits =
              IntStream.range(0, count).mapToDouble(i -> shading.fit(i, azimuth)).toArray();
          for (FoundCrater crater : craters) {
            MapPoint centre = crater.crater().centre();
            fits[
                    block(-centre.y() / resolution, shading.rows) * shading.columns
                        + block(centre.x() / resolution, shading.columns)] +=
                evidence(crater);
          }
          for (int i = 0; i < count; i++) {
            double sum = around(fits, i, shading);
            lights[i] = sum > best[i] ? azimuth.floatValue() : lights[i];
            best[i] = Math.max(best[i], sum);
          }
        });
    return new FloatImage(shading.columns, shading.rows, lights);
  }

  private static double around(double[] fits, int block, Shading shading) {
    double sum = 0;
    for (int down = -REACH; down <= REACH; down++) {
      for (int across = -REACH; across <= REACH; across++) {
        int column = block % shading.columns + across;
        int row = block / shading.columns + down;
        if (column >= 0 && row >= 0 && column < shading.columns && row < shading.rows) {
          sum +=
              fits[row * shading.columns + column]
                  * Math.exp(-(across * across + down * down) / (2 * SPREAD * SPREAD));
        }
      }
    }
    return sum;
  }

  /** The value of the block that holds a position in pixels. */
  public static float at(FloatImage blocks, double column, double row) {
    return blocks.get(block(column, blocks.width()), block(row, blocks.height()));
  }

  /** The same, interpolated between the blocks' centres. */
  public static float between(FloatImage blocks, double column, double row) {
    double x = column - Shading.BLOCK / 2.0;
    double y = row - Shading.BLOCK / 2.0;
    double across = x / Shading.BLOCK - Math.floor(x / Shading.BLOCK);
    double down = y / Shading.BLOCK - Math.floor(y / Shading.BLOCK);
    return (float)
        ((1 - down) * ((1 - across) * at(blocks, x, y) + across * at(blocks, x + Shading.BLOCK, y))
            + down
                * ((1 - across) * at(blocks, x, y + Shading.BLOCK)
                    + across * at(blocks, x + Shading.BLOCK, y + Shading.BLOCK)));
  }

  /** A tile with its dim parts raised, as {@link Shading#gains} has them. */
  public static FloatImage levelled(FloatImage tile) {
    FloatImage gains = new Shading(tile).gains();
    float[] factors = gains.toArray();
    if (IntStream.range(0, factors.length).allMatch(i -> factors[i] == 1)) {
      return tile;
    }
    float[] values = tile.toArray();
    for (int i = 0; i < values.length; i++) {
      values[i] *= between(gains, i % tile.width() + 0.5, Math.floorDiv(i, tile.width()) + 0.5);
    }
    return new FloatImage(tile.width(), tile.height(), values);
  }

  private static int block(double pixels, int blocks) {
    return (int) Math.max(0, Math.min(blocks - 1, pixels / Shading.BLOCK));
  }
}
