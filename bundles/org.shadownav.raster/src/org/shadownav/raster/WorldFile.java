package org.shadownav.raster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.shadownav.base.file.Encoding;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Sidecars;
import org.shadownav.gis.UnsupportedFormException;

/** The six numbers beside a TIFF, in a {@code .tfw} file, that say where its cells lie. */
public final class WorldFile {
  private static final int TERMS = 6;

  private WorldFile() {}

  /** Where the world file beside a raster of some size puts it, if there is such a file. */
  public static Optional<GeoTransform> beside(Path raster, int columns, int rows)
      throws IOException {
    Optional<Path> file =
        Stream.of("tfw", "tifw", "tiffw", "wld")
            .flatMap(extension -> Sidecars.withExtension(raster, extension).stream())
            .findFirst();
    if (file.isEmpty()) {
      return Optional.empty();
    }
    double[] terms =
        Stream.of(Encoding.head(file.get(), 1 << 12).strip().split("\\s+"))
            .mapToDouble(word -> Text.number(word.replace(',', '.')).orElse(Double.NaN))
            .toArray();
    if (terms.length != TERMS || DoubleStream.of(terms).anyMatch(Double::isNaN)) {
      throw new IOException(file.get().getFileName() + ": expected six numbers, one on each line");
    }
    if (terms[1] != 0 || terms[2] != 0) {
      throw new UnsupportedFormException("the grid is rotated");
    }
    // The last two numbers are the centre of the first cell.
    return Optional.of(
        new GeoTransform(
            terms[4] - terms[0] / 2, terms[5] - terms[3] / 2, terms[0], terms[3], columns, rows));
  }
}
