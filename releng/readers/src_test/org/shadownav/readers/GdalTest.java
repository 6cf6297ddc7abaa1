package org.shadownav.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.api.Settings;
import org.shadownav.api.Window;
import org.shadownav.map.gdal.GdalSource;
import org.shadownav.map.geotiff.GeoTiffSource;
import org.shadownav.map.pds.IsisSource;
import org.shadownav.raster.source.RasterSource;
import org.shadownav.terrain.GeographicSampler;
import org.shadownav.terrain.Terrain;

/** Rasters that are read by way of GDAL's programs. */
class GdalTest extends FolderTest {
  private Terrain open(RasterSource format, Path file, String... settings) throws IOException {
    return Dems.open(Dems.withGdal(format, folder.resolve("cache"), ""), file, settings);
  }

  private void plain() throws IOException {
    grid(
        40,
        40,
        (column, row) -> column < 8 && row < 8 ? -9999 : ground(-3000).applyAsDouble(column, row));
    run("gdal_translate -q -a_nodata -9999 -a_srs " + SOUTH + " in.asc plain.tif");
  }

  private static void assertPlain(Terrain dem, double tolerance) {
    GeographicSampler sampler = new GeographicSampler(dem);
    assertThat(sampler.height(Projection.southPolar().toPlace(new MapPoint(-797.5, 40_097.5))))
        .isCloseTo(ground(-3000).applyAsDouble(20, 20), within(tolerance));
    assertThat(sampler.height(Projection.southPolar().toPlace(new MapPoint(-885, 40_185)))).isNaN();
  }

  @ParameterizedTest
  @ValueSource(strings = {"lossless.jp2", "mosaic.vrt"})
  void theArchivesFormatsGiveTheSameHeight(String name) throws IOException {
    try (Terrain dem = open(new GdalSource(), data("awkward-inputs/" + name))) {
      assertThat(new GeographicSampler(dem).height(new Place(-84.216752864, 86.309480966)))
          .isCloseTo(-3559.3, within(0.5));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gdal_translate -co COMPRESS=LERC|tif|0.001",
        "gdal_translate|gpkg|0.001",
        "gdalwarp -r cubic -t_srs '+proj=laea +lat_0=-90 +lon_0=20 +R=1737400'|tif|0.3",
        "gdalwarp -r cubic -of ISIS3 -t_srs '+proj=tmerc +lat_0=-88 +R=1737400'|cub|0.3"
      })
  void whatWeDoNotReadIsConvertedOnceWithItsHoles(
      String command, String extension, double tolerance) throws IOException {
    plain();
    run(command + " -q plain.tif out." + extension);
    Path file =
        Files.move(folder.resolve("out." + extension), folder.resolve("-a 'b' $c; d." + extension));
    RasterSource format =
        extension.equals("tif")
            ? new GeoTiffSource()
            : extension.equals("cub") ? new IsisSource() : new GdalSource();
    assertThat(format.accepts(file.toString())).isTrue();
    Dems.withGdal(format, folder.resolve("cache"), "");
    List<Double> progress = new ArrayList<>();
    format.open(file.toString(), Settings.DEFAULTS, progress::add).close();
    assertThat(progress).contains(0.0, 1.0);
    try (Terrain dem = Dems.open(Dems.withGdal(format, folder.resolve("cache"), "nowhere"), file)) {
      assertPlain(dem, tolerance);
      assertThat(dem.notes().get(0)).contains("GDAL");
    }
  }

  @Test
  void aHillshadeInAnotherProjectionIsRefusedButServesAsAPicture() throws IOException {
    run(
        "gdaldem hillshade -q '"
            + data("dem/npc-5m.tif")
            + "' a.tif && gdal_translate -q -a_srs '+proj=laea +lat_0=-90 +R=1737400' a.tif b.tif");
    assertThatThrownBy(() -> open(new GeoTiffSource(), folder.resolve("b.tif")))
        .hasMessageContaining("does not look like heights");
    try (Terrain picture =
        open(new GeoTiffSource(), folder.resolve("b.tif"), "content", "picture")) {
      assertThat(picture.height(picture.bounds().centre())).isBetween(1.0, 255.0);
    }
  }

