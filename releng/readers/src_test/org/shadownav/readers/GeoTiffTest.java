package org.shadownav.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Window;
import org.shadownav.map.geotiff.GeoTiffSource;
import org.shadownav.terrain.Terrain;

class GeoTiffTest extends FolderTest {
  private static final int COLUMNS = 150;
  private static final int ROWS = 70;

  private static double stored(double column, double row) {
    return 1 + new SplittableRandom((long) (row * COLUMNS + column)).nextInt(250);
  }

  private Path translate(String options) throws IOException {
    grid(COLUMNS, ROWS, GeoTiffTest::stored);
    run("gdal_translate -q -a_srs " + SOUTH + " " + options + " in.asc dem.tif");
    return folder.resolve("dem.tif");
  }

  /** Random numbers try the decoders hardest, though they do not look like heights. */
  private static Terrain open(Path file, String... settings) throws IOException {
    return Dems.open(
        file,
        Stream.concat(Stream.of("checkHeights", "false", "filler", "none"), Stream.of(settings))
            .toArray(String[]::new));
  }

  private static void assertHeights(Terrain dem, DoubleBinaryOperator height) {
    assertThat(dem.grid()).isEqualTo(new Grid(new MapPoint(-900, 40_350), 5, 5, COLUMNS, ROWS));
    for (Window window :
        List.of(
            new Window(0, 0, COLUMNS, ROWS, 1),
            new Window(17, 9, 40, 20, 3),
            new Window(16, 0, 9, 5, 16))) {
      float[] expected = new float[window.columns() * window.rows()];
      for (int i = 0; i < expected.length; i++) {
        expected[i] =
            (float)
                height.applyAsDouble(
                    window.column() + i % window.columns() * window.step(),
                    window.row() + i / window.columns() * window.step());
      }
      assertThat(dem.read(window)).containsExactly(expected, within(0.001f));
    }
  }

  static Stream<String> codecs() {
    return Stream.of("DEFLATE", "LZW", "ZSTD")
        .flatMap(
            codec ->
                Stream.of(
                        "1 -ot Float64 -co ENDIANNESS=BIG",
                        "2 -ot Float32 -co TILED=YES -co BLOCKXSIZE=32 -co BLOCKYSIZE=48",
                        "3 -ot Float32")
                    .map(rest -> "-co COMPRESS=" + codec + " -co PREDICTOR=" + rest));
  }

