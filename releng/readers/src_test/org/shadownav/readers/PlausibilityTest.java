package org.shadownav.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Window;
import org.shadownav.gis.Companions;
import org.shadownav.terrain.GeographicSampler;
import org.shadownav.terrain.Terrain;

/** Rasters that would give a confident wrong answer if they were taken at their word. */
class PlausibilityTest extends FolderTest {
  private static final Place KNOWN = new Place(-84.216752864, 86.309480966);
  private static final Place UNKNOWN = new Place(-84.220471673, 86.248177419);
  private static final int SIDE = 60;
  private static final Window ALL = new Window(0, 0, SIDE, SIDE, 1);

  private Path tiff(DoubleBinaryOperator heights, String options) throws IOException {
    grid(SIDE, SIDE, heights);
    run("gdal_translate -q -ot Float32 -a_srs " + SOUTH + " " + options + " in.asc dem.tif");
    return folder.resolve("dem.tif");
  }

  private Terrain ascii(DoubleBinaryOperator heights, String... settings) throws IOException {
    write("in.prj", SOUTH);
    return Dems.open(grid(SIDE, SIDE, heights), settings);
  }

  private static void assertHeights(Terrain dem, DoubleBinaryOperator expected) {
    float[] heights = dem.read(ALL);
    for (int i = 0; i < heights.length; i++) {
      assertThat(heights[i])
          .as("cell %d", i)
          .isCloseTo((float) expected.applyAsDouble(i % SIDE, i / SIDE), within(0.01f));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "plain.tif,false,",
    "isis.cub,false,",
    "slope-band-first.tif,false,band 2 of 2",
    "zero-corner.tif,true,exactly 0 m",
    "isis-special-pixels.tif,true,special pixels",
    "outside-mask.tif,true,.msk",
    "other-sphere.tif,false,600 m is added"
  })
  void everyFormOfOneSiteGivesItsHeight(String name, boolean holed, String note)
      throws IOException {
    try (Terrain dem = Dems.open(data("awkward-inputs/" + name))) {
      assertThat(new GeographicSampler(dem).height(KNOWN)).isCloseTo(-3559.3, within(0.5));
      assertThat(Double.isNaN(new GeographicSampler(dem).height(UNKNOWN))).isEqualTo(holed);
      assertThat(dem.notes())
          .hasSize(note == null ? 0 : 1)
          .allSatisfy(said -> assertThat(said).startsWith(name).contains(note));
    }
  }

  @Test
  void aTagOfTheEarthIsAskedAboutAndCanBeReplaced() throws IOException {
    Path file = data("awkward-inputs/tagged-as-earth.tif");
    assertThatThrownBy(() -> Dems.open(file))
        .hasMessageContainingAll("Earth", "--set map.crs=", "IAU_2015:30100");
    try (Terrain dem = Dems.open(file, "crs", "IAU_2015:30100")) {
      assertThat(new GeographicSampler(dem).height(KNOWN)).isCloseTo(-3559.3, within(0.5));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "hillshade,npc-5m",
    "slope,shackleton-200m",
    "aspect,shoemaker-5m",
    "slope -p,lacus-mortis-nac"
  })
  void aMapThatIsDerivedFromRealHeightsIsRefusedUnlessOverridden(String kind, String site)
      throws IOException {
    run("gdaldem " + kind + " -q '" + data("dem/" + site + ".tif") + "' map.tif");
    Path file = folder.resolve("map.tif");
    assertThatThrownBy(() -> Dems.open(file))
        .hasMessageContainingAll("does not look like heights", "checkHeights=false");
    Dems.open(file, "checkHeights", "false").close();
  }

  @Test
  void unscaledCountsAreRefusedAndCanBeScaled() throws IOException {
    Path file = tiff(ground(-3000), "-ot UInt16 -scale -3100 -2900 0 50000");
    assertThatThrownBy(() -> Dems.open(file))
        .hasMessageContainingAll("does not look like heights", "heightScale");
    try (Terrain dem = Dems.open(file, "heightScale", "0.004", "heightOffset", "-3100")) {
      assertHeights(dem, ground(-3000));
    }
    assertThatThrownBy(
            () -> ascii((column, row) -> Math.rint(10 * ground(-300).applyAsDouble(column, row))))
        .hasMessageContaining("steeper than 42°");
  }

  @ParameterizedTest
  @CsvSource({"npb-5m", "npc-5m"})
  void halfMetresThatLostTheirScaleAreAskedAboutAndWholeMetresAreRead(String site)
      throws IOException {
    String source = " '" + data("dem/" + site + ".tif") + "' ";
    run("gdal_translate -q -ot Int16 -scale 0 1 0 2" + source + "counts.tif");
    run("gdal_translate -q -ot Int16" + source + "metres.tif");
    Path counts = folder.resolve("counts.tif");
    assertThatThrownBy(() -> Dems.open(counts)).hasMessageContaining("heightScale");
    try (Terrain scaled = Dems.open(counts, "heightScale", "0.5");
        Terrain asItIs = Dems.open(counts, "heightScale", "1");
        Terrain metres = Dems.open(folder.resolve("metres.tif"))) {
      assertThat(scaled.read(ALL)[0]).isCloseTo(metres.read(ALL)[0], within(0.6f));
      assertThat(asItIs.read(ALL)[0]).isEqualTo(2 * scaled.read(ALL)[0]);
    }
  }

