package org.shadownav.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.landmarks.files.CraterFile;
import org.shadownav.mission.KeepOutZone;
import org.shadownav.mission.files.RouteFile;
import org.shadownav.mission.files.ZoneFile;
import org.shadownav.mission.route.Route;
import org.shadownav.terrain.Terrain;

/** Routes, zones and craters in the forms that GIS tools write them. */
class VectorsTest extends FolderTest {
  private static final Projection PLANE = Projection.southPolar();
  private static final List<MapPoint> LINE =
      List.of(
          new MapPoint(11_000, 9000),
          new MapPoint(11_400, 9300),
          new MapPoint(11_900, 9100),
          new MapPoint(12_300, 9600));

  private static void assertLine(List<Route> routes) {
    assertThat(routes).hasSize(1);
    assertThat(routes.get(0).waypoints())
        .zipSatisfy(
            LINE,
            (place, point) -> assertThat(PLANE.toMap(place).distanceTo(point)).isLessThan(0.01));
  }

  private static boolean keepsOut(List<KeepOutZone> zones, Place place) {
    return zones.stream().anyMatch(zone -> zone.interior(PLANE).test(PLANE.toMap(place)));
  }

  private static List<Crater> craters(Path file) {
    return CraterFile.read(file, Dems.LEVEL.footprint(), Optional.empty()).craters();
  }

  @ParameterizedTest
  @CsvSource({
    "route.shp,",
    "route.gpkg,",
    "route.gpx,",
    "route.kmz,",
    "wkt.csv,",
    "xy-in-degrees.csv,taken as degrees",
    "order-column.csv,order of the numbers",
    "numbered-names.csv,order of the numbers",
    "two-parts.kml,parts that meet"
  })
  void everyFormOfOneRouteGivesItsLine(String name, String said) throws IOException {
    try (Terrain dem = Dems.open(data("dem/npb-5m.tif"))) {
      RouteFile.Imported imported = RouteFile.imported(data("awkward-inputs/" + name), dem);
      assertThat(imported.routes()).hasSize(1);
      assertThat(imported.routes().get(0).waypoints())
          .zipSatisfy(
              RouteFile.imported(data("awkward-inputs/plain.csv"), dem).routes().get(0).waypoints(),
              (place, plain) -> assertThat(place.distanceTo(plain)).isLessThan(0.01));
      assertThat(String.join(" ", imported.notes())).contains(Objects.toString(said, name));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "circle", "closed-line"})
  void everyFormOfOneZoneGivesItsCircle(String form) {
    List<KeepOutZone> zones =
        ZoneFile.read(data("awkward-inputs/keep-out-" + form + ".geojson"), Dems.LEVEL).zones();
    MapPoint centre = PLANE.toMap(new Place(-84.18913766438523, 86.35881474209866));
    assertThat(keepsOut(zones, PLANE.toPlace(centre.plus(80, 85)))).isTrue();
    assertThat(keepsOut(zones, PLANE.toPlace(centre.plus(-85, 88)))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"craters-plain.csv", "count.diam", "cut-field-name.shp"})
  void everyFormOfOneCatalogueGivesItsCraters(String name) {
    assertThat(CraterFile.read(data("awkward-inputs/" + name), PLANE))
        .extracting(Crater::diameter)
        .containsExactly(40.0, 40.0, 40.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shp",
        "gpkg -dim XYZM",
        "kmz -t_srs '+proj=longlat +R=1737400'",
        "csv -lco GEOMETRY=AS_WKT -lco SEPARATOR=SEMICOLON"
      })
  void whatGdalWritesServesAsRouteZoneAndCraters(String format) throws IOException {
    Map<String, String> shapes =
        Map.of(
            "a",
                "\"MULTILINESTRING ((11900 9100,12300 9600),(11900 9100,11400 9300,11000 9000))\",",
            "b",
                "\"MULTIPOLYGON (((0 0,100 0,100 100,0 100,0 0),(40 40,60 40,60 60,40 40)),((500"
                    + " 0,600 0,600 100,500 100,500 0)))\",",
            "c", "\"MULTIPOINT (3000 100,4000 100)\",0.05");
    for (Map.Entry<String, String> shape : shapes.entrySet()) {
      write("in.csv", "WKT,diameter_km\n" + shape.getValue() + "\n");
      // GDAL's KML driver would put lunar coordinates on the Earth, so they are made degrees first.
      run(
          format.startsWith("kmz")
              ? "rm -f in.geojson; ogr2ogr -s_srs "
                  + SOUTH
                  + format.substring(3)
                  + " in.geojson in.csv && ogr2ogr -a_srs EPSG:4326 "
                  + shape.getKey()
                  + ".kmz in.geojson"
              : "ogr2ogr -oo KEEP_GEOM_COLUMNS=NO -a_srs "
                  + SOUTH
                  + " "
                  + shape.getKey()
                  + "."
                  + format
                  + " in.csv");
    }
    Function<String, Path> file = name -> folder.resolve(name + "." + format.split(" ")[0]);
    assertLine(RouteFile.imported(file.apply("a"), Dems.LEVEL).routes());
    assertThat(craters(file.apply("b")))
        .hasSize(2)
        .allSatisfy(rim -> assertThat(rim.diameter()).isCloseTo(112.84, within(0.05)));
    assertThat(ZoneFile.read(file.apply("b"), Dems.LEVEL).zones()).hasSize(2);
    assertThat(craters(file.apply("c"))).extracting(Crater::diameter).containsExactly(50.0, 50.0);
    assertThat(
            keepsOut(
                ZoneFile.read(file.apply("c"), Dems.LEVEL).zones(),
                PLANE.toPlace(new MapPoint(4020, 110))))
        .isTrue();
    assertThat(Stream.of("a", "c").map(file).map(CraterFile::isOne)).containsExactly(false, true);
  }

