package org.shadownav.report.html;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.shadownav.api.Place;
import org.shadownav.report.figure.MapFigure;
import org.shadownav.report.figure.Markup;
import org.shadownav.report.sheet.Leg;
import org.shadownav.report.sheet.OperatorSheet;

/**
 * The model of sheet.mustache: as much of a route's legs as a page can hold. The CSV has them all.
 */
public record SheetSection(OperatorSheet whole, MapFigure map) {
  private static final int MOST_LEGS = 300;
  private static final int MOST_CRATERS = 6;

  /** A leg with its widest craters, in the order that they appear. */
  record Row(Leg leg, List<Leg.Sighting> widest, Optional<Integer> narrower) {}

  Place start() {
    return whole.legs().get(0).from();
  }

  List<Row> rows() {
    return whole.legs().stream().limit(MOST_LEGS).map(SheetSection::row).toList();
  }

  Optional<Integer> laterLegs() {
    return beyond(whole.legs(), MOST_LEGS);
  }

  Markup legMap() {
    return map.legs(whole.result().course());
  }

  private static Row row(Leg leg) {
    return new Row(
        leg,
        leg.craters().stream()
            .sorted(Comparator.comparingDouble(seen -> -seen.diameter()))
            .limit(MOST_CRATERS)
            .sorted(Comparator.comparingDouble(Leg.Sighting::after))
            .toList(),
        beyond(leg.craters(), MOST_CRATERS));
  }

  private static Optional<Integer> beyond(List<?> all, int most) {
    return Optional.of(all.size() - most).filter(count -> count > 0);
  }
}
