package org.shadownav.ui;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.ui.internal.workbench.swt.E4Application;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.annotations.Component;
import org.shadownav.base.InputException;
import org.shadownav.base.PlannerWindow;
import org.shadownav.base.Product;
import org.shadownav.plugins.PluginHost;
import org.shadownav.ui.map.GlobeService;
import org.shadownav.ui.map.MapRenderer;

/** Starts the e4 workbench. */
@Component
public final class WorkbenchWindow implements PlannerWindow {
  @Override
  public void open(Optional<Path> mission) throws UnavailableException {
    run(mission, Optional.empty());
  }

  @Override
  public Map<String, Object> benchmark() throws UnavailableException {
    WindowBenchmark benchmark = new WindowBenchmark();
    run(Optional.empty(), Optional.of(benchmark));
    return benchmark.figures();
  }

  private static void run(Optional<Path> mission, Optional<WindowBenchmark> benchmark)
      throws UnavailableException {
    if (isGtk()
        && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
            .allMatch(name -> System.getenv().getOrDefault(name, "").isEmpty())) {
      throw new UnavailableException("there is no display");
    }
    BundleContext context = FrameworkUtil.getBundle(WorkbenchWindow.class).getBundleContext();
    display();
    MapRenderer renderer = new MapRenderer(() -> service(context, GlobeService.class));
    // A benchmark neither depends on the user's layout nor changes it.
    Path scratch = Path.of(System.getProperty("shadownav.state"));
    Path folder =
        benchmark.isPresent() ? scratch : Product.userFolder("XDG_CONFIG_HOME", ".config");
    setWorkspace(folder.resolve("workspace"), scratch.resolve("workspace"));
    System.setProperty("eclipse.buildId", Product.VERSION);
    PluginHost host = service(context, PluginHost.class);
    ILog.get()
        .info(
            Product.NAME
                + " "
                + Product.VERSION
                + " started, with "
                + host.entries().stream()
                    .filter(entry -> entry.file().isPresent())
                    .flatMap(entry -> entry.plugins().stream())
                    .map(String::valueOf)
                    .reduce((some, more) -> some + ", " + more)
                    .orElse("no plug-in of the user's"));
    context.registerService(
        Launch.class, new Launch(host, renderer, mission, benchmark, folder), null);
    // The menus come from this release's model; StoredLayout keeps only the layout.
    Map.of(
            "applicationXMI",
            "org.shadownav.ui/Application.e4xmi",
            "lifeCycleURI",
            "bundleclass://org.shadownav.ui/" + LifeCycle.class.getName(),
            "persistState",
            "false",
            "cssTheme",
            "none")
        .forEach(System::setProperty);
    try {
      new E4Application().start(service(context, IApplicationContext.class));
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Where Eclipse keeps the preferences and the log. With a read-only home, they last only for this
   * run.
   */
  private static void setWorkspace(Path wanted, Path otherwise) {
    File folder = wanted.toFile();
    try {
      org.eclipse.core.runtime.Platform.getInstanceLocation()
          .set(
              new java.net.URL(
                  "file",
                  "",
                  (folder.mkdirs() || folder.canWrite() ? folder : otherwise.toFile())
                          .getAbsolutePath()
                      + "/"),
              false);
    } catch (IOException e) {
      throw InputException.of(wanted, e);
    }
  }

  private static void display() throws UnavailableException {
    try {
      Display.setAppName(Product.NAME);
      Display.getDefault();
    } catch (SWTError e) {
      throw new UnavailableException("the display cannot be opened");
    } catch (LinkageError e) {
      throw new UnavailableException(
          isGtk() ? "GTK 3 is not installed" : "SWT cannot be loaded: " + e);
    }
  }

  /** Asks Equinox, since merely asking SWT would load its natives. */
  private static boolean isGtk() {
    return "gtk".equals(System.getProperty("osgi.ws"));
  }

  private static <T> T service(BundleContext context, Class<T> type) {
    return context.getService(
        Objects.requireNonNull(
            context.getServiceReference(type), type.getSimpleName() + " is not installed"));
  }
}
