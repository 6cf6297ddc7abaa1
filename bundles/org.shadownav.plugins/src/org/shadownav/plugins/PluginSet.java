package org.shadownav.plugins;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.shadownav.api.CraterDetector;
import org.shadownav.api.MapSource;
import org.shadownav.api.Plugin;
import org.shadownav.api.ResamplingStrategy;
import org.shadownav.api.StereoMatcher;
import org.shadownav.base.InputException;
import org.shadownav.base.Text;

/** The plug-ins that were installed at one moment, by kind and id. */
public record PluginSet(List<Installed<?>> all) {
  public PluginSet {
    all =
        all.stream()
            .sorted(
                Comparator.<Installed<?>, Kind>comparing(installed -> Kind.named(installed.kind()))
                    .thenComparing(Installed::id))
            .toList();
  }

  @SuppressWarnings("unchecked") // A kind has one type.
  private <T extends Plugin> List<Installed<T>> of(Kind kind) {
    return all.stream()
        .filter(installed -> installed.kind().equals(kind.id()))
        .map(installed -> (Installed<T>) installed)
        .toList();
  }

  public List<Installed<MapSource>> mapSources() {
    return of(Kind.MAP);
  }

  public List<Installed<ResamplingStrategy>> resamplers() {
    return of(Kind.RESAMPLER);
  }

  public List<Installed<CraterDetector>> detectors() {
    return of(Kind.DETECTOR);
  }

  public List<Installed<StereoMatcher>> stereoMatchers() {
    return of(Kind.STEREO);
  }

  /** The resampler with an id. */
  public Installed<ResamplingStrategy> resampler(String id) {
    return named(resamplers(), "resampler", id);
  }

  /** The detector with an id. */
  public Installed<CraterDetector> detector(String id) {
    return named(detectors(), "detector", id);
  }

  /** The stereo matcher with an id. */
  public Installed<StereoMatcher> stereoMatcher(String id) {
    return named(stereoMatchers(), "stereo matcher", id);
  }

  /** The ids of some plug-ins. */
  public static List<String> ids(List<? extends Installed<?>> plugins) {
    return plugins.stream().map(Installed::id).toList();
  }

  private static <T extends Plugin> Installed<T> named(
      List<Installed<T>> plugins, String kind, String id) {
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
  public Optional<Installed<?>> inGroup(String group) {
    return all.stream().filter(installed -> installed.group().equals(group)).findFirst();
  }

  /** Whether this set has a plug-in, with the very same content. */
  public boolean has(Installed<?> installed) {
    return inGroup(installed.group())
        .filter(ours -> ours.edition().isSameAs(installed.edition()))
        .isPresent();
  }

  /** Keeps all of them loaded, even if they are replaced, until the result is run. */
  public Runnable hold() {
    List<Edition> held =
        all.stream().map(Installed::edition).distinct().filter(Edition::enter).toList();
    return () -> held.forEach(Edition::leave);
  }

  /**
   * The first map source, in the order of their ids, that accepts a location. One that fails to
   * answer is blamed only if no other accepts it.
   */
  public Optional<Installed<MapSource>> mapSourceFor(String location) {
    List<InputException> faults = new ArrayList<>();
    for (Installed<MapSource> source : mapSources()) {
      try {
        if (Guard.call(source, () -> source.plugin().accepts(location))) {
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
}
