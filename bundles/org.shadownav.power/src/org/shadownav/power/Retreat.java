package org.shadownav.power;

import java.util.List;
import org.shadownav.base.text.Text;

/**
 * A way to a haven along the route, at the pace of a slow run and with no halt.
 *
 * @param haven its name
 * @param onward whether it lies ahead; otherwise the rover retraces its track
 * @param charge the share of the battery's capacity on arrival
 * @param breaches the limits that are broken by then, each as the rest of a sentence
 */
public record Retreat(
    String haven,
    boolean onward,
    double metres,
    double hours,
    double charge,
    List<String> breaches) {
  /** As "back to Lander: 660 m in 1 h 40 min, arriving with 82%". */
  public String text() {
    return (onward ? "on to " : "back to ")
        + haven
        + ": "
        + Text.distance(metres)
        + " in "
        + Text.duration(3600 * hours)
        + ", arriving with "
        + Text.percent(charge)
        + " of charge";
  }
}
