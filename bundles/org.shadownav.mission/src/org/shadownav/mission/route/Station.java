package org.shadownav.mission.route;

import java.util.OptionalDouble;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.base.text.Text;

/**
 * A waypoint at which the rover must arrive, and may work.
 *
 * @param waypoint its index in the route, from 0
 * @param name may be empty, as may the activity
 * @param dwell hours spent there
 * @param power watts that the activity draws, beyond the base load
 * @param tolerance metres within which the rover must arrive; without one, the error limit
 * @param haven whether the rover can wait out trouble there, as at the lander
 */
public record Station(
    int waypoint,
    String name,
    String activity,
    double dwell,
    double power,
    OptionalDouble tolerance,
    boolean haven) {
  /** The most that a route may have. */
  public static final int MOST = 1000;

  private static final double MOST_HOURS = 10_000;
  private static final double MOST_WATTS = 100_000;
  private static final double MOST_METRES = 10_000;

  public Station {
    require(dwell >= 0 && dwell <= MOST_HOURS, "dwell", dwell, "h; expected 0 to 10000 h");
    require(power >= 0 && power <= MOST_WATTS, "power", power, "W; expected 0 to 100000 W");
    tolerance.ifPresent(
        metres ->
            require(
                metres > 0 && metres <= MOST_METRES,
                "tolerance",
                metres,
                "m; expected over 0 up to 10000 m"));
  }

  /** One with only a name. */
  public Station(int waypoint, String name) {
    this(waypoint, name, "", 0, 0, OptionalDouble.empty(), false);
  }

  private static void require(boolean holds, String what, double value, String rest) {
    if (!holds) {
      throw new IllegalArgumentException("the " + what + " is " + Text.plain(value) + " " + rest);
    }
  }

  /** Its name, or else the number of its waypoint. */
  public String label() {
    return name.isBlank() ? "Waypoint " + (waypoint + 1) : name;
  }

  /** Whether it has more than a name. */
  public boolean hasPurpose() {
    return !equals(new Station(waypoint, name));
  }

  /** Whether it has nothing, and so is a plain waypoint. */
  public boolean isBlank() {
    return name.isBlank() && !hasPurpose();
  }

  /** The same at another waypoint. */
  public Station at(int other) {
    return new Station(other, name, activity, dwell, power, tolerance, haven);
  }

  /** The same place when the rover comes back to it, with no work to do again. */
  public Station revisitedAt(int other) {
    return new Station(other, name, "", 0, 0, tolerance, haven);
  }

  public Station named(String other) {
    return new Station(waypoint, other, activity, dwell, power, tolerance, haven);
  }

  public Station withActivity(String other) {
    return new Station(waypoint, name, other, dwell, power, tolerance, haven);
  }

  public Station withDwell(double hours) {
    return new Station(waypoint, name, activity, hours, power, tolerance, haven);
  }

  public Station withPower(double watts) {
    return new Station(waypoint, name, activity, dwell, watts, tolerance, haven);
  }

  public Station withTolerance(OptionalDouble metres) {
    return new Station(waypoint, name, activity, dwell, power, metres, haven);
  }

  public Station withHaven(boolean safe) {
    return new Station(waypoint, name, activity, dwell, power, tolerance, safe);
  }

  /** Reads the members that {@link #addTo} writes. The station is blank if there are none. */
  public static Station read(int waypoint, LocatedJson owner) {
    return InputException.at(
        owner.place(),
        () ->
            new Station(
                waypoint,
                owner.find("name").map(LocatedJson::text).orElse(""),
                owner.find("activity").map(LocatedJson::text).orElse(""),
                owner.find("dwell").map(LocatedJson::number).orElse(0.0),
                owner.find("power").map(LocatedJson::number).orElse(0.0),
                owner.find("tolerance").stream().mapToDouble(LocatedJson::number).findFirst(),
                owner.find("haven").filter(Station::isTrue).isPresent()));
  }

  private static boolean isTrue(LocatedJson flag) {
    if (flag.scalar() instanceof Boolean value) {
      return value;
    }
    throw flag.expected("true or false");
  }

  /** Adds whatever it has to an object. */
  public JsonObject addTo(JsonObject owner) {
    if (!name.isEmpty()) {
      owner.put("name", name);
    }
    if (!activity.isEmpty()) {
      owner.put("activity", activity);
    }
    if (dwell > 0) {
      owner.put("dwell", dwell);
    }
    if (power > 0) {
      owner.put("power", power);
    }
    tolerance.ifPresent(metres -> owner.put("tolerance", metres));
    return haven ? owner.put("haven", true) : owner;
  }
}
