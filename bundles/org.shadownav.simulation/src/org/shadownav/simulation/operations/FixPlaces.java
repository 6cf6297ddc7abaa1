package org.shadownav.simulation.operations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.shadownav.api.AidKind;
import org.shadownav.api.Crater;
import org.shadownav.api.FoundCrater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.base.text.Text;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.landmarks.extraction.DemCraterSearch;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.evaluation.RouteResult;
import org.shadownav.simulation.results.RouteBin;

/** Where a rover can expect a fix: on stretches of its route, and at the rims of mapped craters. */
public final class FixPlaces {
  /** Metres within which a fix is sought. */
  public static final double REACH = 300;

  /** A landmark is in sight on a bin if the median run has seen one within so many metres. */
  private static final double IN_SIGHT = 12;

  /**
   * It gives a fix if the median bound then comes under this share of the limit, within so many
   * metres.
   */
  private static final double CORRECTED = 0.7;

  private static final double SETTLING = 25;

  /** Assumed: metres across the widest crater whose rim is curved enough to give a fix. */
  private static final double WIDEST = 100;

  private final Scenario scenario;
  private final Course course;
  private final List<Stretch> stretches = new ArrayList<>();

  /** Metres along the route. */
  public record Stretch(double from, double to) {}

  /**
   * A place that gives a fix, as seen from some point.
   *
   * @param bearing degrees clockwise from +y
   * @param what as "the rim of a crater 24 m wide"
   */
  public record Fix(MapPoint place, double metres, double bearing, String what) {
    /** A rover sees a rim from this far, in metres. */
    private static final double IN_VIEW = 10;

    /** As "80 m at 135°". */
    public String way() {
      return metres < IN_VIEW ? "here" : Text.format("%s at %.0f°", Text.distance(metres), bearing);
    }
  }

  public FixPlaces(Scenario scenario, RouteResult plan) {
    this.scenario = scenario;
    course = plan.course();
    List<RouteBin> bins = plan.bins();
    for (RouteBin bin : bins) {
      if (bin.sinceLandmark().median()
              < Math.min(
                  IN_SIGHT + scenario.rover().get(RoverSettings.FRAME_SPACING), 0.8 * bin.to())
          && bins.stream()
              .anyMatch(
                  later ->
                      later.from() >= bin.from()
                          && later.from() < bin.to() + SETTLING
                          && later.bound().median() < CORRECTED * scenario.limit())) {
        boolean joins =
            !stretches.isEmpty()
                && bin.from() - stretches.get(stretches.size() - 1).to() < IN_SIGHT;
        stretches.add(
            new Stretch(
                joins ? stretches.remove(stretches.size() - 1).from() : bin.from(), bin.to()));
      }
    }
  }

  /** Those on which most runs get one, in order. */
  public List<Stretch> stretches() {
    return Collections.unmodifiableList(stretches);
  }

  /** Metres from a distance along the route to the next of them. */
  public OptionalDouble toNext(double along) {
    return stretches.stream()
        .filter(stretch -> stretch.to() > along)
        .mapToDouble(stretch -> Math.max(0, stretch.from() - along))
        .findFirst();
  }

  /** The nearest within reach, if the rover's map also has some further craters. */
  public Optional<Fix> nearest(MapPoint point, List<Crater> further) {
    Stream<Fix> rims =
        Stream.concat(further.stream(), mappedNear(scenario, point, REACH).stream())
            .filter(
                crater ->
                    scenario.aids().contains(AidKind.CRATERS)
                        && crater.diameter() <= WIDEST
                        && crater.centre().distanceTo(point) > crater.diameter() / 2)
            .map(
                crater ->
                    fix(
                        point,
                        new Offset(crater.distanceToRim(point), 0)
                            .from(point, Course.bearing(point, crater.centre())),
                        "the rim of a crater " + Text.distance(crater.diameter()) + " wide"));
    Stream<Fix> planned =
        stretches.stream()
            .flatMapToDouble(
                stretch ->
                    DoubleStream.iterate(
                        stretch.from(), at -> at <= stretch.to(), at -> at + IN_SIGHT / 2))
            .mapToObj(at -> fix(point, course.pointAt(at), "on the route"));
    return Stream.concat(planned, rims)
        .filter(fix -> fix.metres() <= REACH)
        .min(Comparator.comparingDouble(Fix::metres));
  }

  private static Fix fix(MapPoint from, MapPoint place, String what) {
    return new Fix(place, from.distanceTo(place), Course.bearing(from, place), what);
  }

  /**
   * The real craters of the orbital map. Statistical ones differ in each run, so nobody can look
   * for them.
   */
  public static List<Crater> mappedNear(Scenario scenario, MapPoint point, double reach) {
    List<Crater> catalogued =
        scenario.mapsCatalogued() ? scenario.ground().catalogue().near(point, reach) : List.of();
    List<Crater> extracted =
        scenario.mapsExtracted()
            ? scenario.ground().extraction().near(point, reach, 0, DemCraterSearch.WIDEST_LANDMARK)
            : List.of();
    List<Crater> imaged =
        scenario.landmarks().get(LandmarkSettings.IMAGED)
            ? scenario.ground().pictures().map().near(point, reach).stream()
                .map(FoundCrater::crater)
                .filter(
                    crater ->
                        crater.diameter()
                            >= scenario.landmarks().get(LandmarkSettings.SMALLEST_IMAGED))
                .toList()
            : List.of();
    List<Crater> all = new ArrayList<>(catalogued);
    for (List<Crater> source : List.of(imaged, extracted)) {
      all.addAll(
          source.stream()
              .filter(
                  found -> all.stream().noneMatch(listed -> DemCraterSearch.areOne(listed, found)))
              .toList());
    }
    return all;
  }
}
