package org.shadownav.readers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.MapSource;
import org.shadownav.api.Projection;
import org.shadownav.api.Settings;
import org.shadownav.api.Window;
import org.shadownav.map.ascii.AsciiSource;
import org.shadownav.map.geotiff.GeoTiffSource;
import org.shadownav.map.pds.IsisSource;
import org.shadownav.map.pds.Pds3Source;
import org.shadownav.map.pds.Pds4Source;
import org.shadownav.raster.source.RasterSource;
import org.shadownav.terrain.ReprojectedDem;
import org.shadownav.terrain.Terrain;

/** Opens DEMs as the host does. */
final class Dems {
  /** Level synthetic ground, 80 km wide, around the south pole. */
  static final Terrain LEVEL =
      new Terrain(
          new ElevationModel() {
            @Override
            public Grid grid() {
              return new Grid(new MapPoint(-40_000, 40_000), 100, 100, 800, 800);
            }

            @Override
            public Projection projection() {
              return Projection.southPolar();
            }

            @Override
            public float[] read(Window window) {
              return new float[window.columns() * window.rows()];
            }
          },
          "level");

  private Dems() {}

  /** With the one source that accepts it, and settings as keys and values in turn. */
  static Terrain open(Path file, String... settings) throws IOException {
    List<MapSource> sources =
        Stream.<MapSource>of(
                new GeoTiffSource(),
                new Pds3Source(),
                new Pds4Source(),
                new IsisSource(),
                new AsciiSource())
            .filter(source -> source.accepts(file.toString()))
            .toList();
    if (sources.size() != 1) {
      throw new AssertionError(file + " is accepted by " + sources);
    }
    return open(sources.get(0), file, settings);
  }

  static Terrain open(MapSource source, Path file, String... settings) throws IOException {
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < settings.length; i += 2) {
      values.put(settings[i], settings[i + 1]);
    }
    return new Terrain(
        source.open(file.toString(), Settings.of(source.settings(), values)), file.toString());
  }

  /**
   * A format's own reader, with a cache in a folder.
   *
   * @param gdal the folder of GDAL's programs; blank to look for them as usual
   */
  static MapSource withGdal(RasterSource format, Path cache, String gdal) {
    Map<String, String> environment = new HashMap<>(System.getenv());
    environment.putAll(Map.of("XDG_CACHE_HOME", cache.toString(), "SHADOWNAV_GDAL", gdal));
    return format.in(environment);
  }

  /**
   * The place and the heights of a DEM: its corners, a thinned view, and the plane that is driven
   * on.
   */
  static String summary(MapSource source, Path file) throws IOException {
    try (Terrain dem = open(source, file)) {
      Grid grid = dem.grid();
      int columns = Math.min(8, grid.columns());
      int rows = Math.min(8, grid.rows());
      Terrain plane = ReprojectedDem.of(dem, Optional.empty());
      return grid
          + " "
          + dem.projection().toPlace(grid.topLeft())
          + Arrays.toString(dem.read(new Window(0, 0, columns, rows, 1)))
          + Arrays.toString(
              dem.read(new Window(grid.columns() - columns, grid.rows() - rows, columns, rows, 1)))
          + Arrays.toString(dem.read(new Window(0, 0, (columns + 1) / 2, (rows + 1) / 2, 2)))
          + plane.grid()
          + Arrays.toString(
              plane.read(new Window(plane.grid().columns() / 2, plane.grid().rows() / 2, 1, 1, 1)));
    }
  }
}
