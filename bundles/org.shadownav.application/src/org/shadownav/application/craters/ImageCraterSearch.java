package org.shadownav.application.craters;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shadownav.api.Projection;
import org.shadownav.api.Settings;
import org.shadownav.application.ClusterWork;
import org.shadownav.application.TaskMonitor;
import org.shadownav.base.InputException;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.imagery.Picture;
import org.shadownav.imagery.SearchOptions;
import org.shadownav.imagery.SiteImagery;
import org.shadownav.landmarks.imaged.CraterEdits;
import org.shadownav.landmarks.imaged.ImagedCraterFile;
import org.shadownav.landmarks.imaged.ImagedMap;
import org.shadownav.landmarks.imaged.SiteImage;
import org.shadownav.mission.Mission;
import org.shadownav.mission.Site;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginSet;
import org.shadownav.report.figure.CraterPicture;
import org.shadownav.simulation.SitePictures;
import org.shadownav.terrain.Terrain;

/**
 * A search of orbital pictures for craters, with or without a DEM.
 *
 * @param mission gives the plug-ins' settings
 * @param resolution metres in a pixel, for a picture with no georeferencing
 * @param align whether to apply each picture's shift against the DEM, where that can be measured
 */
public record ImageCraterSearch(
    Mission mission,
    List<SiteImage> images,
    OptionalDouble resolution,
    String finder,
    double threshold,
    boolean align) {
  /** The map, and what was found out about each picture. */
  public record Outcome(ImagedMap map, List<SiteImagery.PictureFacts> pictures) {}

  /** Its mission, with a DEM of much of the Moon projected around the first picture by default. */
  public Mission centred(PluginSet plugins) {
    try (Picture first =
        Picture.open(
            images.get(0).location(), resolution, plugins, SitePictures.settingsOf(mission))) {
      Site site = mission.site();
      return mission.withSite(site.withCentre(site.centre().or(() -> Optional.of(first.middle()))));
    }
  }

  /** Searches, and writes the craters as CSV or GeoJSON, and a picture of them if one is named. */
  public Outcome write(
      Optional<Terrain> terrain,
      Path out,
      Optional<Path> picture,
      PluginSet plugins,
      TaskMonitor monitor) {
    Function<InstalledPlugin<?>, Settings> settingsOf = SitePictures.settingsOf(mission);
    SearchOptions options =
        ClusterWork.searchOptions(
            mission.with(SettingGroup.EVALUATION, EvaluationSettings.FINDER.key(), finder),
            resolution,
            plugins,
            monitor);
    CraterEdits edits = CraterEdits.NONE.withThreshold(threshold);
    Stream.concat(Stream.of(out), picture.stream())
        .forEach(
            file ->
                OutputFiles.requireFolder(file.toAbsolutePath().resolveSibling(".").normalize()));
    try (SiteImagery imagery =
            SiteImagery.open(
                images,
                terrain,
                image -> Picture.open(image.location(), resolution, plugins, settingsOf));
        OutputFiles files = new OutputFiles(inputs())) {
      Picture first = imagery.pictures().get(0).picture();
      if (ImagedCraterFile.isGeoJson(out) && !first.isGeoreferenced()) {
        throw new InputException(
            out, "GeoJSON needs a picture with georeferencing; write CSV instead");
      }
      SiteImagery.Result result =
          monitor.run("Searching", progress -> imagery.search(options, progress));
      if (align) {
        List<SiteImage> aligned =
            result.pictures().stream().map(SiteImagery.PictureFacts::aligned).toList();
        return new ImageCraterSearch(mission, aligned, resolution, finder, threshold, false)
            .write(terrain, out, picture, plugins, monitor);
      }
      ImagedMap map = new ImagedMap(result.survey(), edits);
      Projection own = terrain.map(site -> site.stored().projection()).orElse(first.projection());
      files.add(
          out,
          first.isGeoreferenced()
              ? ImagedCraterFile.textFor(out, map, own)
              : ImagedCraterFile.csv(map.craters(), Optional.empty(), own));
      picture.ifPresent(file -> files.add(file, CraterPicture.of(imagery, map)));
      files.commit();
      return new Outcome(map, result.pictures());
    }
  }

  private List<Path> inputs() {
    return Stream.concat(
            Stream.of(mission.site()), images.stream().map(image -> Site.of(image.location())))
        .flatMap(site -> site.files().stream())
        .toList();
  }
}
