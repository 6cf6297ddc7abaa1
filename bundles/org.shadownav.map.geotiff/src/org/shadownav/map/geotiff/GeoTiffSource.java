package org.shadownav.map.geotiff;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.MapSource;
import org.shadownav.api.Settings;
import org.shadownav.base.file.Encoding;
import org.shadownav.raster.DataFile;
import org.shadownav.raster.GdalAuxXml;
import org.shadownav.raster.GeoTransform;
import org.shadownav.raster.RasterSource;

/** Opens GeoTIFF files. */
@Component(service = MapSource.class, property = "format=geotiff")
public final class GeoTiffSource extends RasterSource {
  @Override
  public String id() {
    return "geotiff";
  }

  @Override
  public String label() {
    return "GeoTIFF";
  }

  @Override
  public boolean accepts(String location) {
    if (location.matches("(?is).*\\.(tiff?|gtiff?|cog)")) {
      return true;
    }
    try {
      return TiffDirectory.beginsAsTiff(Path.of(location));
    } catch (IOException | InvalidPathException e) {
      return false;
    }
  }

  @Override
  public ElevationModel open(String location, Settings settings) throws IOException {
    Path path = Path.of(location);
    if (!TiffDirectory.beginsAsTiff(path)) {
      throw new IOException(
          Encoding.head(path, 64).strip().startsWith("<")
              ? "this is a web page, not a TIFF file; download it again"
              : "this is not a TIFF file");
    }
    GdalAuxXml notes = GdalAuxXml.beside(path);
    return DataFile.open(
        path,
        file -> {
          GeoTiff tiff = new GeoTiff(file);
          TiffImage image = tiff.image();
          GeoKeys keys = new GeoKeys(tiff.tags());
          int band = band(settings, image.bands());
          Optional<GeoTransform> noted = notes.placement(image.columns(), image.rows());
          return model(
              file,
              new Description(
                  noted.isPresent() ? noted.get() : keys.placement(image.columns(), image.rows()),
                  notes.crs().isPresent() ? notes.crs() : keys.crs(),
                  notes.over(tiff.scale(band, keys.verticalUnit()), band, image.type())),
              scale -> tiff.heights(band, scale),
              settings);
        });
  }
}
