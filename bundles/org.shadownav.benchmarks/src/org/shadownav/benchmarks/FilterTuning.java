package org.shadownav.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.shadownav.api.Resampler;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.statistics.SampleMean;
import org.shadownav.base.text.Text;
import org.shadownav.benchmarks.logs.SyntheticLog;
import org.shadownav.benchmarks.logs.TuningLog;
import org.shadownav.cli.Main;
import org.shadownav.cli.ProgressBar;
import org.shadownav.cli.Terminal;
import org.shadownav.kit.logs.MappedLog;
import org.shadownav.localization.estimator.Parameter;
import org.shadownav.localization.robust.RobustFilter;
import org.shadownav.mission.route.Course;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.drive.Recording;

/** Fits the robust filter's constants, and measures what each of its compensations is worth. */
final class FilterTuning {
  /** The others take long, and add no kind of error. */
  private static final Set<SyntheticLog.Kind> KINDS =
      EnumSet.complementOf(
          EnumSet.of(
              SyntheticLog.Kind.LONG,
              SyntheticLog.Kind.SPARSE,
              SyntheticLog.Kind.FAR,
              SyntheticLog.Kind.COARSE,
              SyntheticLog.Kind.STUCK));

  /** Runs of the simulator, for each log of one kind from the generator. */
  private static final int SIMULATED = 8;

  /** A constant is tried at this multiple of its value, and at the inverse. */
  private static final double STEP = 1.5;

  private final Main main;
  private final Resampler resampler;
  private final List<TuningLog> logs = new ArrayList<>();

  /** The numbers of the logs of each kind. */
  private final Map<String, List<Integer>> kinds = new LinkedHashMap<>();

  /** With so many logs of each kind, and more from the first route of a scenario. */
  FilterTuning(Main main, Scenario scenario, int runs) {
    this.main = main;
    resampler = scenario.estimator().resampling();
    for (SyntheticLog.Kind kind : KINDS) {
      add(
          kind.name().toLowerCase(Locale.ROOT),
          IntStream.rangeClosed(1, runs)
              .mapToObj(run -> SyntheticLog.of(kind, scenario.seedOf(run)))
              .map(log -> new TuningLog(log, kind.scoredFrom()))
              .toList());
    }
    Course course = new Course(scenario.mission().routes().get(0), scenario.terrain().projection());
    add(
        "simulated",
        IntStream.rangeClosed(1, SIMULATED * runs)
            .parallel()
            .mapToObj(run -> Recording.of(scenario, course, run, 0, List.of()))
            .map(
                run ->
                    new MappedLog(
                        run.log(), run.map(), run.steps().stream().map(DriveStep::truth).toList()))
            .map(log -> new TuningLog(log, 0))
            .toList());
  }

  private void add(String kind, List<TuningLog> more) {
    kinds.put(kind, IntStream.range(logs.size(), logs.size() + more.size()).boxed().toList());
    logs.addAll(more);
  }

  private double[] losses(Map<String, Double> trial) {
    return logs.parallelStream().mapToDouble(log -> log.loss(trial, resampler)).toArray();
  }

  /** The mean growth of the loss, log by log. */
  private static SampleMean change(double[] from, double[] to) {
    return change(IntStream.range(0, from.length).boxed().toList(), from, to);
  }

  private static SampleMean change(List<Integer> some, double[] from, double[] to) {
    return SampleMean.of(some, i -> to[i] - from[i]);
  }

  /** The kind of log on which the loss grows most for certain. */
  private String clearest(double[] from, double[] to) {
    return Collections.max(
            kinds.entrySet(),
            Comparator.comparingDouble(
                kind -> {
                  SampleMean change = change(kind.getValue(), from, to);
                  return change.value() - change.margin();
                }))
        .getKey();
  }

  private static String text(SampleMean change) {
    return Text.format("%+.1f%% ± %.1f%%", 100 * change.value(), 100 * change.margin());
  }

  /** Takes out each compensation in turn. */
  void ablate() {
    double[] whole = losses(Map.of());
    List<Parameter> removable =
        RobustFilter.PARAMETERS.stream().filter(one -> one.removed().isPresent()).toList();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Constant", "Fitted", "Taken out at", "Growth of the loss", "Clearest on", "There"));
    List<JsonObject> json = new ArrayList<>();
    try (ProgressBar bar = new ProgressBar("Replaying")) {
      for (Parameter one : removable) {
        double removed = one.removed().orElseThrow();
        double[] without = losses(Map.of(one.name(), removed));
        SampleMean change = change(whole, without);
        String kind = clearest(whole, without);
        SampleMean there = change(kinds.getOrDefault(kind, List.of()), whole, without);
        rows.add(
            List.of(
                one.name(),
                Text.plain(one.fitted(), 6),
                Text.plain(removed, 6),
                text(change),
                kind,
                text(there)));
        json.add(
            new JsonObject()
                .put("name", one.name())
                .put("value", one.fitted())
                .put("change", change.value(), 4)
                .put("margin", change.margin(), 4)
                .put("clearestOn", kind)
                .put("changeThere", there.value(), 4)
                .put("marginThere", there.margin(), 4));
        bar.reached((double) json.size() / removable.size());
      }
    }
    print(json, rows);
  }

  /**
   * One round of coordinate descent from the present values. A constant moves for as long as that
   * lowers the loss by more than the 95% margin.
   */
  void fit() {
    Map<String, Double> values = new HashMap<>();
    double[] best = losses(values);
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Constant", "Present", "Fitted"));
    List<JsonObject> json = new ArrayList<>();
    try (ProgressBar bar = new ProgressBar("Fitting")) {
      for (Parameter one : RobustFilter.PARAMETERS) {
        best = descend(one, STEP, values, best);
        if (!values.containsKey(one.name())) {
          best = descend(one, 1 / STEP, values, best);
        }
        rows.add(List.of(one.name(), Text.plain(one.fitted(), 6), Text.plain(one.in(values), 6)));
        json.add(new JsonObject().put("name", one.name()).put("value", one.in(values)));
        bar.reached((double) json.size() / RobustFilter.PARAMETERS.size());
      }
    }
    print(json, rows);
  }

  /** Changes one of the values by a factor while that gains, and gives the losses at the end. */
  private double[] descend(
      Parameter one, double factor, Map<String, Double> values, double[] start) {
    double[] best = start;
    while (true) {
      Map<String, Double> trial = new HashMap<>(values);
      trial.put(
          one.name(),
          new BigDecimal(factor * one.in(values)).round(new MathContext(2)).doubleValue());
      double[] losses = losses(trial);
      SampleMean change = change(best, losses);
      if (!(change.value() < -change.margin())) {
        return best;
      }
      values.putAll(trial);
      best = losses;
    }
  }

  private void print(List<JsonObject> json, List<List<String>> rows) {
    main.print(
        new JsonObject().put("logs", logs.size()).put("constants", json),
        Terminal.table(rows) + "\nOn " + logs.size() + " synthetic logs.\n");
  }
}
