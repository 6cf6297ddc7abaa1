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
final class BundleLoader {
  private final BundleContext context;
  private final Duration timeout;
  private final ModelLoader models;
  private final RevisionIsolation versions = new RevisionIsolation();
  private boolean hooked;

  /** A file that is installed, but whose code has not run. */
  interface Staged {
    LoadedBundle start() throws IOException;
  }

  BundleLoader(BundleContext context, Duration timeout) {
    this.context = context;
    this.timeout = timeout;
    models = new ModelLoader(timeout);
  }

  /** The plug-ins of the product's own bundles. */
  List<InstalledPlugin<?>> builtIn() {
    return Stream.of(context.getBundles())
        .filter(
            bundle ->
                !RevisionIsolation.isUsers(bundle)
                    && bundle.getHeaders("").get("Service-Component") != null)
        .flatMap(
            bundle ->
                plugins(bundle, revision(bundle, () -> JarSnapshot.fingerprint(bundle))).stream())
        .toList();
  }

  private PluginRevision revision(Bundle bundle, Supplier<String> fingerprint) {
    Version version = bundle.getVersion();
    // The qualifier is the time of the build, which would make equal results differ.
    return new PluginRevision(
        bundle.getSymbolicName(),
        version.getMajor() + "." + version.getMinor() + "." + version.getMicro(),
        fingerprint,
        timeout);
  }

  private List<InstalledPlugin<?>> plugins(Bundle bundle, PluginRevision revision) {
    List<InstalledPlugin<?>> found = new ArrayList<>();
    for (ServiceReference<?> reference :
        Objects.requireNonNullElse(bundle.getRegisteredServices(), new ServiceReference<?>[0])) {
      for (PluginKind kind : PluginKind.values()) {
        if (List.of((String[]) reference.getProperty(Constants.OBJECTCLASS))
            .contains(kind.type().getName())) {
          found.add(new InstalledPlugin<>(kind.id(), service(reference, kind), revision));
        }
      }
    }
    return found;
  }

  private Plugin service(ServiceReference<?> reference, PluginKind kind) {
    Object service =
        Optional.ofNullable(context.getService(reference))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        BundleDiagnosis.ofComponents(reference.getBundle(), context)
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
  Staged stage(Path file, Path home) throws IOException {
    if (WrappedModel.isModel(file)) {
      return () -> models.ofModel(file);
    }
    Path copy = Files.createTempFile(Path.of(System.getProperty("shadownav.state")), "plug-in", "");
    try {
      Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
      JarSnapshot jar = JarSnapshot.verify(copy);
      if (WrappedModel.isIn(copy)) {
        LoadedBundle loaded = models.ofJar(jar);
        return () -> loaded;
      }
      Bundle bundle = install(jar, home);
      return () -> start(bundle, revision(bundle, jar::fingerprint));
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  private Bundle install(JarSnapshot jar, Path home) throws IOException {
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
      throw new IOException(
          "it cannot be installed: " + BundleDiagnosis.oneLine(e.getMessage()), e);
    }
  }

  private LoadedBundle start(Bundle bundle, PluginRevision revision) throws IOException {
    Runnable unloading = () -> uninstall(bundle);
    try {
      return new LoadedBundle(
          revision,
          Optional.of(bundle),
          PluginThreads.call(timeout, revision.hung(), () -> started(bundle, revision)),
          unloading);
    } catch (PluginThreads.Failure e) {
      versions.retire(bundle);
      revision.retire(unloading);
      throw new IOException(BundleDiagnosis.oneLine(e.getMessage()), e);
    }
  }

  private List<InstalledPlugin<?>> started(Bundle bundle, PluginRevision revision) {
    Dictionary<String, String> headers = bundle.getHeaders("");
    if (headers.get(Constants.FRAGMENT_HOST) != null) {
      return List.of();
    }
    try {
      bundle.start(Bundle.START_TRANSIENT);
    } catch (BundleException e) {
      throw new IllegalArgumentException(BundleDiagnosis.ofStart(bundle, e, context), e);
    }
    List<InstalledPlugin<?>> plugins = plugins(bundle, revision);
    for (ContributedView view : ContributedView.allIn(bundle)) {
      view.load();
      plugins.add(new InstalledPlugin<>(PluginKind.VIEW.id(), view, revision));
    }
    if (plugins.isEmpty()
        && headers.get(Constants.EXPORT_PACKAGE) == null
        && bundle.getRegisteredServices() == null) {
      throw new IllegalArgumentException(
          BundleDiagnosis.ofComponents(bundle, context)
              .orElse("it offers no plug-in; is its class marked @Component?"));
    }
    return plugins;
  }

  /** Takes a version out of use now, and out of the framework once its work is done. */
  void retire(LoadedBundle loaded) {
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
