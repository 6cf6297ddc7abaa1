package org.shadownav.simulation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.MapSource;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.api.Settings;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.gis.Bounds;
import org.shadownav.gis.UnsupportedFormException;
import org.shadownav.illumination.HorizonTerrain;
import org.shadownav.illumination.PermanentShadow;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.landmarks.extraction.DemCraterSearch;
import org.shadownav.landmarks.files.CraterFile;
import org.shadownav.mission.Mission;
import org.shadownav.mission.Site;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.GuardedModel;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginGuard;
import org.shadownav.plugins.PluginHost;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.layers.KeepOut;
import org.shadownav.simulation.layers.OpenLayer;
import org.shadownav.terrain.CompositeDem;
import org.shadownav.terrain.ContentResolution;
import org.shadownav.terrain.ReprojectedDem;
import org.shadownav.terrain.Terrain;

/**
 * A mission's site, opened: its terrain with what lies around it, and its crater catalogue.
 *
 * @param understood for the user: what was made of the catalogue's file, if there is one
 */
public record LoadedSite(
    HorizonTerrain landscape,
    CraterCatalogue catalogue,
    DemCraterSearch extraction,
    PermanentShadow shadow,
    SitePictures pictures,
    SiteLayers layers,
    InstalledPlugin<MapSource> source,
    Optional<String> understood)
    implements AutoCloseable {

  public LoadedSite(
      HorizonTerrain landscape, CraterCatalogue catalogue, InstalledPlugin<MapSource> source) {
    this(
        landscape,
        catalogue,
        new DemCraterSearch(landscape.terrain()),
        new PermanentShadow(landscape),
        SitePictures.NONE,
        new SiteLayers(),
        source,
        Optional.empty());
  }

  /** Opens the DEMs with the map sources that accept them, and reads the catalogue. */
  public static LoadedSite open(Mission mission, PluginSet plugins) {
    return open(mission, plugins, Progress.SILENT);
  }

  /** The same, with a progress that hears of a DEM's conversion by GDAL, and of nothing else. */
  public static LoadedSite open(Mission mission, PluginSet plugins, Progress converting) {
    Site site = mission.site();
    List<Terrain> opened = new ArrayList<>();
    Function<String, Terrain> open =
        location -> {
          opened.add(stored(location, mission, plugins, converting));
          return opened.get(opened.size() - 1);
        };
    try {
      Terrain stored = open.apply(site.dem());
      Terrain fine = ReprojectedDem.of(stored, site.centre().or(() -> middleOf(mission.routes())));
      Terrain terrain =
          site.coarse().map(open).map(coarse -> CompositeDem.of(fine, coarse)).orElse(fine);
      Optional<Terrain> far =
          site.far()
              .map(open)
              .map(
                  wide ->
                      ReprojectedDem.of(
                          wide, Optional.of(fine.projection().toPlace(fine.bounds().centre()))));
      Optional<CraterFile.Imported> imported =
          site.craters().map(file -> CraterFile.read(file, terrain.footprint(), site.craterUnit()));
      HorizonTerrain landscape = new HorizonTerrain(terrain, far);
      return new LoadedSite(
          landscape,
          new CraterCatalogue(
              imported.map(CraterFile.Imported::craters).orElseGet(terrain::ownCraters)),
          new DemCraterSearch(terrain),
          new PermanentShadow(landscape),
          SitePictures.NONE,
          new SiteLayers(),
          sourceFor(site.dem(), plugins),
          imported.map(CraterFile.Imported::understood));
    } catch (RuntimeException e) {
      opened.forEach(Terrain::close);
      throw e;
    }
  }

  /** The middle of the first route. */
  public static Optional<Place> middleOf(List<Route> routes) {
    return routes.stream()
        .map(Route::waypoints)
        .filter(places -> !places.isEmpty())
        .findFirst()
        .map(
            places -> {
              Projection plane = Projection.stereographic(places.get(0), 1, new MapPoint(0, 0));
              return plane.toPlace(
                  Bounds.around(places.stream().map(plane::toMap).toList()).centre());
            });
  }

  private static String locate(String dem) {
    return Site.of(dem).demFile().map(file -> file.toAbsolutePath().toString()).orElse(dem);
  }

  /** The map source for a raster. */
  public static InstalledPlugin<MapSource> sourceFor(String dem, PluginSet plugins) {
    Optional<Path> file = Site.of(dem).demFile();
    file.ifPresent(LoadedSite::requireFile);
    return plugins
        .readerFor(locate(dem), file.isPresent())
        .orElseThrow(() -> unread(dem, "", plugins));
  }

  private static InputException unread(String dem, String cause, PluginSet plugins) {
    return new InputException(
        dem,
        "no map source reads this"
            + cause
            + "; there are: "
            + plugins.mapSources().stream()
                .map(InstalledPlugin::label)
                .collect(Collectors.joining(", "))
            + "; a plug-in for it would go in "
            + PluginHost.userFolder());
  }

  /** Opens one DEM just as its file has it, with a mission's settings. */
  public static Terrain stored(String dem, Mission mission, PluginSet plugins) {
    return stored(dem, mission, plugins, Progress.SILENT);
  }

  /** The same, with a progress that hears of a conversion by GDAL. */
  public static Terrain stored(
      String dem, Mission mission, PluginSet plugins, Progress converting) {
    InstalledPlugin<MapSource> source = sourceFor(dem, plugins);
    Settings settings = mission.get(SettingGroup.of(source.kind(), source));
    try {
      return new Terrain(GuardedModel.open(source, locate(dem), settings, converting), dem);
    } catch (IOException e) {
      throw e instanceof UnsupportedFormException && !source.plugin().accepts(locate(dem))
          ? unread(dem, " (" + e.getMessage() + ")", plugins)
          : InputException.of(dem, e);
    }
  }

  /** Has a map source fetch a DEM that it knows by name, unless that is here and whole. */
  public static void download(String dem, PluginSet plugins, Progress progress) {
    InstalledPlugin<MapSource> source = sourceFor(dem, plugins);
    PluginGuard.patiently(
        source,
        () -> {
          try {
            source.plugin().download(locate(dem), progress::reached);
            return true;
          } catch (IOException e) {
            throw InputException.of(dem, e);
          }
        });
  }

  /** The terrain that the map sources know by name: each location, with a line about it. */
  public static Map<String, String> sites(PluginSet plugins) {
    Map<String, String> sites = new LinkedHashMap<>();
    for (InstalledPlugin<MapSource> source : plugins.mapSources()) {
      try {
        sites.putAll(PluginGuard.call(source, () -> new LinkedHashMap<>(source.plugin().sites())));
      } catch (InputException e) {
        System.err.println("shadownav: warning: " + e.getMessage());
      }
    }
    return sites;
  }

  /** Whether a DEM opens as it is, without a download. */
  public static boolean isHere(String dem, PluginSet plugins) {
    try {
      stored(dem, Mission.on(Site.of(dem)), plugins).close();
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  /** What was understood, handled or passed over in the site's files, for the user to see first. */
  public List<String> notes() {
    return Stream.of(
            terrain().notes(),
            landscape.far().map(Terrain::notes).orElse(List.of()),
            understood.stream().toList(),
            layers.all().stream().flatMap(layer -> layer.values().notes().stream()).toList())
        .flatMap(List::stream)
        .toList();
  }

  /** The same site, with the resolution that a mission states for its DEM, if it states one. */
  public LoadedSite resolving(Mission mission) {
    double stated = mission.get(SettingGroup.LANDMARKS).get(LandmarkSettings.RESOLUTION);
    if (stated == 0
        || terrain()
            .content()
            .equals(new ContentResolution(Math.max(stated, terrain().resolution()), true))) {
      return this;
    }
    Terrain terrain = terrain().resolving(stated);
    return new LoadedSite(
        new HorizonTerrain(terrain, landscape.far()),
        catalogue,
        new DemCraterSearch(terrain),
        shadow,
        pictures,
        layers,
        source,
        understood);
  }

  /**
   * The same site with a mission's stated resolution and its layers, and with the craters of its
   * pictures, which may need a search.
   */
  public LoadedSite surveyed(Mission mission, PluginSet plugins, Progress searching) {
    LoadedSite site = resolving(mission).withLayers(mission, plugins, searching);
    SitePictures searched = pictures.of(mission, terrain(), plugins, searching);
    return searched.equals(pictures) ? site : site.withPictures(searched);
  }

  /** The same site with a mission's layers open. */
  public LoadedSite withLayers(Mission mission, PluginSet plugins, Progress converting) {
    SiteLayers own = layers.of(HostedSite.of(mission, this, plugins), converting);
    return own == layers
        ? this
        : new LoadedSite(
            landscape, catalogue, extraction, shadow, pictures, own, source, understood);
  }

  /** The ground that a mission's routes may not enter. Its layers must be open. */
  public KeepOut keepOut(Mission mission) {
    if (!layers.all().stream().map(OpenLayer::layer).toList().equals(mission.site().layers())) {
      throw new IllegalStateException("the mission's layers are not open");
    }
    return new KeepOut(mission.zones(), layers.all(), terrain().projection());
  }

  public Terrain terrain() {
    return landscape.terrain();
  }

  private static void requireFile(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          file, Files.exists(file) ? "a folder or a device, not a DEM" : "no such file");
    }
  }

  /** How many catalogued craters lie on the DEM. */
  public long cratersOnDem() {
    return catalogue.craters().stream()
        .filter(crater -> terrain().contains(crater.centre()))
        .count();
  }

  @Override
  public void close() {
    pictures.forRelief().close();
    layers.close();
    terrain().close();
    landscape.far().ifPresent(Terrain::close);
  }

  /** The same site, with the craters that a search of its pictures gave. */
  public LoadedSite withPictures(SitePictures other) {
    return new LoadedSite(
        landscape, catalogue, extraction, shadow, other, layers, source, understood);
  }
}