  @Test
  void aBandOfTerrainHeightsIsNoMapOfErrors() throws IOException {
    Path file = tiff(ground(200), "");
    write(
        "dem.tif.aux.xml",
        "<PAMDataset><PAMRasterBand band='1'><Description>Terrain"
            + " height</Description></PAMRasterBand></PAMDataset>");
    try (Terrain dem = Dems.open(file)) {
      assertHeights(dem, ground(200));
    }
  }

  @Test
  void fillerOfAnUnusualValueIsFoundInEachCorner() throws IOException {
    DoubleBinaryOperator ground = ground(-3000);
    DoubleBinaryOperator fromMiddle = (column, row) -> Math.abs(column - 30) + Math.abs(row - 30);
    try (Terrain dem =
        ascii(
            (column, row) ->
                fromMiddle.applyAsDouble(column, row) > 45
                    ? -5000
                    : ground.applyAsDouble(column, row))) {
      assertHeights(
          dem,
          (column, row) ->
              fromMiddle.applyAsDouble(column, row) > 45
                  ? Double.NaN
                  : ground.applyAsDouble(column, row));
    }
  }

  @Test
  void whereNamesDoNotTellTheBandThatCouldBeHeightsIsTakenAndNamed() throws IOException {
    tiff(ground(900), "");
    run(
        "gdaldem slope -q -compute_edges dem.tif slope.tif && gdalbuildvrt -q -separate both.vrt"
            + " slope.tif dem.tif && gdal_translate -q both.vrt both.tif");
    try (Terrain dem = Dems.open(folder.resolve("both.tif"))) {
      assertHeights(dem, ground(900));
      assertThat(dem.notes())
          .singleElement()
          .asString()
          .contains("band 2 of 2", "names do not tell");
    }
  }

  @ParameterizedTest
  @CsvSource({"0,-3000", "0,40", "0,5", "-999,-100", "-500,2000", "9999,100"})
  void aLevelPatchBehindCliffsIsFiller(double filler, double height) throws IOException {
    DoubleBinaryOperator ground = ground(height);
    try (Terrain dem =
        ascii((column, row) -> column - row > 25 ? filler : ground.applyAsDouble(column, row))) {
      assertHeights(
          dem, (column, row) -> column - row > 25 ? Double.NaN : ground.applyAsDouble(column, row));
    }
  }

  @Test
  void groundAtZeroStaysGroundEvenBesideAFillerOfZeros() throws IOException {
    DoubleBinaryOperator whole = (column, row) -> Math.rint(ground(0).applyAsDouble(column, row));
    try (Terrain dem =
        ascii((column, row) -> column - row > 35 ? 0 : whole.applyAsDouble(column, row))) {
      assertHeights(
          dem, (column, row) -> column - row > 35 ? Double.NaN : whole.applyAsDouble(column, row));
    }
    for (DoubleBinaryOperator synthetic :
        List.<DoubleBinaryOperator>of(
            (column, row) -> Math.max(0, ground(0).applyAsDouble(column, row)),
            (column, row) -> column > 20 && column < 30 ? 400 : 0,
            (column, row) ->
                Math.min(0, (Math.pow(column - 30, 2) + Math.pow(row - 30, 2)) / 10 - 40))) {
      try (Terrain dem = ascii(synthetic)) {
        assertHeights(dem, synthetic);
      }
    }
  }

  @Test
  void fillerIsFoundInARasterThatIsTooLargeToSearch() throws IOException {
    tiff(ground(-3000), "");
    run(
        "gdalwarp -q -r cubic -te -1200 39700 -600 40300 -ts 4200 4200 -co TILED=YES dem.tif"
            + " wide.tif");
    try (Terrain dem = Dems.open(folder.resolve("wide.tif"))) {
      assertThat(dem.height(-1000, 39_800)).isNaN();
      assertThat(dem.height(-897.5 + 100, 40_297.5 - 100))
          .isCloseTo(ground(-3000).applyAsDouble(20, 20), within(0.05));
      assertThat(dem.notes()).singleElement().asString().contains("exactly 0 m");
    }
  }

