package org.shadownav.perception;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How well the ground and a detector's edges bear out a rim along any circle. No profile is
 * assumed: a rim is a convex break of slope, with lower ground inside it and an edge along its near
 * side.
 */
final class RimEvidence {
  /** Ground that is no crater bends by about this share of a circle's radius. */
  private static final double ROUGHNESS = 0.012;

  /** The error of disparity, in pixels. */
  private static final double STEREO_NOISE = 0.3;

  /** Radii by which the edge of an uneven crater may miss its circle. */
  private static final double UNEVENNESS = 0.07;

  private static final double EDGE_WEIGHT = 0.8;

  /**
   * The break of slope is in a measure that is 0 for level ground, and nearly 3 for a fresh crater.
   *
   * @param relief the break of slope, over the whole ring
   * @param weakest the same over the near side, the far side or the two flanks, whichever has least
   * @param agreement the share of the known ring that has a break of slope
   * @param edge the share of the near side that has an edge, counting for more in a wide crater
   */
  record Support(double relief, double weakest, double agreement, double edge) {
    double score() {
      return relief + EDGE_WEIGHT * edge;
    }
  }

  /**
   * The ground within a circle. Lengths are in radii.
   *
   * @param depth of the floor below the rim
   * @param roughness how far the rim strays from a plane
   * @param tilt the slope of that plane
   * @param seen the share of the wall that stereo saw
   */
  record Hollow(double depth, double roughness, double tilt, double seen) {}

  final ElevationMap map;
  private final PolarGrid grid;
  private final float[] smooth;

  /** Metres from each cell to the nearest edge on its bearing. */
  private final float[] toEdge;

  /** The confidence in that edge. */
  private final float[] trust;

  RimEvidence(ElevationMap map, List<RangedEdge> edges) {
    this.map = map;
    grid = map.grid;
    smooth = smoothed(map.heights);
    toEdge = new float[smooth.length];
    Arrays.fill(toEdge, 1e4f);
    double[] ranges = IntStream.range(0, grid.rows()).mapToDouble(grid::range).toArray();
    trust = new float[smooth.length];
    Arrays.fill(trust, 1);
    for (RangedEdge edge : edges) {
      long column = Math.round(grid.column(edge.point().bearing()));
      double range = edge.point().range();
      float confidence = (float) edge.confidence();
      for (int row = 0; row < grid.rows() && column >= 0 && column < grid.columns(); row++) {
        int cell = (int) column * grid.rows() + row;
        float distance = (float) Math.abs(ranges[row] - range);
        // A doubtful edge does not displace a surer one that is only a few cells further off.
        double few = 3 * PolarGrid.STEP * ranges[row];
        if ((distance + few) * trust[cell] < (toEdge[cell] + few) * confidence) {
          toEdge[cell] = distance;
          trust[cell] = confidence;
        }
      }
    }
  }

  /** The mean of the known cells among each nine. */
  private float[] smoothed(float[] heights) {
    float[] result = heights.clone();
    for (int cell = grid.rows() + 1; cell < heights.length - grid.rows() - 1; cell++) {
      float sum = 0;
      int count = 0;
      for (int near = 0; near < 9; near++) {
        float height = heights[cell + (near / 3 - 1) * grid.rows() + near % 3 - 1];
        if (!Float.isNaN(height)) {
          sum += height;
          count++;
        }
      }
      result[cell] = count < 5 ? Float.NaN : sum / count;
    }
    return result;
  }

  private float[] ring(float[] layer, float[] offsets, float column, float row) {
    float[] values = new float[RimStencil.DIRECTIONS];
    for (int i = 0; i < values.length; i++) {
      values[i] = grid.at(layer, column + offsets[2 * i], row + offsets[2 * i + 1]);
    }
    return values;
  }

  /** Metres; NaN where unknown. */
  double height(double forward, double left) {
    return grid.at(
        smooth,
        (float) grid.column(Math.atan2(left, forward)),
        (float) grid.row(Math.hypot(forward, left)));
  }

  /** A quick test that spares most of the circles on level ground the full measure. */
  boolean isPromising(RimStencil stencil, double radius, float column, float row) {
    float rise = 0;
    for (int i = 0; i < RimStencil.DIRECTIONS; i += RimStencil.DIRECTIONS / 4) {
      rise += grid.at(smooth, column + stencil.rim()[2 * i], row + stencil.rim()[2 * i + 1]) / 4;
    }
    rise -= grid.at(smooth, column, row);
    int middle = RimStencil.FRONT_POINTS / 2;
    return !(rise < 2 * ROUGHNESS * radius)
        || grid.at(toEdge, (int) column, row + stencil.front()[2 * middle + 1]) < radius / 4;
  }

  Support support(Circle circle) {
    return support(
        RimStencil.of(circle.radius() / circle.range()),
        circle.radius(),
        (float) grid.column(circle.bearing()),
        (float) grid.row(circle.range()));
  }

