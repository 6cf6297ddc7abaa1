package org.shadownav.gis.vector.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.shadownav.base.InputException;
import org.shadownav.base.file.Encoding;
import org.shadownav.base.table.TableHeader;
import org.shadownav.base.table.TableRow;
import org.shadownav.gis.Crs;
import org.shadownav.gis.UnsupportedFormException;
import org.shadownav.gis.vector.CoordinateInterpreter.Pair;
import org.shadownav.gis.vector.Feature;
import org.shadownav.gis.vector.FeatureLayer;
import org.shadownav.gis.vector.ImportSummary;

/** Gathers what a format's reader finds into layers that are small enough to hold in memory. */
final class FeatureSink {
  static final int MOST_POSITIONS = 500_000;

  private static final int MOST_FEATURES = 200_000;
  private static final long MOST_BYTES = 160 << 20;

  /** Bytes of memory. */
  private static final long BATCH = 32 << 20;

  private static final int MOST_ATTRIBUTES = 1000;

  private final Path file;
  private final ImportSummary summary;
  private final Consumer<FeatureLayer> layers;
  private FeatureLayer layer =
      new FeatureLayer("", FeatureLayer.Coordinates.UNSTATED, Optional.empty(), List.of());
  private List<Feature<Pair>> features = new ArrayList<>();
  private final Map<List<String>, TableHeader> headers = new HashMap<>();
  private final boolean whole;
  private long total;
  private long positions;
  private long bytes;
  private long size;

  /** Whole layers are not cut into batches, so they have a limit. */
  FeatureSink(Path file, ImportSummary summary, boolean whole, Consumer<FeatureLayer> layers) {
    this.file = file;
    this.summary = summary;
    this.layers = layers;
    this.whole = whole;
  }

  ImportSummary summary() {
    return summary;
  }

  /** Starts a layer. One with no name of its own has the file's. */
  void begin(String name, FeatureLayer.Coordinates coordinates, Optional<Crs> crs) {
    flush();
    layer =
        new FeatureLayer(
            name.isBlank() ? VectorFile.baseName(file) : name, coordinates, crs, List.of());
  }

  /** Attributes by their names. Features with the same names share a header. */
  TableRow row(Map<String, String> attributes, String place) {
    if (attributes.size() > MOST_ATTRIBUTES) {
      throw new InputException(
          place, "it has more than the limit of " + MOST_ATTRIBUTES + " attributes");
    }
    if (headers.size() > MOST_ATTRIBUTES) {
      headers.clear();
    }
    return new TableRow(
        headers.computeIfAbsent(
            List.copyOf(attributes.keySet()), names -> new TableHeader(place, names)),
        List.copyOf(attributes.values()),
        place);
  }

  void add(Feature<Pair> feature) {
    long count = feature.shape().positions().count();
    if (count == 0) {
      summary.passOver(1, "feature (with no geometry)");
      return;
    }
    features.add(feature);
    size += 200 + 64 * count + feature.attributes().size();
    if (whole) {
      requireWithinLimits(feature, count);
    } else if (size > BATCH) {
      flush();
    }
  }

  private void requireWithinLimits(Feature<Pair> feature, long count) {
    positions += count;
    bytes += feature.attributes().size();
    if (++total > MOST_FEATURES || positions > MOST_POSITIONS || bytes > MOST_BYTES) {
      throw new InputException(
          file,
          "it has more than the limit of "
              + MOST_FEATURES
              + " positions as features, "
              + MOST_POSITIONS
              + " in all, or "
              + (MOST_BYTES >> 20)
              + " MB of attributes");
    }
  }

  void flush() {
    if (!features.isEmpty()) {
      layers.accept(new FeatureLayer(layer.name(), layer.coordinates(), layer.crs(), features));
      features = new ArrayList<>();
      size = 0;
    }
  }

  /**
   * A layer's coordinate system. WGS 84 is what tools write when they know nothing of the Moon.
   *
   * @return empty for plain degrees
   */
  Optional<Crs> crs(String text) throws IOException {
    if (text.matches("(?is)[^\\[]*(CRS:?84|EPSG[:/]+(0/)?4326)")) {
      return Optional.empty();
    }
    if (text.matches("(?is)\\s*GEO[GD]CR?S\\[\\s*\"(GCS_)?WGS[ _]?(19)?84.*")) {
      summary.describe("the Earth's WGS 84 as lunar degrees");
      return Optional.empty();
    }
    try {
      return Optional.of(Crs.parse(text));
    } catch (UnsupportedFormException e) {
      throw new IOException(
          e.getMessage() + "; convert the file with: ogr2ogr -t_srs IAU_2015:30100 OUT.gpkg IN", e);
    }
  }

  /** The same from a {@code .prj} file. */
  Optional<Crs> crs(Path prj) throws IOException {
    try {
      return crs(Encoding.read(prj, 1));
    } catch (IOException e) {
      throw new IOException(prj.getFileName() + ": " + e.getMessage(), e);
    }
  }
}
