package org.shadownav.report.figure;

import java.util.ArrayList;
import java.util.List;
import org.shadownav.simulation.evaluation.Loss;

/** Chooses the events that a map marks. */
public final class Marks {
  private Marks() {}

  /** Leaves out each event that lies within some metres of one that is marked already. */
  public static List<Loss> apart(List<Loss> events, double metres) {
    List<Loss> marked = new ArrayList<>();
    for (Loss event : events) {
      if (marked.stream().allMatch(other -> other.place().distanceTo(event.place()) >= metres)) {
        marked.add(event);
      }
    }
    return marked;
  }
}
