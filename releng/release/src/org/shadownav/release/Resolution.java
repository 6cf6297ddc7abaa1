package org.shadownav.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.osgi.launch.Equinox;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.namespace.NativeNamespace;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Fails unless every bundle of the product in the working folder resolves, with its natives, on the
 * platform that the system properties name. Equinox's own start passes over a fragment that is for
 * another platform. The argument is a folder for the framework's state.
 */
final class Resolution {
  private Resolution() {}

  public static void main(String[] arguments) throws BundleException, IOException {
    Map<String, String> settings = new HashMap<>();
    System.getProperties().forEach((key, value) -> settings.put(key.toString(), value.toString()));
    settings.put(Constants.FRAMEWORK_STORAGE, arguments[0]);
    Equinox framework = new Equinox(settings);
    framework.init();
    List<Bundle> bundles = new ArrayList<>();
    Path list = Path.of("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
    for (String line : Files.readAllLines(list)) {
      if (!line.startsWith("#") && !line.startsWith("org.eclipse.osgi,")) {
        Path jar = Path.of(line.split(",")[2]).toAbsolutePath();
        bundles.add(framework.getBundleContext().installBundle("reference:file:" + jar));
      }
    }
    framework.adapt(FrameworkWiring.class).resolveBundles(bundles);
    List<Bundle> faulty = bundles.stream().filter(bundle -> !isUsable(bundle)).toList();
    faulty.forEach(bundle -> System.err.println(bundle + " is unresolved, or lacks its natives"));
    System.exit(faulty.isEmpty() ? 0 : 1);
  }

  private static boolean isUsable(Bundle bundle) {
    if (bundle.getState() == Bundle.INSTALLED) {
      return false;
    }
    // A bundle whose natives are optional resolves without them, but has no such wire.
    return bundle.getHeaders().get(Constants.BUNDLE_NATIVECODE) == null
        || !bundle
            .adapt(BundleWiring.class)
            .getRequiredWires(NativeNamespace.NATIVE_NAMESPACE)
            .isEmpty();
  }
}
