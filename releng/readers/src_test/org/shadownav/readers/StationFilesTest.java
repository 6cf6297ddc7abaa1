package org.shadownav.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shadownav.api.Place;
import org.shadownav.base.InputException;
import org.shadownav.mission.files.RouteFile;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Station;

class StationFilesTest extends FolderTest {
  private static final Station LANDER = new Station(0, "Lander").withHaven(true);
  private static final Station DRILL =
      new Station(1, "Site A", "drill", 1.5, 250, OptionalDouble.of(3), false);

  private RouteFile.Imported read(String name, String text) throws IOException {
    return RouteFile.imported(write(name, text), Dems.LEVEL);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,lat,lon,activity,dwell,power,tolerance,haven\n"
            + "Lander,-89.5,130,,,,,true\n"
            + "Site A,-89.52,131,drill,1.5,250,3,",
        "Station;Lat;Lon;Activity;Dwell (min);Power [kW];Tolerance (cm);Safe haven\n"
            + "Lander;-89,5;130;;-;-;-;WAHR\n"
            + "Site A;-89,52;131;drill;90;0,25;300;FALSCH",
        "Sortie 1\n\n"
            + "NAME\tLAT\tLON\tTASK\tDWELL\tPOWER\tTOLERANCE\tHAVEN\n"
            + "\tdeg\tdeg\t\ts\tW\tm\t\n"
            + "Lander\t-89.5\t130\t\t0\t0\t\tx\n"
            + "Site A\t-89.52\t131\tdrill\t5400\t250\t3\t",
        "Site ID,lat,lon,activity,Duration (hh:mm),power,tolerance,haven\n"
            + "Lander,-89.5,130,,,,,1\n"
            + "Site A,-89.52,131,drill,1:30,250,3,0",
        "haven,name,lat,lon,activity,dwell_h,power_W,tolerance_m\n"
            + "yes,Lander,-89.5,130,,,,\n"
            + "no,Site A,-89.52,131,drill,0 days 01:30:00,250 W,3 m",
        "name,lat,lon,activity,dwell time,power,tolerance,haven\n"
            + "Lander,-89.5,130,,,,,1\n"
            + "Site A,-89.52,131,drill,1 h 30 min,0.25 kW,3,0",
        "<gpx><rte><rtept lat='-89.5'"
            + " lon='130'><name>Lander</name><extensions><haven>true</haven></extensions></rtept><rtept"
            + " lat='-89.52' lon='131'><name>Site"
            + " A</name><extensions><activity>drill</activity><dwell_min>90</dwell_min><power>250</power><tolerance>3</tolerance></extensions></rtept></rte></gpx>",
        """
        {"xpjson": "0.2", "sequence": [
          {"type": "Station", "name": "Lander", "haven": true, "geometry": {"type": "Point", "coordinates": [130, -89.5]}},
          {"type": "Station", "name": "Site A", "tolerance": 3, "power": 250, "sequence": [{"type": "drill", "duration": 5400}],
           "geometry": {"type": "Point", "coordinates": [131, -89.52]}}]}
        """
      })
  void stationsMayBeWrittenInManyWays(String text) throws IOException {
    RouteFile.Imported imported = read("stations.txt", text);
    assertThat(imported.routes().get(0).stations()).containsExactly(LANDER, DRILL);
    assertThat(imported.notes()).singleElement().asString().doesNotContain("did not use");
  }

  @ParameterizedTest
  @ValueSource(strings = {"geojson", "gpkg", "csv", "kml", "xpjson"})
  void theyGoOutAndComeBackWhole(String format) throws IOException {
    List<Place> places =
        List.of(
            new Place(-89.5, 130),
            new Place(-89.51, 130),
            new Place(-89.52, 131),
            new Place(-89.52, 131),
            new Place(-89.53, 131));
    Route loop =
        new Route("Plan <1>", places)
            .withStations(
                List.of(
                    LANDER.withDwell(2),
                    DRILL.at(2).named("=Site 2, \"é\" & co"),
                    new Station(3, "").withDwell(1 / 3.0),
                    new Station(4, "Site 1")))
            .closed();
    List<Route> routes =
        format.equals("xpjson") ? List.of(loop) : List.of(loop, loop.reversed().named("Back"));
    Path file = folder.resolve("out." + format);
    Files.write(file, RouteFile.content(routes, file));

    assertThat(RouteFile.read(file, Dems.LEVEL, Assertions::fail))
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-8, Double.class)
        .isEqualTo(routes);
  }

  @Test
  void pointsBesideALineBecomeItsStationsAndOneFarOffIsNamed() throws IOException {
    RouteFile.Imported imported =
        read(
            "plan.csv",
            """
            WKT,name,dwell,haven
            "LINESTRING (1000 0, 1400 0, 1400 300, 1000 0)",Loop,,
            POINT (1000 0),Lander,1,true
            POINT (1200 4),Drill,2,
            POINT (1200 -400),Far,3,
            """);
    Route route = imported.routes().get(0);

    assertThat(route.stations()).extracting(Station::waypoint).containsExactly(0, 1, 4);
    assertThat(route.stations()).extracting(Station::dwell).containsExactly(1.0, 2.0, 0.0);
    assertThat(imported.notes().get(1)).contains("line 5", "\"Far\" lies on no route");
  }

  @Test
  void aColumnThatIsNotUsedIsNamed() throws IOException {
    assertThat(
            read("s.csv", "name,lat,lon,dwell (sols),notes\nA,-89.5,130,1,ice?\nB,-89.52,131,,")
                .understood())
        .contains("2 stations", "did not use \"dwell (sols)\", \"notes\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          dwell # long # dwell is "long"; expected a time
          dwell # 3 W # dwell is "3 W"; expected a time
          dwell # -1 # the dwell is -1 h
          power # 2 h # power is "2 h"; expected a power
          tolerance # 0 # the tolerance is 0 m
          haven # maybe # haven is "maybe"; expected true or false
          """)
  void aBadValueIsRefusedWithItsLine(String column, String value, String cause) {
    assertThatThrownBy(
            () -> read("s.csv", "lat,lon," + column + "\n-89.5,130,\n-89.52,131," + value))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("s.csv, line 3: " + cause);
  }

  @Test
  void aDwellThatIsNotUsedAndAStartThatMovesDrawWarnings() throws IOException {
    assertThat(
            read("two.csv", "name,lat,lon,dwell_h,dwell_min\nS2,-89.5,130,1,30\nS1,-89.52,131,2,15")
                .notes())
        .anyMatch(note -> note.contains("the stations are read without \"dwell_min\""))
        .anyMatch(note -> note.contains("line 3: the route starts here"));
  }
}
