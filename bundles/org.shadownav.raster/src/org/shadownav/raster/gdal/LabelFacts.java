package org.shadownav.raster.gdal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.shadownav.base.text.Text;
import org.shadownav.raster.GeoTransform;
import org.shadownav.raster.RasterFile;

/**
 * What an archive's label says of a raster, and GDAL would leave out or misread.
 *
 * @param file the one to give to GDAL
 * @param label the raster as the label describes it, given a reader, if GDAL is only to decode the
 *     samples
 * @param meridian of its projection, in degrees east
 */
public record LabelFacts(
    Path file,
    Optional<Function<RasterFile.BandReader, RasterFile>> label,
    OptionalDouble meridian) {
  public static LabelFacts none(Path file) {
    return new LabelFacts(file, Optional.empty(), OptionalDouble.empty());
  }

  /** The cells of GDAL's copy, as the label describes them. */
  public RasterFile appliedTo(RasterFile copy) throws IOException {
    if (label.isEmpty()) {
      return copy;
    }
    RasterFile described = label.get().apply(copy.reader());
    GeoTransform stated = described.placement();
    if (stated.columns() != copy.placement().columns()
        || stated.rows() != copy.placement().rows()
        || described.bands().size() > copy.bands().size()) {
      throw new IOException(file.getFileName() + " has another size than its label says");
    }
    return described;
  }

  /** The options for gdal_translate, given the system that GDAL reads. */
  List<String> options(String wkt) {
    List<String> options = new ArrayList<>();
    // The label places it, but a copy with no place at all would not be read.
    label.ifPresent(any -> options.addAll(List.of("-a_ullr", "0", "2", "2", "0")));
    meridian.stream()
        .filter(any -> !wkt.isEmpty())
        .forEach(
            degrees ->
                options.addAll(
                    List.of(
                        "-a_srs",
                        wkt.replaceFirst(
                            "(PARAMETER\\[\"Longitude of [^\"]*\",)[^,]*",
                            "$1" + Text.plain(degrees)))));
    return options;
  }
}
