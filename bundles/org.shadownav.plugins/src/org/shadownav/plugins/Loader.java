package org.shadownav.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Dictionary;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.Version;
import org.shadownav.api.Plugin;

/** Brings one file's code into the framework. It complains with IOExceptions, in plain words. */
final class Loader {
  private final BundleContext context;
  private final Duration patience;
  private final Versions versions = new Versions();
  private boolean hooked;

  /** A file that is installed, but whose code has not run. */
  interface Staged {
    Loaded start() throws IOException;
  }

  Loader(BundleContext context, Duration patience) {
    this.context = context;
    this.patience = patience;
  }

  /** The plug-ins of the product's own bundles. */
  List<Installed<?>> builtIn() {
    return Stream.of(context.getBundles())
        .filter(
            bundle ->
                !Versions.isUsers(bundle) && bundle.getHeaders("").get("Service-Component") != null)
        .flatMap(bundle -> plugins(bundle, edition(bundle, () -> Jar.fingerprint(bundle))).stream())
        .toList();
  }

  private Edition edition(Bundle bundle, Supplier<String> fingerprint) {
    Version version = bundle.getVersion();
    // The qualifier is the time of the build, which would make equal results differ.
    return new Edition(
        bundle.getSymbolicName(),
        version.getMajor() + "." + version.getMinor() + "." + version.getMicro(),
        fingerprint,
        patience);
  }

  private List<Installed<?>> plugins(Bundle bundle, Edition edition) {
    List<Installed<?>> found = new ArrayList<>();
    for (ServiceReference<?> reference :
        Objects.requireNonNullElse(bundle.getRegisteredServices(), new ServiceReference<?>[0])) {
      for (Kind kind : Kind.values()) {
        if (List.of((String[]) reference.getProperty(Constants.OBJECTCLASS))
            .contains(kind.type().getName())) {
          found.add(new Installed<>(kind.id(), service(reference, kind), edition));
        }
      }
    }
    return found;
  }

  private Plugin service(ServiceReference<?> reference, Kind kind) {
    Object service =
        Optional.ofNullable(context.getService(reference))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        Diagnosis.ofComponents(reference.getBundle(), context)
                            .orElse("its " + kind.id() + " failed to start")));
    if (!kind.type().isInstance(service)) {
      throw new IllegalArgumentException(
          "it brings its own copy of the plug-in API; it must import org.shadownav.api instead");
    }
    return kind.type().cast(service);
  }

  /**
   * Takes a private copy, so that the file can be replaced at any time.
   *
   * @param home the file whose place it takes
   */
  Staged stage(Path file, Path home, PluginSet builtIn) throws IOException {
    Path copy = Files.createTempFile(Path.of(System.getProperty("shadownav.state")), "plug-in", "");
    Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
    if (ModelDetector.isModel(home)) {
      return () -> ModelDetector.load(home, copy, builtIn, patience);
    }
    try {
      Jar jar = Jar.verify(copy);
      Bundle bundle = install(jar, home);
      return () -> start(bundle, edition(bundle, jar::fingerprint));
    } finally {
      Files.delete(copy);
    }
  }

  private Bundle install(Jar jar, Path home) throws IOException {
    if (!hooked) {
      hooked = true;
      versions.register(context);
    }
    try (InputStream content = Files.newInputStream(jar.copy())) {
      Bundle bundle = context.installBundle(versions.locate(home), content);
      if (bundle.getSymbolicName() == null) {
        bundle.uninstall();
        throw new IOException("not an OSGi bundle: its manifest has no Bundle-SymbolicName");
      }
      return bundle;
    } catch (BundleException | RuntimeException e) {
      throw new IOException("it cannot be installed: " + Diagnosis.oneLine(e.getMessage()), e);
    }
  }

  private Loaded start(Bundle bundle, Edition edition) throws IOException {
    Runnable unloading = () -> uninstall(bundle);
    try {
      return new Loaded(
          edition,
          Optional.of(bundle),
          Workers.call(patience, edition.hung(), () -> started(bundle, edition)),
          unloading);
    } catch (Workers.Failure e) {
      versions.retire(bundle);
      edition.retire(unloading);
      throw new IOException(Diagnosis.oneLine(e.getMessage()), e);
    }
  }

  private List<Installed<?>> started(Bundle bundle, Edition edition) {
    Dictionary<String, String> headers = bundle.getHeaders("");
    if (headers.get(Constants.FRAGMENT_HOST) != null) {
      return List.of();
    }
    try {
      bundle.start(Bundle.START_TRANSIENT);
    } catch (BundleException e) {
      throw new IllegalArgumentException(Diagnosis.ofStart(bundle, e, context), e);
    }
    List<Installed<?>> plugins = plugins(bundle, edition);
    if (plugins.isEmpty()
        && headers.get(Constants.EXPORT_PACKAGE) == null
        && bundle.getRegisteredServices() == null) {
      throw new IllegalArgumentException(
          Diagnosis.ofComponents(bundle, context)
              .orElse("it offers no plug-in; is its class marked @Component?"));
    }
    return plugins;
  }

  /** Takes a version out of use now, and out of the framework once its work is done. */
  void retire(Loaded loaded) {
    loaded.bundle().ifPresent(versions::retire);
    loaded.retire();
  }

  private static void uninstall(Bundle bundle) {
    try {
      bundle.uninstall();
    } catch (BundleException | IllegalStateException e) {
      // It is stuck, or the framework is stopping. Either way nothing calls it any more.
      return;
    }
  }
}