  Support support(RimStencil stencil, double radius, float column, float row) {
    double range = grid.range(row);
    float[] rim = ring(smooth, stencil.rim(), column, row);
    float[] wall = ring(smooth, stencil.wall(), column, row);
    float[] flank = ring(smooth, stencil.flank(), column, row);
    double[] tilt = tilt(rim);
    double noise = 2 * (ROUGHNESS * radius + STEREO_NOISE * map.heightPerPixel(range));
    double[] sums = new double[3];
    int[] counts = new int[3];
    int known = 0;
    int agreeing = 0;
    for (int i = 0; i < rim.length; i++) {
      int sector = RimStencil.AWAY[i] < -0.6 ? 0 : RimStencil.AWAY[i] > 0.6 ? 1 : 2;
      double slope = tilt[0] * RimStencil.AWAY[i] + tilt[1] * RimStencil.ASIDE[i];
      double inside = rim[i] - wall[i] - slope * (1 - RimStencil.WALL);
      double outside = flank[i] - rim[i] - slope * (RimStencil.FLANK - 1);
      counts[sector]++;
      if (!Double.isNaN(inside)) {
        // A mound is convex too, so the bend counts only as far as the wall rises.
        double bend =
            (Double.isNaN(outside) ? inside / 2 : Math.min(inside - outside, 2 * inside)) / noise;
        // The limit and the root keep one deep sector from outweighing the rest.
        sums[sector] += (bend > 0 ? 2 : -3) * (Math.sqrt(0.25 + Math.min(4, Math.abs(bend))) - 0.5);
        known++;
        agreeing += bend > 0.3 ? 1 : 0;
      }
    }
    return new Support(
        (sums[0] + sums[1] + sums[2]) / rim.length,
        Math.min(sums[0] / counts[0], Math.min(sums[1] / counts[1], sums[2] / counts[2])),
        agreeing / Math.max(1.0, known),
        edgeShare(
                stencil.front(),
                UNEVENNESS * radius + STEREO_NOISE * map.rangePerPixel(range - radius),
                column,
                row)
            * Math.sqrt(Math.sqrt(radius / range / 0.3)));
  }

  private double edgeShare(float[] front, double slack, float column, float row) {
    double sum = 0;
    for (int i = 0; i < RimStencil.FRONT_POINTS; i++) {
      float across = Math.round(column + front[2 * i]);
      float along = row + front[2 * i + 1];
      double miss = grid.at(toEdge, across, along) / slack;
      sum +=
          Double.isNaN(miss)
              ? 0
              : grid.at(trust, across, along) / (1 + miss * miss * (0.5 + 0.25 * miss * miss));
    }
    return sum / RimStencil.FRONT_POINTS;
  }

  Hollow hollow(Circle circle) {
    RimStencil stencil = RimStencil.of(circle.radius() / circle.range());
    float column = (float) grid.column(circle.bearing());
    float row = (float) grid.row(circle.range());
    float[] rim = ring(smooth, stencil.rim(), column, row);
    float[] floor = ring(smooth, stencil.floor(), column, row);
    float[] seen = ring(map.seen, stencil.wall(), column, row);
    double[] tilt = tilt(rim);
    IntToDoubleFunction plane = i -> tilt[0] * RimStencil.AWAY[i] + tilt[1] * RimStencil.ASIDE[i];
    double level = mean(i -> rim[i] - plane.applyAsDouble(i));
    return new Hollow(
        mean(i -> rim[i] - floor[i] - (1 - RimStencil.FLOOR) * plane.applyAsDouble(i))
            / circle.radius(),
        Math.sqrt(mean(i -> Math.pow(rim[i] - plane.applyAsDouble(i) - level, 2)))
            / circle.radius(),
        Math.hypot(tilt[0], tilt[1]) / circle.radius(),
        mean(i -> seen[i]));
  }

  /** Over the directions in which it is known. */
  private static double mean(IntToDoubleFunction value) {
    return IntStream.range(0, RimStencil.DIRECTIONS)
        .mapToDouble(value)
        .filter(Double::isFinite)
        .average()
        .orElse(0);
  }

  /** How much a ring rises from its centre, away and to the left, from its opposite points. */
  private static double[] tilt(float[] ring) {
    // Starting above 0 keeps a ring that is partly unknown near level.
    double cc = 0.3;
    double ss = 0.3;
    double cs = 0;
    double away = 0;
    double aside = 0;
    for (int i = 0; i < RimStencil.DIRECTIONS / 2; i++) {
      double rise = (ring[i] - ring[i + RimStencil.DIRECTIONS / 2]) / 2;
      if (!Double.isNaN(rise)) {
        cc += RimStencil.AWAY[i] * RimStencil.AWAY[i];
        ss += RimStencil.ASIDE[i] * RimStencil.ASIDE[i];
        cs += RimStencil.AWAY[i] * RimStencil.ASIDE[i];
        away += rise * RimStencil.AWAY[i];
        aside += rise * RimStencil.ASIDE[i];
      }
    }
    double determinant = cc * ss - cs * cs;
    return new double[] {
      (away * ss - aside * cs) / determinant, (aside * cc - away * cs) / determinant
    };
  }
}
