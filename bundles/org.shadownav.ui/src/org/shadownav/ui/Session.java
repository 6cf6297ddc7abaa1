package org.shadownav.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.shadownav.base.InputException;
import org.shadownav.base.Product;
import org.shadownav.mission.Demo;
import org.shadownav.mission.files.MissionFile;
import org.shadownav.plugins.PluginHost;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.ui.map.MapRenderer;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.RouteProposals;
import org.shadownav.ui.model.document.Autosave;
import org.shadownav.ui.model.document.OpenMission;
import org.shadownav.ui.model.document.UserPreferences;
import org.shadownav.ui.model.runtime.BackgroundExecutor;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.views.Widgets;

/** One run of the window, from choosing its first mission to tidying up. */
public final class Session {
  private final PlannerModel planner;
  private final MapRenderer renderer;
  private final Dialogs dialogs;
  private final UserPreferences preferences;
  private final Autosave recovery;
  private final MissionFiles files;
  private final PluginFiles pluginFiles;
  private final Optional<WindowBenchmark> benchmark;

  /** A mission that did not open at the start, when there was no window to ask about it in. */
  private Optional<Path> unopened = Optional.empty();

  private boolean closedByUser;

  Session(
      Display display,
      PluginHost host,
      MapRenderer renderer,
      Optional<Path> mission,
      Optional<WindowBenchmark> benchmark) {
    this.renderer = renderer;
    this.benchmark = benchmark;
    // A benchmark neither depends on the user's layout nor changes it.
    Path folder =
        benchmark.isPresent()
            ? Path.of(System.getProperty("shadownav.state"))
            : Product.userFolder("XDG_CONFIG_HOME", ".config");
    preferences = new UserPreferences(folder);
    dialogs = new Dialogs(display);
    BackgroundExecutor background =
        new BackgroundExecutor(action -> Widgets.later(display, action), dialogs::failure);
    PluginSet plugins = host.plugins();
    planner =
        new PlannerModel(
            plugins,
            background,
            first(
                mission.or(() -> preferences.recent().stream().findFirst().filter(Files::exists)),
                plugins));
    planner.liveEstimate().setEnabled(preferences.estimatesWhileEditing());
    MissionFile format = new MissionFile(() -> FilterConfiguration.allGroups(planner.plugins()));
    pluginFiles = new PluginFiles(planner, dialogs, host);
    recovery = new Autosave(folder.resolve("recovery"), format);
    files = new MissionFiles(planner, dialogs, preferences, recovery, format);
  }

  private OpenMission first(Optional<Path> mission, PluginSet plugins) {
    if (mission.isPresent()) {
      try {
        OpenMission opened = OpenMission.read(mission.get(), plugins);
        opened.file().ifPresent(preferences::used);
        return opened;
      } catch (InputException e) {
        unopened = mission;
      }
    }
    return OpenMission.of(Demo.sortie(), Optional.empty(), plugins);
  }

  /** Once the window is on the screen. */
  void started(Shell shell) {
    dialogs.setParent(shell);
    Widgets.acceptFiles(
        shell,
        dropped -> new DroppedFiles(planner, dialogs, files).open(pluginFiles.takeFrom(dropped)));
    new AnimationTimer(shell.getDisplay(), planner);
    benchmark.ifPresent(measure -> measure.start(shell, planner, renderer));
    pluginFiles.watch();
    RouteProposals proposals = new RouteProposals(planner);
    planner.events().on(proposals::planDemo, Change.DOCUMENT);
    proposals.planDemo();
    if (!files.offerRecovery()) {
      unopened.ifPresent(files::open);
    }
  }

  /** Whether the window may close; the user is asked about unsaved work. */
  boolean mayClose() {
    closedByUser = files.mayDiscard();
    return closedByUser;
  }

  void ended() {
    planner.jobs().cancelAll();
    planner.keeper().flush();
    renderer.close();
    if (closedByUser) {
      recovery.close();
    }
  }

  PlannerModel planner() {
    return planner;
  }

  MapRenderer renderer() {
    return renderer;
  }

  Dialogs dialogs() {
    return dialogs;
  }

  UserPreferences preferences() {
    return preferences;
  }

  MissionFiles files() {
    return files;
  }

  PluginFiles pluginFiles() {
    return pluginFiles;
  }
}
