package org.shadownav.map.pds;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.shadownav.api.MapSource;
import org.shadownav.api.Place;
import org.shadownav.base.file.Encoding;
import org.shadownav.gis.Crs;
import org.shadownav.gis.Sidecars;
import org.shadownav.gis.UnsupportedFormException;
import org.shadownav.raster.BandMetadata;
import org.shadownav.raster.DataFile;
import org.shadownav.raster.GeoTransform;
import org.shadownav.raster.LengthUnit;
import org.shadownav.raster.OpenFiles;
import org.shadownav.raster.RasterFile;
import org.shadownav.raster.SampleType;
import org.shadownav.raster.gdal.LabelFacts;
import org.shadownav.raster.source.RasterSource;

/** Opens PDS3 images, by their label or by the file that it describes. */
@Component(service = MapSource.class)
public final class Pds3Source extends RasterSource {
  private static final String POINTER = "^IMAGE";
  private static final List<String> FILLERS =
      List.of(
          "MISSING_CONSTANT",
          "MISSING",
          "INVALID_CONSTANT",
          "NULL",
          "CORE_NULL",
          "DUMMY",
          "CORE_LOW_REPR_SATURATION",
          "CORE_LOW_INSTR_SATURATION",
          "CORE_HIGH_REPR_SATURATION",
          "CORE_HIGH_INSTR_SATURATION");

  @Override
  public String id() {
    return "pds3";
  }

  @Override
  public String label() {
    return "PDS3";
  }

