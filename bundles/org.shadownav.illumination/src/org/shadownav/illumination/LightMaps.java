package org.shadownav.illumination;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shadownav.api.Grid;
import org.shadownav.api.Projection;
import org.shadownav.base.Progress;
import org.shadownav.terrain.Raster;

/**
 * The light on each cell of a patch.
 *
 * @param psr 1 where no part of the Sun ever shows in the whole cycle, else 0
 * @param sunlit the mean share of the Sun's disc that shows
 * @param earth the share of the time in which the Earth's centre shows
 * @param night hours: the longest time with no part of the Sun
 */
public record LightMaps(Raster psr, Raster sunlit, Raster earth, Raster night) {
  private static final int ROWS_PER_TASK = 16;

  /** Takes them from the user's cache, or works them out and leaves them there. */
  public static LightMaps cached(
      HorizonSweep sweep, TimeSpan span, double observerHeight, Progress progress) {
    LightCache cache = new LightCache(sweep.fingerprint() + " " + span + " " + observerHeight);
    return cache
        .read(sweep.grid())
        .orElseGet(() -> cache.keep(of(sweep, span, observerHeight, progress)));
  }

  /** Works them out, for an observer so many metres above the ground. */
  public static LightMaps of(
      HorizonSweep sweep, TimeSpan span, double observerHeight, Progress progress) {
    Grid grid = sweep.grid();
    TangentPlane tangentPlane = sweep.tangentPlane;
    List<Sky> skies = span.skies();
    List<VisibilityTable> sun =
        VisibilityTable.of(
            skies.parallelStream().map(sky -> tangentPlane.see(sky.sun)).toList(),
            SkyDirection.SUN_RADIUS);
    List<VisibilityTable> earth =
        VisibilityTable.of(
            skies.parallelStream().map(sky -> tangentPlane.see(sky.earth)).toList(), 0);
    double[] highest = tangentPlane.highestSun();
    LongestNight nights = new LongestNight(tangentPlane, grid, span);
    int cells = grid.columns() * grid.rows();
    float[] pitches = new float[cells];
    float[] sunlit = new float[cells];
    float[] earthlit = new float[cells];
    float[] lowest = new float[cells];
    Arrays.fill(lowest, 2);
    for (int turned = 0; turned < SkyDirection.AZIMUTHS; turned++) {
      progress.reached((double) turned / SkyDirection.AZIMUTHS);
      int azimuth = nights.azimuth(turned);
      LongestNight.AzimuthStep turn = nights.turn(turned);
      float top = (float) highest[azimuth];
      PitchRange range =
          turn.widen(sun.get(azimuth).widen(earth.get(azimuth).widen(new PitchRange(top, top))));
      sweep.horizons(azimuth, observerHeight, range, pitches);
      IntStream.range(0, (grid.rows() - 1) / ROWS_PER_TASK + 1)
          .parallel()
          .flatMap(
              task ->
                  IntStream.range(
                      task * ROWS_PER_TASK, Math.min(grid.rows(), (task + 1) * ROWS_PER_TASK)))
          .forEach(
              row -> {
                int from = row * grid.columns();
                int to = from + grid.columns();
                sun.get(azimuth).add(pitches, sunlit, from, to);
                earth.get(azimuth).add(pitches, earthlit, from, to);
                lower(lowest, pitches, top, from, to);
                turn.add(pitches, row);
              });
    }
    for (int i = 0; i < cells; i++) {
      lowest[i] = lowest[i] >= 0 ? 1 : 0;
      sunlit[i] = Math.min(1 - lowest[i], sunlit[i]);
      earthlit[i] = Math.min(1, earthlit[i]);
    }
    return new LightMaps(
        sweep.masked(lowest),
        sweep.masked(sunlit),
        sweep.masked(earthlit),
        sweep.masked(nights.hours()));
  }

  /** Updates each cell's least margin of the horizon above the Sun's highest elevation. */
  private static void lower(float[] lowest, float[] pitches, float top, int from, int to) {
    for (int i = from; i < to; i++) {
      lowest[i] = Math.min(lowest[i], pitches[i] - top);
    }
  }

  List<Raster> all() {
    return List.of(psr, sunlit, earth, night);
  }

  /** Square metres of the sphere that lie in permanent shadow. */
  public double psrArea(Projection projection) {
    Grid grid = psr.grid();
    return IntStream.range(0, psr.size())
        .filter(cell -> psr.get(cell) == 1)
        .mapToDouble(
            cell -> projection.scaleAt(grid.centreOf(cell % grid.columns(), cell / grid.columns())))
        .map(scale -> grid.cellWidth() * grid.cellHeight() / (scale * scale))
        .sum();
  }
}
