package org.shadownav.readers;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.shadownav.api.Frame;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.api.Prior;
import org.shadownav.api.Projection;
import org.shadownav.base.InputException;
import org.shadownav.base.file.TextFile;
import org.shadownav.base.text.Text;
import org.shadownav.base.text.Times;
import org.shadownav.camera.PictureFile;
import org.shadownav.camera.calibration.StereoCalibration;
import org.shadownav.camera.tracking.FrameList;
import org.shadownav.gis.Companions;
import org.shadownav.gis.Crs;
import org.shadownav.landmarks.files.CraterFile;
import org.shadownav.landmarks.imaged.LightDirection;
import org.shadownav.landmarks.imaged.SiteImage;
import org.shadownav.localization.DriveLog;
import org.shadownav.map.ascii.AsciiSource;
import org.shadownav.map.geotiff.GeoTiffSource;
import org.shadownav.map.pds.IsisSource;
import org.shadownav.map.pds.Pds3Source;
import org.shadownav.map.pds.Pds4Source;
import org.shadownav.mission.KeepOutZone;
import org.shadownav.mission.files.MissionFile;
import org.shadownav.mission.files.RouteFile;
import org.shadownav.mission.files.ZoneFile;
import org.shadownav.mission.layers.Requirement;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.raster.WorldFile;
import org.shadownav.raster.source.RasterSource;
import org.shadownav.simulation.drive.Replay;

/** Each parser that we wrote, as a way from bytes to a text that shows all that was read. */
enum Parser {
  GEOTIFF("tif", file -> raster(new GeoTiffSource(), file)),
  ISIS("cub", file -> raster(new IsisSource(), file)),
  VRT("vrt", Parser::mosaic),
  WORLD("tfw", file -> WorldFile.beside(file, 6, 4).toString()),
  PDS3("lbl", file -> raster(new Pds3Source(), file)),
  PDS4("xml", file -> raster(new Pds4Source(), file)),
  ASCII("asc", file -> raster(new AsciiSource(), file)),
  CRS("prj", Parser::crs),
  TABLE("csv", Parser::routes, Parser::craters, Parser::zones),
  WKT("wkt", Parser::routes, Parser::craters, Parser::zones),
  GPX("gpx", Parser::routes, Parser::craters, Parser::zones),
  GEOPACKAGE("gpkg", Parser::routes, Parser::craters, Parser::zones),
  SCC("scc", Parser::craters),
  SHAPEFILE("shp", Parser::routes, Parser::craters, Parser::zones),
  GEOJSON("geojson", Parser::routes, Parser::craters, Parser::zones),
  XPJSON("xpjson", Parser::routes),
  KML("kml", Parser::routes, Parser::craters, Parser::zones),
  KMZ("kmz", Parser::routes, Parser::craters, Parser::zones),
  MISSION("json", Parser::mission),
  LOG("jsonl", file -> DriveLog.read(file).text()),
  CAMERA("yml", file -> StereoCalibration.read(List.of(file), any -> {}).toString()),
  FRAMES("csv", file -> FrameList.read(file, any -> {}).toString().replaceAll("line \\d+", "")),
  TUM("tum", Parser::truth),
  TRUTH("csv", Parser::truth),
  PICTURE("png", Parser::picture),
  WORDS(
      "txt",
      file -> word(file, Times::parse),
      file -> word(file, Text::parsePlace),
      file -> word(file, Schedule.Stop::parse),
      file -> word(file, Requirement::parse),
      file -> word(file, LightDirection::parse),
      file -> word(file, SiteImage::parseShift));

  static final Path HOME = Path.of(System.getProperty("shadownav.root"), "releng/readers");

  /** What follows this in an input is the file that goes with it: a .dbf table, or GDAL's notes. */
  private static final String COMPANION = "--companion--";

  private final String extension;
  private final List<Reader> readers;

  private interface Reader {
    String read(Path file) throws IOException;
  }

  Parser(String extension, Reader... readers) {
    this.extension = extension;
    this.readers = List.of(readers);
  }

  /** Its inputs under "samples" or "findings". */
  List<Path> inputs(String kind) {
    File[] files = HOME.resolve(kind).resolve(name().toLowerCase(Locale.ROOT)).toFile().listFiles();
    return files == null ? List.of() : Stream.of(files).map(File::toPath).sorted().toList();
  }

