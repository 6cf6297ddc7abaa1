package org.shadownav.map.pds;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.shadownav.api.MapSource;
import org.shadownav.base.file.Encoding;
import org.shadownav.base.file.Xml;
import org.shadownav.gis.Sidecars;
import org.shadownav.raster.BandMetadata;
import org.shadownav.raster.DataFile;
import org.shadownav.raster.GdalAuxXml;
import org.shadownav.raster.GeoTransform;
import org.shadownav.raster.OpenFiles;
import org.shadownav.raster.RasterFile;
import org.shadownav.raster.SampleType;
import org.shadownav.raster.source.RasterSource;

/** Opens PDS4 images, by their XML label or by the file that it describes. */
@Component(service = MapSource.class)
public final class Pds4Source extends RasterSource {
  private static final int MOST_MEGABYTES = 16;
  private static final Pattern TYPE =
      Pattern.compile("(Signed|Unsigned|IEEE754)(LSB|MSB)?(Byte|Single|Double|[248])");
  private static final Map<String, Integer> BYTES = Map.of("Byte", 1, "2", 2, "4", 4, "Single", 4);
  private static final String[] ARRAYS = {
    "Array_2D_Image", "Array_2D_Map", "Array_2D", "Array_3D_Image", "Array_3D"
  };

  @Override
  public String id() {
    return "pds4";
  }

  @Override
  public String label() {
    return "PDS4";
  }

  @Override
  public boolean accepts(String location) {
    try {
      return labelOf(Path.of(location)).isPresent();
    } catch (InvalidPathException e) {
      return false;
    }
  }

  static Optional<Path> labelOf(Path file) {
    return Stream.concat(
            Stream.of(file),
            Stream.of("xml", "lblx")
                .filter(any -> file.toString().matches("(?is).*\\.(img|dat|raw|bin)"))
                .flatMap(extension -> Sidecars.withExtension(file, extension).stream()))
        .filter(label -> Encoding.head(label, 1 << 14).contains("Product_Observational"))
        .findFirst();
  }

  @Override
  protected RasterFile describe(Path given, OpenFiles files) throws IOException {
    Path path = labelOf(given).orElseThrow(() -> new IOException("it has no PDS4 label"));
    Xml label = Xml.parse(Encoding.read(path, MOST_MEGABYTES));
    Xml area =
        label.all("File_Area_Observational").stream()
            .filter(any -> any.find(ARRAYS).isPresent())
            .findFirst()
            .orElseThrow(() -> new IOException("the label describes no image"));
    Xml array = area.all(ARRAYS).get(0);
    Pds4Map map =
        new Pds4Map(
            label
                .find("Cartography")
                .orElseThrow(
                    () ->
                        new IOException(
                            "the label has no Cartography, so its place on the Moon is unknown")));
    if (label.text("horizontal_display_direction").equals("Right to Left")) {
      throw new IOException("its columns are stored from right to left");
    }
    SampleLayout layout = layout(array);
    StatedBounds.Settled settled =
        map.placement(
            layout.columns(),
            layout.rows(),
            label.text("vertical_display_direction").equals("Bottom to Top"));
    List<BandMetadata> bands =
        Collections.nCopies(RasterFile.bandCount(layout.bands()), metadata(array, layout.type()));
    DataFile file = files.open(SampleLayout.dataFile(path, area.get("file_name").text()));
    return new RasterFile(
        settled.placement(),
        () -> Optional.of(map.crs()),
        bands,
        (band, scale) -> layout.band(file, band, scale),
        settled.notes());
  }

  private static SampleLayout layout(Xml array) throws IOException {
    Matcher type = TYPE.matcher(array.text("data_type"));
    if (!type.matches()) {
      throw new IOException(
          "data_type is \"" + array.text("data_type") + "\"; expected integers or IEEE reals");
    }
    SampleType.Kind kind =
        type.group(1).equals("IEEE754")
            ? SampleType.Kind.FLOAT
            : SampleType.Kind.valueOf(type.group(1).toUpperCase(Locale.ROOT));
    Map<String, Double> sizes = new HashMap<>();
    String order = "";
    for (Xml axis :
        array.all("Axis_Array").stream()
            .sorted(Comparator.comparing(any -> any.text("sequence_number")))
            .toList()) {
      String name = axis.text("axis_name").toLowerCase(Locale.ROOT);
      sizes.put(name, Pds4Map.value(axis.get("elements")));
      order = (order + " " + name).strip();
    }
    SampleLayout.Bands storage =
        switch (order) {
          case "line sample", "band line sample" -> SampleLayout.Bands.IN_TURN;
          case "line band sample" -> SampleLayout.Bands.BY_ROW;
          case "line sample band" -> SampleLayout.Bands.BY_CELL;
          default ->
              throw new IOException(
                  "the image's axes are \""
                      + order
                      + "\"; expected Line before Sample, with or without Band");
        };
    return new SampleLayout(
        Pds4Map.value(array.get("offset")),
        GeoTransform.side(sizes.getOrDefault("sample", 0.0)),
        GeoTransform.side(sizes.getOrDefault("line", 0.0)),
        sizes.getOrDefault("band", 1.0).longValue(),
        storage,
        SampleType.of(kind, 8 * BYTES.getOrDefault(type.group(3), 8)),
        "LSB".equals(type.group(2)) ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN,
        0,
        0);
  }

  private static BandMetadata metadata(Xml array, SampleType type) throws IOException {
    DoubleStream.Builder fillers = DoubleStream.builder();
    for (Xml constant : array.find("Special_Constants").map(Xml::children).orElse(List.of())) {
      if (!constant.name().startsWith("valid_")) {
        Matcher bits =
            Pattern.compile("(?:0[xX]|16#)(\\p{XDigit}{1,16})#?").matcher(constant.text());
        fillers.add(
            bits.matches()
                ? type.ofBits(Long.parseUnsignedLong(bits.group(1), 16))
                : type.narrow(GdalAuxXml.number(constant.text(), Double.NaN)));
      }
    }
    Xml elements = array.get("Element_Array");
    return new BandMetadata(
        "",
        type,
        GdalAuxXml.number(elements.text("scaling_factor"), 1),
        GdalAuxXml.number(elements.text("value_offset"), 0),
        elements.text("unit"),
        fillers.build().distinct().limit(32).toArray());
  }
}
