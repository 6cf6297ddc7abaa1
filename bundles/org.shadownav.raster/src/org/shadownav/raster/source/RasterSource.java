package org.shadownav.raster.source;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.Grid;
import org.shadownav.api.MapSource;
import org.shadownav.api.Projection;
import org.shadownav.api.Setting;
import org.shadownav.api.Settings;
import org.shadownav.api.Window;
import org.shadownav.base.Progress;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Crs;
import org.shadownav.gis.OtherBodyException;
import org.shadownav.gis.UnsupportedFormException;
import org.shadownav.raster.Band;
import org.shadownav.raster.GeoTransform;
import org.shadownav.raster.OpenFiles;
import org.shadownav.raster.RasterFile;
import org.shadownav.raster.gdal.GdalConversion;
import org.shadownav.raster.gdal.LabelFacts;
import org.shadownav.raster.tiff.GeoTiff;

/**
 * A map source for a format of raster files. A subclass only describes a file. This class turns to
 * GDAL where the subclass cannot, and puts every file through the same checks.
 */
public abstract class RasterSource implements MapSource {
  private Map<String, String> environment = System.getenv();

  private record Model(
      Grid grid,
      Projection projection,
      GeoTransform placement,
      Band band,
      List<String> notes,
      OpenFiles files)
      implements ElevationModel {
    @Override
    public float[] read(Window window) throws IOException {
      return placement.read(band, window);
    }

    @Override
    public void close() throws IOException {
      files.close();
    }
  }

  /** A raster whose coordinate system is settled. */
  private record Located(RasterFile raster, Crs crs) {}

  /** Has this source look for GDAL and the cache by other variables than those of the process. */
  public final RasterSource in(Map<String, String> variables) {
    environment = Map.copyOf(variables);
    return this;
  }

  /**
   * Reads what a file says of its cells.
   *
   * @throws UnsupportedFormException if GDAL should convert the file
   */
  protected abstract RasterFile describe(Path path, OpenFiles files) throws IOException;

  /** What a file's label says that GDAL needs to be told, once it is to convert the file. */
  protected LabelFacts labelFacts(Path path) throws IOException {
    return LabelFacts.none(path);
  }

  @Override
  public List<Setting<?>> settings() {
    return RasterSettings.ALL;
  }

  @Override
  public final ElevationModel open(String location, Settings settings) throws IOException {
    return open(location, settings, share -> {});
  }

  @Override
  public final ElevationModel openValues(
      String location, Settings settings, DoubleConsumer progress) throws IOException {
    Map<String, Object> values = new HashMap<>(settings.asMap());
    values.compute(
        RasterSettings.CONTENT.key(),
        (key, given) -> RasterSettings.PICTURE.equals(given) ? given : RasterSettings.VALUES);
    return open(location, Settings.of(settings(), values), progress);
  }

  @Override
  public final ElevationModel open(String location, Settings values, DoubleConsumer progress)
      throws IOException {
    RasterSettings settings = new RasterSettings(values);
    OpenFiles files = new OpenFiles();
    try {
      Located located = read(Path.of(location), files, settings, progress::accept);
      RasterFile raster = located.raster();
      Grid grid = raster.placement().grid(located.crs());
      BandImport imported = new BandImport(raster, grid, located.crs(), settings);
      Band band = imported.read();
      return new Model(
          grid, located.crs().projection(grid), raster.placement(), band, imported.notes(), files);
    } catch (IOException | RuntimeException e) {
      files.close();
      throw e;
    }
  }

  /** Reads the file itself; or else a copy that GDAL re-encodes; or else one that it reprojects. */
  private Located read(Path path, OpenFiles files, RasterSettings settings, Progress progress)
      throws IOException {
    String cause;
    try {
      RasterFile own = describe(path, files);
      RasterFile masked = GeoTiff.withMaskBeside(path, own, files);
      return locate(
          masked.equals(own)
              ? own
              : masked.noting("The cells that its .msk file masks are unknown."),
          settings);
    } catch (UnsupportedFormException e) {
      cause = e.getMessage();
    }
    LabelFacts facts = labelFacts(path);
    GdalConversion gdal = new GdalConversion(facts, cause, environment, progress);
    Path copy = gdal.translated();
    Optional<RasterFile> exact = Optional.empty();
    try {
      RasterFile raster =
          facts.appliedTo(GeoTiff.withMaskBeside(copy, GeoTiff.read(copy, files), files));
      exact = Optional.of(raster);
      return locate(
          raster
              .withCrs(
                  () -> raster.crs().read().isPresent() ? raster.crs().read() : Crs.beside(path))
              .noting("GDAL converted it to a GeoTIFF in the cache, with no change of values."),
          settings);
    } catch (UnsupportedFormException e) {
      return warp(gdal, copy, exact, e.getMessage(), files, settings);
    }
  }

  /**
   * Resampling would smooth a hillshade and blend filler into the ground, so the exact cells are
   * checked first, unless their grid is rotated. Any plane serves for that.
   */
  private static Located warp(
      GdalConversion gdal,
      Path copy,
      Optional<RasterFile> exact,
      String cause,
      OpenFiles files,
      RasterSettings settings)
      throws IOException {
    Optional<GdalConversion.KnownCells> known = Optional.empty();
    List<String> notes = List.of();
    if (exact.isPresent()) {
      if (!exact.get().greys().isEmpty()
          && settings.get(RasterSettings.CONTENT).equals(RasterSettings.PICTURE)) {
        throw new IOException(
            cause
                + ", and its colour table would be lost in resampling; apply it first with:"
                + " gdal_translate -expand rgb IN OUT.tif");
      }
      Crs plane = Crs.parse("IAU_2015:30135");
      BandImport checked =
          new BandImport(exact.get(), exact.get().placement().grid(plane), plane, settings);
      known =
          Optional.of(
              new GdalConversion.KnownCells(exact.get(), checked.read(), settings.toString()));
      notes = checked.notes();
    }
    RasterFile warped =
        GeoTiff.read(gdal.warped(copy, settings.get(RasterSettings.CRS), known), files)
            .noting(
                "GDAL resampled it bilinearly on to another grid, as "
                    + cause
                    + ". Give positions on it as latitude and longitude, or in a file that names"
                    + " its projection.");
    for (String note : notes) {
      warped = warped.noting(note);
    }
    return locate(warped, settings);
  }

  /** The setting stands in only for a system that is missing or is not the Moon's. */
  private static Located locate(RasterFile raster, RasterSettings settings) throws IOException {
    String cause;
    try {
      Optional<Crs> own = raster.crs().read();
      if (own.isPresent()) {
        return new Located(raster, own.get());
      }
      cause =
          "it names no projection, so its place on the Moon is unknown (south polar, north polar,"
              + " or degrees?)";
    } catch (OtherBodyException e) {
      cause =
          e.getMessage()
              + ". If that is only a wrong tag, it needs a lunar one (south polar, north polar, or"
              + " degrees?)";
    }
    String given = settings.get(RasterSettings.CRS);
    if (given.isBlank()) {
      throw settings.question(
          cause, RasterSettings.CRS, "IAU_2015:30135 or IAU_2015:30130 or IAU_2015:30100");
    }
    return new Located(
        raster.noting(
            "It names no coordinate system of the Moon, so "
                + Text.quote(given)
                + " from the settings is used."),
        Crs.parse(given));
  }
}
