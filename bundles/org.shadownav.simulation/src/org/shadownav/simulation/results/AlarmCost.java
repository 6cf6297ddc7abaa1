package org.shadownav.simulation.results;

import org.shadownav.base.statistics.Proportion;
import org.shadownav.base.text.Text;

/**
 * What the stop rule does to the runs of a route.
 *
 * @param halted of the runs that stayed within the limit, those that it halts
 * @param halts how often it halts such a run, on average
 * @param hours what that costs such a run, on average
 * @param warned of the runs that were lost, those that it halts at or before that place
 * @param obeyed whether the simulated rover made those halts, so that the route's times include
 *     them
 */
public record AlarmCost(
    Proportion halted, double halts, double hours, Proportion warned, boolean obeyed) {
  /** A sentence, which is empty if the rule never acts and no run is lost. */
  public String text() {
    String good =
        halted.count() == 0
            ? ""
            : Text.format(
                "halts %s of good runs, %.1f times each on average, which costs %s%s",
                Text.percent(halted.share()),
                halts / halted.share(),
                Text.duration(3600 * hours / halted.share()),
                obeyed ? "" : " that the times leave out");
    String lost =
        warned.runs() == 0
            ? ""
            : "comes in time for "
                + warned.count()
                + " of "
                + Text.count(warned.runs(), "lost run");
    return (good + lost).isEmpty()
        ? ""
        : "Stopping at the alarm "
            + good
            + (good.isEmpty() || lost.isEmpty() ? "" : "; it ")
            + lost
            + ".";
  }
}
