package org.shadownav.raster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.shadownav.base.file.Encoding;
import org.shadownav.base.file.Xml;
import org.shadownav.gis.Crs;
import org.shadownav.gis.Sidecars;
import org.shadownav.gis.UnsupportedFormException;

/**
 * The {@code .aux.xml} file in which GDAL and QGIS keep what they cannot put into a raster itself.
 */
public record GdalAuxXml(Optional<Xml> root) {
  private static final int MOST_MEGABYTES = 16;

  /** Those beside a raster, if there are any. */
  public static GdalAuxXml beside(Path raster) throws IOException {
    Optional<Path> file = Sidecars.named(raster, raster.getFileName() + ".aux.xml");
    try {
      return new GdalAuxXml(
          file.isEmpty()
              ? Optional.empty()
              : Optional.of(Xml.parse(Encoding.read(file.get(), MOST_MEGABYTES))));
    } catch (IOException e) {
      throw new IOException(file.get().getFileName() + ": " + e.getMessage(), e);
    }
  }

  public Optional<Crs> crs() throws IOException {
    return own("SRS").isEmpty() ? Optional.empty() : Optional.of(Crs.parse(own("SRS")));
  }

  /** Where they put a raster of some size, if they do. */
  public Optional<GeoTransform> placement(long columns, long rows) throws IOException {
    String[] terms = own("GeoTransform").split(",");
    if (terms.length != 6) {
      return Optional.empty();
    }
    if (number(terms[2], 0) != 0 || number(terms[4], 0) != 0) {
      throw new UnsupportedFormException("the grid is rotated");
    }
    return Optional.of(
        new GeoTransform(
            number(terms[0], 0),
            number(terms[3], 0),
            number(terms[1], 0),
            number(terms[5], 0),
            columns,
            rows));
  }

  /** What a raster says of a band, counting from 0, with whatever this file says in its place. */
  public BandMetadata over(BandMetadata own, int band) throws IOException {
    Optional<Xml> found =
        root.stream()
            .flatMap(all -> all.all("PAMRasterBand").stream())
            .filter(entry -> entry.attribute("band").equals(String.valueOf(band + 1)))
            .findFirst();
    if (found.isEmpty()) {
      return own;
    }
    Xml entry = found.get();
    return new BandMetadata(
        entry.text("Description").isEmpty() ? own.name() : entry.text("Description"),
        own.type(),
        number(entry.text("Scale"), own.scale()),
        number(entry.text("Offset"), own.offset()),
        LengthUnit.isBlank(entry.text("UnitType")) ? own.unit() : entry.text("UnitType"),
        DoubleStream.concat(
                DoubleStream.of(own.noData()),
                DoubleStream.of(own.type().narrow(number(entry.text("NoDataValue"), Double.NaN))))
            .toArray());
  }

  private String own(String name) {
    return root.stream()
        .flatMap(all -> all.children().stream())
        .filter(child -> child.name().equals(name))
        .map(Xml::text)
        .findFirst()
        .orElse("");
  }

  /** A number as GDAL writes it, where there is any text. */
  public static double number(String text, double fallback) throws IOException {
    try {
      return text.isBlank()
          ? fallback
          : text.strip().matches("(?i)[-+]?(nan|inf|1\\.#).*")
              ? Double.NaN
              : Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw new IOException("it has \"" + text.strip() + "\" where a number is expected", e);
    }
  }
}
