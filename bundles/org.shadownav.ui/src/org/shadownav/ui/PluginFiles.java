package org.shadownav.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.window.Window;
import org.shadownav.kit.Conformance;
import org.shadownav.mission.Site;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginHost;
import org.shadownav.plugins.PluginSet;
import org.shadownav.plugins.PluginStatus;
import org.shadownav.plugins.WrappedModel;
import org.shadownav.simulation.PluginRequirements;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.model.runtime.PluginState;

/** Installs, disables, removes and checks plug-ins, and reports their state to the user. */
final class PluginFiles {
  private final PlannerModel planner;
  private final Dialogs dialogs;
  private final PluginHost host;
  private final PluginState state;
  private Runnable showView = () -> {};

  PluginFiles(PlannerModel planner, Dialogs dialogs, PluginHost host) {
    this.planner = planner;
    this.dialogs = dialogs;
    this.host = host;
    state = planner.pluginState();
  }

  /** Takes the action that opens the Plug-ins view. */
  void setView(Runnable show) {
    showView = show;
  }

  /** From now on, the window follows the folders. */
  void watch() {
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
        .ifPresent(planner::say);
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

  void install() {
    dialogs
        .fileToOpen("Install Plug-in", new Dialogs.Kind("Plug-ins and ONNX models", "*.jar;*.onnx"))
        .ifPresent(this::install);
  }

  private void install(Path file) {
    if (WrappedModel.isModel(file)) {
      if (new ModelDialog(dialogs.parent(), file, host, planner).open() == Window.OK) {
        showView.run();
      }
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
  List<Path> takeFrom(List<Path> dropped) {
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

  boolean isFileChosen() {
    return state.chosen().flatMap(PluginStatus::file).isPresent();
  }

  void toggle() {
    Path file = state.chosen().flatMap(PluginStatus::file).orElseThrow();
    planner
        .background()
        .run("The plug-in could not be switched", () -> host.toggle(file), renamed -> {});
  }

  void remove() {
    Path file = state.chosen().flatMap(PluginStatus::file).orElseThrow();
    if (dialogs.choose(
            "Remove Plug-in",
            "Delete " + file + "? Missions keep its settings.",
            "&Delete",
            "Cancel")
        == 0) {
      planner
          .background()
          .run(
              "The plug-in could not be removed",
              () -> {
                host.remove(file);
                return "Deleted " + file;
              },
              planner::say);
    }
  }

  boolean canCheck() {
    return state.chosen().filter(entry -> !entry.plugins().isEmpty()).isPresent();
  }

  /** A map source is tried on the open terrain, if it reads that. */
  void check() {
    List<InstalledPlugin<?>> checked = state.chosen().orElseThrow().plugins();
    PluginSet plugins = planner.plugins();
    Site site = planner.document().mission().site();
    List<String> samples =
        List.of(site.demFile().map(file -> file.toAbsolutePath().toString()).orElse(site.dem()));
    planner
        .jobs()
        .start(
            "Checking the plug-in",
            "The plug-in could not be checked",
            job -> Conformance.check(checked, plugins, samples, job),
            result -> dialogs.table("Plug-in Check", result.summary(), result.text()));
  }
}
