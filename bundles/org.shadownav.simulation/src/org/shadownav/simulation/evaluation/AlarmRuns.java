package org.shadownav.simulation.evaluation;

import java.util.List;
import org.shadownav.base.statistics.Proportion;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.results.AlarmCost;

/** The halts that the stop rule called for in the runs of a route. */
public final class AlarmRuns {
  /** Metres of the course by which a halt may follow a loss, and still be at its place. */
  private static final double AT_LOSS = 2;

  private final Scenario scenario;
  private final List<RunStatistics> runs;

  AlarmRuns(Scenario scenario, List<RunStatistics> runs) {
    this.scenario = scenario;
    this.runs = runs;
  }

  public AlarmCost cost() {
    List<RunStatistics> good = runs.stream().filter(RunStatistics::staysWithinLimit).toList();
    double halts = good.stream().mapToInt(run -> run.halts.size()).average().orElse(0);
    long warned =
        runs.stream()
            .filter(
                run ->
                    run.loss
                        .filter(
                            loss ->
                                !run.halts.isEmpty() && run.halts.get(0) <= loss.along() + AT_LOSS)
                        .isPresent())
            .count();
    return new AlarmCost(
        new Proportion(good.stream().filter(run -> !run.halts.isEmpty()).count(), good.size()),
        halts,
        halts * scenario.rover().get(RoverSettings.ALARM_TIME) / 3600,
        new Proportion(warned, runs.size() - good.size()),
        scenario.evaluation().get(EvaluationSettings.STOP_AT_ALARM));
  }

  /** The share of runs with a halt between two distances along the route. */
  public double shareBetween(double from, double to) {
    return runs.stream()
            .filter(run -> run.halts.stream().anyMatch(along -> along >= from && along < to))
            .count()
        / (double) runs.size();
  }
}