  /**
   * Reads some bytes as a file in a folder. If no reader takes them, the first refusal is thrown.
   */
  String read(byte[] input, Path folder) throws IOException {
    Path file = write(input, folder);
    List<String> results = new ArrayList<>();
    List<InputException> refusals = new ArrayList<>();
    for (Reader reader : readers) {
      try {
        results.add(reader.read(file));
      } catch (InputException e) {
        refusals.add(e);
      } catch (IOException e) {
        refusals.add(InputException.of(file, e));
      }
    }
    if (results.isEmpty()) {
      throw refusals.get(0);
    }
    return String.join("\n", results);
  }

  private Path write(byte[] input, Path folder) throws IOException {
    Path file = folder.resolve("input." + extension);
    if (this == PDS3 || this == PDS4 || this == ISIS) {
      byte[] image = new byte[4096];
      new Random(1).nextBytes(image);
      Files.write(folder.resolve("heights.img"), image);
    } else if (this == ASCII) {
      Files.writeString(folder.resolve("input.prj"), "IAU_2015:30135");
    } else if (this == KMZ && input.length > 0 && input[0] == '<') {
      return archive(input, file);
    }
    Path companion =
        folder.resolve(this == SHAPEFILE ? "input.dbf" : file.getFileName() + ".aux.xml");
    int end = new String(input, StandardCharsets.ISO_8859_1).indexOf(COMPANION);
    if (end < 0) {
      Files.deleteIfExists(companion);
      return Files.write(file, input);
    }
    Files.write(companion, Arrays.copyOfRange(input, end + COMPANION.length(), input.length));
    return Files.write(file, Arrays.copyOf(input, end));
  }

  /** Packs documents, since hardly any change to an archive's own bytes gets past its checksums. */
  private static Path archive(byte[] input, Path file) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      String[] documents = new String(input, StandardCharsets.ISO_8859_1).split(COMPANION);
      for (int i = 0; i < documents.length; i++) {
        zip.putNextEntry(new ZipEntry(i == 0 ? "doc.kml" : "files/" + i + ".kml"));
        zip.write(documents[i].getBytes(StandardCharsets.ISO_8859_1));
      }
    }
    return file;
  }

  /** Without GDAL, which is not ours to test. */
  private static String raster(RasterSource source, Path file) throws IOException {
    Companions.of(file);
    return Dems.summary(Dems.withGdal(source, file.resolveSibling("cache"), file.toString()), file);
  }

  private static String mosaic(Path file) throws IOException {
    return Companions.mosaicSources(file).stream()
        .map(Companions.MosaicSource::name)
        .toList()
        .toString();
  }

  private static String crs(Path file) throws IOException {
    Crs crs = Crs.beside(file).orElseThrow();
    return InputException.at(file, () -> crs.toPlace(10, 20)).toString();
  }

  private static String routes(Path file) {
    List<Route> routes = RouteFile.read(file, Dems.LEVEL, any -> {});
    return RouteFile.text(routes, Path.of("out.geojson"))
        + RouteFile.text(routes, Path.of("out.kml"))
        + RouteFile.text(routes, Path.of("out.csv"));
  }

  private static String zones(Path file) {
    return ZoneFile.read(file, Dems.LEVEL).zones().stream()
        .map(KeepOutZone::corners)
        .toList()
        .toString();
  }

  private static String craters(Path file) {
    return CraterFile.text(
        CraterFile.read(file, Dems.LEVEL.footprint(), Optional.empty()).craters());
  }

  private static String truth(Path file) {
    Frame frame = new Frame(new Offset(1, 0), 0, List.of());
    DriveLog log =
        new DriveLog(
            new Prior(new MapPoint(0, 0), 1, 0.02),
            List.of(frame, frame),
            Stream.of(10, 11)
                .map(
                    second ->
                        new DriveLog.Extras(
                            List.of(),
                            Optional.empty(),
                            Optional.of(Instant.ofEpochSecond(second))))
                .toList());
    return Replay.readTruth(file, log, Projection.southPolar(), any -> {}).toString();
  }

  private static String picture(Path file) {
    return String.valueOf(Arrays.hashCode(PictureFile.read(file, any -> {}).toArray()));
  }

  /** Whatever opens must also open again once it is saved. */
  private static String mission(Path file) throws IOException {
    MissionFile format = new MissionFile(SettingGroup.CORE);
    String saved = format.text(format.read(file), file);
    try {
      return format.text(format.read(Files.writeString(file, saved)), file);
    } catch (InputException e) {
      throw new AssertionError("what was saved does not open: " + saved, e);
    }
  }

  private static String word(Path file, Function<String, Object> parser) {
    return InputException.at(file, () -> parser.apply(TextFile.read(file).strip())).toString();
  }
}
