package org.shadownav.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.shadownav.base.InputException;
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
import org.shadownav.ui.model.runtime.Events;
import org.shadownav.ui.model.runtime.JobProgress;
import org.shadownav.ui.platform.PluginFiles;
import org.shadownav.ui.views.Actions;
import org.shadownav.ui.views.Dialogs;
import org.shadownav.ui.views.Widgets;

/** One run of the window, from choosing its first mission to tidying up. */
public final class Session {
  private final PlannerModel planner;
  private final MapRenderer renderer;
  private final Dialogs dialogs;
  private final JobProgress progress;
  private final UserPreferences preferences;
  private final Autosave recovery;
  private final MissionFiles files;
  private final PluginFiles pluginFiles;
  private final Optional<WindowBenchmark> benchmark;

  /** A mission that did not open at the start, when there was no window to ask about it in. */
  private Optional<Path> unopened = Optional.empty();

  private boolean closedByUser;

  Session(Launch launch, IEventBroker broker) {
    renderer = launch.renderer();
    benchmark = launch.benchmark();
    Display display = Display.getCurrent();
    PluginHost host = launch.host();
    preferences =
        new UserPreferences(
            org.eclipse.core.runtime.preferences.InstanceScope.INSTANCE.getNode("org.shadownav.ui"),
            launch.folder());
    Events events = new Events(broker);
    progress = new JobProgress(() -> Widgets.later(display, () -> events.fire(Change.PROGRESS)));
    dialogs = new Dialogs(display);
    BackgroundExecutor background =
        new BackgroundExecutor(action -> Widgets.later(display, action), dialogs::failure);
    PluginSet plugins = host.plugins();
    planner =
        new PlannerModel(
            plugins,
            events,
            background,
            first(
                launch
                    .mission()
                    .or(() -> preferences.recent().stream().findFirst().filter(Files::exists)),
                plugins));
    planner.statusLine().logTo(ILog.get()::warn);
    MissionFile format = new MissionFile(() -> FilterConfiguration.allGroups(planner.plugins()));
    pluginFiles = new PluginFiles(planner, dialogs, host);
    recovery = new Autosave(launch.folder().resolve("recovery"), format);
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
  void started(Shell shell, Actions actions) {
    dialogs.setParent(shell);
    Widgets.acceptFiles(
        shell,
        dropped ->
            new DroppedFiles(planner, dialogs, files, actions).open(pluginFiles.takeFrom(dropped)));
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

  JobProgress progress() {
    return progress;
  }

  MissionFiles files() {
    return files;
  }

  PluginFiles pluginFiles() {
    return pluginFiles;
  }
}
