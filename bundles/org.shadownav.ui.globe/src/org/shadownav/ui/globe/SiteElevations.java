package org.shadownav.ui.globe;

import gov.nasa.worldwind.geom.Angle;
import gov.nasa.worldwind.geom.LatLon;
import gov.nasa.worldwind.geom.Sector;
import gov.nasa.worldwind.terrain.ZeroElevationModel;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.base.InputException;
import org.shadownav.gis.Bounds;
import org.shadownav.terrain.Terrain;
import org.shadownav.ui.model.document.OpenMission;

/** A site's heights for WorldWind, each tile at the level of detail that it needs. */
final class SiteElevations extends ZeroElevationModel {
  /** Metres. Tiles go on splitting below the DEM's cells, so that what is painted stays sharp. */
  private static final double FINEST = 0.3;

  private static final int EXTREME_SAMPLES = 5;

  private final OpenMission site;
  private final RotatedFrame frame;
  private double detail;

  SiteElevations(OpenMission site, RotatedFrame frame) {
    this.site = site;
    this.frame = frame;
  }

  /** The height anywhere: level beyond the DEM's edge, and from coarser cells over a hole. */
  double height(MapPoint point, double spacing) {
    Terrain terrain = site.terrain();
    Bounds bounds = terrain.bounds();
    double x = Math.max(bounds.minX(), Math.min(bounds.maxX(), point.x()));
    double y = Math.max(bounds.minY(), Math.min(bounds.maxY(), point.y()));
    try {
      for (double coarse = Math.max(spacing, terrain.resolution());
          coarse < 4 * bounds.width();
          coarse *= 4) {
        double height = terrain.overview(x, y, coarse);
        if (!Double.isNaN(height)) {
          return height;
        }
      }
      return site.lowest();
    } catch (InputException e) {
      return site.lowest();
    }
  }

  void setDetail(double hint) {
    detail = hint;
  }

  @Override
  public double getDetailHint(@Nullable Sector sector) {
    return detail;
  }

  @Override
  public double getBestResolution(@Nullable Sector sector) {
    return FINEST / Place.MOON_RADIUS;
  }

  @Override
  public double getMinElevation() {
    return site.lowest() - 0.05 * (site.highest() - site.lowest());
  }

  @Override
  public double getMaxElevation() {
    return site.highest() + 0.05 * (site.highest() - site.lowest());
  }

  @Override
  public double[] getExtremeElevations(@Nullable Angle latitude, @Nullable Angle longitude) {
    return new double[] {getMinElevation(), getMaxElevation()};
  }

  /** From a few samples, with room for 45° slopes between them. */
  @Override
  public double[] getExtremeElevations(@Nullable Sector sector) {
    Sector tile = Objects.requireNonNull(sector);
    double step = tile.getDeltaLatDegrees() / (EXTREME_SAMPLES - 1);
    double metres = Math.toRadians(step) * Place.MOON_RADIUS;
    if (metres > site.highest() - site.lowest()) {
      return getExtremeElevations(null, null);
    }
    DoubleSummaryStatistics heights =
        IntStream.range(0, EXTREME_SAMPLES * EXTREME_SAMPLES)
            .mapToDouble(
                i ->
                    height(
                        frame.toMap(
                            tile.getMinLatitude().degrees + i / EXTREME_SAMPLES * step,
                            tile.getMinLongitude().degrees + i % EXTREME_SAMPLES * step),
                        metres / 5))
            .summaryStatistics();
    return new double[] {heights.getMin() - 0.7 * metres, heights.getMax() + 0.7 * metres};
  }

  @Override
  public double getUnmappedElevation(@Nullable Angle latitude, @Nullable Angle longitude) {
    return height(
        frame.toMap(
            Objects.requireNonNull(latitude).degrees, Objects.requireNonNull(longitude).degrees),
        0);
  }

  @Override
  public double getElevations(
      @Nullable Sector sector,
      @Nullable List<? extends LatLon> places,
      double resolution,
      double @Nullable [] heights) {
    List<? extends LatLon> points = Objects.requireNonNull(places);
    Arrays.setAll(
        Objects.requireNonNull(heights),
        i ->
            height(
                frame.toMap(points.get(i).latitude.degrees, points.get(i).longitude.degrees),
                resolution * Place.MOON_RADIUS / 2));
    return resolution;
  }

  @Override
  public double getUnmappedElevations(
      @Nullable Sector sector,
      @Nullable List<? extends LatLon> places,
      double resolution,
      double @Nullable [] heights) {
    return getElevations(sector, places, resolution, heights);
  }
}
