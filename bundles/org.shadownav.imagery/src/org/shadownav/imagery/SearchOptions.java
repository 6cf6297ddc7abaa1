package org.shadownav.imagery;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.shadownav.api.CraterFinder;
import org.shadownav.api.FinderAccuracy;
import org.shadownav.api.Settings;
import org.shadownav.base.Product;
import org.shadownav.base.file.Digest;
import org.shadownav.landmarks.imaged.CraterSurvey;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginGuard;
import org.shadownav.plugins.PluginSet;

/**
 * How pictures are searched.
 *
 * @param settings the finder's
 * @param cache the folder that keeps each tile's result, if any
 */
public record SearchOptions(
    InstalledPlugin<CraterFinder> finder, Settings settings, int threads, Optional<Path> cache) {
  /** The id of the built-in finder. */
  public static final String DEFAULT_FINDER = "network";

  /** With the user's cache. */
  public static SearchOptions of(
      String finderId,
      PluginSet plugins,
      Function<InstalledPlugin<?>, Settings> settingsOf,
      int threads) {
    InstalledPlugin<CraterFinder> finder = plugins.finder(finderId);
    return new SearchOptions(
        finder,
        settingsOf.apply(finder),
        threads,
        Optional.of(Product.userFolder("XDG_CACHE_HOME", ".cache").resolve("craters")));
  }

  /** What the finder states of itself. */
  Optional<FinderAccuracy> statedAccuracy() {
    return PluginGuard.call(
        finder, () -> InstalledPlugin.given(finder.plugin().accuracy(), "accuracy"));
  }

  FinderAccuracy accuracy() {
    return statedAccuracy().orElse(CraterSurvey.ASSUMED_ACCURACY);
  }

  /** Changes with the finder's code, its settings, and any file that one of those names. */
  String identity() {
    return finder.group()
        + finder.revision().fingerprint()
        + settings
        + settings.asMap().values().stream()
            .map(value -> new File(value.toString()))
            .filter(File::isFile)
            .map(file -> Digest.of(file.toPath()))
            .toList();
  }
}
