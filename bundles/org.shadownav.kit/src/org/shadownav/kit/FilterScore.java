package org.shadownav.kit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.statistics.Percentiles;
import org.shadownav.base.statistics.SampleMean;
import org.shadownav.base.text.Text;
import org.shadownav.kit.logs.LogScore;
import org.shadownav.kit.logs.MappedLog;
import org.shadownav.kit.logs.StandardLogs;
import org.shadownav.simulation.FilterConfiguration;

/**
 * How a filter did on one kind of the standard logs, which are synthetic. Lengths are in metres.
 *
 * @param medianError the median over the logs of each log's median
 * @param medianBound the same for the longest radius of the 95% ellipse
 * @param coverage95 the share of frames whose 95% ellipse holds the truth
 * @param lostUnawares the logs in which it was over 10 m off and did not say that it was lost
 */
public record FilterScore(
    String id,
    StandardLogs.Kind kind,
    int logs,
    double medianError,
    double medianBound,
    double coverage95,
    int lostUnawares) {
  /** Replays the standard logs of one kind. */
  static FilterScore of(FilterConfiguration filter, StandardLogs.Kind kind, List<MappedLog> logs) {
    List<LogScore> scores =
        IntStream.range(0, logs.size())
            .parallel()
            .mapToObj(i -> LogScore.of(logs.get(i), kind.scoredFrom(), filter, i))
            .toList();
    return new FilterScore(
        filter.filter().id(),
        kind,
        scores.size(),
        Percentiles.of(scores, LogScore::median).median(),
        Percentiles.of(scores, LogScore::bound).median(),
        SampleMean.of(scores, LogScore::covered).value(),
        (int) scores.stream().filter(LogScore::lostUnawares).count());
  }

  /** A table of some scores, with those of one kind together; empty if there are none. */
  static String table(List<FilterScore> scores) {
    if (scores.isEmpty()) {
      return "";
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Logs",
            "Filter",
            "Median error",
            "Median 95% bound",
            "Inside the 95% ellipse",
            "Logs lost unawares"));
    scores.stream()
        .sorted(Comparator.comparing(FilterScore::kind))
        .map(FilterScore::row)
        .forEach(rows::add);
    return "\nOn the standard set of synthetic drive logs:\n" + Text.table(rows);
  }

  private List<String> row() {
    return List.of(
        kindName(),
        id,
        Text.format("%.2f m", medianError),
        Text.format("%.2f m", medianBound),
        Text.percent(coverage95),
        lostUnawares + " of " + logs);
  }

  private String kindName() {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  JsonObject json() {
    return new JsonObject()
        .put("id", id)
        .put("kind", kindName())
        .put("logs", logs)
        .put("medianError", medianError, 3)
        .put("medianBound", medianBound, 3)
        .put("coverage95", coverage95, 4)
        .put("lostUnawares", lostUnawares);
  }
}
