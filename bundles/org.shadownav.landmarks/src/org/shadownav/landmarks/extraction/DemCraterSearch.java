package org.shadownav.landmarks.extraction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.base.Progress;
import org.shadownav.gis.Bounds;
import org.shadownav.terrain.Terrain;

/**
 * The craters that a DEM resolves. It is searched in tiles, at each doubling of its cells, as they
 * are asked for, so a route across a huge DEM costs no more than one across a small one. Safe to
 * use from many threads.
 */
public final class DemCraterSearch {
  /** Metres. A wider crater has no crest that a rover could make out, and is no landmark. */
  public static final double WIDEST_LANDMARK = 1000;

  /** Metres. An extracted crater that is wider than this is misplaced in proportion. */
  public static final double EXACT_UP_TO = 50;

  /** Cells across the smallest crater. The dimples that laser spots leave are smaller. */
  private static final double SMALLEST = 8.5;

  /** A tile's side, and the radii that are tried in it, in the cells of its level. */
  private static final int TILE = 96;

  private static final double[] RADII = {4.6, 5.8, 7.3};

  /** No crater that a level yields is wider or further from its tile, in that level's cells. */
  private static final int WIDEST = 24;

  /** Over a quarter of that, so that only neighbouring levels can yield the same crater. */
  private static final double NARROWEST = 6.5;

  private static final int MARGIN = 10;
  private static final int RING = 12;

  /** A hollow is surveyed if it is this deep for each unit of its radius. */
  private static final double HOLLOW = 0.04;

  /** Mirrored guesses can be equally sharp, and one of them must still win. */
  private static final Comparator<RadialRimFit.Found> SHARPER =
      Comparator.comparingDouble(RadialRimFit.Found::sharpness)
          .thenComparingDouble(found -> found.crater().centre().x())
          .thenComparingDouble(found -> found.crater().centre().y());

  private final Terrain terrain;
  private final int levels;
  private final Map<Tile, List<RadialRimFit.Found>> surveyed = new ConcurrentHashMap<>();
  private final Map<Tile, List<Crater>> distinct = new ConcurrentHashMap<>();

  private record Tile(int level, int column, int row) {}

  public DemCraterSearch(Terrain terrain) {
    this.terrain = terrain;
    double side = Math.min(terrain.bounds().width(), terrain.bounds().height());
    levels = Math.max(0, 1 + Math.getExponent(side / smallest()));
  }

  public Terrain terrain() {
    return terrain;
  }

  /** The standard deviation of an extracted crater's place on each axis, in metres. */
  public static double misplacement(double diameter, double mapError) {
    return mapError * Math.max(1, diameter / EXACT_UP_TO);
  }

  /** Metres across the smallest crater that can be found. */
  public double smallest() {
    return SMALLEST * terrain.content().metres();
  }

  /** Searches the whole DEM, on all cores. The widest come first. */
  public List<Crater> all(Progress progress) {
    return within(terrain.bounds(), 0, Double.MAX_VALUE, progress);
  }

  /** The same for some range of diameters, in and around a rectangle. */
  public List<Crater> within(Bounds bounds, double narrowest, double widest, Progress progress) {
    List<Tile> tiles =
        IntStream.range(0, levels)
            .filter(level -> RADII[0] * cell(level) < widest && WIDEST * cell(level) >= narrowest)
            .boxed()
            .flatMap(level -> tiles(level, bounds).stream())
            .toList();
    AtomicInteger done = new AtomicInteger();
    return tiles.parallelStream()
        .flatMap(
            tile -> {
              progress.reached((double) done.getAndIncrement() / tiles.size());
              return cratersOf(tile).stream();
            })
        .filter(crater -> crater.diameter() >= narrowest && crater.diameter() <= widest)
        .sorted(Comparator.comparingDouble(crater -> -crater.diameter()))
        .toList();
  }

  /** The craters of some range of diameters whose rims pass within a distance of a point. */
  public List<Crater> near(MapPoint point, double distance, double narrowest, double widest) {
    List<Crater> found = new ArrayList<>();
    for (int level = 0; level < levels && RADII[0] * cell(level) < widest; level++) {
      double reach = distance + (WIDEST / 2.0 + MARGIN) * cell(level);
      for (Tile tile :
          WIDEST * cell(level) < narrowest
              ? List.<Tile>of()
              : tiles(level, Bounds.at(point).grow(reach))) {
        for (Crater crater : cratersOf(tile)) {
          if (crater.distanceToRim(point) <= distance
              && crater.diameter() >= narrowest
              && crater.diameter() <= widest) {
            found.add(crater);
          }
        }
      }
    }
    return found;
  }

