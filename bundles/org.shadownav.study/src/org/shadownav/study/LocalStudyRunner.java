package org.shadownav.study;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.shadownav.base.Progress;
import org.shadownav.mission.Mission;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.RunExecutor;
import org.shadownav.simulation.evaluation.RunTotals;

/** Drives a study's runs on this machine's threads. */
public record LocalStudyRunner(IntFunction<Mission> variants, PluginSet plugins, int threads) {
  /** Gives each result as it comes, from any thread. */
  public void drive(
      List<StudyTask> tasks, Progress progress, BiConsumer<StudyTask, RunTotals> finished) {
    Map<Integer, List<StudyTask>> byVariant =
        tasks.stream()
            .collect(Collectors.groupingBy(StudyTask::variant, TreeMap::new, Collectors.toList()));
    double before = 0;
    for (Map.Entry<Integer, List<StudyTask>> group : byVariant.entrySet()) {
      double from = before;
      double share = (double) group.getValue().size() / tasks.size();
      drive(
          variants.apply(group.getKey()),
          group.getValue(),
          part -> progress.reached(from + part * share),
          finished);
      before += share;
    }
  }

  /** Each variant opens the site anew, since a map source's settings can be varied too. */
  private void drive(
      Mission mission,
      List<StudyTask> tasks,
      Progress progress,
      BiConsumer<StudyTask, RunTotals> finished) {
    double metres =
        tasks.stream().mapToDouble(task -> mission.routes().get(task.route()).length()).sum();
    try (LoadedSite ground = LoadedSite.open(mission, plugins);
        RunExecutor executor = new RunExecutor(threads, metres, progress)) {
      Scenario scenario = Scenario.of(mission, ground, plugins, measuring -> progress.reached(0));
      tasks.stream()
          .map(
              task ->
                  executor.start(
                      () -> {
                        finished.accept(
                            task,
                            RunTotals.drive(
                                scenario, task.route(), task.run(), executor::advanced));
                        return task;
                      }))
          .toList()
          .forEach(RunExecutor::await);
    }
  }
}