  @ParameterizedTest
  @CsvSource({
    "Seq. No.,3 1 4 2",
    "#,2 0 3 1",
    "Waypoint,P-03 P-01 P-04 P-02",
    "name,WP2 Start End WP1",
    "id,30 10 45 20",
    "vertex_index,2 0 3 1"
  })
  void waypointsFollowTheirNumbers(String column, String numbers) throws IOException {
    StringBuilder text = new StringBuilder("x,y," + column + "\n");
    int[] stored = {2, 0, 3, 1};
    for (int i = 0; i < stored.length; i++) {
      text.append(
          LINE.get(stored[i]).x()
              + ","
              + LINE.get(stored[i]).y()
              + ","
              + numbers.split(" ")[i]
              + "\n");
    }
    RouteFile.Imported imported = RouteFile.imported(write("r.csv", text.toString()), Dems.LEVEL);
    assertLine(imported.routes());
    assertThat(imported.understood()).contains("in the order of the numbers in \"" + column);
  }

  @Test
  void namesOfPlacesAreNoOrderAndNumberedLegsAreOneRoute() throws IOException {
    assertLine(
        RouteFile.imported(
                write(
                    "r.csv",
                    "name,x,y\n"
                        + "Pit 12,11000,9000\n"
                        + "Pit 7,11400,9300\n"
                        + "Pit 30,11900,9100\n"
                        + "Pit 2,12300,9600\n"),
                Dems.LEVEL)
            .routes());
    assertLine(
        RouteFile.imported(
                write(
                    "r.csv",
                    "order;WKT\n"
                        + "2;LINESTRING (11400 9300,11900 9100,12300 9600)\n"
                        + "1;LINESTRING (11000 9000,11400 9300)\n"),
                Dems.LEVEL)
            .routes());
  }

  @ParameterizedTest
  @CsvSource({"ord,%d", "rank,%d", "distance_m,%d00", "time,2030-01-01T0%d:00:00Z"})
  void waypointsFollowTheirRanksDistancesOrTimes(String column, String value) throws IOException {
    String rows = "@,11900,9100\n@,11000,9000\n@,12300,9600\n@,11400,9300\n".replace("@", value);
    assertLine(
        RouteFile.imported(
                write("r.csv", column + ",x,y\n" + rows.formatted(3, 1, 4, 2)), Dems.LEVEL)
            .routes());
  }

  @Test
  void numbersThatSomeWaypointsLackAreAWarning() throws IOException {
    assertThat(
            RouteFile.imported(
                    write("r.csv", "name,x,y\nLander,0,0\nWP1,500,0\nWP10,900,0\nWP2,700,0\n"),
                    Dems.LEVEL)
                .notes())
        .last()
        .asString()
        .contains("\"name\" does not number every feature");
  }

