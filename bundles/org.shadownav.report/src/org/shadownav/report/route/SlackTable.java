package org.shadownav.report.route;

import java.util.List;
import org.shadownav.base.text.Text;
import org.shadownav.power.Limit;
import org.shadownav.power.LimitSlack;

/** How near a route comes to each of the rover's limits, and when it may start. */
public final class SlackTable {
  public static final List<String> TITLES =
      List.of("Limit", "Slack", "Start may slip", "Allowed", "Median run", "Slow run");

  private SlackTable() {}

  /** A row for each limit that the rover has. */
  public static TextTable of(RouteSummary route) {
    return new TextTable(TITLES, route.slack().stream().map(SlackTable::row).toList());
  }

  private static List<TextTable.Cell> row(LimitSlack slack) {
    Limit limit = slack.limit();
    boolean broken = slack.slack() < 0;
    String delay = slack.delay().isPresent() ? delay(slack.delay().getAsDouble()) : "over a month";
    return List.of(
        new TextTable.Cell(limit.label()),
        new TextTable.Cell(broken ? "broken" : limit.text(slack.slack()), broken),
        new TextTable.Cell(broken ? "–" : delay),
        new TextTable.Cell(limit.text(slack.allowed())),
        new TextTable.Cell(limit.text(slack.usual()), broken),
        new TextTable.Cell(limit.text(slack.slow()), slack.isTight()));
  }

  private static String delay(double hours) {
    return hours < 48
        ? Text.duration(3600 * hours)
        : Text.format("%d d %d h", (long) hours / 24, (long) hours % 24);
  }

  /** The window of start times, as a sentence. */
  public static String window(RouteSummary route) {
    boolean holds = route.slack().stream().allMatch(limit -> limit.slack() >= 0);
    return route
        .window()
        .map(
            window ->
                (holds ? "It may start " : "It keeps the limits if it starts ")
                    + window.text()
                    + ".")
        .orElse(holds ? "" : "No start time within a month keeps the rover's limits.");
  }
}
