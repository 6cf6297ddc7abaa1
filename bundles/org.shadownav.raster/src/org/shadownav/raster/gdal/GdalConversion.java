package org.shadownav.raster.gdal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.shadownav.api.Place;
import org.shadownav.base.Progress;
import org.shadownav.base.file.Digest;
import org.shadownav.base.file.Encoding;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Companions;
import org.shadownav.gis.Crs;
import org.shadownav.gis.Sidecars;
import org.shadownav.gis.UnsupportedFormException;
import org.shadownav.raster.Band;
import org.shadownav.raster.GeoTransform;
import org.shadownav.raster.RasterFile;

/** Has GDAL turn a raster into a GeoTIFF in the cache, once for each state of its files. */
public final class GdalConversion {
  /** Unknown cells must stay unknown: without these options, gdalwarp fills them with zeros. */
  private static final String COMMAND =
      "gdalwarp -t_srs IAU_2015:30135 -r bilinear -ot Float32 -dstnodata nan IN OUT.tif";

  private static final List<String> AS_GEOTIFF =
      List.of(
          "-of",
          "GTiff",
          "-co",
          "TILED=YES",
          "-co",
          "COMPRESS=DEFLATE",
          "-co",
          "ZLEVEL=1",
          "-co",
          "INTERLEAVE=BAND",
          "-co",
          "BIGTIFF=IF_SAFER");
  private static final double MOST_VALUES = 4e9;
  private static final Pattern RADIUS =
      Pattern.compile("(?:ELLIPSOID|SPHEROID)\\[\"[^\"]*\",\\s*([\\d.]+)");

  /** Metres. A wider raster is put on a cylindrical grid, on which the planner chooses a plane. */
  private static final double WIDEST_PLANE = 2e6;

  /** From this latitude on, the plane is the pole's. */
  private static final double POLAR = 75;

  private final Path source;
  private final LabelFacts label;
  private final String cause;
  private final Map<String, String> environment;
  private final Progress progress;

  /**
   * Which cells of a raster are known.
   *
   * @param band NaN where a cell is unknown
   * @param key all the settings that this depends on
   */
  public record KnownCells(RasterFile raster, Band band, String key) {}

  private interface Step {
    void write(Path scratch, Path result) throws IOException;
  }

  /** The cause is why the file cannot be read as it is. */
  public GdalConversion(
      LabelFacts label, String cause, Map<String, String> environment, Progress progress) {
    this.label = label;
    source = label.file().toAbsolutePath();
    this.cause = cause;
    this.environment = environment;
    this.progress = progress;
  }

  /** A copy with the same cells and values. */
  public Path translated() throws IOException {
    List<Path> parts = Companions.of(source);
    StringBuilder state = new StringBuilder(label.options("").toString() + label.meridian());
    for (Path part : parts) {
      state.append(List.of(part, Files.size(part), Files.getLastModifiedTime(part)));
      requireLocalSources(part);
    }
    return cached(
        state.toString(),
        (scratch, result) -> {
          LocatedJson info = describe(source, scratch);
          requireWithinLimits(info);
          requireWhole(info);
          List<String> options = new ArrayList<>(AS_GEOTIFF);
          options.addAll(label.options(system(info)));
          run(scratch, "gdal_translate", options, source, result);
        });
  }

  /** Refuses a mosaic that would have GDAL fetch something, or leave a gap for a missing file. */
  public static void requireLocalSources(Path file) throws IOException {
    if (!Companions.isMosaic(file)) {
      return;
    }
    for (Companions.MosaicSource part : Companions.mosaicSources(file)) {
      if (part.file().isEmpty()) {
        throw new IOException(
            "the mosaic "
                + file.getFileName()
                + " points to "
                + Text.quote(part.name())
                + (Companions.isAddress(part.name())
                    ? ", which is an address and not a file on this machine; download it, and build"
                        + " the mosaic again"
                    : ", which is not there"));
      }
    }
  }

