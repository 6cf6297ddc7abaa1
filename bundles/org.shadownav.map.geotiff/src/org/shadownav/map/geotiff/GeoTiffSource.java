package org.shadownav.map.geotiff;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.MapSource;
import org.shadownav.api.Settings;

/** Opens GeoTIFF files. */
@Component
public final class GeoTiffSource implements MapSource {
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
      return Tags.beginsAsTiff(Path.of(location));
    } catch (IOException | InvalidPathException e) {
      return false;
    }
  }

  @Override
  public ElevationModel open(String location, Settings settings) throws IOException {
    Path file = Path.of(location);
    Tags tags = Tags.read(file);
    try {
      GeoKeys keys = new GeoKeys(tags);
      return new GeoTiff(file, tags, keys.grid(), keys.projection());
    } catch (IllegalArgumentException e) {
      throw new IOException("the georeferencing is damaged: " + e.getMessage(), e);
    }
  }
}
