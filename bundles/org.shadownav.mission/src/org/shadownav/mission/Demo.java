package org.shadownav.mission;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.landmarks.imaged.SiteImage;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.route.Station;

/** The built-in missions, on synthetic terrain that a map source makes when it is asked. */
public final class Demo {
  /** Hours, watts and metres, at each drill site. */
  private static final double DWELL = 3;

  private static final double POWER = 250;
  private static final double TOLERANCE = 8;

  /** The lander has both the Sun and the Earth for a day and a half from then. */
  private static final Instant START = Instant.parse("2030-08-18T12:00:00Z");

  private Demo() {}

  /**
   * A sortie from a lander to three drill sites in a crater's permanent shadow, and back. A smooth
   * plain lies between them. The site has a DEM and an orbital picture, and every setting has its
   * default. Its one route only joins the stations, and awaits a search.
   */
  public static Mission sortie() {
    List<Place> places =
        Stream.of(
                new MapPoint(-9350, -14_150),
                new MapPoint(-8750, -13_990),
                new MapPoint(-8700, -14_000),
                new MapPoint(-8740, -14_040))
            .map(Projection.southPolar()::toPlace)
            .toList();
    List<Station> stations = new ArrayList<>(List.of(new Station(0, "Lander").withHaven(true)));
    for (int i = 1; i < places.size(); i++) {
      stations.add(
          new Station(i, "Drill " + i, "drill", DWELL, POWER, OptionalDouble.of(TOLERANCE), false));
    }
    return Mission.on(
            Site.of("synthetic:sortie")
                .withImages(List.of(SiteImage.of("synthetic:sortie-picture"))))
        .withName("Synthetic sortie demo")
        .plus(
            new Route("Stations", places, Schedule.OPEN.withStart(Optional.of(START)))
                .withStations(stations)
                .closed());
  }

  /**
   * The same landforms with a dense catalogue of craters and no route, for checks and benchmarks.
   */
  public static Mission craterField() {
    return Mission.on(Site.of("synthetic:south-pole")).withName("Synthetic south pole");
  }
}