  /** Whether two records are of one crater. */
  public static boolean areOne(Crater first, Crater second) {
    double smaller = Math.min(first.diameter(), second.diameter());
    return first.centre().distanceTo(second.centre()) < 0.3 * smaller
        && Math.max(first.diameter(), second.diameter()) < 1.6 * smaller;
  }

  private double cell(int level) {
    return terrain.content().metres() * (1 << level);
  }

  private List<Tile> tiles(int level, Bounds wanted) {
    Bounds all = terrain.bounds();
    Bounds part = wanted.within(all);
    double side = TILE * cell(level);
    List<Tile> tiles = new ArrayList<>();
    for (int row = (int) ((part.minY() - all.minY()) / side);
        row * side < part.maxY() - all.minY();
        row++) {
      for (int column = (int) ((part.minX() - all.minX()) / side);
          column * side < part.maxX() - all.minX();
          column++) {
        tiles.add(new Tile(level, column, row));
      }
    }
    return tiles;
  }

  /** Several guesses lead to one crater, from other tiles and levels too. The sharpest stands. */
  private List<Crater> cratersOf(Tile tile) {
    return distinct.computeIfAbsent(
        tile,
        key ->
            survey(tile).stream()
                .filter(found -> !isOutdone(found, tile))
                .map(RadialRimFit.Found::crater)
                .distinct()
                .toList());
  }

  private boolean isOutdone(RadialRimFit.Found found, Tile tile) {
    return IntStream.range(Math.max(0, tile.level() - 1), Math.min(levels, tile.level() + 2))
        .boxed()
        .flatMap(
            level ->
                tiles(
                    level,
                    Bounds.at(found.crater().centre())
                        .grow(found.crater().diameter() / 2 + MARGIN * cell(level)))
                    .stream())
        .flatMap(other -> survey(other).stream())
        .anyMatch(
            other -> SHARPER.compare(other, found) > 0 && areOne(other.crater(), found.crater()));
  }

  private List<RadialRimFit.Found> survey(Tile tile) {
    return surveyed.computeIfAbsent(tile, this::search);
  }

  private List<RadialRimFit.Found> search(Tile tile) {
    double cell = cell(tile.level());
    int side = TILE + 2 * MARGIN;
    MapPoint corner =
        new MapPoint(terrain.bounds().minX(), terrain.bounds().minY())
            .plus(
                (tile.column() * TILE - MARGIN + 0.5) * cell,
                (tile.row() * TILE - MARGIN + 0.5) * cell);
    double[] heights = new double[side * side];
    Arrays.setAll(
        heights,
        i ->
            terrain.overview(
                corner.x() + i % side * cell, corner.y() + Math.floorDiv(i, side) * cell, cell));
    List<RadialRimFit.Found> found = new ArrayList<>();
    for (double radius : RADII) {
      double[] depths = depths(heights, side, radius);
      for (int row = MARGIN; row < side - MARGIN; row++) {
        for (int column = MARGIN; column < side - MARGIN; column++) {
          if (depths[row * side + column] > HOLLOW * radius * cell
              && isPeak(depths, side, row * side + column)) {
            MapPoint guess = corner.plus(column * cell, row * cell);
            RadialRimFit.of(terrain, guess, radius * cell)
                .filter(
                    rim ->
                        rim.crater().diameter() >= Math.max(smallest(), NARROWEST * cell)
                            && rim.crater().diameter() <= WIDEST * cell
                            && rim.crater().centre().distanceTo(guess) < radius * cell)
                .ifPresent(found::add);
          }
        }
      }
    }
    return found;
  }

  /** How far each cell lies below a ring around it. Opposite points go in pairs, to cancel tilt. */
  private static double[] depths(double[] heights, int side, double radius) {
    int[] ring = new int[RING / 2];
    Arrays.setAll(
        ring,
        i ->
            (int)
                (Math.round(radius * Math.sin(2 * Math.PI * i / RING)) * side
                    + Math.round(radius * Math.cos(2 * Math.PI * i / RING))));
    double[] depths = new double[heights.length];
    for (int at = (MARGIN - 2) * (side + 1);
        at < heights.length - (MARGIN - 2) * (side + 1);
        at++) {
      double sum = 0;
      int pairs = 0;
      for (int offset : ring) {
        double pair = heights[at + offset] + heights[at - offset];
        sum += Double.isNaN(pair) ? 0 : pair;
        pairs += Double.isNaN(pair) ? 0 : 1;
      }
      depths[at] =
          sum / (2 * pairs)
              - (heights[at - 1] + heights[at + 1] + heights[at - side] + heights[at + side]) / 4;
    }
    return depths;
  }

  private static boolean isPeak(double[] values, int side, int at) {
    for (int i = 0; i < 9; i++) {
      if (values[at + (i / 3 - 1) * side + i % 3 - 1] > values[at]) {
        return false;
      }
    }
    return true;
  }
}
