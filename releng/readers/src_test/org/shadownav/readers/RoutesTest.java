package org.shadownav.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Times;
import org.shadownav.mission.files.GeoJsonRoutes;
import org.shadownav.mission.files.RouteFile;
import org.shadownav.mission.route.Route;
import org.shadownav.terrain.Terrain;

class RoutesTest extends FolderTest {
  private static final List<Place> LINE =
      List.of(new Place(-89.5, 130.25), new Place(-89.52, -2.125));

  private List<Route> read(Path file) {
    return RouteFile.read(file, Dems.LEVEL, Assertions::fail);
  }

  private static void assertLine(List<Place> places) {
    assertThat(places)
        .zipSatisfy(
            LINE, (place, expected) -> assertThat(place.distanceTo(expected)).isLessThan(0.01));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lat,lon\n-89.5,130.25\n-89.52,357.875",
        "Plan B\n\nLONGITUDE;Latitude\n130,25;-89,5\n\n;\n-2,125;-89,52\n",
        "sep=;\nlat;lon\n-89.5;130.25\n-89.52;-2.125\n",
        "Lat (°S)\tLon (°E)\n89.5\t130.25\n89.52\t357.875\n",
        "lat|lon\n89.5°S|130.25°E\n89.52 S|2.125 W\n",
        "lat,lon\ndeg,deg\n89°30'S,130°15'E\n89°31'12\"S,2°07'30\"W\n",
        "# lat lon\n  -89.5   130.25\n  −89.52   -2.125\n",
        "\"lat\",\"lon\"\n\"-89,5\",\"130,25\"\n\"-89,52\",\"-2,125\"\n",
        "x (km),y (km)\n11.571956,-9.796384\n-0.539707,14.545284\n",
        "Easting;Northing\n11.571,956;-9.796,384\n-539,707;14.545,284\n",
        "<kml><Placemark><Point><coordinates>130.25,"
            + " -89.5</coordinates></Point></Placemark><Placemark><Point><coordinates>-2.125,-89.52,7</coordinates></Point></Placemark></kml>",
        "name,lat,lon\na,-89.5,130.25\nb,-89.52,-2.125\nTotal,-179.02,128.125",
        "route,lat,lon\nCrête,-89.5,130.25\nCre\u0302te,-89.52,-2.125",
        "{\"type\": \"feature\", \"properties\": {\"slope\": NaN}, \"geometry\": {\"type\":"
            + " \"LINESTRING\", \"coordinates\": [[130.25, -89.5], [-2.125, -89.52]]}}",
        "{\"type\": \"MultiPoint\", \"coordinates\": [[130.25, -89.5], [357.875, -89.52]]}"
      })
  void aRouteMayBeWrittenInManyWays(String text) throws IOException {
    assertLine(read(write("route.txt", text)).get(0).waypoints());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          lat,lon/-89,5,130,25/-89,6,131,0 # line 2: 4 fields
          lat,lon/-89.5,130/-89.6, # line 3: lon is ""
          x;y/1,234;5/2,345;6 # write 1.234 or 1234
          x_m,y_m/130,-89.5/131,-89.51 # lon and lat

          lat (S),lon/-89.5,130/-89.6,131 # north or south
          x (ft),y (ft)/1,2/3,4 # expected metres or kilometres
          -89.5,130/-89.6,131 # expected the columns lat,lon or x,y
          """)
  void whatCouldBeMisreadIsRefusedWithItsCause(String lines, String cause) throws IOException {
    Path file = write("route.csv", lines.replace('/', '\n'));
    write(
        "site.asc",
        "ncols 2\nnrows 2\nxllcorner 10000\nyllcorner -11000\ncellsize 2000\n1 900 1 900");
    try (Terrain site = Dems.open(folder.resolve("site.asc"), "crs", SOUTH)) {
      assertThatThrownBy(() -> RouteFile.read(file, site, Assertions::fail))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("route.csv", cause);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"geojson", "csv", "kml", "xpjson"})
  void anExportComesBackTheSameWithItsNameAsText(String format) throws IOException {
    Route route = new Route("=1+1 <b>&amp; \"Crête\", ]]>", LINE);
    String text = RouteFile.text(List.of(route), Path.of("out." + format));
    assertThat(read(write("out." + format, text))).containsExactly(route);
    assertThat(text)
        .doesNotContain(format.equals("csv") ? "\"=1" : format.equals("kml") ? "<b>" : "\"Crête\"");
  }

  @ParameterizedTest
  @CsvSource({"geojson,", "gpkg,", "kml,-s_srs IAU_2015:30100", "csv,-s_srs IAU_2015:30100"})
  void gdalPutsAnExportAtTheRightPlace(String format, String options) throws IOException {
    Files.write(
        folder.resolve("out." + format),
        RouteFile.content(List.of(new Route("a", LINE)), Path.of("out." + format)));
    run(
        "ogr2ogr -t_srs "
            + SOUTH
            + " "
            + Objects.toString(options, "")
            + " back.geojson out."
            + format);
    assertThat(Files.readString(folder.resolve("back.geojson")))
        .contains("11571.95", "-9796.38", "-539.70", "14545.28");
    assertLine(
        RouteFile.read(folder.resolve("back.geojson"), Dems.LEVEL, any -> {}).get(0).waypoints());
  }

  @Test
  void aGeoPackageKeepsNamesAndSchedulesAndPassesOverAReportsOtherLayers() throws IOException {
    Route route =
        read(Parser.HOME.resolve("samples/geojson/route.geojson"))
            .get(0)
            .named("a'); \"Crête\" --");
    byte[] bytes =
        new GeoJsonRoutes()
            .add(
                route,
                new JsonObject().put("kind", "route").put("errorP95", 1.5).put("synthetic", true))
            .add(LINE, new JsonObject().put("kind", "weak-stretch").put("route", route.name()))
            .geoPackage();
    assertThat(read(Files.write(folder.resolve("a b?c#%20.gpkg"), bytes))).containsExactly(route);
    assertThat(run("ogrinfo -ro -al *.gpkg"))
        .contains(
            "Layer name: weak_stretches",
            "errorP95 (Real) = 1.5",
            "synthetic (Integer(Boolean)) = 1",
            "Moon (2015)");
  }

  @Test
  void waypointsInAProjectionAreTakenInTheirOrder() {
    List<MapPoint> points =
        read(Parser.HOME.resolve("samples/geojson/waypoints.geojson")).get(0).waypoints().stream()
            .map(Dems.LEVEL.projection()::toMap)
            .toList();
    assertThat(points.get(0).distanceTo(new MapPoint(11_500, -9750.5))).isLessThan(0.001);
    assertThat(points.get(1).distanceTo(new MapPoint(11_600.5, -9700))).isLessThan(0.001);
  }

  @Test
  void aRowThatBeginsWithASpreadsheetsErrorIsNoComment() throws IOException {
    Path file = write("r.csv", "lat,lon\n-89.5,130\n#DIV/0!,131\n-89.6,132\n");
    assertThatThrownBy(() -> read(file)).hasMessageContaining("line 3: lat is \"#DIV/0!\"");
  }

  @Test
  void aMisspeltStationDoesNotDropOutOfAPlan() throws IOException {
    Path file = write("plan.json", sample("xpjson/plan.xpjson").replaceFirst("Station", "Staton"));
    assertThatThrownBy(() -> read(file)).hasMessageContaining("line 4: type is \"Staton\"");
  }

  @Test
  void aStrayByteSpoilsOnlyItself() throws IOException {
    Path file =
        Files.write(
            write("r.csv", sample("table/route.csv").strip()),
            new byte[] {(byte) 0xE9},
            StandardOpenOption.APPEND);
    assertThat(read(file)).extracting(Route::name).containsExactly("Crête");
  }

  @Test
  void aZippedKmlIsRead() throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("r.kmz")))) {
      zip.putNextEntry(new ZipEntry("doc.kml"));
      zip.write(sample("kml/route.kml").getBytes(StandardCharsets.UTF_8));
    }
    assertThat(read(folder.resolve("r.kmz")))
        .extracting(Route::name)
        .containsExactly("Crête & rim", "r");
  }

  @Test
  void anImportSaysWhatItUnderstood() throws IOException {
    assertThat(
            RouteFile.imported(
                    write("r.csv", "Lat;Long\n-89,5;0\n-80,5;0\n"), Dems.LEVEL, Assertions::fail)
                .understood())
        .isEqualTo(
            "r.csv: 1 route with 2 waypoints, of which 1 fell off the map; read latitude from"
                + " \"Lat\" in degrees, longitude from \"Long\" in degrees, with decimal commas");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2030-01-31T13:30:00Z",
        "2030-01-31 13:30",
        "2030/1/31 13:30 UTC",
        "31.01.2030 13:30",
        "31/01/2030 13:30",
        "1/31/2030 1:30 PM",
        "31 Jan 2030 13:30",
        "January 31st, 2030, 1:30 pm",
        "2030-031T13:30:00",
        "20300131T133000Z",
        "2030-01-31T19:15+05:45",
        "2030-JAN-31 13:30:00.000",
        "Thu, 31 Jan 2030 13:30:00 GMT",
        "31-Jan-2030 13:30"
      })
  void aDateMayBeSpeltInManyWays(String text) {
    assertThat(Times.parse(text)).isEqualTo("2030-01-31T13:30:00Z");
  }

  @Test
  void aDateThatCouldBeTwoDaysIsRefused() {
    assertThatThrownBy(() -> Times.parse("01/02/2030"))
        .hasMessageContaining("day and month could be swapped");
  }
}