  @Override
  public boolean accepts(String location) {
    try {
      Path file = Path.of(location);
      return labelOf(file).isPresent()
          || location.matches("(?is).*\\.(img|lbl)")
              && Pds4Source.labelOf(file).isEmpty()
              && !IsisSource.isLabel(file);
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static Optional<Path> labelOf(Path file) {
    if (file.toString().matches("(?is).*\\.jp2")) {
      String name = String.valueOf(file.getFileName());
      return Stream.of("_jp2.lbl", ".lbl")
          .flatMap(ending -> Sidecars.named(file, name.replaceFirst("\\.[^.]*$", ending)).stream())
          .filter(
              label ->
                  Encoding.head(label, Pds3Label.MOST_BYTES)
                      .toLowerCase(Locale.ROOT)
                      .contains(name.toLowerCase(Locale.ROOT)))
          .findFirst();
    }
    return Stream.concat(
            Stream.of(file),
            Sidecars.withExtension(file, "lbl")
                .filter(label -> file.toString().matches("(?is).*\\.(img|dat|raw|bin)"))
                .stream())
        .filter(
            label -> Encoding.head(label, 1024).matches("(?is).*\\b(PDS|ODL)_VERSION_ID\\s*=.*"))
        .findFirst();
  }

  @Override
  protected RasterFile describe(Path given, OpenFiles files) throws IOException {
    // ERDAS and ENVI images have the same ending.
    Path path =
        labelOf(given)
            .orElseThrow(
                () ->
                    new UnsupportedFormException(
                        "it has no PDS label, and there is no .lbl or .xml file of the same name"
                            + " beside it"));
    Pds3Label label = Pds3Label.parse(Encoding.head(path, Pds3Label.MOST_BYTES));
    if (label.object("COMPRESSED_FILE").isPresent()
        && label.object("UNCOMPRESSED_FILE").isPresent()) {
      throw new UnsupportedFormException("its image is in a compressed file");
    }
    Pds3Label owner =
        label
            .find(inner -> inner.has(POINTER))
            .orElseThrow(() -> new IOException("the label has no ^IMAGE"));
    Pds3Label image =
        owner.object("IMAGE").orElseThrow(() -> new IOException("the label has no IMAGE object"));
    Pds3Map map =
        new Pds3Map(
            label
                .object("IMAGE_MAP_PROJECTION")
                .orElseThrow(
                    () ->
                        new IOException(
                            "the label has no IMAGE_MAP_PROJECTION, so its place on the Moon is"
                                + " unknown")));
    if (image.has("ENCODING_TYPE")) {
      throw new UnsupportedFormException(
          "the image is compressed as " + image.text("ENCODING_TYPE"));
    }
    SampleLayout layout = layout(image, start(owner, label));
    StatedBounds.Settled settled = map.placement(layout.columns(), layout.rows());
    List<BandMetadata> bands = bands(image, layout);
    String first = owner.items(POINTER).get(0);
    DataFile file = files.open(first.matches("\\d+") ? path : SampleLayout.dataFile(path, first));
    return new RasterFile(
        settled.placement(),
        () -> Optional.of(map.crs(label.text("TARGET_NAME"))),
        bands,
        (band, scale) -> layout.band(file, band, scale),
        settled.notes());
  }

  /**
   * GDAL only decodes a compressed image, since it would leave out what the label says of its
   * values.
   */
  @Override
  protected LabelFacts labelFacts(Path given) throws IOException {
    Optional<Path> path = labelOf(given);
    Pds3Label label =
        Pds3Label.parse(path.map(file -> Encoding.head(file, Pds3Label.MOST_BYTES)).orElse(""));
    Optional<Pds3Label> image = label.object("IMAGE");
    if (image.isEmpty() || label.object("COMPRESSED_FILE").isEmpty()) {
      return LabelFacts.none(given);
    }
    SampleLayout layout = layout(image.get(), 0);
    List<BandMetadata> bands = bands(image.get(), layout);
    try {
      Pds3Map map =
          new Pds3Map(
              label
                  .object("IMAGE_MAP_PROJECTION")
                  .orElseThrow(
                      () -> new UnsupportedFormException("the label has no IMAGE_MAP_PROJECTION")));
      StatedBounds.Settled settled = map.placement(layout.columns(), layout.rows());
      Crs crs = map.crs(label.text("TARGET_NAME"));
      return new LabelFacts(
          SampleLayout.dataFile(
              path.orElse(given), label.object("COMPRESSED_FILE").orElseThrow().text("FILE_NAME")),
          Optional.of(
              reader ->
                  new RasterFile(
                      settled.placement(), () -> Optional.of(crs), bands, reader, settled.notes())),
          OptionalDouble.empty());
    } catch (UnsupportedFormException e) {
      if (bands.get(0).scale() != 1 || bands.get(0).offset() != 0) {
        throw new IOException(
            e.getMessage()
                + ", and GDAL would leave out the label's scale; convert the image with"
                + " gdal_translate -a_scale S -a_offset O",
            e);
      }
      return LabelFacts.none(given);
    }
  }

  /** A pointer counts records or bytes from 1, after the file's name if it has one. */
  private static double start(Pds3Label owner, Pds3Label label) throws IOException {
    double position =
        owner.items(POINTER).stream()
            .filter(item -> item.matches("\\d+"))
            .mapToDouble(Double::parseDouble)
            .findFirst()
            .orElse(1);
    return position == 1 || owner.unit(POINTER).equals("bytes")
        ? position - 1
        : (position - 1) * (owner.has("RECORD_BYTES") ? owner : label).number("RECORD_BYTES");
  }

  private static SampleLayout layout(Pds3Label image, double start) throws IOException {
    String name = image.text("SAMPLE_TYPE").replace(' ', '_');
    if (!name.matches(
        "((MSB|LSB|PC|SUN|MAC|VAX)_)?((UN)?SIGNED_)?INTEGER|((IEEE|PC|SUN|MAC)_)?REAL|FLOAT")) {
      throw new IOException("SAMPLE_TYPE is \"" + name + "\"; expected integers or IEEE reals");
    }
    // GDAL and ISIS read every byte as unsigned, which is what labels such as LROC's mean.
    SampleType.Kind whole =
        name.contains("UNSIGNED") || image.number("SAMPLE_BITS") == Byte.SIZE
            ? SampleType.Kind.UNSIGNED
            : SampleType.Kind.SIGNED;
    SampleLayout.Bands bands =
        switch (image.text("BAND_STORAGE_TYPE")) {
          case "SAMPLE_INTERLEAVED" -> SampleLayout.Bands.BY_CELL;
          case "LINE_INTERLEAVED" -> SampleLayout.Bands.BY_ROW;
          default -> SampleLayout.Bands.IN_TURN;
        };
    return new SampleLayout(
        start,
        GeoTransform.side(image.number("LINE_SAMPLES")),
        GeoTransform.side(image.number("LINES")),
        (long) image.number("BANDS", 1),
        bands,
        SampleType.of(
            name.endsWith("INTEGER") ? whole : SampleType.Kind.FLOAT,
            (long) image.number("SAMPLE_BITS")),
        name.matches("(LSB|PC|VAX).*") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN,
        image.number("LINE_PREFIX_BYTES", 0),
        image.number("LINE_SUFFIX_BYTES", 0));
  }

  private static List<BandMetadata> bands(Pds3Label image, SampleLayout layout) throws IOException {
    SampleType type = layout.type();
    double[] fillers = new double[FILLERS.size()];
    for (int i = 0; i < fillers.length; i++) {
      fillers[i] = image.sample(FILLERS.get(i), type);
    }
    String unitName = image.has("UNIT") ? image.text("UNIT") : image.unit("SCALING_FACTOR");
    OptionalDouble unit = LengthUnit.in(unitName);
    double metres = unit.orElse(1);
    double offset = image.number("OFFSET", 0);
    // The Moon's radius is known for what it is, whichever unit the samples have.
    double offsetUnit =
        offset == Place.MOON_RADIUS
            ? 1
            : offset == Place.MOON_RADIUS / 1000 && unit.isPresent() ? 1000 : metres;
    double scale =
        image.number("SCALING_FACTOR", 1)
            * LengthUnit.in(image.unit("SCALING_FACTOR")).orElse(metres)
            / metres;
    double shift =
        unit.isEmpty() && image.unit("OFFSET").startsWith("k")
            ? ambiguous()
            : offset * LengthUnit.in(image.unit("OFFSET")).orElse(offsetUnit) / metres;
    double[] noData = DoubleStream.of(fillers).filter(Double::isFinite).toArray();
    List<String> names = image.items("BAND_NAME");
    return IntStream.range(0, RasterFile.bandCount(layout.bands()))
        .mapToObj(
            band ->
                new BandMetadata(
                    band < names.size() ? names.get(band) : "",
                    type,
                    scale,
                    shift,
                    unitName,
                    noData))
        .toList();
  }

  private static double ambiguous() throws IOException {
    throw new IOException(
        "OFFSET is in kilometres, but the samples have no unit; add UNIT = METER or UNIT ="
            + " KILOMETER to the IMAGE object");
  }
}
