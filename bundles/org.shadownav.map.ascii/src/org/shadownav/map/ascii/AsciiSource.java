package org.shadownav.map.ascii;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.shadownav.api.MapSource;
import org.shadownav.base.file.Encoding;
import org.shadownav.gis.Crs;
import org.shadownav.raster.GdalAuxXml;
import org.shadownav.raster.OpenFiles;
import org.shadownav.raster.RasterFile;
import org.shadownav.raster.source.RasterSource;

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
  protected RasterFile describe(Path path, OpenFiles files) throws IOException {
    GdalAuxXml aux = GdalAuxXml.beside(path);
    AsciiGrid grid = new AsciiGrid(files.open(path));
    return new RasterFile(
        grid.placement(),
        () -> aux.crs().isPresent() ? aux.crs() : Crs.beside(path),
        List.of(aux.over(grid.metadata(), 0)),
        (band, scale) -> grid.heights(scale),
        List.of());
  }
}
