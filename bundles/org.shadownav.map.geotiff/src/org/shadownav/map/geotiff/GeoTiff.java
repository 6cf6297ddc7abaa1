package org.shadownav.map.geotiff;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.shadownav.api.Window;
import org.shadownav.gis.Xml;
import org.shadownav.raster.Band;
import org.shadownav.raster.DataFile;
import org.shadownav.raster.GdalAuxXml;
import org.shadownav.raster.HeightScale;

/** The images of a GeoTIFF together: its heights, with its mask and its overviews. */
final class GeoTiff {
  private static final int METADATA_TAG = 42112;
  private static final int NO_DATA_TAG = 42113;

  /**
   * Overviews are averages, so they serve only the wide views of a DEM of more cells than this. A
   * smaller one gives the same results with them as without.
   */
  private static final long MOST_CELLS_READ_EXACTLY = 1L << 27;

  private static final int LEAST_OVERVIEW_STEP = 4;

  /** Gives 0 for a cell that is there, and NaN for one that is masked. */
  private static final HeightScale MASK = new HeightScale(0, 0, OptionalDouble.of(1), 0);

  private final DataFile file;
  private final List<TiffDirectory> directories;
  private final TiffImage image;

  GeoTiff(DataFile file) throws IOException {
    this.file = file;
    directories = TiffDirectory.read(file);
    image = new TiffImage(file, tags());
  }

  TiffDirectory tags() {
    return directories.get(0);
  }

  TiffImage image() {
    return image;
  }

  /** What GDAL's tags say of a band's scale, offset, unit and no-data value. */
  HeightScale scale(int band, OptionalDouble verticalUnit) throws IOException {
    String metadata = tags().text(METADATA_TAG);
    Map<String, String> items = new HashMap<>();
    for (Xml item : metadata.isEmpty() ? List.<Xml>of() : Xml.parse(metadata).all("Item")) {
      if (item.attribute("sample").equals(String.valueOf(band))) {
        items.put(item.attribute("role"), item.text());
      }
    }
    OptionalDouble unit = HeightScale.unit(items.getOrDefault("unittype", ""));
    return new HeightScale(
        GdalAuxXml.number(items.getOrDefault("scale", ""), 1),
        GdalAuxXml.number(items.getOrDefault("offset", ""), 0),
        unit.isPresent() ? unit : verticalUnit,
        image.type().narrow(GdalAuxXml.number(tags().text(NO_DATA_TAG), Double.NaN)));
  }

  Band heights(int band, HeightScale scale) throws IOException {
    Band full = image.band(band, scale);
    for (TiffDirectory other : directories.subList(1, directories.size())) {
      if (TiffImage.kind(other) == TiffImage.MASK) {
        TiffImage mask = new TiffImage(file, other);
        if (mask.columns() != image.columns() || mask.rows() != image.rows()) {
          throw new IOException("the file is damaged: its mask has another size than its image");
        }
        return masked(full, mask.band(0, MASK));
      }
    }
    return image.hasAlpha()
        ? masked(full, image.band(image.bands() - 1, MASK))
        : withOverviews(full, band, scale);
  }

  private static Band masked(Band band, Band mask) {
    return window -> {
      float[] heights = band.read(window);
      float[] gaps = mask.read(window);
      for (int i = 0; i < heights.length; i++) {
        heights[i] += gaps[i];
      }
      return heights;
    };
  }

  private Band withOverviews(Band full, int band, HeightScale scale) throws IOException {
    if ((long) image.columns() * image.rows() <= MOST_CELLS_READ_EXACTLY || image.isRaw()) {
      return full;
    }
    Map<Integer, Band> overviews = new TreeMap<>(Comparator.reverseOrder());
    for (TiffDirectory other : directories) {
      if (TiffImage.kind(other) == TiffImage.OVERVIEW) {
        TiffImage overview = new TiffImage(file, other);
        int factor = (int) Math.round((double) image.columns() / overview.columns());
        if (factor >= LEAST_OVERVIEW_STEP / 2 && overview.bands() == image.bands()) {
          overviews.put(factor, nearest(overview, overview.band(band, scale)));
        }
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
