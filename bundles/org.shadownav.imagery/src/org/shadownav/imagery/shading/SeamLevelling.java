package org.shadownav.imagery.shading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shadownav.api.FloatImage;
import org.shadownav.base.statistics.Percentiles;

/**
 * Takes the steps at a mosaic's seams out of a tile, since they hide the craters beside them. The
 * seams' lines divide the tile into parts. Beginning with the one that varies most along them, each
 * part in turn is given the brightness and the contrast that its neighbours have along their
 * border.
 */
public final class SeamLevelling {
  /** Pixels from a seam at which brightness is compared, and to which contrast is. */
  private static final int NEAR = 2;

  private static final int FAR = 14;

  private final int width;
  private final int height;
  private final float[] values;
  private final List<Seam> seams;

  /** For each pixel, a bit for each seam on whose brighter side it is. */
  private final int[] parts;

  private final List<Crossing> crossings = new ArrayList<>();

  /** The pixels in a row from a point of a seam into one part, and into the part across it. */
  private record Crossing(int[] own, int[] other) {}

  private SeamLevelling(FloatImage tile, List<Seam> seams) {
    width = tile.width();
    height = tile.height();
    values = tile.toArray();
    this.seams = seams;
    parts = new int[values.length];
    for (int i = 0; i < parts.length; i++) {
      for (Seam seam : seams) {
        parts[i] = 2 * parts[i] + (distance(seam, i) > 0 ? 1 : 0);
      }
    }
    seams.forEach(this::addCrossings);
  }

  /** Empty if it has no seam. */
  public static Optional<FloatImage> of(FloatImage tile) {
    List<Seam> seams = Seam.allIn(tile);
    return seams.isEmpty()
        ? Optional.empty()
        : Optional.of(new SeamLevelling(tile, seams).levelled());
  }

  private double distance(Seam seam, int pixel) {
    return seam.distance(pixel % width + 0.5, Math.floorDiv(pixel, width) + 0.5);
  }

  /** The pixel that is so far from another, at right angles to a seam; -1 if it is off the tile. */
  private int across(Seam seam, int pixel, double pixels) {
    long column = Math.round(pixel % width + pixels * seam.cos());
    long row = Math.round(Math.floorDiv(pixel, width) + pixels * seam.sin());
    return column < 0 || row < 0 || column >= width || row >= height
        ? -1
        : (int) (row * width + column);
  }

  private void addCrossings(Seam seam) {
    for (int i = 0; i < values.length; i++) {
      if (Math.abs(distance(seam, i) - 0.5) <= 0.5) {
        int[] ahead = row(seam, i, 1);
        int[] behind = row(seam, i, -1);
        if (ahead.length > 1 && behind.length > 1) {
          crossings.addAll(List.of(new Crossing(ahead, behind), new Crossing(behind, ahead)));
        }
      }
    }
  }

  /** It ends at a blank, and where it nears another seam. */
  private int[] row(Seam seam, int from, int side) {
    return IntStream.rangeClosed(NEAR, FAR)
        .map(step -> across(seam, from, side * (step + 0.5) - distance(seam, from)))
        .takeWhile(pixel -> pixel >= 0 && !Float.isNaN(values[pixel]) && seamAt(pixel).isEmpty())
        .toArray();
  }

  private Optional<Seam> seamAt(int pixel) {
    for (Seam seam : seams) {
      if (Math.abs(distance(seam, pixel)) < Seam.HALF_WIDTH) {
        return Optional.of(seam);
      }
    }
    return Optional.empty();
  }

  private FloatImage levelled() {
    Map<Integer, Double> varying = new TreeMap<>();
    for (Crossing crossing : crossings) {
      varying.merge(parts[crossing.own()[0]], variation(crossing.own()), Double::sum);
    }
    Set<Integer> done = new HashSet<>();
    varying.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .ifPresent(most -> done.add(most.getKey()));
    for (List<Crossing> border = nextBorder(done); !border.isEmpty(); border = nextBorder(done)) {
      done.add(parts[border.get(0).own()[0]]);
      match(border);
    }
    float[] joined = values.clone();
    for (int i = 0; i < joined.length; i++) {
      int pixel = i;
      joined[i] =
          Float.isNaN(values[i])
              ? values[i]
              : seamAt(i).map(seam -> bridged(seam, pixel)).orElse(values[i]);
    }
    return new FloatImage(width, height, joined);
  }

  /** The longest that one part has with those that are done. */
  private List<Crossing> nextBorder(Set<Integer> done) {
    return crossings.stream()
        .filter(one -> !done.contains(parts[one.own()[0]]) && done.contains(parts[one.other()[0]]))
        .collect(
            Collectors.groupingBy(one -> parts[one.own()[0]], TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .max(Comparator.comparingInt(List::size))
        .orElse(List.of());
  }

  /** The mean step between pixels in a row. */
  private double variation(int[] row) {
    return IntStream.range(1, row.length)
        .mapToDouble(i -> Math.abs(values[row[i]] - values[row[i - 1]]))
        .average()
        .orElse(0);
  }

  private void match(List<Crossing> border) {
    double own = Percentiles.of(border, one -> variation(one.own())).median();
    double other = Percentiles.of(border, one -> variation(one.other())).median();
    boolean comparable = own > 0 && other > 0;
    double gain = comparable ? other / own : 1;
    double rise =
        !comparable
            ? 0
            : Percentiles.of(border, one -> values[one.other()[0]] - gain * values[one.own()[0]])
                .median();
    int part = parts[border.get(0).own()[0]];
    // A part of one value is a collar, which is no ground to compare with.
    float collar = own > 0 ? Float.NaN : values[border.get(border.size() / 2).own()[0]];
    for (int i = 0; i < values.length; i++) {
      if (parts[i] == part) {
        values[i] = values[i] == collar ? Float.NaN : (float) (gain * values[i] + rise);
      }
    }
  }

  /** A pixel on a seam may be of either picture, so it is interpolated. */
  private float bridged(Seam seam, int pixel) {
    double sum = 0;
    double weights = 0;
    for (int side = -1; side <= 1; side += 2) {
      int[] row = row(seam, pixel, side);
      double weight = NEAR + 0.5 + side * distance(seam, pixel);
      sum += row.length == 0 ? 0 : weight * values[row[0]];
      weights += row.length == 0 ? 0 : weight;
    }
    return (float) (sum / weights);
  }
}