  /**
   * A copy of {@link #translated} on a grid that we read, on the same sphere.
   *
   * @param crs the user's coordinate system for a file that names none of the Moon; may be blank
   */
  public Path warped(Path copy, String crs, Optional<KnownCells> known) throws IOException {
    return cached(
        copy.getFileName() + crs + known.map(KnownCells::key).orElse(""),
        (scratch, result) -> {
          LocatedJson info = describe(copy, scratch);
          String own = system(info);
          List<String> options = new ArrayList<>();
          if (!isLunar(own)) {
            Optional<Path> prj = Sidecars.withExtension(source, "prj").filter(any -> crs.isBlank());
            String given = prj.isPresent() ? prj.get().toString() : crs;
            if (!given.isBlank()
                && (prj.isPresent() || given.matches("(?s)\\+proj=.*|[A-Z]+\\[.*|\\w+:\\d+"))) {
              own = tools().run(List.of("gdalsrsinfo", "-o", "wkt2", given), "", scratch, progress);
            }
            options.addAll(List.of("-s_srs", own.strip()));
          }
          if (!isLunar(own)) {
            throw new IOException(
                cause
                    + ", and it names no coordinate system of the Moon; assign one with:"
                    + " gdal_translate -a_srs SYSTEM IN OUT.tif");
          }
          String target = target(copy, info, options, radius(own), scratch);
          boolean wide =
              info.get("bands").items().get(0).get("type").text().matches(".*(Int32|64)");
          options.addAll(
              List.of(
                  "-t_srs",
                  target,
                  "-r",
                  "bilinear",
                  "-et",
                  "0.01",
                  "-ot",
                  wide ? "Float64" : "Float32",
                  "-dstnodata",
                  "nan"));
          options.addAll(AS_GEOTIFF);
          Path from = copy;
          if (known.isPresent()) {
            from =
                MaskedCopy.of(
                    copy, known.get().raster(), known.get().band(), scratch, tools(), progress);
            options.addAll(List.of("-srcnodata", "None"));
          }
          run(scratch, "gdalwarp", options, from, result);
        });
  }

  private static String system(LocatedJson info) {
    return info.find("gcps")
        .orElse(info)
        .find("coordinateSystem")
        .map(system -> system.get("wkt").text())
        .orElse("");
  }

  private static double radius(String wkt) {
    Matcher radius = RADIUS.matcher(wkt);
    return radius.find() ? Text.number(radius.group(1)).orElse(0) : 0;
  }

  private static boolean isLunar(String wkt) {
    return Math.abs(radius(wkt) - Place.MOON_RADIUS) < Crs.RADIUS_TOLERANCE;
  }

  /** A stereographic plane about the raster's middle, or a cylindrical one if it is too wide. */
  private String target(
      Path copy, LocatedJson info, List<String> options, double radius, Path scratch)
      throws IOException {
    String sphere = " +R=" + Text.plain(radius);
    double columns = info.get("size").items().get(0).number();
    double rows = info.get("size").items().get(1).number();
    List<String> command =
        new ArrayList<>(List.of("gdaltransform", "-output_xy", "-t_srs", "+proj=longlat" + sphere));
    command.addAll(options);
    command.add(copy.toString());
    String cells = Text.format("%f %f%n%f %f%n", columns / 2, rows / 2, 0.6 * columns, 0.6 * rows);
    double[] degrees =
        Stream.of(tools().run(command, cells, scratch, progress).strip().split("\\s+"))
            .mapToDouble(word -> Text.number(word).orElse(Double.NaN))
            .toArray();
    if (degrees.length != 4
        || !(Math.abs(degrees[1]) <= 90
            && Math.abs(degrees[3]) <= 90
            && Double.isFinite(degrees[0] + degrees[2]))) {
      throw new IOException(cause + ", and GDAL cannot say where on the Moon its middle is");
    }
    Place middle = new Place(degrees[1], Math.IEEEremainder(degrees[0], 360));
    if (Math.abs(middle.latitude()) >= POLAR) {
      return "+proj=stere +lat_0=" + Math.copySign(90, middle.latitude()) + sphere;
    }
    String meridian = " +lon_0=" + Text.plain(middle.longitude(), 4) + sphere;
    return 10 * middle.distanceTo(new Place(degrees[3], Math.IEEEremainder(degrees[2], 360)))
            > WIDEST_PLANE
        ? "+proj=eqc" + meridian
        : "+proj=stere +lat_0=" + Text.plain(middle.latitude(), 4) + meridian;
  }

  private LocatedJson describe(Path file, Path scratch) throws IOException {
    try {
      return LocatedJson.parse(
          tools()
              .run(
                  List.of("gdalinfo", "-json", "-nomd", "-noct", "-norat", file.toString()),
                  "",
                  scratch,
                  progress),
          source,
          1);
    } catch (IOException e) {
      throw GdalTools.find(environment).isEmpty()
          ? e
          : new UnsupportedFormException(
              cause + ", and GDAL cannot open it (" + e.getMessage() + ")");
    }
  }

