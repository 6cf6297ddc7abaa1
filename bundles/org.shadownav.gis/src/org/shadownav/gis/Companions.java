package org.shadownav.gis;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.base.file.Encoding;
import org.shadownav.base.file.OnnxWeights;
import org.shadownav.base.file.Xml;

/** The other files that are read with a file: its sidecars, and those that it names. */
public final class Companions {
  private static final int MOST_FILES = 10_000;
  private static final int MOST_MOSAIC_MEGABYTES = 16;
  private static final int LABEL_BYTES = 1 << 20;

  /** These follow a file's whole name. */
  private static final List<String> SUFFIXES = List.of(".aux.xml", ".msk", ".ovr", "-wal");

  /** For the extensions that match each key, the ones that take their place. */
  private static final Map<String, String> EXTENSIONS =
      Map.of(
          "shp|dbf|shx", "shp dbf shx prj cpg",
          "img|dat|raw|bin", "lbl xml lblx hdr prj",
          "cub", "lbl",
          "g?tiff?|cog", "tfw tifw tiffw wld prj",
          "asc|txt|grd|csv|xyz", "prj",
          "jp2|j2k", "j2w jp2w wld prj lbl",
          "png|jpe?g|bmp", "pgw pngw jgw jpgw bpw wld prj",
          "bil|bip|bsq|flt", "hdr prj blw stx",
          "sdat", "sgrd prj");

  /** How PDS3, ISIS and PDS4 labels name their data. */
  private static final Pattern POINTER =
      Pattern.compile(
          "(?i)(?:\\^(?:IMAGE|CORE)|\\bFILE_NAME)\\s*+=[\\s(]*+(?:\"([^\"]{1,255})\"|([^\\s,)]{1,255}))|<(?:\\w{1,20}:)?file_name>([^<]{1,255})<");

  /**
   * Each folder's names by their small letters. A mosaic's thousands of tiles share one listing.
   */
  private final Map<Path, Map<String, List<String>>> listings = new HashMap<>();

  private Companions() {}

  /** As {@link Sidecars#named}. */
  private Stream<Path> beside(Path file, String name) {
    List<String> found =
        listings
            .computeIfAbsent(
                file.toAbsolutePath().resolveSibling(""),
                folder ->
                    Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                        .sorted()
                        .collect(Collectors.groupingBy(any -> any.toLowerCase(Locale.ROOT))))
            .getOrDefault(name.toLowerCase(Locale.ROOT), List.of());
    return (found.contains(name) ? Stream.of(name) : found.stream().limit(1))
        .map(file::resolveSibling)
        .filter(Files::isRegularFile);
  }

  /** A file, followed by every file that exists and would be read with it. */
  public static List<Path> of(Path file) {
    Companions search = new Companions();
    Set<Path> found = new LinkedHashSet<>();
    Deque<Path> waiting = new ArrayDeque<>(List.of(file));
    while (!waiting.isEmpty() && found.size() < MOST_FILES) {
      Path next = waiting.remove();
      if (found.add(next) && Files.isRegularFile(next)) {
        waiting.addAll(search.sidecars(next));
        waiting.addAll(search.named(next));
      }
    }
    return List.copyOf(found);
  }

  private List<Path> sidecars(Path file) {
    String name = String.valueOf(file.getFileName());
    String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    return Stream.concat(
            Stream.concat(
                SUFFIXES.stream().map(suffix -> name + suffix),
                Stream.of(name.replaceFirst("(?i)\\.jp2$", "_jp2.lbl"))),
            EXTENSIONS.entrySet().stream()
                .filter(entry -> extension.matches(entry.getKey()))
                .flatMap(entry -> Stream.of(entry.getValue().split(" ")))
                .map(other -> name.substring(0, name.length() - extension.length()) + other))
        .flatMap(other -> beside(file, other))
        .toList();
  }

  private List<Path> named(Path file) {
    try {
      if (isMosaic(file)) {
        return mosaicSources(file).stream().flatMap(source -> source.file().stream()).toList();
      }
      return (file.toString().matches("(?is).*\\.onnx")
              ? OnnxWeights.namedBy(file)
              : pointers(file))
          .stream()
              .flatMap(name -> beside(file, name.substring(name.lastIndexOf('/') + 1).strip()))
              .toList();
    } catch (IOException damaged) {
      // Its reader says what is wrong with it.
      return List.of();
    }
  }

  private static List<String> pointers(Path file) {
    String head = Encoding.head(file, 1 << 14).toLowerCase(Locale.ROOT);
    return Stream.of("_version_id", "isiscube", "product_observational").noneMatch(head::contains)
        ? List.of()
        : POINTER
            .matcher(Encoding.head(file, LABEL_BYTES))
            .results()
            .flatMap(
                match ->
                    IntStream.rangeClosed(1, 3)
                        .boxed()
                        .flatMap(group -> Stream.ofNullable(match.group(group))))
            .limit(100)
            .toList();
  }

  /** Whether a file is one of GDAL's virtual rasters (VRT). */
  public static boolean isMosaic(Path file) {
    return Encoding.head(file, 1 << 12).contains("<VRTDataset");
  }

  /**
   * A source of a virtual raster.
   *
   * @param file empty if the name is not that of a file on this machine
   */
  public record MosaicSource(String name, Optional<Path> file) {}

  /** The sources that a virtual raster names itself. */
  public static List<MosaicSource> mosaicSources(Path mosaic) throws IOException {
    List<MosaicSource> sources = new ArrayList<>();
    for (Xml source :
        Xml.parse(Encoding.read(mosaic, MOST_MOSAIC_MEGABYTES))
            .all("SourceFilename", "SourceDataset")) {
      String name = source.text();
      File own = new File(name);
      File file =
          own.isAbsolute() || source.attribute("relativeToVRT").equals("0")
              ? own
              : new File(mosaic.toAbsolutePath().toFile().getParentFile(), name);
      sources.add(
          new MosaicSource(
              name,
              !isAddress(name) && file.isFile()
                  ? Optional.of(file.toPath().toAbsolutePath().normalize())
                  : Optional.empty()));
    }
    return sources;
  }

  /** Whether GDAL would take a name for a URL, a virtual file system, a service or inline XML. */
  public static boolean isAddress(String name) {
    return name.matches("(?is)[/\\\\]vsi.*|[/\\\\]{2}.*|[a-z][\\w+.-]++:.*|.*://.*|<.*");
  }
}
