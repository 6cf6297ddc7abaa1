package org.shadownav.raster.tiff;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.shadownav.api.Window;
import org.shadownav.base.file.Encoding;
import org.shadownav.base.file.Xml;
import org.shadownav.gis.Crs;
import org.shadownav.gis.Sidecars;
import org.shadownav.gis.UnsupportedFormException;
import org.shadownav.raster.Band;
import org.shadownav.raster.BandMetadata;
import org.shadownav.raster.DataFile;
import org.shadownav.raster.GdalAuxXml;
import org.shadownav.raster.GeoTransform;
import org.shadownav.raster.LengthUnit;
import org.shadownav.raster.OpenFiles;
import org.shadownav.raster.RasterFile;
import org.shadownav.raster.SampleScale;
import org.shadownav.raster.WorldFile;

/** A GeoTIFF with its mask and its overviews, and with what the files beside it add. */
public final class GeoTiff {
  private static final int PHOTOMETRIC_TAG = 262;
  private static final int WHITE_IS_ZERO = 0;
  private static final int COLOUR_TABLE_TAG = 320;
  private static final int METADATA_TAG = 42112;
  private static final int NO_DATA_TAG = 42113;

  /**
   * Overviews are averages, so they serve only the wide views of a DEM of more cells than this. A
   * smaller one gives the same results with them as without.
   */
  private static final long MOST_CELLS_READ_EXACTLY = 1L << 27;

  private static final int LEAST_OVERVIEW_STEP = 4;

  private final Path path;
  private final OpenFiles files;
  private final DataFile file;
  private final List<TiffDirectory> directories;
  private final TiffImage image;

  private GeoTiff(Path path, OpenFiles files) throws IOException {
    if (!beginsAsTiff(path)) {
      throw new IOException(
          Encoding.head(path, 64).strip().startsWith("<")
              ? "this is a web page, not a TIFF file; download it again"
              : "this is not a TIFF file");
    }
    this.path = path;
    this.files = files;
    file = files.open(path);
    directories = TiffDirectory.read(file);
    image = new TiffImage(file, directories.get(0));
  }

  public static boolean beginsAsTiff(Path file) throws IOException {
    return TiffDirectory.beginsAsTiff(file);
  }

  /**
   * Reads a file's description. A {@code .aux.xml} wins over its tags, and they over a {@code
   * .tfw}.
   */
  public static RasterFile read(Path path, OpenFiles files) throws IOException {
    return new GeoTiff(path, files).describe();
  }

  /**
   * A raster that is unknown wherever GDAL's {@code .msk} file beside it says so, if there is one.
   */
  public static RasterFile withMaskBeside(Path path, RasterFile raster, OpenFiles files)
      throws IOException {
    Optional<Path> found = Sidecars.named(path, path.getFileName() + ".msk");
    if (found.isEmpty()) {
      return raster;
    }
    TiffImage mask;
    try {
      if (!beginsAsTiff(found.get())) {
        throw new IOException("this is not a TIFF file");
      }
      DataFile data = files.open(found.get());
      mask = new TiffImage(data, TiffDirectory.read(data).get(0), true);
      if (mask.columns() != raster.placement().columns()
          || mask.rows() != raster.placement().rows()) {
        throw new IOException(
            "this mask has another size than the raster; remove it if it is left from an older"
                + " file");
      }
    } catch (IOException e) {
      throw new IOException(found.get().getFileName() + ": " + e.getMessage(), e);
    }
    return raster.withReader(
        (band, scale) ->
            raster
                .reader()
                .band(band, scale)
                .masked(mask.band(band < mask.bands() ? band : 0, SampleScale.MASK)));
  }

  private RasterFile describe() throws IOException {
    GdalAuxXml aux = GdalAuxXml.beside(path);
    GeoKeys keys = new GeoKeys(directories.get(0));
    Optional<GeoTransform> placement = aux.placement(image.columns(), image.rows());
    if (placement.isEmpty()) {
      placement = keys.placement(image.columns(), image.rows());
    }
    if (placement.isEmpty()) {
      placement = WorldFile.beside(path, image.columns(), image.rows());
    }
    List<BandMetadata> bands = new ArrayList<>();
    Set<String> notes = new LinkedHashSet<>();
    for (BandMetadata tagged : bandsByTags(keys.verticalUnit())) {
      BandMetadata own = aux.over(tagged, bands.size());
      BandMetadata scaled = keys.withZScale(own);
      if (scaled.scale() != own.scale() || scaled.offset() != own.offset()) {
        notes.add(
            "Its values are multiplied by "
                + scaled.scale()
                + " and raised by "
                + scaled.offset()
                + ", as the Z terms of its pixel scale and tie point say.");
      }
      bands.add(scaled);
    }
    return new RasterFile(
        placement.orElseThrow(
            () ->
                new IOException(
                    "the file has no georeferencing, and no .tfw file beside it, so its place on"
                        + " the Moon is unknown")),
        () -> {
          Optional<Crs> crs = aux.crs().isPresent() ? aux.crs() : keys.crs();
          return crs.isPresent() ? crs : Crs.beside(path);
        },
        bands,
        this::band,
        greys(),
        List.copyOf(notes));
  }

