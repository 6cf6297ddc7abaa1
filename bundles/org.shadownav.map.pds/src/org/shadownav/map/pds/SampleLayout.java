package org.shadownav.map.pds;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.shadownav.gis.Sidecars;
import org.shadownav.raster.Band;
import org.shadownav.raster.DataFile;
import org.shadownav.raster.RawBand;
import org.shadownav.raster.SampleScale;
import org.shadownav.raster.SampleType;

/**
 * How a label says that an image's samples lie in its file.
 *
 * @param start bytes before the image
 * @param prefix bytes before each row
 * @param suffix bytes after each row
 */
record SampleLayout(
    double start,
    int columns,
    int rows,
    long bands,
    Bands storage,
    SampleType type,
    ByteOrder order,
    double prefix,
    double suffix) {
  /** How several bands are interleaved. */
  enum Bands {
    IN_TURN,
    BY_ROW,
    BY_CELL
  }

  /** The file that a label names. It is looked for only in the label's own folder. */
  static Path dataFile(Path label, String name) throws IOException {
    String own = name.substring(name.lastIndexOf('/') + 1);
    return Sidecars.named(label, own)
        .orElseThrow(
            () -> new IOException("the label's image, " + own + ", is not in the same folder"));
  }

  /** A band, counting from 0. */
  Band band(DataFile file, int band, SampleScale scale) throws IOException {
    if (!(start >= 0 && prefix >= 0 && suffix >= 0)) {
      throw new IOException("the label gives a negative position in the file");
    }
    long samples = (long) columns * type.bytes();
    double rowBytes = prefix + suffix + (double) samples * (storage == Bands.IN_TURN ? 1 : bands);
    file.requireSize(start + rowBytes * rows * (storage == Bands.IN_TURN ? bands : 1));
    long first =
        (long) (start + prefix)
            + band
                * switch (storage) {
                  case IN_TURN -> (long) rowBytes * rows;
                  case BY_ROW -> samples;
                  case BY_CELL -> type.bytes();
                };
    return new RawBand(
        file,
        row -> first + row * (long) rowBytes,
        storage == Bands.BY_CELL ? (int) bands : 1,
        type,
        order,
        scale);
  }
}
