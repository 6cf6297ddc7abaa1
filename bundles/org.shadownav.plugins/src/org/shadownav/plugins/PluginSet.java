package org.shadownav.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.Version;
import org.shadownav.api.CraterDetector;
import org.shadownav.api.MapSource;
import org.shadownav.api.Plugin;
import org.shadownav.api.ResamplingStrategy;
import org.shadownav.api.StereoMatcher;
import org.shadownav.base.Digest;
import org.shadownav.base.InputException;
import org.shadownav.base.Text;

/** The plug-ins that were installed at one moment. */
public record PluginSet(
    List<Installed<MapSource>> mapSources,
    List<Installed<ResamplingStrategy>> resamplers,
    List<Installed<CraterDetector>> detectors,
    List<Installed<StereoMatcher>> stereoMatchers) {
  /** Refuses two plug-ins of one kind with the same id: neither may silently win. */
  public PluginSet {
    requireUniqueIds(mapSources);
    requireUniqueIds(resamplers);
    requireUniqueIds(detectors);
    requireUniqueIds(stereoMatchers);
  }

  private static void requireUniqueIds(List<? extends Installed<?>> plugins) {
    Map<String, String> bundles = new HashMap<>();
    for (Installed<?> installed : plugins) {
      if (bundles.containsKey(installed.group())) {
        throw installed.fault("its id is also used by " + bundles.get(installed.group()));
      }
      bundles.put(installed.group(), installed.bundle());
    }
  }

  /** What the framework's service registry holds now. */
  public static PluginSet find(BundleContext context) {
    return new PluginSet(
        find(context, "map", MapSource.class),
        find(context, "resampler", ResamplingStrategy.class),
        find(context, "detector", CraterDetector.class),
        find(context, "stereo", StereoMatcher.class));
  }

  private static <T extends Plugin> List<Installed<T>> find(
      BundleContext context, String kind, Class<T> type) {
    List<Installed<T>> found = new ArrayList<>();
    try {
      for (ServiceReference<T> reference : context.getServiceReferences(type, null)) {
        Bundle bundle = reference.getBundle();
        Optional<T> plugin = Optional.ofNullable(context.getService(reference));
        Version version = bundle.getVersion();
        // The qualifier is the time of the build, which would make equal results differ.
        String release = version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
        found.add(
            new Installed<>(
                kind,
                plugin.orElseThrow(
                    () ->
                        new InputException(
                            "the plug-in bundle " + bundle.getSymbolicName(),
                            "its " + kind + " service failed to start")),
                bundle.getSymbolicName(),
                release,
                () -> fingerprint(bundle)));
      }
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
    found.sort(Comparator.comparing(Installed::group));
    return List.copyOf(found);
  }

  /** Leaves out the manifest and Maven's notes, which hold the time of the build. */
  private static String fingerprint(Bundle bundle) {
    Map<String, String> digests = new TreeMap<>();
    for (URL entry : Collections.list(bundle.findEntries("/", "*", true))) {
      if (!entry.getPath().endsWith("/") && !entry.getPath().startsWith("/META-INF/")) {
        try (InputStream in = entry.openStream()) {
          digests.put(entry.getPath(), Digest.of(in));
        } catch (IOException e) {
          throw InputException.of(bundle.getSymbolicName(), e);
        }
      }
    }
    return Digest.ofText(digests.toString());
  }

  /** All of them, by kind and id. */
  public List<Installed<?>> all() {
    List<Installed<?>> all = new ArrayList<>(detectors);
    all.addAll(stereoMatchers);
    all.addAll(resamplers);
    all.addAll(mapSources);
    return all;
  }

  /** The resampler with an id. */
  public Installed<ResamplingStrategy> resampler(String id) {
    return named(resamplers, "resampler", id);
  }

  /** The detector with an id. */
  public Installed<CraterDetector> detector(String id) {
    return named(detectors, "detector", id);
  }

  /** The stereo matcher with an id. */
  public Installed<StereoMatcher> stereoMatcher(String id) {
    return named(stereoMatchers, "stereo matcher", id);
  }

  /** The ids of some plug-ins. */
  public static List<String> ids(List<? extends Installed<?>> plugins) {
    return plugins.stream().map(installed -> installed.plugin().id()).toList();
  }

  private static <T extends Plugin> Installed<T> named(
      List<Installed<T>> plugins, String kind, String id) {
    return plugins.stream()
        .filter(installed -> installed.plugin().id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "there is no "
                        + kind
                        + " "
                        + Text.quote(id)
                        + "; expected "
                        + String.join(", ", ids(plugins))));
  }

  /** The first map source, in the order of their ids, that accepts a location. */
  public Optional<Installed<MapSource>> mapSourceFor(String location) {
    return mapSources.stream()
        .filter(installed -> Guard.call(installed, () -> installed.plugin().accepts(location)))
        .findFirst();
  }
}
