package org.shadownav.cli;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.startlevel.BundleStartLevel;

/**
 * Runs a command that needs no window, and starts only the bundles that it can use: Declarative
 * Services and our own. Eclipse's launcher would also start the extension registry, EMF and e4.
 *
 * <p>This class is loaded from the class path, outside the framework, so it may use no other class
 * of ours.
 */
public final class CommandLauncher {
  /** That of the product's bundles. */
  private static final String START_LEVEL = "4";

  private CommandLauncher() {}

  /** The start script gives the folders as system properties, and the arguments in a file. */
  public static void main(String[] unused) {
    int status = 1;
    try {
      status = run(newFramework());
    } catch (BundleException | ReflectiveOperationException | RuntimeException e) {
      System.err.println(
          "shadownav: this is a fault of ours, not of your input; please report it:");
      e.printStackTrace();
    } finally {
      // The framework is not stopped, since none of our bundles holds anything that outlives a
      // command.
      System.exit(status);
    }
  }

  /** It reads the resolved bundles from the product's own configuration, and never writes there. */
  private static Framework newFramework() {
    return ServiceLoader.load(FrameworkFactory.class)
        .iterator()
        .next()
        .newFramework(
            Map.of(
                "osgi.install.area",
                folder("shadownav.framework"),
                "osgi.sharedConfiguration.area",
                folder("osgi.sharedConfiguration.area"),
                "osgi.configuration.area",
                folder("osgi.configuration.area"),
                // As Eclipse's launcher has it: a plug-in may use javax packages that it does not
                // import.
                "osgi.compatibility.bootdelegation",
                "true",
                Constants.FRAMEWORK_BEGINNING_STARTLEVEL,
                START_LEVEL));
  }

  private static String folder(String property) {
    return "file:" + new File(System.getProperty(property)).getAbsolutePath() + "/";
  }

  private static int run(Framework framework) throws BundleException, ReflectiveOperationException {
    framework.init();
    List<Bundle> builtIn = List.of(framework.getBundleContext().getBundles());
    Bundle cli = framework;
    for (Bundle bundle : builtIn) {
      if (bundle.getSymbolicName().equals("org.shadownav.cli")) {
        cli = bundle;
      } else if (!isNeeded(bundle)
          && bundle.adapt(BundleStartLevel.class).isPersistentlyStarted()) {
        bundle.stop();
      }
    }
    framework.start();
    Object status =
        cli.loadClass("org.shadownav.cli.launch.EquinoxApplication")
            .getMethod("runCommand")
            .invoke(null);
    for (Bundle bundle : framework.getBundleContext().getBundles()) {
      if (!builtIn.contains(bundle)) {
        stopPlugin(bundle);
      }
    }
    return (Integer) status;
  }

  private static boolean isNeeded(Bundle bundle) {
    String name = bundle.getSymbolicName();
    return bundle.getBundleId() == Constants.SYSTEM_BUNDLE_ID
        || name.equals("org.apache.felix.scr")
        || name.startsWith("org.shadownav.") && !name.startsWith("org.shadownav.ui");
  }

  /** Lets a user's plug-in close what it holds. */
  private static void stopPlugin(Bundle bundle) {
    try {
      bundle.stop();
    } catch (BundleException | IllegalStateException e) {
      // It failed to stop, or has been unloaded already. The command's result stands.
      return;
    }
  }
}
