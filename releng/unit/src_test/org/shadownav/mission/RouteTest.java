package org.shadownav.mission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.api.Window;
import org.shadownav.mission.files.RouteFile;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.ElevationProfile;
import org.shadownav.mission.route.Route;
import org.shadownav.terrain.Terrain;

class RouteTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  /** Level ground of 100 m cells around the pole, unknown where x is from 5000 to 5100. */
  private final Terrain terrain =
      new Terrain(
          new ElevationModel() {
            @Override
            public Grid grid() {
              return new Grid(new MapPoint(-40_000, 40_000), 100, 100, 800, 800);
            }

            @Override
            public Projection projection() {
              return Projection.southPolar();
            }

            @Override
            public float[] read(Window window) {
              float[] heights = new float[window.columns() * window.rows()];
              IntStream.range(0, heights.length)
                  .filter(i -> window.column() + i % window.columns() == 450)
                  .forEach(i -> heights[i] = Float.NaN);
              return heights;
            }
          },
          "level.tif");

  private Route read(String name, String text) throws IOException {
    return RouteFile.read(Files.writeString(folder.resolve(name), text), terrain, warnings::add)
        .get(0);
  }

  private Route line(String coordinates) throws IOException {
    return read("line.geojson", "{\"type\": \"LineString\", \"coordinates\": " + coordinates + "}");
  }

  private Course course(String coordinates) throws IOException {
    return new Course(line(coordinates), terrain.projection());
  }

  @Test
  void aCourseGoesStraightAcrossThePole() throws IOException {
    Course course = course("[[0, -89.9], [0, -89.9], [180, -89.9]]");
    assertThat(course.length()).isCloseTo(6065, within(1.0));
    assertThat(course.pointAt(course.length() / 2).distanceTo(new MapPoint(0, 0))).isLessThan(0.01);
  }

  @Test
  void aLineCutAt180DegreesIsOneRoute() throws IOException {
    assertThat(
            read(
                    "cut.json",
                    "{\"type\": \"MultiLineString\", \"coordinates\": [[[179, -89], [180, -89]],"
                        + " [[-180, -89], [-179, -89]]]}")
                .length())
        .isCloseTo(1058, within(1.0));
  }

  @Test
  void metresInGeoJsonAreTakenAsMetresWithAWarningOrRefused() throws IOException {
    assertThat(
            line("[[30324.12, 0], [30000, 0]]").waypoints().get(0).distanceTo(new Place(-89, 90)))
        .isLessThan(0.01);
    assertThat(warnings).singleElement().asString().contains("line.geojson", "metres");
    assertThatThrownBy(() -> line("[[90000, 0], [91000, 0]]"))
        .hasMessageContaining("nor map metres on the DEM");
  }

  @Test
  void swappedAxesAreSuggested() {
    assertThatThrownBy(() -> line("[[-89.5, 130], [-89.6, 131]]")).hasMessageContaining("swapped");
    assertThatThrownBy(() -> line("[[-89.5, 30], [-89.6, 31]]")).hasMessageContaining("swapped");
    assertThatThrownBy(() -> read("r.csv", "lat,lon\n130,-89.5\n131,-89.6\n"))
        .hasMessageContaining("line 2")
        .hasMessageContaining("swapped");
  }

  @Test
  void csvInDegreesAndInMetresAgree() throws IOException {
    Route metres = read("ridge.csv", "x,y\n30324.12,0\n0,0\n");
    assertThat(metres.name()).isEqualTo("ridge");
    assertThat(metres.length())
        .isCloseTo(read("b.csv", "lon,lat\n90,-89\n0,-90\n").length(), within(0.01));
  }

  @Test
  void aRouteOffKnownGroundIsRefusedWithThePlace() {
    assertThatThrownBy(
            () -> ElevationProfile.ofKnownGround(course("[[0, -90], [90, -89.5]]"), terrain))
        .hasMessageContaining("crosses unknown cells of level.tif at 89.83")
        .hasMessageContaining("4.9");
    assertThatThrownBy(
            () -> ElevationProfile.ofKnownGround(course("[[0, -90], [0, -88]]"), terrain))
        .hasMessageContaining("leaves level.tif at 88.68");
  }
}
