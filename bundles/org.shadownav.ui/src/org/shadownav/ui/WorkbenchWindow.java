package org.shadownav.ui;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.internal.workbench.swt.E4Application;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.annotations.Component;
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
    Display display = display();
    MapRenderer renderer = new MapRenderer(() -> service(context, GlobeService.class));
    Session session =
        new Session(display, service(context, PluginHost.class), renderer, mission, benchmark);
    // The workbench makes our life cycle by injection, which can reach the service registry.
    context.registerService(Session.class, session, null);
    // The menus come from this release's model; ViewLayout stores only the layout.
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
    session.ended();
  }

  private static Display display() throws UnavailableException {
    try {
      Display.setAppName(Product.NAME);
      return Display.getDefault();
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
