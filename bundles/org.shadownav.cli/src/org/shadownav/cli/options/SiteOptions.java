package org.shadownav.cli.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shadownav.application.SiteRequest;
import org.shadownav.base.InputException;
import org.shadownav.mission.Mission;
import org.shadownav.mission.Site;
import org.shadownav.mission.files.MissionFile;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.FilterConfiguration;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say which mission or site a command works on. */
public final class SiteOptions {
  public static final String DEM =
      "A GeoTIFF, a PDS3 or PDS4 product, an ISIS cube, an ESRI ASCII grid, any other raster if"
          + " GDAL is installed, a name that 'shadownav download' lists, or synthetic:south-pole.";
  public static final String ROUTE =
      "GeoJSON, KML, KMZ, GPX, a shapefile, a GeoPackage, an xGDS plan, or CSV with lat,lon, x,y or"
          + " WKT.";
  public static final String FAR = "A wider DEM, for the horizon.";

  @Parameters(
      paramLabel = "MISSION",
      arity = "0..1",
      description = "A mission file. Options override what it says.")
  private Optional<Path> file = Optional.empty();

  @Option(names = "--dem", paramLabel = "FILE", order = 1, description = DEM)
  private Optional<String> dem = Optional.empty();

  @Mixin private CraterOptions craters = new CraterOptions();

  @Mixin private DemOptions ground = new DemOptions();

  @Option(names = "--far", paramLabel = "FILE", order = 4, description = FAR)
  private Optional<String> far = Optional.empty();

  @Option(
      names = "--keep-out",
      paramLabel = "FILE",
      order = 5,
      description =
          "Zones that no route may enter, in any format that routes can have. They are added to the"
              + " mission's.")
  private List<Path> zones = new ArrayList<>();

  @Mixin private LayerOptions layers = new LayerOptions();

  /** A mission with the zone and route files to import into it. */
  public SiteRequest request(Mission mission, List<Path> routes) {
    return new SiteRequest(mission, file, zones, routes);
  }

  /** Whether a mission or a DEM was given. */
  public boolean isGiven() {
    return file.isPresent() || dem.isPresent();
  }

  /** The mission that the options give, or a refusal if they give neither a mission nor a DEM. */
  public Mission mission(PluginSet plugins, String refusal) {
    if (!isGiven()) {
      throw new InputException(refusal);
    }
    return mission(plugins);
  }

  /** The mission that the options give; with neither a mission nor a DEM, it has no terrain. */
  public Mission mission(PluginSet plugins) {
    Mission mission =
        file.map(new MissionFile(FilterConfiguration.allGroups(plugins))::read)
            .or(() -> dem.map(location -> Mission.on(Site.of(location))))
            .orElseGet(Mission::defaults);
    Site site =
        craters.applyTo(
            ground.applyTo(
                mission
                    .site()
                    .withDem(dem.orElse(mission.site().dem()))
                    .withFar(far.or(mission.site()::far))));
    Site layered = layers.applyTo(site, plugins);
    file.ifPresent(source -> requireFiles(source, mission.site(), layered));
    return mission.withSite(layered);
  }

  /** Says how to point to a file that a mission names, and that has gone. */
  private static void requireFiles(Path source, Site saved, Site site) {
    for (Path named : site.named()) {
      if (saved.named().contains(named) && !Files.exists(named)) {
        throw new InputException(
            source,
            named
                + ": no such file; if it has moved, point to it with "
                + optionFor(named, site)
                + "FILE");
      }
    }
  }

  private static String optionFor(Path file, Site site) {
    Map<String, String> options = new HashMap<>();
    site.layers().forEach(layer -> options.put(layer.source(), "--layer " + layer.name() + "="));
    site.craters().ifPresent(craters -> options.put(craters.toString(), "--craters "));
    site.coarse().ifPresent(coarse -> options.put(coarse, "--coarse "));
    site.far().ifPresent(wide -> options.put(wide, "--far "));
    options.put(site.dem(), "--dem ");
    return options.getOrDefault(file.toString(), "--image ");
  }
}
