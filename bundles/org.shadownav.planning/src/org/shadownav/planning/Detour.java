package org.shadownav.planning;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.base.statistics.Percentiles;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.route.Station;
import org.shadownav.simulation.evaluation.Loss;
import org.shadownav.simulation.evaluation.Trial;

/** The parts of a route that a repair replaces, in metres from its start. */
record Detour(List<Detour.Span> spans) {
  /** Metres that a part's ends keep from barred ground, and the least that is worth keeping. */
  private static final double CLEAR = 20;

  /** Failures nearer than this many metres belong together. */
  private static final double JOIN = 100;

  /** A part of a route. */
  record Span(double from, double to) {}

  /**
   * Where a route is barred, and the fewest places that account for all but a share of its runs.
   */
  static List<Span> troubles(Trial trial, double tolerated) {
    List<Span> spans =
        new ArrayList<>(trial.barred().stream().map(along -> new Span(along, along)).toList());
    List<Span> groups =
        new ArrayList<>(
            joined(
                trial.failures().stream()
                    .map(loss -> new Span(loss.along(), loss.along()))
                    .toList(),
                JOIN));
    groups.sort(
        Comparator.comparingInt(
            group -> -trial.between(group.from(), group.to()).failures().size()));
    int left = trial.failures().size();
    for (Span group : groups) {
      if (left > tolerated * trial.runs()) {
        List<Loss> losses = trial.between(group.from(), group.to()).failures();
        left -= losses.size();
        // A run is lost at the end of a stretch without landmarks, and it is that stretch that is
        // wrong.
        double blind =
            Percentiles.of(losses, loss -> loss.cause().isHazard() ? 0 : loss.blind()).median();
        spans.add(new Span(group.from() - blind, group.to()));
      }
    }
    return spans;
  }

  /**
   * Some spans, each longer by a margin at both ends, and further to get clear of barred ground.
   */
  static Detour around(List<Span> troubles, double margin, Trial trial) {
    List<Span> spans = new ArrayList<>();
    for (Span trouble : troubles) {
      double from = trouble.from() - margin;
      double to = trouble.to() + margin;
      while (!trial.between(from - CLEAR, from + CLEAR).barred().isEmpty()) {
        from -= CLEAR;
      }
      while (!trial.between(to - CLEAR, to + CLEAR).barred().isEmpty()) {
        to += CLEAR;
      }
      spans.add(
          new Span(from < CLEAR ? 0 : from, to > trial.length() - CLEAR ? trial.length() : to));
    }
    return new Detour(joined(spans, CLEAR));
  }

  private static List<Span> joined(List<Span> spans, double gap) {
    Deque<Span> joined = new ArrayDeque<>();
    for (Span span : spans.stream().sorted(Comparator.comparingDouble(Span::from)).toList()) {
      if (!joined.isEmpty() && span.from() - joined.getLast().to() < gap) {
        Span last = joined.removeLast();
        joined.add(new Span(last.from(), Math.max(last.to(), span.to())));
      } else {
        joined.add(span);
      }
    }
    return List.copyOf(joined);
  }

