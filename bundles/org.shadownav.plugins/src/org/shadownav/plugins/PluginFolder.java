package org.shadownav.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.shadownav.base.InputException;

/** A folder of plug-in jars. */
public final class PluginFolder {
  private PluginFolder() {}

  /** Installs and starts every jar in a folder. They run with the user's rights. */
  public static void install(Path folder, BundleContext context) {
    Map<Path, Bundle> bundles = new LinkedHashMap<>();
    // All are installed before any starts, because one may need another.
    for (Path jar : jars(folder)) {
      try (InputStream content = Files.newInputStream(jar)) {
        bundles.put(jar, context.installBundle(jar.toRealPath().toUri().toString(), content));
      } catch (IOException e) {
        throw InputException.of(jar, e);
      } catch (BundleException e) {
        throw new InputException(jar, "cannot be installed: " + oneLine(e));
      }
    }
    bundles.forEach(PluginFolder::start);
  }

  private static List<Path> jars(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(folder, "no such folder");
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    } catch (IOException e) {
      throw InputException.of(folder, e);
    }
  }

  private static void start(Path jar, Bundle bundle) {
    if (bundle.getSymbolicName() == null) {
      throw new InputException(jar, "not an OSGi bundle: its manifest has no Bundle-SymbolicName");
    }
    try {
      if (bundle.getHeaders().get("Fragment-Host") == null) {
        bundle.start();
      }
    } catch (BundleException e) {
      throw new InputException(jar, "cannot be started: " + oneLine(e));
    }
  }

  private static String oneLine(BundleException failure) {
    return String.valueOf(failure.getMessage()).strip().replaceAll("\\s+", " ");
  }
}