  @Test
  void anUndeclaredFillerIsNotBlendedIntoTheGroundByResampling() throws IOException {
    grid(40, 40, (column, row) -> column + row < 20 ? 0 : ground(-3000).applyAsDouble(column, row));
    run(
        "gdal_translate -q -a_nodata -1 -a_srs '+proj=laea +lat_0=-90 +lon_0=20 +R=1737400' in.asc"
            + " dem.tif");
    try (Terrain dem = open(new GeoTiffSource(), folder.resolve("dem.tif"))) {
      assertThat(dem.knownHeights(1, share -> {}).getMax()).isLessThan(-2950);
      assertThat(dem.notes()).anyMatch(note -> note.contains("210 cells at exactly 0 m"));
    }
  }

  @Test
  void aMosaicIsConvertedAgainWhenATileChanges() throws IOException {
    plain();
    run("gdalbuildvrt -q all.vrt plain.tif");
    open(new GdalSource(), folder.resolve("all.vrt")).close();
    run("gdal_translate -q -scale 0 1 -50 -49 -a_srs " + SOUTH + " in.asc plain.tif");
    try (Terrain dem = open(new GdalSource(), folder.resolve("all.vrt"))) {
      assertThat(dem.height(-797.5, 40_097.5))
          .isCloseTo(ground(-3050).applyAsDouble(20, 20), within(0.01));
    }
  }

  @Test
  void withoutGdalTheMessageGivesACommandThatKeepsHoles() throws IOException {
    plain();
    run(
        "gdalwarp -q -r cubic -t_srs '+proj=laea +lat_0=-90 +lon_0=20 +R=1737400' plain.tif IN -of"
            + " GTiff");
    String message =
        catchThrowable(
                () ->
                    Dems.open(
                        Dems.withGdal(new GeoTiffSource(), folder, "nowhere"),
                        folder.resolve("IN")))
            .getMessage();
    run(message.substring(message.indexOf("gdalwarp")));
    try (Terrain dem = Dems.open(folder.resolve("OUT.tif"), "filler", "none")) {
      assertPlain(dem, 0.3);
      assertThat(dem.read(new Window(0, 0, 1, 1, 1))[0]).isNaN();
    }
  }

  @Test
  void nothingIsFetched() throws IOException {
    List<String> requests = new CopyOnWriteArrayList<>();
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.add(exchange.getRequestURI().toString());
          exchange.sendResponseHeaders(404, -1);
          exchange.close();
        });
    server.start();
    try {
      String address = "http://127.0.0.1:" + server.getAddress().getPort() + "/tile.tif";
      Path outer = write("outer.vrt", sample("vrt/mosaic.vrt").replace("tile.tif", "inner.vrt"));
      for (String name : List.of(address, "/vsicurl/" + address)) {
        write("inner.vrt", sample("vrt/mosaic.vrt").replace("tile.tif", name));
        assertThatThrownBy(() -> open(new GdalSource(), outer))
            .hasMessageContainingAll("inner.vrt", "is an address");
      }
      Path service =
          write(
              "service.xml",
              "<WCS_GDAL><ServiceURL>"
                  + address
                  + "</ServiceURL><CoverageName>a</CoverageName></WCS_GDAL>");
      assertThatThrownBy(() -> open(new GdalSource(), service))
          .hasMessageContaining("GDAL cannot open it");
      assertThat(requests).isEmpty();
    } finally {
      server.stop(0);
    }
  }

  @Test
  void aMosaicThatLacksATileOrClaimsTooMuchIsRefused() throws IOException {
    Path file = write("all.vrt", sample("vrt/mosaic.vrt"));
    assertThatThrownBy(() -> open(new GdalSource(), file))
        .hasMessageContaining("\"tile.tif\", which is not there");
    write(
        "all.vrt",
        sample("vrt/mosaic.vrt")
            .replaceAll("Size=\"\\d", "Size=\"3000000")
            .replaceAll("(?s)<Simple.*</SimpleSource>", ""));
    assertThatThrownBy(() -> open(new GdalSource(), file))
        .hasMessageContaining("limit of 4000000000 values");
  }
}
