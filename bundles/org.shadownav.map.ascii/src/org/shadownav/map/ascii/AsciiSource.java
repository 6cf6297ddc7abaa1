package org.shadownav.map.ascii;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.MapSource;
import org.shadownav.api.Settings;
import org.shadownav.base.file.Encoding;
import org.shadownav.gis.Crs;
import org.shadownav.raster.DataFile;
import org.shadownav.raster.GdalAuxXml;
import org.shadownav.raster.RasterSource;
import org.shadownav.raster.SampleType;

/** Opens ESRI ASCII grids, whose projection is in a {@code .prj} file beside them. */
@Component(service = MapSource.class)
public final class AsciiSource extends RasterSource {
  @Override
  public String id() {
    return "ascii";
  }

  @Override
  public String label() {
    return "ESRI ASCII grid";
  }

  @Override
  public boolean accepts(String location) {
    return location.matches("(?is).*\\.asc")
        || new File(location).isFile()
            && Encoding.head(Path.of(location), 64).strip().split("\\s")[0].matches(AsciiGrid.KEYS);
  }

  @Override
  public ElevationModel open(String location, Settings settings) throws IOException {
    Path path = Path.of(location);
    GdalAuxXml notes = GdalAuxXml.beside(path);
    Optional<Crs> crs = notes.crs().isPresent() ? notes.crs() : Crs.beside(path);
    return DataFile.open(
        path,
        file -> {
          AsciiGrid grid = new AsciiGrid(file);
          return model(
              file,
              new Description(
                  grid.placement(),
                  crs,
                  notes.over(grid.scale(), 0, new SampleType(SampleType.Kind.FLOAT, Double.BYTES))),
              grid::heights,
              settings);
        });
  }
}
