package org.shadownav.mission.route;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.json.JsonValue;
import org.shadownav.base.text.Text;
import org.shadownav.base.text.Times;
import org.shadownav.mission.settings.RoverSettings;

/**
 * When a route is driven.
 *
 * @param start if it has none, the first that keeps the rover's limits is taken
 * @param speed km/h, in place of the rover's
 */
public record Schedule(Optional<Instant> start, OptionalDouble speed, List<Schedule.Stop> stops) {
  /** Nothing set. */
  public static final Schedule OPEN =
      new Schedule(Optional.empty(), OptionalDouble.empty(), List.of());

  private static final double LONGEST_STOP = 10_000;

  /** A halt, so many metres from the start. One beyond the end is made at the end. */
  public record Stop(double distance, double hours) {
    public Stop {
      if (distance < 0 || hours <= 0 || hours > LONGEST_STOP) {
        throw new IllegalArgumentException(
            Text.format(
                "a stop of %s h at %s m is not possible; expected 0 m or more, and over 0 up to"
                    + " 10000 h",
                Text.plain(hours), Text.plain(distance)));
      }
    }

    /** Reads "METRES:HOURS". */
    public static Stop parse(String text) {
      List<OptionalDouble> parts = Stream.of(text.split(":", -1)).map(Text::number).toList();
      if (parts.size() != 2 || parts.contains(OptionalDouble.empty())) {
        throw new IllegalArgumentException(
            "the stop is " + Text.quote(text) + "; expected METRES:HOURS, such as 800:2.5");
      }
      return new Stop(parts.get(0).orElseThrow(), parts.get(1).orElseThrow());
    }

    /** As it is read. */
    public String text() {
      return Text.plain(distance, 1) + ":" + Text.plain(hours);
    }
  }

  public Schedule {
    speed.ifPresent(RoverSettings.SPEED::parse);
    stops = stops.stream().sorted(Comparator.comparingDouble(Stop::distance)).toList();
  }

  public Schedule withStart(Optional<Instant> other) {
    return new Schedule(other, speed, stops);
  }

  public Schedule withSpeed(OptionalDouble other) {
    return new Schedule(start, other, stops);
  }

  public Schedule withStops(List<Stop> others) {
    return new Schedule(start, speed, others);
  }

  /** With the stops at the same places, for a route of some length that is driven backwards. */
  Schedule reversed(double length) {
    return withStops(
        stops.stream()
            .map(
                stop ->
                    new Stop(Text.round(Math.max(0, length - stop.distance()), 1), stop.hours()))
            .toList());
  }

  /** Reads the members that {@link #addTo} writes. */
  public static Schedule read(JsonValue owner) {
    Optional<Instant> start =
        owner
            .find("start")
            .map(time -> InputException.at(time.place(), () -> Times.parse(time.text())));
    List<Stop> stops = new ArrayList<>();
    for (JsonValue stop : owner.find("stops").map(JsonValue::items).orElse(List.of())) {
      stop.allowOnly("distance", "hours");
      stops.add(
          InputException.at(
              stop.place(),
              () -> new Stop(stop.get("distance").number(), stop.get("hours").number())));
    }
    OptionalDouble speed = owner.find("speed").stream().mapToDouble(JsonValue::number).findFirst();
    return InputException.at(owner.place(), () -> new Schedule(start, speed, stops));
  }

  /** Adds whatever is set to an object. */
  public JsonObject addTo(JsonObject owner) {
    start.ifPresent(time -> owner.put("start", time.toString()));
    speed.ifPresent(value -> owner.put("speed", value));
    return stops.isEmpty()
        ? owner
        : owner.put(
            "stops",
            stops.stream()
                .map(
                    stop ->
                        new JsonObject()
                            .put("distance", stop.distance())
                            .put("hours", stop.hours()))
                .toList());
  }
}