  @Test
  void aPictureKeepsItsValuesButNotItsSpecialPixels() throws IOException {
    DoubleBinaryOperator noise =
        (column, row) -> new SplittableRandom((long) (row * SIDE + column)).nextInt(30_000);
    Path file =
        tiff(
            (column, row) ->
                column == 3 ? -32_765 : column == 4 ? 7 : noise.applyAsDouble(column, row) + 8,
            "-ot Int16 -a_nodata 7 -a_srs '+proj=stere +lat_0=-90 +R=1738000'");
    write(
        "dem.tif.aux.xml",
        "<PAMDataset><PAMRasterBand"
            + " band='1'><UnitType>I/F</UnitType></PAMRasterBand></PAMDataset>");
    try (Terrain picture = Dems.open(file, "content", "picture")) {
      assertHeights(
          picture,
          (column, row) ->
              column == 3 || column == 4 ? Double.NaN : noise.applyAsDouble(column, row) + 8);
    }
    assertThatThrownBy(() -> Dems.open(file)).hasMessageContaining("its unit is \"I/F\"");
  }

  @ParameterizedTest
  @CsvSource({"Elevation,1", "Height (km),1000", "feet,0.3048"})
  void aUnitMayBeSpeltInManyWays(String unit, double metres) throws IOException {
    Path file = tiff((column, row) -> 1 + column / 100, "");
    write(
        "dem.tif.aux.xml",
        "<PAMDataset><PAMRasterBand band='1'><UnitType>"
            + unit
            + "</UnitType></PAMRasterBand></PAMDataset>");
    try (Terrain dem = Dems.open(file, "heightUnit", "m")) {
      assertHeights(dem, (column, row) -> metres * (1 + column / 100));
    }
  }

  /** GDAL writes neither, so its bytes are changed: the keys' numbers, and the third scale. */
  @Test
  void aZScaleAndAFalseOriginInOtherKeysAreApplied() throws IOException {
    Path file =
        tiff(ground(-3000), "-a_srs '+proj=stere +lat_0=-90 +x_0=500 +y_0=-700 +R=1737400'");
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at < bytes.limit() - 24; at++) {
      if (bytes.getShort(at) / 2 == 3082 / 2 && bytes.getShort(at + 2) == (short) 34_736) {
        bytes.putShort(at, (short) (bytes.getShort(at) + 4));
      } else if (bytes.getDouble(at) == 5 && bytes.getDouble(at + 8) == 5) {
        bytes.putDouble(at + 16, 0.5);
      }
    }
    try (Terrain dem = Dems.open(Files.write(file, bytes.array()))) {
      assertHeights(dem, (column, row) -> ground(-3000).applyAsDouble(column, row) / 2);
      assertThat(dem.projection().toMap(new Place(-90, 0)).distanceTo(new MapPoint(500, -700)))
          .isLessThan(1e-6);
    }
  }

  @Test
  void aPlainTiffIsPlacedByItsWorldFileAndPrj() throws IOException {
    Path file =
        tiff(ground(-3000), "-co PROFILE=BASELINE -co TFW=YES --config GDAL_PAM_ENABLED NO");
    write("dem.prj", sample("crs/code.prj"));
    try (Terrain dem = Dems.open(file)) {
      assertThat(dem.grid()).isEqualTo(new Grid(new MapPoint(-900, 40_300), 5, 5, SIDE, SIDE));
    }
    assertThat(Companions.of(file))
        .containsExactly(file, folder.resolve("dem.tfw"), folder.resolve("dem.prj"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-co TILED=YES -co BLOCKXSIZE=32 -co BLOCKYSIZE=16",
        "-co DATA_LOCATION=EXTERNAL",
        "-ot Int16 -scale 0 1 300000 300100 -a_scale 0.01 -a_offset 1734400"
      })
  void aCubeThatGdalWroteIsRead(String options) throws IOException {
    grid(SIDE, SIDE, ground(-3000));
    run(
        "gdal_translate -q -of ISIS3 -a_srs "
            + SOUTH
            + " "
            + options
            + " in.asc "
            + (options.contains("EXTERNAL") ? "dem.lbl" : "dem.cub"));
    try (Terrain dem = Dems.open(folder.resolve("dem.cub"))) {
      assertThat(dem.grid()).isEqualTo(new Grid(new MapPoint(-900, 40_300), 5, 5, SIDE, SIDE));
      assertHeights(dem, ground(-3000));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-180 90 180 -90,180,6",
    "0 90 360 -90,0,6",
    "-180.5 90 180.5 -90,180,5.016667",
    "-179.5 90 179.5 -90,180,6.983333"
  })
  void aGlobalDemIsInterpolatedAcrossItsEdge(String corners, double edge, double gap)
      throws IOException {
    try (Terrain dem =
        Dems.open(
            tiff(
                (column, row) -> 1000 + 100 * column,
                "-a_srs IAU_2015:30100 -a_ullr " + corners))) {
      for (double east : new double[] {-1.5, 0, 1.5}) {
        assertThat(new GeographicSampler(dem).height(new Place(10, edge + east)))
            .isCloseTo(3950 - east / gap * 5900, within(0.5));
      }
    }
  }
}
