package org.shadownav.plugins;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.Version;
import org.shadownav.api.MapSource;
import org.shadownav.api.Plugin;
import org.shadownav.api.ResamplingStrategy;
import org.shadownav.base.InputException;
import org.shadownav.base.Text;

/** The plug-ins that were installed at one moment. */
public record PluginSet(
    List<Installed<MapSource>> mapSources, List<Installed<ResamplingStrategy>> resamplers) {
  /** Refuses two plug-ins of one kind with the same id: neither may silently win. */
  public PluginSet {
    requireUniqueIds(mapSources);
    requireUniqueIds(resamplers);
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
        find(context, "resampler", ResamplingStrategy.class));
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
                release));
      }
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
    found.sort(Comparator.comparing(Installed::group));
    return List.copyOf(found);
  }

  /** All of them, by kind and id. */
  public List<Installed<?>> all() {
    List<Installed<?>> all = new ArrayList<>(mapSources);
    all.addAll(resamplers);
    return all;
  }

  /** The resampler with an id. */
  public Installed<ResamplingStrategy> resampler(String id) {
    return resamplers.stream()
        .filter(installed -> installed.plugin().id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "there is no resampler "
                        + Text.quote(id)
                        + "; expected "
                        + resamplers.stream()
                            .map(installed -> installed.plugin().id())
                            .collect(Collectors.joining(", "))));
  }

  /** The first map source, in the order of their ids, that accepts a location. */
  public Optional<Installed<MapSource>> mapSourceFor(String location) {
    return mapSources.stream()
        .filter(installed -> Guard.call(installed, () -> installed.plugin().accepts(location)))
        .findFirst();
  }
}
