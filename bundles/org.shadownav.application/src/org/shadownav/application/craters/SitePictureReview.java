package org.shadownav.application.craters;

import java.nio.file.Path;
import java.util.List;
import org.shadownav.application.OpenSite;
import org.shadownav.application.TaskMonitor;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.imagery.SearchOptions;
import org.shadownav.imagery.SiteImagery;
import org.shadownav.landmarks.imaged.ImagedCraterFile;
import org.shadownav.landmarks.imaged.ImagedMap;
import org.shadownav.simulation.SitePictures;
import org.shadownav.terrain.Terrain;

/**
 * What a planner does with a site's pictures: opens them, searches them and exports their craters.
 */
public final class SitePictureReview {
  private SitePictureReview() {}

  /** Opens a mission's pictures on its terrain. The caller closes them. */
  public static SiteImagery open(OpenSite site) {
    return SiteImagery.open(
        site.mission().site().images(),
        site.terrain(),
        site.plugins(),
        SitePictures.settingsOf(site.mission()));
  }

  /** Searches them with the mission's finder. An evaluation then finds the result in the cache. */
  public static SiteImagery.Result search(OpenSite site, SiteImagery imagery, TaskMonitor monitor) {
    SearchOptions options = SitePictures.options(site.mission(), site.plugins(), monitor.threads());
    return monitor.run("Finding craters", progress -> imagery.search(options, progress));
  }

  /** Writes a map's craters as CSV or GeoJSON, by the file's name. */
  public static void export(ImagedMap map, Terrain terrain, Path file, List<Path> inputs) {
    OutputFiles.replace(
        file, ImagedCraterFile.textFor(file, map, terrain.stored().projection()), inputs);
  }
}
