package org.shadownav.application;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.shadownav.base.Progress;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.imagery.Picture;
import org.shadownav.imagery.SearchOptions;
import org.shadownav.imagery.SiteImagery;
import org.shadownav.imagery.TileSearch;
import org.shadownav.landmarks.imaged.SiteImage;
import org.shadownav.mission.Mission;
import org.shadownav.mission.Site;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.SitePictures;
import org.shadownav.simulation.evaluation.Evaluation;
import org.shadownav.simulation.evaluation.MarginSearch;
import org.shadownav.simulation.evaluation.RunExecutor;
import org.shadownav.simulation.evaluation.RunTotals;
import org.shadownav.study.Cluster;
import org.shadownav.study.ClusterJob;
import org.shadownav.study.JobPackage;
import org.shadownav.study.LocalStudyRunner;
import org.shadownav.study.Study;
import org.shadownav.study.StudyTask;
import org.shadownav.terrain.Terrain;

/** Both ends of each {@link ClusterJob}: what asks a cluster for it, and what does it there. */
public final class ClusterWork {
  private static final String NO_MARGIN = "none";

  private ClusterWork() {}

  /** How a mission's pictures are searched: on the monitor's cluster, or else on its threads. */
  public static SearchOptions searchOptions(
      Mission mission, OptionalDouble resolution, PluginSet plugins, TaskMonitor monitor) {
    SearchOptions options = SitePictures.options(mission, plugins, monitor.threads());
    return monitor
        .cluster()
        .map(
            cluster ->
                options.withRemote(
                    (image, tiles, progress, answered) -> {
                      // The picture stands in for the DEM, which need not travel.
                      Site site = Site.of(image.location()).withImages(List.of(image));
                      cluster.run(
                          ClusterJob.TILES,
                          new JobPackage.Contents(Map.of(0, mission.withSite(site)), List.of()),
                          tiles.stream().map(tile -> resolution.orElse(0) + " " + tile).toList(),
                          progress,
                          answered);
                    }))
        .orElse(options);
  }

  static void drive(
      Cluster cluster,
      OpenSite site,
      Study study,
      List<StudyTask> tasks,
      Progress progress,
      BiConsumer<StudyTask, RunTotals> finished) {
    Map<Integer, Mission> variants =
        tasks.stream()
            .map(StudyTask::variant)
            .distinct()
            .collect(
                Collectors.toMap(
                    variant -> variant, variant -> study.variants().get(variant).mission()));
    cluster.run(
        ClusterJob.RUNS,
        contents(variants, site.terrain(), site.plugins()),
        tasks.stream().map(StudyTask::line).toList(),
        progress,
        (answer, task) ->
            finished.accept(
                tasks.get(task), RunTotals.of(LocatedJson.parse(answer, cluster.scratch(), 1))));
  }

  static Evaluation withMargins(Cluster cluster, Evaluation evaluation, Progress progress) {
    Scenario scenario = evaluation.scenario();
    JobPackage.Contents contents =
        contents(Map.of(0, scenario.mission()), scenario.terrain(), cluster.plugins());
    return MarginSearch.addTo(
        evaluation,
        bisections -> {
          Map<Integer, OptionalDouble> found = new TreeMap<>();
          cluster.run(
              ClusterJob.MARGINS,
              contents,
              bisections.stream().map(MarginSearch.Bisection::line).toList(),
              progress,
              (answer, task) ->
                  found.put(
                      task,
                      answer.equals(NO_MARGIN)
                          ? OptionalDouble.empty()
                          : OptionalDouble.of(Double.parseDouble(answer))));
          return List.copyOf(found.values());
        });
  }

  private static JobPackage.Contents contents(
      Map<Integer, Mission> variants, Terrain terrain, PluginSet plugins) {
    List<Path> searches = new ArrayList<>();
    Set<List<Object>> listed = new HashSet<>();
    for (Mission mission : variants.values()) {
      List<SiteImage> images = mission.site().images();
      if (!images.isEmpty() && listed.add(SitePictures.subject(mission, plugins))) {
        SearchOptions options = SitePictures.options(mission, plugins, 1);
        try (SiteImagery imagery =
            SiteImagery.open(images, terrain, plugins, SitePictures.settingsOf(mission))) {
          imagery
              .pictures()
              .forEach(
                  placed ->
                      new TileSearch(placed.picture(), placed.entry(), options)
                          .cacheFolder()
                          .ifPresent(searches::add));
        }
      }
    }
    return new JobPackage.Contents(variants, searches);
  }

  /** Does some of a package's tasks on this machine, and gives their answers in the same order. */
  public static List<String> answer(
      JobPackage job, List<String> tasks, PluginSet plugins, int threads) {
    return switch (job.job()) {
      case RUNS -> runs(job, tasks.stream().map(StudyTask::parse).toList(), plugins, threads);
      case MARGINS -> margins(job.mission(0, plugins), tasks, plugins, threads);
      case TILES -> tiles(job.mission(0, plugins), tasks, plugins, threads);
    };
  }

  private static List<String> runs(
      JobPackage job, List<StudyTask> tasks, PluginSet plugins, int threads) {
    Map<StudyTask, RunTotals> totals = new ConcurrentHashMap<>();
    new LocalStudyRunner(variant -> job.mission(variant, plugins), plugins, threads)
        .drive(tasks, Progress.SILENT, totals::put);
    return tasks.stream()
        .map(task -> totals.get(task).addTo(new JsonObject()).toLine().strip())
        .toList();
  }

  private static List<String> margins(
      Mission mission, List<String> tasks, PluginSet plugins, int threads) {
    try (LoadedSite ground = LoadedSite.open(mission, plugins);
        RunExecutor executor = new RunExecutor(threads, 0, Progress.SILENT)) {
      return MarginSearch.solve(
              Scenario.of(mission, ground, plugins, Progress.SILENT),
              tasks.stream().map(MarginSearch.Bisection::parse).toList(),
              executor)
          .stream()
          .map(value -> value.isPresent() ? Double.toString(value.getAsDouble()) : NO_MARGIN)
          .toList();
    }
  }

  /** Each task begins with the metres in a pixel that the user gave, or with 0. */
  private static List<String> tiles(
      Mission mission, List<String> tasks, PluginSet plugins, int threads) {
    SiteImage image = mission.site().images().get(0);
    double given = Double.parseDouble(tasks.get(0).split(" ", 2)[0]);
    try (Picture picture =
        Picture.open(
            image.location(),
            given > 0 ? OptionalDouble.of(given) : OptionalDouble.empty(),
            plugins,
            SitePictures.settingsOf(mission))) {
      return new TileSearch(picture, image, SitePictures.options(mission, plugins, threads))
          .answer(tasks.stream().map(task -> task.split(" ", 2)[1]).toList());
    }
  }
}
