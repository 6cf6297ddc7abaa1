package org.shadownav.plugins;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;

/** One version of a file in the framework. A library has no plug-ins, and a model has no bundle. */
record LoadedBundle(
    PluginRevision revision,
    Optional<Bundle> bundle,
    List<InstalledPlugin<?>> plugins,
    Runnable unloading) {
  void retire() {
    revision.retire(unloading);
  }

  /** Whether it takes classes from another. */
  boolean uses(LoadedBundle other) {
    return bundle.map(own -> own.adapt(BundleWiring.class)).stream()
        .flatMap(wiring -> Stream.ofNullable(wiring.getRequiredWires(null)))
        .flatMap(List::stream)
        .anyMatch(wire -> other.bundle.equals(Optional.of(wire.getProvider().getBundle())));
  }
}
