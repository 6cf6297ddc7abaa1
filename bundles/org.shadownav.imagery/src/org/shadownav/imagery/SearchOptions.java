package org.shadownav.imagery;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.TreeMap;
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
 * @param remote searches the tiles that the cache lacks, in place of this machine's threads
 */
public record SearchOptions(
    InstalledPlugin<CraterFinder> finder,
    Settings settings,
    int threads,
    Optional<Path> cache,
    Optional<RemoteTileSearch> remote) {
  /** The id of the built-in finder. */
  public static final String DEFAULT_FINDER = "network";

  /** On this machine. */
  public SearchOptions(
      InstalledPlugin<CraterFinder> finder, Settings settings, int threads, Optional<Path> cache) {
    this(finder, settings, threads, cache, Optional.empty());
  }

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

  public SearchOptions withRemote(RemoteTileSearch machines) {
    return new SearchOptions(finder, settings, threads, cache, Optional.of(machines));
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
        + new TreeMap<>(settings.asMap())
            .entrySet().stream()
                .map(
                    entry ->
                        entry.getKey()
                            + "="
                            + (entry.getValue() instanceof String name && new File(name).isFile()
                                ? Digest.of(Path.of(name))
                                : entry.getValue()))
                .toList();
  }
}
