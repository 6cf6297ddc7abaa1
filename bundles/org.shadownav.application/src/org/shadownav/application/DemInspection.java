package org.shadownav.application;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.terrain.GeographicSampler;
import org.shadownav.terrain.ReprojectedDem;
import org.shadownav.terrain.Terrain;

/** The known heights of a DEM, read in every {@code step}th row and column. */
public record DemInspection(DoubleSummaryStatistics heights, int step, long unknownCells) {
  /** A larger DEM is described from a sample of its cells, so that the answer takes seconds. */
  private static final double MOST_CELLS = 3e8;

  private static final int SAMPLE_STEP = 16;

  /** What is known of one place. The point is in the DEM's own projection. */
  public record Sample(Place place, MapPoint point, boolean isOnDem, double height, double slope) {
    public static Sample at(Place place, Terrain terrain) {
      Terrain stored = terrain.stored();
      MapPoint point = stored.projection().toMap(place);
      double own = new GeographicSampler(stored).height(place);
      Terrain near =
          ReprojectedDem.isWide(stored) && !Double.isNaN(own)
              ? ReprojectedDem.of(stored, Optional.of(place))
              : terrain;
      MapPoint onPlane = near.projection().toMap(place);
      return new Sample(
          place,
          point,
          stored.contains(point),
          Double.isNaN(own) ? near.height(onPlane) : own,
          near.slope(onPlane));
    }
  }

  /** Reads a sample of a very large DEM's cells, unless all are asked for by {@code exact}. */
  public static DemInspection of(Terrain terrain, boolean exact, TaskMonitor monitor) {
    Grid grid = terrain.grid();
    int step = exact || (double) grid.columns() * grid.rows() <= MOST_CELLS ? 1 : SAMPLE_STEP;
    DoubleSummaryStatistics known =
        monitor.run("Reading", progress -> terrain.knownHeights(step, progress));
    long read = (long) ((grid.columns() - 1) / step + 1) * ((grid.rows() - 1) / step + 1);
    return new DemInspection(known, step, (read - known.getCount()) * step * step);
  }

  /** How the site's catalogue and some route files are interpreted. */
  public static List<String> importNotes(OpenSite site, List<Path> routes) {
    OpenSite more = site;
    for (Path file : routes) {
      more = more.plusRoutes(file, route -> {});
    }
    return more.notes();
  }
}