  /**
   * The route with a free leg for each span. Its stations, the places of its stops and the arcs of
   * its surveys are kept, and so is the far end of a span that leads out and back.
   */
  Itinerary itinerary(Course course, Projection plane) {
    Route route = course.route();
    List<Schedule.Stop> stops =
        route.schedule().stops().stream()
            .map(stop -> stop.at(Math.min(stop.distance(), course.length())))
            .toList();
    TreeSet<Double> marks = new TreeSet<>(List.of(0.0, course.length()));
    List<Double> stations =
        IntStream.range(0, route.stations().size()).mapToObj(course::distanceOfStation).toList();
    marks.addAll(stations);
    spans.forEach(span -> marks.addAll(List.of(span.from(), span.to())));
    stops.forEach(
        stop ->
            marks.addAll(
                List.of(
                    stop.distance(), Math.min(course.length(), stop.distance() + stop.length()))));
    DoublePredicate replaced =
        along ->
            spans.stream().anyMatch(span -> along > span.from() && along < span.to())
                && stops.stream()
                    .noneMatch(
                        stop ->
                            along >= stop.distance() && along <= stop.distance() + stop.length());
    TreeMap<Double, Place> corners = corners(route);
    corners.keySet().stream().filter(along -> !replaced.test(along)).forEach(marks::add);
    spans.stream()
        .filter(
            span -> stations.stream().noneMatch(along -> along > span.from() && along < span.to()))
        .forEach(span -> turningPoint(course, span).ifPresent(marks::add));
    List<Place> places = new ArrayList<>(route.waypoints().subList(0, 1));
    TreeMap<Double, Integer> indices = new TreeMap<>(Map.of(0.0, 0));
    Set<Integer> free = new HashSet<>();
    for (double along : marks) {
      Place place =
          Optional.ofNullable(corners.ceilingEntry(along - (stations.contains(along) ? 1e-3 : 0.1)))
              .filter(corner -> corner.getKey() < along + 0.1)
              .map(Map.Entry::getValue)
              .orElseGet(() -> Itinerary.rounded(plane.toPlace(course.pointAt(along))));
      double metres = place.distanceTo(places.get(places.size() - 1));
      if (metres > 0.1) {
        if (metres > 1 && replaced.test((along + indices.lastKey()) / 2)) {
          free.add(places.size() - 1);
        }
        places.add(place);
      }
      indices.put(along, places.size() - 1);
    }
    Route outline = new Route(route.name(), places);
    List<Schedule.Stop> carried =
        stops.stream()
            .map(
                stop ->
                    stop.at(
                        outline.distanceOf(Objects.requireNonNull(indices.get(stop.distance())))))
            .toList();
    return withStations(
        new Itinerary(outline.scheduled(route.schedule().withStops(carried)), free),
        route.stations(),
        stations.stream().map(along -> Objects.requireNonNull(indices.get(along))).toList());
  }

  private static TreeMap<Double, Place> corners(Route route) {
    TreeMap<Double, Place> corners = new TreeMap<>();
    double[] distances = route.distances();
    IntStream.range(0, distances.length)
        .forEach(i -> corners.put(distances[i], route.waypoints().get(i)));
    return corners;
  }

  /** Puts stations at places of an itinerary. Where two share one, the place is given twice. */
  private static Itinerary withStations(
      Itinerary plain, List<Station> stations, List<Integer> places) {
    Route outline = plain.outline();
    Set<Integer> free = plain.free();
    for (int i = stations.size() - 1; i >= 0; i--) {
      int index = places.get(i);
      if (outline.stationAt(index).isPresent()) {
        outline = outline.inserted(index, List.of(outline.waypoints().get(index)));
        free = free.stream().map(leg -> leg < index ? leg : leg + 1).collect(Collectors.toSet());
      }
      outline = outline.with(stations.get(i).at(index));
    }
    return new Itinerary(outline, free);
  }

  /**
   * The corner furthest from both ends of a span, if the span is over twice as long as the direct
   * way.
   */
  private static OptionalDouble turningPoint(Course course, Span span) {
    MapPoint from = course.pointAt(span.from());
    MapPoint to = course.pointAt(span.to());
    return IntStream.range(0, course.corners().size())
        .filter(
            i ->
                course.distanceOf(i) > span.from()
                    && course.distanceOf(i) < span.to()
                    && span.to() - span.from() > 2 * from.distanceTo(to))
        .boxed()
        .max(
            Comparator.comparingDouble(
                i ->
                    course.corners().get(i).distanceTo(from)
                        + course.corners().get(i).distanceTo(to)))
        .stream()
        .mapToDouble(course::distanceOf)
        .findFirst();
  }
}