  /** A colour table has all its reds, then its greens, then its blues. */
  private List<Float> greys() throws IOException {
    double[] colours = directories.get(0).numbers(COLOUR_TABLE_TAG);
    int count = colours.length / 3;
    if (count == 0
        && directories.get(0).integer(PHOTOMETRIC_TAG, 1) == WHITE_IS_ZERO
        && image.type().bytes() <= 2) {
      int white = (1 << Byte.SIZE * image.type().bytes()) - 1;
      return IntStream.rangeClosed(0, white).mapToObj(i -> (float) (white - i)).toList();
    }
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                (float)
                    Math.rint(
                        (colours[i] + colours[count + i] + colours[2 * count + i]) / (3 * 257)))
        .toList();
  }

  /** What GDAL's tags say of each band's name, scale, offset, unit and no-data value. */
  private List<BandMetadata> bandsByTags(String verticalUnit) throws IOException {
    String metadata = directories.get(0).text(METADATA_TAG);
    Map<String, String> items = new HashMap<>();
    for (Xml item : metadata.isEmpty() ? List.<Xml>of() : Xml.parse(metadata).all("Item")) {
      items.put(item.attribute("role") + item.attribute("sample"), item.text());
    }
    double noData =
        image.type().narrow(GdalAuxXml.number(directories.get(0).text(NO_DATA_TAG), Double.NaN));
    int count = RasterFile.bandCount(image.bands()) - (image.hasAlpha() ? 1 : 0);
    List<BandMetadata> bands = new ArrayList<>();
    for (int band = 0; band < count; band++) {
      String unit = items.getOrDefault("unittype" + band, "");
      bands.add(
          new BandMetadata(
              items.getOrDefault("description" + band, ""),
              image.type(),
              GdalAuxXml.number(items.getOrDefault("scale" + band, ""), 1),
              GdalAuxXml.number(items.getOrDefault("offset" + band, ""), 0),
              LengthUnit.isBlank(unit) ? verticalUnit : unit,
              noData));
    }
    return bands;
  }

  private Band band(int band, SampleScale scale) throws IOException {
    Band full = image.band(band, scale);
    for (TiffDirectory other : directories.subList(1, directories.size())) {
      if (TiffImage.kind(other) == TiffImage.MASK) {
        TiffImage mask = new TiffImage(file, other);
        if (mask.columns() != image.columns() || mask.rows() != image.rows()) {
          throw new IOException("the file is damaged: its mask has another size than its image");
        }
        return full.masked(mask.band(0, SampleScale.MASK));
      }
    }
    return image.hasAlpha()
        ? full.masked(image.band(image.bands() - 1, SampleScale.MASK))
        : withOverviews(full, band, scale);
  }

  /** Those in the file, and those in the {@code .ovr} file that QGIS calls external pyramids. */
  private List<TiffImage> overviews() throws IOException {
    List<TiffImage> overviews = new ArrayList<>();
    for (TiffDirectory other : directories) {
      if (TiffImage.kind(other) == TiffImage.OVERVIEW) {
        overviews.add(new TiffImage(file, other));
      }
    }
    Optional<Path> external = Sidecars.named(path, path.getFileName() + ".ovr");
    if (external.isPresent() && beginsAsTiff(external.get())) {
      try {
        DataFile data = files.open(external.get());
        for (TiffDirectory other : TiffDirectory.read(data)) {
          if ((TiffImage.kind(other) & TiffImage.MASK) == 0) {
            overviews.add(new TiffImage(data, other));
          }
        }
      } catch (UnsupportedFormException e) {
        // Overviews only save time, so the raster is read without them.
        return overviews;
      } catch (IOException e) {
        throw new IOException(external.get().getFileName() + ": " + e.getMessage(), e);
      }
    }
    return overviews;
  }

  private Band withOverviews(Band full, int band, SampleScale scale) throws IOException {
    if ((long) image.columns() * image.rows() <= MOST_CELLS_READ_EXACTLY || image.isRaw()) {
      return full;
    }
    Map<Integer, Band> overviews = new TreeMap<>(Comparator.reverseOrder());
    for (TiffImage overview : overviews()) {
      int factor = (int) Math.round((double) image.columns() / overview.columns());
      if (factor >= LEAST_OVERVIEW_STEP / 2 && overview.bands() == image.bands()) {
        overviews.put(factor, nearest(overview, overview.band(band, scale)));
      }
    }
    return window ->
        overviews.entrySet().stream()
            .filter(level -> 2 * level.getKey() <= window.step())
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(full)
            .read(window);
  }

  /** Takes the overview's cell in which each cell of the full image lies. */
  private Band nearest(TiffImage overview, Band cells) {
    double across = (double) overview.columns() / image.columns();
    double down = (double) overview.rows() / image.rows();
    return window -> {
      int[] columns =
          IntStream.range(0, window.columns())
              .map(i -> (int) ((window.column() + i * window.step() + 0.5) * across))
              .toArray();
      float[] heights = new float[window.columns() * window.rows()];
      for (int j = 0; j < window.rows(); j++) {
        float[] row =
            cells.read(
                new Window(
                    columns[0],
                    (int) ((window.row() + j * window.step() + 0.5) * down),
                    columns[columns.length - 1] - columns[0] + 1,
                    1,
                    1));
        for (int i = 0; i < columns.length; i++) {
          heights[j * columns.length + i] = row[columns[i] - columns[0]];
        }
      }
      return heights;
    };
  }
}
