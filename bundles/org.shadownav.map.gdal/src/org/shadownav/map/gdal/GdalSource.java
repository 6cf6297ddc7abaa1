package org.shadownav.map.gdal;

import java.io.IOException;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;
import org.shadownav.api.MapSource;
import org.shadownav.base.file.Encoding;
import org.shadownav.gis.UnsupportedFormException;
import org.shadownav.raster.OpenFiles;
import org.shadownav.raster.RasterFile;
import org.shadownav.raster.source.RasterSource;

/** Opens any other raster by way of GDAL. */
@Component(service = MapSource.class)
public final class GdalSource extends RasterSource {

  @Override
  public String id() {
    return "gdal";
  }

  @Override
  public String label() {
    return "Other rasters, through GDAL";
  }

  @Override
  public boolean accepts(String location) {
    return location.matches(
            "(?is).*\\.(jp2|j2k|vrt|nc|h5|hdf|bil|bip|bsq|flt|sdat|mrf|kea|fits|png|jpe?g|webp|bmp)")
        // Most GeoPackages hold routes or craters.
        || location.matches("(?is).*\\.gpkg")
            && Encoding.head(Path.of(location), 1 << 20).contains("gpkg_2d_gridded");
  }

  @Override
  public boolean isFallback() {
    return true;
  }

  @Override
  protected RasterFile describe(Path path, OpenFiles files) throws IOException {
    throw new UnsupportedFormException(
        "it is not a GeoTIFF, a PDS image, an ISIS cube or an ASCII grid");
  }
}