  /** GDAL reads what an ENVI image lacks as zeros. */
  private void requireWhole(LocatedJson info) throws IOException {
    List<LocatedJson> bands = info.get("bands").items();
    double bytes =
        Text.number(bands.get(0).get("type").text().replaceAll("\\D", "")).orElse(8)
            / 8
            * bands.size();
    for (LocatedJson side : info.get("size").items()) {
      bytes *= side.number();
    }
    boolean raw =
        info.get("driverShortName").text().equals("ENVI")
            && !Encoding.head(source, 1).equals("\u001f");
    if (raw && Files.size(source) < bytes) {
      throw new IOException(
          Text.format(
              "it is cut short: its header needs %.0f bytes, and it has %d",
              bytes, Files.size(source)));
    }
  }

  private static void requireWithinLimits(LocatedJson info) throws IOException {
    List<LocatedJson> size = info.get("size").items();
    int bands = info.get("bands").items().size();
    if (bands == 0) {
      throw new IOException(
          "it holds several rasters, or none; save the one that you want as a GeoTIFF");
    }
    if ((double) GeoTransform.side(size.get(0).number())
            * GeoTransform.side(size.get(1).number())
            * RasterFile.bandCount(bands)
        > MOST_VALUES) {
      throw new IOException(
          "it has more than the limit of "
              + Text.plain(MOST_VALUES)
              + " values to convert; cut out your site with gdal_translate -projwin");
    }
  }

  private void run(Path scratch, String program, List<String> options, Path from, Path to)
      throws IOException {
    List<String> command = new ArrayList<>(List.of(program));
    command.addAll(options);
    // Absolute paths cannot be taken for options.
    command.addAll(List.of(from.toString(), to.toString()));
    progress.reached(0);
    tools().run(command, "", scratch, progress);
    progress.reached(1);
  }

  private GdalTools tools() throws IOException {
    return GdalTools.find(environment)
        .orElseThrow(
            () ->
                new UnsupportedFormException(
                    cause
                        + ", so it needs GDAL, which was not found. Install GDAL or QGIS, or name"
                        + " the folder of its programs in "
                        + GdalTools.VARIABLE
                        + ", or convert the file elsewhere (here for the south pole) with: "
                        + COMMAND));
  }

  /** A result gets its name only once it is whole, so a conversion that is stopped leaves none. */
  private Path cached(String key, Step step) throws IOException {
    Path folder = cache().resolve("shadownav/converted").toAbsolutePath();
    Path result = folder.resolve(Digest.ofText(key).substring(0, 32) + ".tif");
    if (isWhole(result)) {
      return result;
    }
    tools();
    Path scratch = Files.createTempDirectory(Files.createDirectories(folder), "part-");
    try {
      step.write(scratch, scratch.resolve("result.tif"));
      // GDAL keeps in these a projection that GeoTIFF's keys cannot hold, and the masks.
      for (String suffix : List.of(".aux.xml", ".msk")) {
        if (Files.exists(scratch.resolve("result.tif" + suffix))) {
          Files.move(
              scratch.resolve("result.tif" + suffix),
              folder.resolve(result.getFileName() + suffix),
              StandardCopyOption.ATOMIC_MOVE);
        }
      }
      Files.writeString(sumFile(result), checksums(scratch.resolve("result.tif"), result));
      return Files.move(scratch.resolve("result.tif"), result, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Stream.of(Objects.requireNonNullElse(scratch.toFile().listFiles(), new File[0]))
          .forEach(File::delete);
      Files.deleteIfExists(scratch);
    }
  }

  private Path cache() {
    String base = environment.getOrDefault("XDG_CACHE_HOME", "");
    return base.isEmpty()
        ? Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")), ".cache")
        : Path.of(base);
  }

  private static boolean isWhole(Path result) throws IOException {
    return Encoding.head(sumFile(result), 100).equals(checksums(result, result));
  }

  /** Those of a copy and of the result's sidecars, so that loss of any, or damage, is noticed. */
  private static String checksums(Path copy, Path result) throws IOException {
    StringBuilder sums = new StringBuilder();
    for (Path file : List.of(copy, Path.of(result + ".msk"), Path.of(result + ".aux.xml"))) {
      CRC32C sum = new CRC32C();
      if (Files.exists(file)) {
        try (InputStream in = new CheckedInputStream(Files.newInputStream(file), sum)) {
          in.transferTo(OutputStream.nullOutputStream());
        }
      }
      sums.append(sum.getValue()).append(' ');
    }
    return sums.toString();
  }

  private static Path sumFile(Path result) {
    return result.resolveSibling(result.getFileName() + ".crc");
  }
}
