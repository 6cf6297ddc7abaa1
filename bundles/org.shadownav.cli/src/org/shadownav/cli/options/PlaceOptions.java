package org.shadownav.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.shadownav.api.Place;
import org.shadownav.application.RoutePlanning;
import org.shadownav.base.InputException;
import org.shadownav.base.table.Quantity;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Terminal;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.route.Station;
import org.shadownav.planning.Objective;
import picocli.CommandLine.Option;

/** The options that say which places a route is searched through. */
public final class PlaceOptions {
  @Option(names = "--from", paramLabel = "LAT,LON", order = 6, description = "The start.")
  private Optional<String> from = Optional.empty();

  @Option(names = "--to", paramLabel = "LAT,LON", order = 7, description = "The goal.")
  private Optional<String> to = Optional.empty();

  @Option(
      names = "--via",
      paramLabel = "LAT,LON",
      order = 8,
      description =
          "A place on the way. Repeat it for more, in order. Add a time, as in :12h, to dwell"
              + " there; :fix to stop there for a panorama; or :survey to drive half round the"
              + " nearest crater.")
  private List<String> via = new ArrayList<>();

  @Option(
      names = "--stations",
      paramLabel = "FILE",
      order = 8,
      description =
          "In place of --from, --via and --to: the stations to visit, as a table such as"
              + " name,lat,lon,activity,dwell_h or in any format of routes, or as the name of a"
              + " route in the mission.")
  private Optional<String> stations = Optional.empty();

  @Option(
      names = "--any-order",
      order = 8,
      description =
          "Visit the places between the first and the last in the shortest order that keeps the"
              + " rover's limits.")
  private boolean anyOrder;

  @Option(names = "--loop", order = 8, description = "Come back to the first place after the last.")
  private boolean loop;

  @Option(
      names = "--resume",
      paramLabel = "LOG",
      order = 6,
      description =
          "In place of --from: start from a drive log's last estimate, with its uncertainty and its"
              + " time. Without --to or --stations, go on through what is left of the mission's"
              + " route.")
  private Optional<Path> resume = Optional.empty();

  /** The log to start from. */
  public Optional<Path> resume() {
    if (resume.isPresent() && (from.isPresent() || loop)) {
      throw new InputException("--resume takes the place of --from and --loop");
    }
    return resume;
  }

  /** The goal, if it is given as a place. */
  public Optional<Place> goal() {
    if (resume.isPresent() && to.isEmpty() && !via.isEmpty()) {
      throw new InputException("--via needs --to");
    }
    return to.map(end -> InputException.at("--to", () -> Text.parsePlace(end)));
  }

  /** Whether any of them is given. */
  public boolean areGiven() {
    return resume.isPresent()
        || from.isPresent()
        || to.isPresent()
        || !via.isEmpty()
        || stations.isPresent()
        || anyOrder
        || loop;
  }

  /** The file or the route that has the stations, if the places come from one. */
  public Optional<String> stations() {
    if (stations.isPresent() && (from.isPresent() || to.isPresent() || !via.isEmpty())) {
      throw new InputException("--stations takes the place of --from, --via and --to");
    }
    return stations;
  }

  /** Through the stations of a route. If it has none, every waypoint is one. */
  public RoutePlanning planning(
      Route route, UnaryOperator<Schedule> options, Objective goal, int count) {
    Route named =
        route.stations().isEmpty()
            ? InputException.at(
                "--stations",
                () ->
                    route.withStations(
                        IntStream.range(0, route.waypoints().size())
                            .mapToObj(PlaceOptions::numbered)
                            .toList()))
            : route;
    RoutePlanning planning =
        RoutePlanning.throughStationsOf(loop ? named.closed() : named, goal, count, anyOrder);
    RoutePlanning.leftOut(named).ifPresent(Terminal::say);
    Route outline = planning.outline();
    return new RoutePlanning(
        outline.scheduled(options.apply(outline.schedule())),
        goal,
        count,
        planning.roles(),
        anyOrder);
  }

  /** Through the places of --from, or the one at which a drive is resumed, --via and --to. */
  public RoutePlanning planning(
      Optional<Place> resumed, Schedule schedule, Objective goal, int count) {
    Supplier<InputException> missing =
        () ->
            new InputException(
                "give --from and --to, or --stations, or --improve (see shadownav plan --help)");
    Place start =
        resumed
            .or(() -> from.map(text -> InputException.at("--from", () -> Text.parsePlace(text))))
            .orElseThrow(missing);
    if (to.isEmpty() && (!loop || via.isEmpty())) {
      throw missing.get();
    }
    List<Place> places = new ArrayList<>(List.of(start));
    Map<Integer, Schedule.Stop.Kind> roles = new HashMap<>();
    List<Station> dwells = new ArrayList<>();
    for (String text : via) {
      places.add(InputException.at("--via", () -> onTheWay(text, places.size(), roles, dwells)));
    }
    goal().ifPresent(places::add);
    Route outline = new Route("", places).withStations(dwells);
    return new RoutePlanning(
        (loop ? outline.closed() : outline).scheduled(schedule), goal, count, roles, anyOrder);
  }

  private static Station numbered(int index) {
    return new Station(index, "Station " + (index + 1));
  }

  /**
   * Reads a place, and takes note of what follows it. A dwell has a unit, as an angle may have
   * colons.
   */
  private static Place onTheWay(
      String text, int index, Map<Integer, Schedule.Stop.Kind> roles, List<Station> dwells) {
    int colon = text.lastIndexOf(':');
    String last = text.substring(colon + 1);
    boolean decimal = text.indexOf(':') > text.indexOf(',');
    if (colon > 0 && last.matches("fix|survey")) {
      roles.put(index, Schedule.Stop.Kind.named(last));
    } else if (colon > 0 && (decimal || last.matches(".*[hn]"))) {
      colon = decimal && last.matches("\\d\\d") ? text.indexOf(':') : colon;
      String dwell = text.substring(colon + 1);
      if (dwells.stream().anyMatch(other -> other.waypoint() == index)) {
        throw new IllegalArgumentException("the place has two dwells; expected one, such as 12h");
      }
      double hours =
          Quantity.TIME
              .read(dwell)
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          Text.quote(dwell)
                              + " follows the place; expected a dwell such as 12h or 90min, or fix,"
                              + " or survey"));
      dwells.add(numbered(dwells.size()).at(index).withDwell(hours));
    } else {
      return Text.parsePlace(text);
    }
    return onTheWay(text.substring(0, colon), index, roles, dwells);
  }
}
