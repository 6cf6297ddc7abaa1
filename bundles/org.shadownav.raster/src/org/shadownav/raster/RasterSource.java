package org.shadownav.raster;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.Grid;
import org.shadownav.api.MapSource;
import org.shadownav.api.Projection;
import org.shadownav.api.Setting;
import org.shadownav.api.Settings;
import org.shadownav.api.Window;
import org.shadownav.gis.Crs;

/**
 * A map source for a format of raster files, with the settings that settle what a file leaves open.
 */
public abstract class RasterSource implements MapSource {
  private static final String ASK = "ask";
  private static final Setting<String> HEIGHT_UNIT =
      Setting.choice("heightUnit", "Height unit", ASK, List.of(ASK, "m", "km"))
          .advice("Only for a file that states no unit, and whose heights could be either.");
  private static final Setting<String> CRS =
      Setting.text("crs", "Coordinate system", "")
          .advice(
              "Only for a file that names none: a code such as IAU_2015:30135, or a PROJ string.");
  private static final Setting<Integer> BAND =
      Setting.integer("band", "Band", 1, 1, 1000)
          .advice("Which band holds the heights, in a file that has several.");

  /** Makes the band of heights, once it is known what the stored numbers mean. */
  @FunctionalInterface
  public interface Reader {
    Band with(HeightScale scale) throws IOException;
  }

  /** What a file says of its cells. */
  public record Description(GeoTransform placement, Optional<Crs> crs, HeightScale scale) {}

  private record Model(
      Grid grid, Projection projection, GeoTransform placement, Band band, DataFile file)
      implements ElevationModel {
    @Override
    public float[] read(Window window) throws IOException {
      return placement.read(band, window);
    }

    @Override
    public void close() throws IOException {
      file.close();
    }
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(HEIGHT_UNIT, CRS, BAND);
  }

  /** The band to read of so many, counting from 0. */
  protected static int band(Settings settings, long bands) throws IOException {
    if (bands < 1 || bands > BAND.maximum()) {
      throw new IOException(
          "it claims " + bands + " bands; expected 1 to the limit of " + (int) BAND.maximum());
    }
    if (bands > 1 && settings.get(BAND) > bands) {
      throw new IOException("band " + settings.get(BAND) + " is asked for, but it has " + bands);
    }
    return bands == 1 ? 0 : settings.get(BAND) - 1;
  }

  /** The DEM in a file. It is refused if its place or its unit would have to be guessed. */
  protected final ElevationModel model(
      DataFile file, Description description, Reader reader, Settings settings) throws IOException {
    if (description.crs().isEmpty() && settings.get(CRS).isBlank()) {
      throw new IOException(
          "it names no projection, so its place on the Moon is unknown (south polar, north polar,"
              + " or degrees?)"
              + ask(CRS, "IAU_2015:30135 or IAU_2015:30130 or IAU_2015:30100"));
    }
    Crs crs =
        description.crs().isPresent() ? description.crs().get() : Crs.parse(settings.get(CRS));
    GeoTransform placement = description.placement();
    Grid grid = placement.grid(crs);
    HeightScale scale = description.scale();
    if (!Double.isFinite(scale.scale() + scale.offset()) || scale.scale() == 0) {
      throw new IOException(
          "the heights' scale is "
              + scale.scale()
              + " and their offset "
              + scale.offset()
              + ", which is not possible");
    }
    Band band = reader.with(scale);
    String unit = settings.get(HEIGHT_UNIT);
    if (scale.unit().isEmpty()
        && !unit.equals("m")
        && HeightUnitCheck.areLikely(band, grid, unit.equals("km"))) {
      if (unit.equals(ASK)) {
        throw new IOException(
            "it states no unit, and as metres its heights would be a thousand times flatter than"
                + " lunar ground, so they may be kilometres"
                + ask(HEIGHT_UNIT, "km or m"));
      }
      band = reader.with(scale.inKilometres());
    }
    return new Model(grid, crs.projection(grid), placement, band, file);
  }

  private String ask(Setting<?> setting, String answers) {
    return "; say which with --set map." + id() + "." + setting.key() + "=" + answers;
  }
}
