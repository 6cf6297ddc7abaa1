package org.shadownav.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shadownav.api.MapSource;
import org.shadownav.mission.Mission;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginSet;
import org.shadownav.plugins.PluginStatus;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.document.OpenMission;

/** The plug-ins as the window knows them, and what follows when they change. */
public final class PluginState {
  private final PlannerModel planner;
  private volatile PluginSet working;
  private List<PluginStatus> entries = List.of();
  private Optional<PluginStatus> chosen = Optional.empty();

  PluginState(PlannerModel planner, PluginSet first) {
    this.planner = planner;
    working = first;
    planner.events().on(this::renewSite, Change.SITE, Change.PLUGINS);
    planner.events().on(this::closeOldSites, Change.RESULTS, Change.TERRAIN);
  }

  PluginSet working() {
    return working;
  }

  public List<PluginStatus> entries() {
    return entries;
  }

  /** The one that the Plug-ins view has selected. */
  public Optional<PluginStatus> chosen() {
    return chosen.filter(entries::contains);
  }

  public void choose(Optional<PluginStatus> entry) {
    chosen = entry;
  }

  /** Takes the host's latest list. */
  public void update(List<PluginStatus> now) {
    entries = now;
    working = new PluginSet(now.stream().flatMap(entry -> entry.plugins().stream()).toList());
    planner.events().fire(Change.PLUGINS, Change.MISSION, Change.SELECTION);
  }

  /** The terrain stays as it is if its source has gone, or if the new version cannot open it. */
  private void renewSite() {
    MissionDocument document = planner.document();
    OpenMission old = document.site();
    InstalledPlugin<MapSource> source = old.ground().source();
    PluginSet now = working;
    if (!now.has(source) && now.inGroup(source.group()).isPresent()) {
      Mission mission = document.mission();
      planner
          .jobs()
          .start(
              "Opening the terrain again",
              "The new map source could not open the terrain, so the earlier one stays in use",
              job -> OpenMission.of(mission, old.file(), now),
              again -> {
                if (document.site() == old) {
                  document.renew(again);
                } else {
                  again.ground().close();
                }
              });
    }
  }

  /** An unused site would otherwise keep its version of the map source loaded. */
  private void closeOldSites() {
    if (planner.jobs().latest().isEmpty()) {
      planner
          .document()
          .closeSitesBut(
              Stream.concat(
                      planner.results().evaluation().stream(),
                      planner.filterComparison().sides().stream())
                  .map(last -> last.scenario().ground())
                  .toList());
    }
  }
}
