package org.shadownav.ui.model.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.shadownav.api.MapSource;
import org.shadownav.mission.Mission;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.document.OpenMission;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.model.runtime.Events;
import org.shadownav.ui.model.runtime.Jobs;

/** Opens the site again when its map source is replaced, and closes those that nothing uses. */
public final class SiteRenewal {
  private final MissionDocument document;
  private final EvaluationState results;
  private final List<Supplier<List<Evaluation>>> holders = new ArrayList<>();

  private final Jobs jobs;
  private final Supplier<PluginSet> plugins;

  public SiteRenewal(
      MissionDocument document,
      EvaluationState results,
      Events events,
      Jobs jobs,
      Supplier<PluginSet> plugins) {
    this.document = document;
    this.results = results;

    this.jobs = jobs;
    this.plugins = plugins;
    events.on(this::renewSite, Change.SITE, Change.PLUGINS);
    events.on(this::closeOldSites, Change.RESULTS, Change.TERRAIN);
  }

  /** Keeps the sites of some further results open. */
  public void keepOpenFor(Supplier<List<Evaluation>> holder) {
    holders.add(holder);
  }

  /** The terrain stays as it is if its source has gone, or if the new version cannot open it. */
  private void renewSite() {
    OpenMission old = document.site();
    InstalledPlugin<MapSource> source = old.ground().source();
    PluginSet now = plugins.get();
    if (!now.has(source) && now.inGroup(source.group()).isPresent()) {
      Mission mission = document.mission();
      jobs.start(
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
    if (jobs.isIdle()) {
      document.closeSitesBut(
          Stream.concat(
                  results.evaluation().stream(),
                  holders.stream().flatMap(holder -> holder.get().stream()))
              .map(last -> last.scenario().ground())
              .toList());
    }
  }
}
