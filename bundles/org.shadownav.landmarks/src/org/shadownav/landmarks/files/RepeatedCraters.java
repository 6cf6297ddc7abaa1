package org.shadownav.landmarks.files;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.shadownav.api.Crater;

/** Finds the craters that a catalogue lists more than once, as joined catalogues do. */
final class RepeatedCraters {
  /**
   * The share of its diameter within which another has a crater's centre and size, if it is the
   * same.
   */
  private static final double SAME = 0.05;

  private RepeatedCraters() {}

  /** In their order. Of a crater's records, one with a depth is kept, whatever that order is. */
  static List<Crater> removedFrom(List<Crater> craters) {
    List<Crater> all =
        craters.stream().sorted(Comparator.comparingDouble(RepeatedCraters::along)).toList();
    BitSet repeats = new BitSet();
    for (int i = 0; i < all.size(); i = repeats.nextClearBit(i + 1)) {
      Crater crater = all.get(i);
      double slack = SAME * crater.diameter();
      for (int j = repeats.nextClearBit(i + 1);
          j < all.size() && !repeats.get(i) && along(all.get(j)) - along(crater) <= slack;
          j = repeats.nextClearBit(j + 1)) {
        Crater other = all.get(j);
        if (other.centre().distanceTo(crater.centre()) <= slack
            && Math.abs(other.diameter() - crater.diameter()) <= slack) {
          repeats.set(crater.depth().isEmpty() && other.depth().isPresent() ? i : j);
        }
      }
    }
    Set<Crater> dropped = Collections.newSetFromMap(new IdentityHashMap<>());
    repeats.stream().mapToObj(all::get).forEach(dropped::add);
    return craters.stream().filter(crater -> !dropped.contains(crater)).toList();
  }

  /** Metres along an oblique axis, on which a grid's rows and columns do not coincide. */
  private static double along(Crater crater) {
    return 0.8481 * crater.centre().x() + 0.5298 * crater.centre().y();
  }
}
