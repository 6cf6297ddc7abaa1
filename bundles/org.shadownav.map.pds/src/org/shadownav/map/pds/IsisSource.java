package org.shadownav.map.pds;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.shadownav.api.MapSource;
import org.shadownav.base.file.Encoding;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Sidecars;
import org.shadownav.gis.UnsupportedFormException;
import org.shadownav.raster.Band;
import org.shadownav.raster.BandMetadata;
import org.shadownav.raster.BlockBand;
import org.shadownav.raster.DataFile;
import org.shadownav.raster.GeoTransform;
import org.shadownav.raster.OpenFiles;
import org.shadownav.raster.RasterFile;
import org.shadownav.raster.SampleScale;
import org.shadownav.raster.SampleType;
import org.shadownav.raster.gdal.LabelFacts;
import org.shadownav.raster.source.RasterSource;

/** Opens map-projected ISIS cubes, whose labels are in the language of PDS3's. */
@Component(service = MapSource.class)
public final class IsisSource extends RasterSource {
  private static final Pattern OPENING = Pattern.compile("(?i)\\bObject\\s*=\\s*IsisCube\\b");
  private static final Pattern COMMENT = Pattern.compile("(?m)^\\h*+#.*");
  private static final int MOST_TILE_CELLS = 16 << 20;

  @Override
  public String id() {
    return "isis";
  }

  @Override
  public String label() {
    return "ISIS cube";
  }

  @Override
  public boolean accepts(String location) {
    return location.matches("(?is).*\\.cub")
        || new File(location).isFile() && isLabel(Path.of(location));
  }

  static boolean isLabel(Path file) {
    return OPENING.matcher(Encoding.head(file, 256)).find();
  }

  @Override
  protected RasterFile describe(Path given, OpenFiles files) throws IOException {
    Path path =
        labelOf(given)
            .orElseThrow(
                () ->
                    new UnsupportedFormException(
                        "it does not begin as an ISIS cube, and has no .lbl file beside it"));
    Pds3Label label = label(path);
    Pds3Label core = part(label, "Core");
    if (!core.text("FORMAT").matches("BANDSEQUENTIAL|TILE")) {
      throw new UnsupportedFormException("its format is " + Text.quote(core.text("FORMAT")));
    }
    Pds3Label size = part(core, "Dimensions");
    Pds3Label pixels = part(core, "Pixels");
    SampleLayout layout =
        new SampleLayout(
            core.number("STARTBYTE", 1) - 1,
            GeoTransform.side(size.number("SAMPLES")),
            GeoTransform.side(size.number("LINES")),
            RasterFile.bandCount(size.number("BANDS", 1)),
            SampleLayout.Bands.IN_TURN,
            type(pixels.text("TYPE")),
            pixels.text("BYTEORDER").equals("MSB") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
            0,
            0);
    IsisMap map =
        new IsisMap(
            label
                .object("MAPPING")
                .orElseThrow(
                    () ->
                        new IOException(
                            "the cube has no Mapping group, so its place on the Moon is unknown;"
                                + " project it with cam2map")));
    DataFile file =
        files.open(
            core.has("^CORE") ? SampleLayout.dataFile(path, core.items("^CORE").get(0)) : path);
    return new RasterFile(
        map.placement(layout.columns(), layout.rows()),
        () -> Optional.of(map.crs()),
        bands(label, pixels, layout),
        (band, scale) ->
            core.text("FORMAT").equals("TILE")
                ? tiles(file, core, layout, band, scale)
                : layout.band(file, band, scale),
        List.of());
  }

  /** GDAL takes a west-positive centre for an east-positive one. */
  @Override
  protected LabelFacts labelFacts(Path given) throws IOException {
    Optional<Path> path = labelOf(given);
    Optional<Pds3Label> map =
        path.isEmpty() ? Optional.empty() : label(path.get()).object("MAPPING");
    return map.isPresent() && map.get().text("LONGITUDEDIRECTION").equals("POSITIVEWEST")
        ? new LabelFacts(
            given, Optional.empty(), OptionalDouble.of(-map.get().number("CENTERLONGITUDE", 0)))
        : LabelFacts.none(given);
  }

  private static Optional<Path> labelOf(Path given) {
    return Stream.concat(Stream.of(given), Sidecars.withExtension(given, "lbl").stream())
        .filter(IsisSource::isLabel)
        .findFirst();
  }

  private static Pds3Label label(Path path) throws IOException {
    return Pds3Label.parse(
        COMMENT.matcher(Encoding.head(path, Pds3Label.MOST_BYTES)).replaceAll(""));
  }

  private static Pds3Label part(Pds3Label owner, String name) throws IOException {
    return owner
        .object(name.toUpperCase(Locale.ROOT))
        .orElseThrow(() -> new IOException("the label has no " + name));
  }

  private static SampleType type(String name) throws IOException {
    return switch (name) {
      case "UNSIGNEDBYTE" -> new SampleType(SampleType.Kind.UNSIGNED, 1);
      case "UNSIGNEDWORD" -> new SampleType(SampleType.Kind.UNSIGNED, 2);
      case "SIGNEDWORD" -> new SampleType(SampleType.Kind.SIGNED, 2);
      case "REAL" -> new SampleType(SampleType.Kind.FLOAT, 4);
      case "DOUBLE" -> new SampleType(SampleType.Kind.FLOAT, 8);
      default ->
          throw new UnsupportedFormException("its pixels are of the type " + Text.quote(name));
    };
  }

  private static List<BandMetadata> bands(Pds3Label label, Pds3Label pixels, SampleLayout layout)
      throws IOException {
    SampleType type = layout.type();
    // The special pixels of signed and real numbers are known in every format.
    double[] special =
        type.kind() != SampleType.Kind.UNSIGNED
            ? new double[0]
            : type.bytes() == 1 ? new double[] {0, 255} : new double[] {0, 1, 2, 65_534, 65_535};
    double scale = pixels.number("MULTIPLIER", 1);
    double offset = pixels.number("BASE", 0);
    List<String> names =
        label
            .object("BANDBIN")
            .map(bins -> bins.items(bins.has("NAME") ? "NAME" : "FILTERNAME"))
            .orElse(List.of());
    return IntStream.range(0, (int) layout.bands())
        .mapToObj(
            band ->
                new BandMetadata(
                    band < names.size() ? names.get(band) : "", type, scale, offset, "", special))
        .toList();
  }

  /** Tiles follow each other row by row, and those at the edges are stored whole. */
  private static Band tiles(
      DataFile file, Pds3Label core, SampleLayout layout, int band, SampleScale scale)
      throws IOException {
    int columns = GeoTransform.side(core.number("TILESAMPLES"));
    int rows = GeoTransform.side(core.number("TILELINES"));
    if ((long) columns * rows > MOST_TILE_CELLS) {
      throw new IOException("one tile is over the limit of " + MOST_TILE_CELLS + " cells");
    }
    long across = (layout.columns() - 1) / columns + 1;
    long down = (layout.rows() - 1) / rows + 1;
    int bytes = columns * rows * layout.type().bytes();
    file.requireSize(layout.start() + (double) layout.bands() * across * down * bytes);
    return new BlockBand(
        columns,
        rows,
        (column, row, step) -> {
          ByteBuffer samples =
              file.read(
                      (long) layout.start() + ((band * down + row) * across + column) * bytes,
                      bytes)
                  .order(layout.order());
          int width = columns / step;
          float[] values = new float[width * (rows / step)];
          for (int i = 0; i < values.length; i++) {
            values[i] =
                scale.value(layout.type().read(samples, (i / width * columns + i % width) * step));
          }
          return values;
        });
  }
}