  @ParameterizedTest
  @MethodSource("codecs")
  void everyCompressionIsReadWithEveryPredictor(String options) throws IOException {
    try (Terrain dem = open(translate("-scale 0 1 -1000.123 -992.346 " + options))) {
      assertHeights(dem, (column, row) -> -1000.123 + 7.777 * stored(column, row));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -ot Byte -co COMPRESS=PACKBITS | 1 | 0
          -ot UInt16 -scale 0 1 40000 40002 -a_scale 0.5 -a_offset -20000 -co ENDIANNESS=BIG | 1 | 0
          -ot Int16 -a_scale 0.5 -a_offset 1737400 -co COMPRESS=ZSTD -co PREDICTOR=2 | 0.5 | 0
          -ot UInt32 -scale 0 1 1737400 1737401 -co BIGTIFF=YES -co ENDIANNESS=BIG -co TILED=YES | 1 | 0
          -ot Int64 -scale 0 1 0 -1 -co COMPRESS=LZW -co PREDICTOR=2 | -1 | 0
          -ot Float64 -scale 0 1 1737400 1737400.05 -co COMPRESS=LZW -co PREDICTOR=3 | 0.05 | 0
          -ot Float32 -of COG -co BLOCKSIZE=64 -co COMPRESS=ZSTD -co PREDICTOR=YES | 1 | 0
          -ot Int32 -mo AREA_OR_POINT=Point -a_offset -3000 | 1 | -3000
          -ot Float32 -b 1 -b 1 -scale_2 0 1 0 9 -co COMPRESS=DEFLATE -co PREDICTOR=3 | 1 | 0
          -ot Int16 -a_scale 2 -a_offset 7 -co PROFILE=BASELINE | 2 | 7
          """)
  void everyTypeAndLayoutGivesTheSameHeights(String options, double scale, double offset)
      throws IOException {
    try (Terrain dem = open(translate(options))) {
      assertHeights(dem, (column, row) -> offset + scale * stored(column, row));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"BAND", "PIXEL", "PIXEL -co COMPRESS=LZW -co PREDICTOR=2"})
  void anotherBandIsReadOnRequest(String layout) throws IOException {
    try (Terrain dem =
        open(
            translate("-ot Int16 -b 1 -b 1 -b 1 -scale_2 0 1 0 9 -co INTERLEAVE=" + layout),
            "band",
            "2")) {
      assertHeights(dem, (column, row) -> 9 * stored(column, row));
    }
  }

  @Test
  void rowsMayBeStoredUpwards() throws IOException {
    try (Terrain dem = open(translate("-a_ullr -900 40000 -150 40350"))) {
      assertHeights(dem, (column, row) -> stored(column, ROWS - 1 - row));
    }
  }

  /** The synthetic ground has four level quarters, so only an average lies between them. */
  @ParameterizedTest
  @ValueSource(strings = {"", "-ro"})
  void aWideViewOfALargeDemComesFromItsOverviewInsideOrBeside(String where) throws IOException {
    grid(2, 2, (column, row) -> 20 * column + 100 * row);
    run(
        "gdal_translate -q -a_srs "
            + SOUTH
            + " -a_ullr 0 60000 60000 0 -ot Byte -outsize 12000 12000 -co TILED=YES -co"
            + " COMPRESS=ZSTD -co ZSTD_LEVEL=1 in.asc dem.tif && gdaladdo -q -r average "
            + where
            + " dem.tif 32");
    try (Terrain dem = Dems.open(folder.resolve("dem.tif"))) {
      assertThat(dem.read(new Window(5999, 5935, 2, 1, 1))).containsExactly(0, 20);
      assertThat(dem.read(new Window(5935, 5935, 3, 3, 64)))
          .containsExactly(0, 10, 20, 50, 60, 70, 100, 110, 120);
    }
  }

  @Test
  void aSpoiltBlockIsRefusedWithItsPlace() throws IOException {
    Path file = translate("-co COMPRESS=DEFLATE");
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length - 100] ^= 1;
    assertThatThrownBy(() -> Dems.summary(new GeoTiffSource(), Files.write(file, bytes)))
        .hasMessageContainingAll("row", "damaged");
  }

  @ParameterizedTest
  @CsvSource({
    "-3.4e38,",
    "nan,",
    "-32768,",
    "77,-a_nodata 77",
    "0,-mask 1 --config GDAL_TIFF_INTERNAL_MASK YES"
  })
  void anUnknownCellIsNeitherACliffNorInterpolated(String filler, String options)
      throws IOException {
    write(
        "in.asc",
        "ncols 3\nnrows 3\nxllcorner 0\nyllcorner 0\ncellsize 5\n1.0 2 3\n1 "
            + filler
            + " 3\n1 2 3\n");
    run(
        "gdal_translate -q -a_srs "
            + SOUTH
            + " "
            + Objects.toString(options, "")
            + " in.asc dem.tif");
    try (Terrain dem = Dems.open(folder.resolve("dem.tif"))) {
      assertThat(dem.height(7.5, 7.5)).isNaN();
      assertThat(dem.height(3, 7.5)).isNaN();
      assertThat(dem.slope(new MapPoint(7.5, 7.5))).isNaN();
      assertThat(dem.height(2.5, 7.5)).isEqualTo(1);
      assertThat(dem.slope(new MapPoint(2.5, 12.5))).isCloseTo(11.31, within(0.01));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1737.4})
  void kilometresWithoutAUnitAreAskedAbout(double radius) throws IOException {
    Path file = translate("-ot Float64 -scale 0 1 " + (radius - 3) + " " + (radius - 3 + 1e-5));
    assertThatThrownBy(() -> Dems.open(file)).hasMessageEndingWith("--set map.heightUnit=km or m");
    try (Terrain dem = Dems.open(file, "heightUnit", "km")) {
      assertHeights(dem, (column, row) -> -3000 + stored(column, row) / 100);
    }
    write(
        "dem.tif.aux.xml",
        "<PAMDataset><PAMRasterBand band='1'><UnitType>km</UnitType></PAMRasterBand></PAMDataset>");
    try (Terrain dem = Dems.open(file)) {
      assertHeights(dem, (column, row) -> -3000 + stored(column, row) / 100);
    }
  }
}
