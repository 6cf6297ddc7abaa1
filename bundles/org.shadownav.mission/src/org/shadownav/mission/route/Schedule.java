package org.shadownav.mission.route;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.json.LocatedJson;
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

  /**
   * A halt, so many metres from the start. One beyond the end is made at the end.
   *
   * @param length metres of the route that a survey covers from there on; 0 for the other kinds
   */
  public record Stop(double distance, double hours, Kind kind, double length) {
    /** Metres between the pictures of a survey. */
    public static final double SURVEY_SPACING = 3;

    /** The share of the field of view by which the cameras turn between a panorama's pictures. */
    private static final double PANORAMA_TURN = 0.8;

    /** What the rover stops for. */
    public enum Kind {
      /** It stands still, to charge or to let time pass. */
      WAIT("Wait"),
      /** It takes a panorama, to find the craters beside and behind it. */
      FIX("Stop for a fix"),
      /** It halts every few metres and turns its cameras to the nearest crater on its map. */
      SURVEY("Survey");

      private final String label;

      Kind(String label) {
        this.label = label;
      }

      public String label() {
        return label;
      }

      /** The word for it in files and on the command line. */
      public String id() {
        return name().toLowerCase(Locale.ROOT);
      }

      /** The kind with an id. */
      public static Kind named(String id) {
        return Stream.of(values())
            .filter(kind -> kind.id().equals(id))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "the kind of stop is "
                            + Text.quote(id)
                            + "; expected wait, fix or survey"));
      }
    }

    public Stop {
      if (distance < 0 || hours <= 0 || hours > LONGEST_STOP) {
        throw new IllegalArgumentException(
            Text.format(
                "a stop of %s h at %s m is not possible; expected 0 m or more, and over 0 up to"
                    + " 10000 h",
                Text.plain(hours), Text.plain(distance)));
      }
      if (kind == Kind.SURVEY ? length <= 0 : length != 0) {
        throw new IllegalArgumentException(
            Text.format(
                "the %s at %s m has a length of %s m; expected %s",
                kind.id(),
                Text.plain(distance),
                Text.plain(length),
                kind == Kind.SURVEY ? "more than 0" : "a length only for a survey"));
      }
    }

    /** A wait. */
    public Stop(double distance, double hours) {
      this(distance, hours, Kind.WAIT, 0);
    }

    /** How many pictures a panorama takes, with a field of view of so many degrees. */
    public static int panorama(double fieldOfView) {
      return (int) Math.ceil(360 / (PANORAMA_TURN * fieldOfView));
    }

    /** The same at another distance, to a decimetre. */
    public Stop at(double other) {
      return new Stop(Text.round(Math.max(0, other), 1), hours, kind, length);
    }

    /** Reads "METRES:HOURS", "METRES:HOURS:fix" or "METRES:HOURS:survey:METRES". */
    public static Stop parse(String text) {
      List<String> parts = List.of(text.split(":", -1));
      Supplier<IllegalArgumentException> wrong =
          () ->
              new IllegalArgumentException(
                  "the stop is "
                      + Text.quote(text)
                      + "; expected METRES:HOURS, such as 800:2.5, which :fix or :survey:METRES may"
                      + " follow");
      if (parts.size() < 2 || parts.size() > 4) {
        throw wrong.get();
      }
      return new Stop(
          Text.number(parts.get(0)).orElseThrow(wrong),
          Text.number(parts.get(1)).orElseThrow(wrong),
          parts.size() > 2 ? Kind.named(parts.get(2)) : Kind.WAIT,
          parts.size() > 3 ? Text.number(parts.get(3)).orElseThrow(wrong) : 0);
    }

    /** As it is read. */
    public String text() {
      return Text.plain(distance, 1)
          + ":"
          + Text.plain(hours)
          + (kind == Kind.WAIT ? "" : ":" + kind.id())
          + (kind == Kind.SURVEY ? ":" + Text.plain(length, 1) : "");
    }

    private static Stop read(LocatedJson stop) {
      stop.allowOnly("distance", "hours", "kind", "length");
      return InputException.at(
          stop.place(),
          () ->
              new Stop(
                  stop.get("distance").number(),
                  stop.get("hours").number(),
                  stop.find("kind").map(LocatedJson::text).map(Kind::named).orElse(Kind.WAIT),
                  stop.find("length").map(LocatedJson::number).orElse(0.0)));
    }

    private JsonObject json() {
      JsonObject json = new JsonObject().put("distance", distance).put("hours", hours);
      if (kind != Kind.WAIT) {
        json.put("kind", kind.id());
      }
      return kind == Kind.SURVEY ? json.put("length", length) : json;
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
        stops.stream().map(stop -> stop.at(length - stop.distance() - stop.length())).toList());
  }

  /** The same with more stops. */
  public Schedule plus(List<Stop> more) {
    return withStops(Stream.concat(stops.stream(), more.stream()).toList());
  }

  /** Reads the members that {@link #addTo} writes. */
  public static Schedule read(LocatedJson owner) {
    Optional<Instant> start =
        owner
            .find("start")
            .map(time -> InputException.at(time.place(), () -> Times.parse(time.text())));
    List<Stop> stops =
        owner.find("stops").map(LocatedJson::items).orElse(List.of()).stream()
            .map(Stop::read)
            .toList();
    OptionalDouble speed =
        owner.find("speed").stream().mapToDouble(LocatedJson::number).findFirst();
    return InputException.at(owner.place(), () -> new Schedule(start, speed, stops));
  }

  /** Adds whatever is set to an object. */
  public JsonObject addTo(JsonObject owner) {
    start.ifPresent(time -> owner.put("start", time.toString()));
    speed.ifPresent(value -> owner.put("speed", value));
    return stops.isEmpty() ? owner : owner.put("stops", stops.stream().map(Stop::json).toList());
  }
}
