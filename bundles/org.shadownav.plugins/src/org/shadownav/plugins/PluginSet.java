package org.shadownav.plugins;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.shadownav.api.CraterDetector;
import org.shadownav.api.CraterFinder;
import org.shadownav.api.LocalizationFilter;
import org.shadownav.api.MapLayer;
import org.shadownav.api.MapSource;
import org.shadownav.api.Plugin;
import org.shadownav.api.ResamplingStrategy;
import org.shadownav.api.StereoMatcher;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;

/** The plug-ins that were installed at one moment, by kind and id. */
public record PluginSet(List<InstalledPlugin<?>> all) {
  public PluginSet {
    all =
        all.stream()
            .sorted(
                Comparator.<InstalledPlugin<?>, PluginKind>comparing(
                        installed -> PluginKind.named(installed.kind()))
                    .thenComparing(InstalledPlugin::id))
            .toList();
  }

  @SuppressWarnings("unchecked") // A kind has one type.
  private <T extends Plugin> List<InstalledPlugin<T>> of(PluginKind kind) {
    return all.stream()
        .filter(installed -> installed.kind().equals(kind.id()))
        .map(installed -> (InstalledPlugin<T>) installed)
        .toList();
  }

  public List<InstalledPlugin<MapSource>> mapSources() {
    return of(PluginKind.MAP);
  }

  public List<InstalledPlugin<ResamplingStrategy>> resamplers() {
    return of(PluginKind.RESAMPLER);
  }

  public List<InstalledPlugin<CraterDetector>> detectors() {
    return of(PluginKind.DETECTOR);
  }

  public List<InstalledPlugin<StereoMatcher>> stereoMatchers() {
    return of(PluginKind.STEREO);
  }

  public List<InstalledPlugin<CraterFinder>> finders() {
    return of(PluginKind.FINDER);
  }

  public List<InstalledPlugin<LocalizationFilter>> filters() {
    return of(PluginKind.FILTER);
  }

  public List<InstalledPlugin<MapLayer>> layers() {
    return of(PluginKind.LAYER);
  }

  public List<InstalledPlugin<ContributedView>> views() {
    return of(PluginKind.VIEW);
  }

  /** The layer with an id. */
  public InstalledPlugin<MapLayer> layer(String id) {
    return named(layers(), "layer", id);
  }

  /** The filter with an id. */
  public InstalledPlugin<LocalizationFilter> filter(String id) {
    return named(filters(), "filter", id);
  }

  /** The crater finder with an id. */
  public InstalledPlugin<CraterFinder> finder(String id) {
    return named(finders(), "finder", id);
  }

  /** The resampler with an id. */
  public InstalledPlugin<ResamplingStrategy> resampler(String id) {
    return named(resamplers(), "resampler", id);
  }

  /** The detector with an id. */
  public InstalledPlugin<CraterDetector> detector(String id) {
    return named(detectors(), "detector", id);
  }

  /** The stereo matcher with an id. */
  public InstalledPlugin<StereoMatcher> stereoMatcher(String id) {
    return named(stereoMatchers(), "stereo matcher", id);
  }

  /** The ids of some plug-ins. */
  public static List<String> ids(List<? extends InstalledPlugin<?>> plugins) {
    return plugins.stream().map(InstalledPlugin::id).toList();
  }

  private static <T extends Plugin> InstalledPlugin<T> named(
      List<InstalledPlugin<T>> plugins, String kind, String id) {
    return plugins.stream()
        .filter(installed -> installed.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "there is no "
                        + kind
                        + " "
                        + Text.quote(id)
                        + "; expected "
                        + String.join(", ", ids(plugins))
                        + ", or install the plug-in with that id in "
                        + PluginHost.userFolder()));
  }

  /** The one that keeps its settings in a group. */
  public Optional<InstalledPlugin<?>> inGroup(String group) {
    return all.stream().filter(installed -> installed.group().equals(group)).findFirst();
  }

  /** Whether this set has a plug-in, with the very same content. */
  public boolean has(InstalledPlugin<?> installed) {
    return inGroup(installed.group())
        .filter(ours -> ours.revision().isSameAs(installed.revision()))
        .isPresent();
  }

  /** Keeps all of them loaded, even if they are replaced, until the result is run. */
  public Runnable hold() {
    List<PluginRevision> held =
        all.stream()
            .map(InstalledPlugin::revision)
            .distinct()
            .filter(PluginRevision::enter)
            .toList();
    return () -> held.forEach(PluginRevision::leave);
  }

  /**
   * The first map source, in the order of their ids, that accepts a location. One that fails to
   * answer is blamed only if no other accepts it.
   */
  public Optional<InstalledPlugin<MapSource>> mapSourceFor(String location) {
    List<InputException> faults = new ArrayList<>();
    for (InstalledPlugin<MapSource> source : mapSources()) {
      try {
        if (PluginGuard.call(source, () -> source.plugin().accepts(location))) {
          return Optional.of(source);
        }
      } catch (InputException e) {
        faults.add(e);
      }
    }
    if (!faults.isEmpty()) {
      throw faults.get(0);
    }
    return Optional.empty();
  }

  /**
   * As {@link #mapSourceFor}, but fallbacks are asked last, and the first of them is given any file
   * that no other takes.
   */
  public Optional<InstalledPlugin<MapSource>> readerFor(String location, boolean isFile) {
    List<InstalledPlugin<MapSource>> fallbacks =
        mapSources().stream().filter(InstalledPlugin::isFallback).toList();
    return new PluginSet(all.stream().filter(plugin -> !plugin.isFallback()).toList())
        .mapSourceFor(location)
        .or(() -> new PluginSet(List.copyOf(fallbacks)).mapSourceFor(location))
        .or(() -> fallbacks.stream().filter(any -> isFile).findFirst());
  }
}
