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
import org.shadownav.simulation.Crew;
import org.shadownav.simulation.Ground;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.Totals;

/** Drives a study's runs on this machine's threads. */
public record Runner(IntFunction<Mission> variants, PluginSet plugins, int threads) {
  /** Gives each result as it comes, from any thread. */
  public void drive(List<Task> tasks, Progress progress, BiConsumer<Task, Totals> finished) {
    Map<Integer, List<Task>> byVariant =
        tasks.stream()
            .collect(Collectors.groupingBy(Task::variant, TreeMap::new, Collectors.toList()));
    double before = 0;
    for (Map.Entry<Integer, List<Task>> group : byVariant.entrySet()) {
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
      Mission mission, List<Task> tasks, Progress progress, BiConsumer<Task, Totals> finished) {
    double metres =
        tasks.stream().mapToDouble(task -> mission.routes().get(task.route()).length()).sum();
    try (Ground ground = Ground.open(mission, plugins);
        Crew crew = new Crew(threads, metres, progress)) {
      Scenario scenario = Scenario.of(mission, ground, plugins, measuring -> progress.reached(0));
      tasks.stream()
          .map(
              task ->
                  crew.start(
                      () -> {
                        finished.accept(
                            task, Totals.drive(scenario, task.route(), task.run(), crew::advanced));
                        return task;
                      }))
          .toList()
          .forEach(Crew::await);
    }
  }
}
