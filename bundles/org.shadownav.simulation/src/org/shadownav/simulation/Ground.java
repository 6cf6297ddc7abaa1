package org.shadownav.simulation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.shadownav.api.Crater;
import org.shadownav.api.MapSource;
import org.shadownav.api.Settings;
import org.shadownav.base.InputException;
import org.shadownav.illumination.Landscape;
import org.shadownav.mission.Mission;
import org.shadownav.mission.SettingGroup;
import org.shadownav.mission.Site;
import org.shadownav.plugins.Guard;
import org.shadownav.plugins.Installed;
import org.shadownav.plugins.PluginSet;
import org.shadownav.terrain.Catalogue;
import org.shadownav.terrain.CraterFile;
import org.shadownav.terrain.Terrain;

/** A mission's site, opened: its terrain with what lies around it, and its crater catalogue. */
public record Ground(Landscape landscape, Catalogue catalogue, Installed<MapSource> source)
    implements AutoCloseable {
  /** Opens the DEM with the map source that accepts it, and reads the catalogue. */
  public static Ground open(Mission mission, PluginSet plugins) {
    Site site = mission.site();
    Installed<MapSource> source = sourceFor(site, plugins);
    Terrain terrain = open(site, source, mission);
    try {
      List<Crater> craters =
          site.craters()
              .map(file -> CraterFile.read(file, terrain.projection()))
              .orElseGet(terrain::ownCraters);
      Optional<Terrain> far =
          site.far().map(Site::of).map(wide -> open(wide, sourceFor(wide, plugins), mission));
      return new Ground(new Landscape(terrain, far), new Catalogue(craters), source);
    } catch (InputException e) {
      terrain.close();
      throw e;
    }
  }

  private static String locate(Site site) {
    return site.demFile().map(file -> file.toAbsolutePath().toString()).orElse(site.dem());
  }

  private static Installed<MapSource> sourceFor(Site site, PluginSet plugins) {
    site.demFile().ifPresent(Ground::requireFile);
    return plugins
        .mapSourceFor(locate(site))
        .orElseThrow(
            () ->
                new InputException(
                    site.dem(),
                    "no map source reads this; there are: "
                        + plugins.mapSources().stream()
                            .map(installed -> installed.label())
                            .collect(Collectors.joining(", "))));
  }

  private static Terrain open(Site site, Installed<MapSource> source, Mission mission) {
    Settings settings = mission.get(SettingGroup.of(source.kind(), source));
    try {
      return new Terrain(Guard.open(source, locate(site), settings), site.dem());
    } catch (IOException e) {
      throw InputException.of(site.dem(), e);
    }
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
    terrain().close();
    landscape.far().ifPresent(Terrain::close);
  }
}
