package org.shadownav.simulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.shadownav.api.AidKind;
import org.shadownav.api.CraterFinder;
import org.shadownav.api.Settings;
import org.shadownav.base.Progress;
import org.shadownav.imagery.ReliefPictures;
import org.shadownav.imagery.SearchOptions;
import org.shadownav.imagery.SiteImagery;
import org.shadownav.landmarks.imaged.ImagedMap;
import org.shadownav.landmarks.imaged.SiteImage;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginKind;
import org.shadownav.plugins.PluginSet;
import org.shadownav.terrain.Terrain;

/**
 * The craters that a site's orbital pictures gave, with what they were searched by.
 *
 * @param search the pictures, the finder's version and its settings, by which to tell whether a
 *     mission needs a new search
 */
public record SitePictures(
    ImagedMap map,
    ReliefPictures forRelief,
    Optional<InstalledPlugin<CraterFinder>> finder,
    List<Object> search) {
  static final SitePictures NONE =
      new SitePictures(ImagedMap.EMPTY, ReliefPictures.NONE, Optional.empty(), List.of());

  /**
   * Those of a mission, with its edits. They are searched only if these are of other pictures, or
   * by another finder.
   */
  SitePictures of(Mission mission, Terrain terrain, PluginSet plugins, Progress progress) {
    return of(
        mission,
        terrain,
        plugins,
        () -> options(mission, plugins, Runtime.getRuntime().availableProcessors()),
        progress);
  }

  /**
   * The same, with options for the mission's finder, which are asked for only if it has pictures.
   */
  public SitePictures of(
      Mission mission,
      Terrain terrain,
      PluginSet plugins,
      Supplier<SearchOptions> how,
      Progress progress) {
    List<SiteImage> images = mission.site().images();
    if (images.isEmpty()) {
      return NONE;
    }
    SearchOptions options = how.get();
    List<Object> wanted = List.of(images, options.finder(), options.settings());
    return new SitePictures(
        wanted.equals(search)
            ? map.with(mission.craterEdits())
            : SiteImagery.map(
                images,
                terrain,
                plugins,
                settingsOf(mission),
                options,
                mission.craterEdits(),
                EvaluationSettings.aids(mission.get(SettingGroup.EVALUATION))
                    .contains(AidKind.RELIEF),
                progress),
        wanted.equals(search)
            ? forRelief
            : new ReliefPictures(
                () -> SiteImagery.open(images, terrain, plugins, settingsOf(mission)),
                open -> open.lit(options)),
        Optional.of(options.finder()),
        wanted);
  }

  /** How a mission's pictures are searched on this machine. */
  public static SearchOptions options(Mission mission, PluginSet plugins, int threads) {
    return SearchOptions.of(
        mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.FINDER),
        plugins,
        settingsOf(mission),
        threads);
  }

  /** A mission's settings for each plug-in. */
  public static Function<InstalledPlugin<?>, Settings> settingsOf(Mission mission) {
    return plugin -> mission.get(SettingGroup.of(plugin.kind(), plugin));
  }

  /** All that the search depends on but the terrain, to tell when another is needed. */
  public static List<Object> subject(Mission mission, PluginSet plugins) {
    String finder = PluginKind.FINDER.id() + "." + finderOf(mission);
    return List.of(
        mission.site().images(),
        finder,
        plugins.inGroup(finder),
        mission.settings().getOrDefault(finder, Map.of()));
  }

  private static String finderOf(Mission mission) {
    return mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.FINDER);
  }
}
