package org.shadownav.imagery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.shadownav.api.FinderAccuracy;
import org.shadownav.api.FoundCrater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.base.text.Text;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.landmarks.imaged.CraterSurvey;
import org.shadownav.landmarks.imaged.ImagedMap;

/** Joins the searches of several pictures, the finest first, so that no crater is there twice. */
final class SurveyMerge {
  private final List<PictureSearch> merged = new ArrayList<>();
  private final List<FoundCrater> craters = new ArrayList<>();
  private final List<Overlap> overlaps = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private SurveyMerge() {}

  static CraterSurvey of(
      List<PictureSearch> searches, Projection plane, FinderAccuracy accuracy, List<String> notes) {
    SurveyMerge merge = new SurveyMerge();
    merge.notes.addAll(notes);
    searches.stream()
        .sorted(Comparator.comparingDouble(search -> search.placed().resolution()))
        .forEach(merge::add);
    // Without their craters, which would otherwise be kept twice.
    List<PictureSearch> coverage =
        searches.stream()
            .map(
                one ->
                    new PictureSearch(
                        one.placed(),
                        List.of(),
                        one.visibility(),
                        one.lights(),
                        one.azimuth(),
                        one.litArea(),
                        List.of()))
            .toList();
    return new CraterSurvey(
        plane,
        List.copyOf(merge.craters),
        point -> smallestVisible(coverage, point),
        accuracy,
        merge.overlaps.stream().mapToDouble(Overlap::scatter).max(),
        merge.overlaps.stream()
            .mapToDouble(overlap -> Math.hypot(overlap.offset().x(), overlap.offset().y()))
            .max(),
        List.copyOf(merge.notes),
        CraterSurvey.NONE.backdrop());
  }

  private static double smallestVisible(List<PictureSearch> searches, MapPoint point) {
    double smallest = Double.POSITIVE_INFINITY;
    for (PictureSearch search : searches) {
      smallest = Math.min(smallest, search.smallestVisible(point));
    }
    return smallest;
  }

  /** In the overlap its craters are moved on to the earlier ones, so the map agrees with itself. */
  private void add(PictureSearch next) {
    if (merged.isEmpty()) {
      craters.addAll(next.craters());
      merged.add(next);
      return;
    }
    CraterCatalogue earlier =
        new CraterCatalogue(craters.stream().map(FoundCrater::crater).toList());
    List<FoundCrater> shared =
        next.craters().stream()
            .filter(
                found ->
                    smallestVisible(merged, found.crater().centre()) < found.crater().diameter())
            .toList();
    Optional<Overlap> overlap =
        Overlap.of(earlier, shared, Math.max(1.5, 2 * next.placed().resolution()));
    MapPoint offset = overlap.map(Overlap::offset).orElse(new MapPoint(0, 0));
    for (FoundCrater found : next.craters()) {
      FoundCrater moved =
          TileSearch.scaled(found, found.crater().centre().plus(offset.x(), offset.y()), 1);
      double visible = smallestVisible(merged, moved.crater().centre());
      FoundCrater placed = Double.isFinite(visible) ? moved : found;
      Optional<Integer> same =
          ImagedMap.indexOf(moved.crater(), earlier)
              .or(() -> ImagedMap.indexOf(placed.crater(), earlier));
      if (same.isPresent()) {
        FoundCrater known = craters.get(same.get());
        craters.set(
            same.get(),
            new FoundCrater(known.crater(), Math.max(known.confidence(), found.confidence())));
      } else if (overlap.isPresent() || visible > found.crater().diameter()) {
        craters.add(placed);
      }
    }
    merged.add(next);
    overlap.ifPresent(overlaps::add);
    if (!shared.isEmpty()) {
      notes.add(
          next.placed().picture().name()
              + overlap
                  .map(found -> describe(found, next.placed().entry().shift()))
                  .orElse(
                      " overlaps another picture, but too few of their craters could be paired to"
                          + " compare them; only the finer or earlier one is used there."));
    }
  }

  private static String describe(Overlap overlap, MapPoint shift) {
    return Text.format(
        " shares %d craters with another picture, and lies %.1f m from it; a shift of %.1f,%.1f m"
            + " would align them. Apart from that, their craters' places err by %.1f m on each"
            + " axis.",
        overlap.pairs(),
        Math.hypot(overlap.offset().x(), overlap.offset().y()),
        shift.x() + overlap.offset().x(),
        shift.y() + overlap.offset().y(),
        overlap.scatter());
  }
}
