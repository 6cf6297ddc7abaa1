package org.shadownav.landmarks.imaged;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.shadownav.api.Crater;
import org.shadownav.api.FoundCrater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.landmarks.extraction.DemCraterSearch;

/**
 * What a planner changed in the craters that were found. The edits name places on the Moon and no
 * particular result, so they hold for a new search and on another DEM.
 *
 * @param threshold the least confidence of a crater on the map
 * @param added craters that are on the map for certain, in place of any found there
 * @param removed craters that are not on the map, even if they are found
 */
public record CraterEdits(double threshold, List<Mark> added, List<Mark> removed) {
  public static final CraterEdits NONE = new CraterEdits(0.5, List.of(), List.of());

  /** A crater's place, with its diameter and its depth in metres. */
  public record Mark(Place place, double diameter, OptionalDouble depth) {
    public Mark {
      if (!(diameter > 0 && diameter < Place.MOON_RADIUS && depth.orElse(1) > 0)) {
        throw new IllegalArgumentException("a crater's diameter and depth must be more than 0");
      }
    }

    static Mark of(Crater crater, Projection plane) {
      return new Mark(plane.toPlace(crater.centre()), crater.diameter(), crater.depth());
    }

    Crater on(Projection plane) {
      return new Crater(plane.toMap(place), diameter, depth);
    }

    private JsonObject json() {
      JsonObject json =
          new JsonObject()
              .put("lat", place.latitude())
              .put("lon", place.longitude())
              .put("diameter", diameter);
      depth.ifPresent(metres -> json.put("depth", metres));
      return json;
    }

    private static Mark read(LocatedJson json) {
      json.allowOnly("lat", "lon", "diameter", "depth");
      return InputException.at(
          json.place(),
          () ->
              new Mark(
                  new Place(json.get("lat").number(), json.get("lon").number()),
                  json.get("diameter").number(),
                  json.find("depth").stream().mapToDouble(LocatedJson::number).findFirst()));
    }
  }

  public CraterEdits {
    if (!(threshold >= 0 && threshold <= 1)) {
      throw new IllegalArgumentException(
          "the least confidence is " + threshold + "; expected 0 to 1");
    }
    added = List.copyOf(added);
    removed = List.copyOf(removed);
  }

  public CraterEdits withThreshold(double confidence) {
    return new CraterEdits(confidence, added, removed);
  }

  /** Adds a crater, in place of an earlier edit of the same one. */
  public CraterEdits add(Crater crater, Projection plane) {
    return new CraterEdits(
        threshold,
        plus(others(added, crater, plane), crater, plane),
        others(removed, crater, plane));
  }

  /** Deletes a crater, whether it was found or added. */
  public CraterEdits delete(Crater crater, Projection plane) {
    return new CraterEdits(
        threshold,
        others(added, crater, plane),
        plus(others(removed, crater, plane), crater, plane));
  }

  /** Moves or resizes a crater. */
  public CraterEdits replace(Crater before, Crater after, Projection plane) {
    CraterEdits without = delete(before, plane);
    return new CraterEdits(
        threshold, plus(others(without.added, after, plane), after, plane), without.removed);
  }

  /** Moves the edits that lie on a picture along with it. */
  public CraterEdits shifted(Predicate<MapPoint> onPicture, MapPoint by, Projection plane) {
    UnaryOperator<Mark> move =
        mark -> {
          MapPoint point = plane.toMap(mark.place());
          return onPicture.test(point)
              ? new Mark(plane.toPlace(point.plus(by.x(), by.y())), mark.diameter(), mark.depth())
              : mark;
        };
    return new CraterEdits(
        threshold, added.stream().map(move).toList(), removed.stream().map(move).toList());
  }

  private static List<Mark> others(List<Mark> marks, Crater crater, Projection plane) {
    return marks.stream().filter(mark -> !DemCraterSearch.areOne(mark.on(plane), crater)).toList();
  }

  private static List<Mark> plus(List<Mark> marks, Crater crater, Projection plane) {
    return Stream.concat(marks.stream(), Stream.of(Mark.of(crater, plane))).toList();
  }

  /** The craters of the map, given all that were found. */
  List<FoundCrater> applyTo(List<FoundCrater> found, Projection plane) {
    CraterCatalogue edited =
        new CraterCatalogue(
            Stream.concat(added.stream(), removed.stream()).map(mark -> mark.on(plane)).toList());
    return Stream.concat(
            found.stream()
                .filter(
                    one ->
                        one.confidence() >= threshold
                            && ImagedMap.indexOf(one.crater(), edited).isEmpty()),
            added.stream().map(mark -> new FoundCrater(mark.on(plane), 1)))
        .toList();
  }

  /** As a mission stores them. */
  public JsonObject json() {
    return new JsonObject()
        .put("threshold", threshold)
        .put("added", added.stream().map(Mark::json).toList())
        .put("removed", removed.stream().map(Mark::json).toList());
  }

  /** Reads what {@link #json} wrote. */
  public static CraterEdits read(LocatedJson json) {
    json.allowOnly("threshold", "added", "removed");
    Function<String, List<Mark>> marks =
        key ->
            json.find(key).stream().flatMap(list -> list.items().stream()).map(Mark::read).toList();
    return InputException.at(
        json.place(),
        () ->
            new CraterEdits(
                json.find("threshold").map(LocatedJson::number).orElse(NONE.threshold),
                marks.apply("added"),
                marks.apply("removed")));
  }
}
