package org.shadownav.map.geotiff;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;
import org.shadownav.api.MapSource;
import org.shadownav.raster.OpenFiles;
import org.shadownav.raster.RasterFile;
import org.shadownav.raster.source.RasterSource;
import org.shadownav.raster.tiff.GeoTiff;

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
      return GeoTiff.beginsAsTiff(Path.of(location));
    } catch (IOException | InvalidPathException e) {
      return false;
    }
  }

  @Override
  protected RasterFile describe(Path path, OpenFiles files) throws IOException {
    return GeoTiff.read(path, files);
  }
}
