package org.shadownav.ui.platform;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.shadownav.plugins.PluginHost;
import org.shadownav.plugins.PluginSet;
import org.shadownav.plugins.PluginStatus;
import org.shadownav.plugins.WrappedModel;
import org.shadownav.simulation.PluginRequirements;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.model.runtime.PluginState;
import org.shadownav.ui.views.Dialogs;

/** Installs plug-ins, and reports their state to the user. */
public final class PluginFiles {
  private final PlannerModel planner;
  private final Dialogs dialogs;
  private final PluginHost host;
  private final PluginState state;

  public PluginFiles(PlannerModel planner, Dialogs dialogs, PluginHost host) {
    this.planner = planner;
    this.dialogs = dialogs;
    this.host = host;
    state = planner.pluginState();
  }

  /** From now on, the window follows the folders. */
  public void watch() {
    host.watch(() -> planner.background().later(this::follow));
    follow();
    planner.events().on(this::tellMissing, Change.SITE);
    tellMissing();
  }

  private void follow() {
    List<PluginStatus> before = state.entries();
    PluginSet had = planner.plugins();
    state.update(host.entries());
    PluginSet has = planner.plugins();
    // In the status line: a dialog would take the keyboard from whoever is building the plug-in.
    Stream.of(
            state.entries().stream()
                .filter(entry -> !before.contains(entry))
                .flatMap(entry -> entry.complaint().stream()),
            has.all().stream()
                .filter(one -> !had.all().contains(one))
                .map(one -> "Loaded " + one + "."),
            had.all().stream()
                .filter(one -> has.inGroup(one.group()).isEmpty())
                .map(one -> "Unloaded " + one + "."))
        .flatMap(Function.identity())
        .findFirst()
        .ifPresent(
            line -> {
              ILog.get().info(line);
              planner.say(line);
            });
  }

  private void tellMissing() {
    planner
        .background()
        .later(
            () ->
                dialogs.warn(
                    PluginRequirements.missing(planner.document().mission(), planner.plugins())
                        .stream()
                        .map(PluginRequirements::advice)
                        .toList()));
  }

  public void install() {
    dialogs
        .fileToOpen("Install Plug-in", new Dialogs.Kind("Plug-ins and ONNX models", "*.jar;*.onnx"))
        .ifPresent(this::install);
  }

  private void install(Path file) {
    if (WrappedModel.isModel(file)) {
      new ModelDialog(dialogs.parent(), file, host, planner).open();
      return;
    }
    planner
        .background()
        .run(
            "The plug-in could not be installed",
            () -> "Installed " + host.install(file),
            planner::say);
  }

  /** Offers to install the plug-ins among some dropped files, and gives the rest. */
  public List<Path> takeFrom(List<Path> dropped) {
    List<Path> plugins = dropped.stream().filter(PluginHost::isPlugin).toList();
    plugins.forEach(
        file ->
            planner
                .background()
                .later(
                    () -> {
                      if (WrappedModel.isModel(file)
                          || dialogs.choose(
                                  "Install Plug-in",
                                  "Install "
                                      + file
                                      + "? A plug-in runs with your rights, so install only one"
                                      + " that you trust.",
                                  "&Install",
                                  "Cancel")
                              == 0) {
                        install(file);
                      }
                    }));
    return dropped.stream().filter(file -> !plugins.contains(file)).toList();
  }
}
