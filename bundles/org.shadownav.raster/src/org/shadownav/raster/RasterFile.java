package org.shadownav.raster;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Crs;

/**
 * What a raster's file says of its cells, and the way to read them.
 *
 * @param greys the brightness of each stored number, if the file has a colour table
 * @param notes for the user: what had to be assumed so far, as whole sentences
 */
public record RasterFile(
    GeoTransform placement,
    CrsReader crs,
    List<BandMetadata> bands,
    BandReader reader,
    List<Float> greys,
    List<String> notes) {
  public static final int MOST_BANDS = 1000;

  /** Reads the coordinate system only when asked, because a setting may take its place. */
  @FunctionalInterface
  public interface CrsReader {
    /** Empty if the file names none. */
    Optional<Crs> read() throws IOException;
  }

  /** Makes a band, once it is known what its stored numbers mean. */
  @FunctionalInterface
  public interface BandReader {
    /** The index counts from 0. */
    Band band(int index, SampleScale scale) throws IOException;
  }

  /** With no colour table. */
  public RasterFile(
      GeoTransform placement,
      CrsReader crs,
      List<BandMetadata> bands,
      BandReader reader,
      List<String> notes) {
    this(placement, crs, bands, reader, List.of(), notes);
  }

  /** Refuses a number of bands that is none, or that is beyond the limit. */
  public static int bandCount(double bands) throws IOException {
    if (!(bands >= 1 && bands <= MOST_BANDS)) {
      throw new IOException(
          Text.format("it claims %.0f bands; expected 1 to the limit of %d", bands, MOST_BANDS));
    }
    return (int) bands;
  }

  public RasterFile withCrs(CrsReader other) {
    return new RasterFile(placement, other, bands, reader, greys, notes);
  }

  public RasterFile withReader(BandReader other) {
    return new RasterFile(placement, crs, bands, other, greys, notes);
  }

  /** With one more note. */
  public RasterFile noting(String note) {
    return new RasterFile(
        placement,
        crs,
        bands,
        reader,
        greys,
        Stream.concat(notes.stream(), Stream.of(note)).toList());
  }
}
