package org.shadownav.ui.develop;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.shadownav.kit.Conformance;
import org.shadownav.mission.Site;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginHost;
import org.shadownav.plugins.PluginSet;
import org.shadownav.plugins.PluginStatus;
import org.shadownav.plugins.p2.SiteInstaller;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.runtime.PluginState;
import org.shadownav.ui.platform.PluginFiles;
import org.shadownav.ui.views.Actions;
import org.shadownav.ui.views.Dialogs;

/** The add-on that handles the commands on plug-ins. */
public final class PluginCommands {
  private final PlannerModel planner;
  private final Dialogs dialogs;
  private final PluginHost host;
  private final PluginState state;

  @Inject
  public PluginCommands(
      PlannerModel planner,
      Dialogs dialogs,
      PluginHost host,
      PluginFiles files,
      Actions actions,
      IEclipseContext context) {
    this.planner = planner;
    this.dialogs = dialogs;
    this.host = host;
    state = planner.pluginState();
    DetectorComparison detectors =
        new DetectorComparison(planner.document(), state, planner.events(), planner.jobs());
    FilterComparison filters =
        new FilterComparison(
            planner.document(), planner.events(), planner.jobs(), planner::plugins);
    planner.renewal().keepOpenFor(filters::sides);
    context.set(DetectorComparison.class, detectors);
    context.set(FilterComparison.class, filters);
    actions.add(
        "installPlugin",
        () -> {
          actions.show("plugins");
          files.install();
        });
    actions.add(
        "installSite",
        () -> {
          actions.show("plugins");
          installFromSite();
        });
    actions.add("updatePlugins", this::update);
    actions.add("compareFilters", () -> actions.show("filters"));
    actions.add("compareDetectors", () -> !detectors.isDriving(), detectors::compare);
    actions.add("togglePlugin", this::isFileChosen, this::toggle);
    actions.add("removePlugin", this::isFileChosen, this::remove);
    actions.add("checkPlugin", this::canCheck, this::check);
  }

  private void installFromSite() {
    dialogs.ask(
        "Install from Site",
        "A p2 site: a folder, a ZIP file or an https address. All its plug-ins are installed, and"
            + " they run with your rights, so name only a site that you trust.",
        "",
        site ->
            planner
                .jobs()
                .start(
                    "Installing plug-ins",
                    "The plug-ins could not be installed",
                    job ->
                        SiteInstaller.summary(
                            new SiteInstaller(host).install(site.strip(), List.of(), job)),
                    planner::say));
  }

  private void update() {
    List<String> warnings = new ArrayList<>();
    planner
        .jobs()
        .start(
            "Updating plug-ins",
            "The plug-ins could not be updated",
            job -> SiteInstaller.summary(new SiteInstaller(host).update(warnings::add, job)),
            summary -> {
              planner.say(summary);
              dialogs.warn(warnings);
            });
  }

  private boolean isFileChosen() {
    return state.chosen().flatMap(PluginStatus::file).isPresent();
  }

  private void toggle() {
    Path file = state.chosen().flatMap(PluginStatus::file).orElseThrow();
    planner
        .background()
        .run("The plug-in could not be switched", () -> host.toggle(file), renamed -> {});
  }

  private void remove() {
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

  private boolean canCheck() {
    return state.chosen().filter(entry -> !entry.plugins().isEmpty()).isPresent();
  }

  /** A map source is tried on the open terrain, if it reads that. */
  private void check() {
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
