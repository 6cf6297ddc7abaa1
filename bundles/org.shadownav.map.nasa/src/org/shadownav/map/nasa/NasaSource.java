package org.shadownav.map.nasa;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.MapSource;
import org.shadownav.api.Settings;

/** NASA's LOLA DEMs of the south pole, as {@code nasa:NAME}. They are kept in the user's cache. */
@Component
public final class NasaSource implements MapSource {
  private static final String ARCHIVE = "https://pgda.gsfc.nasa.gov/data/";
  private static final List<Entry> ENTRIES =
      List.of(
          site("Site01", "Connecting Ridge"),
          site("Site04", "Shackleton's rim"),
          site("Site06", "Nobile's rim"),
          site("Site07", "The peak near Shackleton"),
          site("Site11", "De Gerlache's rim"),
          site("Site20", "The Leibnitz Beta plateau"),
          site("Site23", "The Malapert massif"),
          site("Haworth", "Haworth"),
          new Entry(
              "nasa:87s",
              "LOLA_5mpp/87S/ldem_87s_5mpp.tif",
              "From 87° S to the pole, 5 m cells (3.5 GB)"),
          new Entry(
              "nasa:far",
              "LOLA_20mpp/LDEM_80S_80MPP_ADJ.TIF",
              "From 80° S to the pole, 80 m cells, for far horizons (181 MB)"));

  private final MapSource geotiff;
  private final Map<String, String> environment;
  private final Duration pause;

  private record Entry(String location, String path, String description) {}

  @Activate
  public NasaSource(@Reference(target = "(format=geotiff)") MapSource geotiff) {
    this(geotiff, System.getenv(), Duration.ofSeconds(1));
  }

  /** Takes how long to wait before the first retry. */
  NasaSource(MapSource geotiff, Map<String, String> environment, Duration pause) {
    this.geotiff = geotiff;
    this.environment = environment;
    this.pause = pause;
  }

  private static Entry site(String name, String description) {
    return new Entry(
        "nasa:" + name.toLowerCase(Locale.ROOT),
        "LOLA_5mpp/" + name + "/" + name + "_final_adj_5mpp_surf.tif",
        description + ", 5 m cells");
  }

  @Override
  public String id() {
    return "nasa";
  }

  @Override
  public String label() {
    return "NASA's south-pole sites";
  }

  @Override
  public boolean accepts(String location) {
    return location.startsWith("nasa:");
  }

  @Override
  public Map<String, String> sites() {
    Map<String, String> sites = new LinkedHashMap<>();
    ENTRIES.forEach(entry -> sites.put(entry.location(), entry.description()));
    return sites;
  }

  @Override
  public ElevationModel open(String location, Settings settings) throws IOException {
    CachedFile cached = cached(entry(location));
    String cure = "; fetch it with: shadownav download " + location;
    if (!Files.exists(cached.file())) {
      throw new IOException("it has not been downloaded" + cure);
    }
    try {
      cached.check(false);
      return geotiff.open(cached.file().toString(), Settings.DEFAULTS);
    } catch (IOException e) {
      throw new IOException(
          "the copy in " + cached.file() + " is damaged (" + e.getMessage() + ")" + cure, e);
    }
  }

  @Override
  public void download(String location, DoubleConsumer progress) throws IOException {
    Entry entry = entry(location);
    CachedFile cached = cached(entry);
    String mirror = environment.getOrDefault("SHADOWNAV_MIRROR", "");
    String address = (mirror.isEmpty() ? ARCHIVE : mirror.replaceFirst("/*$", "/")) + entry.path();
    try (FileChannel lock = cached.lock(progress)) {
      if (isWhole(cached)) {
        return;
      }
      cached.discard();
      new ResumableDownload(new HttpRequests(environment), address, cached, pause).run(progress);
      try {
        requireDem(cached.part());
      } catch (IOException e) {
        cached.discardPart();
        throw new IOException("what arrived is no DEM: " + e.getMessage(), e);
      }
      cached.complete();
    } catch (IOException e) {
      throw new IOException(
          "the download failed: "
              + (e instanceof FileSystemException ? e : e.getMessage())
              + "; try again, or save "
              + address
              + " as "
              + cached.file(),
          e);
    }
  }

  private boolean isWhole(CachedFile cached) {
    try {
      cached.check(true);
      requireDem(cached.file());
      return true;
    } catch (IOException missingOrDamaged) {
      return false;
    }
  }

  private void requireDem(Path file) throws IOException {
    geotiff.open(file.toString(), Settings.DEFAULTS).close();
  }

  private Entry entry(String location) throws IOException {
    return ENTRIES.stream()
        .filter(entry -> entry.location().equalsIgnoreCase(location))
        .findFirst()
        .orElseThrow(
            () ->
                new IOException(
                    "there is no such site; expected " + String.join(", ", sites().keySet())));
  }

  private CachedFile cached(Entry entry) {
    String base = environment.getOrDefault("XDG_CACHE_HOME", "");
    Path cache =
        base.isEmpty()
            ? Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")), ".cache")
            : Path.of(base);
    return new CachedFile(
        cache
            .resolve("shadownav/dems")
            .resolve(Path.of(entry.path()).getFileName())
            .toAbsolutePath());
  }
}