  @Test
  void xAndYThatCouldBeEitherAreDegreesOnlyIfMetresMakeNoSense() throws IOException {
    assertThat(
            RouteFile.imported(write("r.csv", "x,y\n130,-89.5\n131,-89.51\n"), Dems.LEVEL)
                .routes()
                .get(0)
                .waypoints())
        .startsWith(new Place(-89.5, 130));
    assertThatThrownBy(
            () -> RouteFile.imported(write("r.csv", "x,y\n0,-89.5\n300,-89.5\n"), Dems.LEVEL))
        .hasMessageContainingAll("both as degrees and as metres", "x_m");
    assertThat(
            RouteFile.imported(write("r.csv", "x_m,y_m\n0,-89.5\n300,-89.5\n"), Dems.LEVEL)
                .routes()
                .get(0)
                .length())
        .isCloseTo(300, within(0.01));
    assertThat(
            craters(write("c.csv", "x,y,diameter\n130.25,-89.5,30\n131,-89.5,30\n"))
                .get(0)
                .centre()
                .x())
        .isCloseTo(11_571.956, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "-180,180,-90,-89.5,0,-89.51,45,-89.49",
    "0,360,-89.6,-89.5,179.9,-89.55,10,-89.7",
    "0,90,-89.6,-89.5,45,-89.51,45,-89.61",
    "-100,100,-90,-89.5,0,-89.51,180,-89.9",
    "170,-170,-89.6,-89.5,180,-89.55,0,-89.55"
  })
  void aBoxInDegreesFollowsTheParallels(
      double west,
      double east,
      double south,
      double north,
      double inEast,
      double inNorth,
      double outEast,
      double outNorth)
      throws IOException {
    List<List<Double>> ring =
        List.of(
            List.of(west, south),
            List.of(east, south),
            List.of(east, north),
            List.of(west, north),
            List.of(west, south));
    List<KeepOutZone> zones =
        ZoneFile.read(
                write("z.geojson", "{\"type\": \"Polygon\", \"coordinates\": [" + ring + "]}"),
                Dems.LEVEL)
            .zones();
    assertThat(keepsOut(zones, new Place(inNorth, inEast))).isTrue();
    assertThat(keepsOut(zones, new Place(outNorth, outEast))).isFalse();
    if (east - west == 360) {
      assertThat(keepsOut(zones, new Place(-90, 0))).isEqualTo(south == -90);
    }
  }

  @Test
  void whatIsNoZoneIsCounted() throws IOException {
    ZoneFile.Imported imported =
        ZoneFile.read(
            write(
                "z.csv",
                """
                WKT;radius
                POINT (5000 0);120
                POINT (6000 0);
                LINESTRING (0 0,900 0);
                ;
                POLYGON EMPTY;
                """),
            Dems.LEVEL);
    assertThat(imported.notes().get(0))
        .contains(
            "1 keep-out zone",
            "1 point (with no radius)",
            "1 line (not closed)",
            "1 feature (with no geometry)");
    assertThat(
            ZoneFile.read(
                    write("z.csv", "zone,order,x,y\na,1,0,0\na,3,900,900\na,2,900,0\na,4,0,900\n"),
                    Dems.LEVEL)
                .zones())
        .satisfies(
            zones ->
                assertThat(keepsOut(List.copyOf(zones), PLANE.toPlace(new MapPoint(450, 100))))
                    .isTrue());
  }

  @ParameterizedTest
  @ValueSource(strings = {"MULTIPOLYGON (((%s)),((%s)))", "POLYGON ((%s))\nPOLYGON ((%s))"})
  void aRimThatIsCutAt180DegreesIsOneCrater(String form) throws IOException {
    write("c.prj", "IAU_2015:30100");
    String half = "S180 -89.5,S179.9 -89.5,S179.9 -89.502,S180 -89.502,S180 -89.5";
    assertThat(
            craters(write("c.wkt", form.formatted(half.replace("S", ""), half.replace("S", "-")))))
        .singleElement()
        .satisfies(
            crater -> {
              // The rim is 52.82 m by 60.65 m.
              assertThat(crater.diameter()).isCloseTo(63.86, within(0.02));
              assertThat(crater.centre().x()).isCloseTo(0, within(0.01));
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"d/D", "depth_to_diameter", "Depth-diameter ratio", "depth_to_d"})
  void aRatioGivesTheDepth(String column) throws IOException {
    assertThat(
            craters(write("c.csv", "lat,lon,diameter," + column + "\n-89.5,130,40,0.125\n"))
                .get(0)
                .depth())
        .hasValue(5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-89.5,130,0.8,\n-89.4,130,1.5,",
        "-89.5,130,4,800",
        "-89,0,3.2,\n-89,120,4,\n-89,240,2.5,"
      })
  void diametersThatCanOnlyBeKilometresAreAskedAbout(String rows) {
    assertThatThrownBy(() -> craters(write("c.csv", "lat,lon,diameter,depth\n" + rows)))
        .hasMessageContaining("--crater-unit=km or m");
  }

  @Test
  void aLinkOutOfTheFileIsNotFollowed() throws IOException {
    write("other.kml", sample("kml/route.kml"));
    Path file =
        write("r.kml", "<kml><NetworkLink><Link><href>other.kml</href></Link></NetworkLink></kml>");
    assertThatThrownBy(() -> RouteFile.imported(file, Dems.LEVEL))
        .hasMessageContaining("1 link (to another file, which is not followed)");
  }
}
