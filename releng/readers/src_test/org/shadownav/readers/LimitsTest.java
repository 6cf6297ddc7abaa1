package org.shadownav.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.shadownav.api.Place;
import org.shadownav.mission.files.RouteFile;
import org.shadownav.mission.route.Route;
import org.shadownav.terrain.Terrain;
import org.sqlite.SQLiteConfig;

/** The heap of these tests is 512 MB, so a reader that believed a claim would run out of it. */
class LimitsTest extends FolderTest {
  private void assertRefused(Parser parser, String text, String cause) throws IOException {
    assertThat(Fuzz.outcome(parser, text.getBytes(StandardCharsets.UTF_8), folder))
        .startsWith("refused")
        .contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ASCII | ascii/grid.asc | ncols 6 | ncols 3000000 | cut short
          ASCII | ascii/grid.asc | nrows 4 | nrows 2e9 | limit of 4000000
          PDS3 | pds3/polar.lbl | LINES = 4 | LINES = 3000000 | cut short
          PDS3 | pds3/polar.lbl | LINE_SAMPLES = 6 | LINE_SAMPLES = 99999999999 | limit of 4000000
          PDS3 | pds3/global.lbl | BANDS = 2 | BANDS = 4000000000 | limit of 1000
          ISIS | isis/tiled.lbl | Lines = 4 | Lines = 3000000 | cut short
          ISIS | isis/tiled.lbl | Bands = 2 | Bands = 2000 | limit of 1000
          PDS4 | pds4/polar.xml | <elements>4 | <elements>3000000 | cut short
          """)
  void aSmallFileThatClaimsAHugeGridIsRefused(
      Parser parser, String name, String usual, String claim, String cause) throws IOException {
    assertRefused(parser, sample(name).replace(usual, claim), cause);
  }

  @ParameterizedTest
  @CsvSource({"1,2000000000,limit of 4000000", "1,3000000,cut short", "8,3000000,limit of 128 MB"})
  void soIsSuchATiff(int compression, int side, String cause) throws IOException {
    int[] tags = {256, side, 257, side, 258, 32, 259, compression, 273, 8, 279, 4, 339, 3};
    ByteBuffer tiff =
        ByteBuffer.allocate(100).putInt(0x4d4d002a).putInt(8).putShort((short) (tags.length / 2));
    for (int i = 0; i < tags.length; i += 2) {
      tiff.putShort((short) tags[i]).putShort((short) 4).putInt(1).putInt(tags[i + 1]);
    }
    assertThat(Fuzz.outcome(Parser.GEOTIFF, tiff.array(), folder)).contains(cause);
  }

  @Test
  void aDemFarLargerThanTheHeapIsReadInParts() throws IOException {
    try (RandomAccessFile image =
        new RandomAccessFile(folder.resolve("heights.img").toFile(), "rw")) {
      image.seek(12 + 2L * 50_000 * 50_000 - 2);
      image.writeShort(Short.reverseBytes((short) 2000));
    }
    try (Terrain dem =
        Dems.open(
            write(
                "big.lbl",
                sample("pds3/polar.lbl").replaceAll("(LINES|SAMPLES) = \\d", "$1 = 50000")))) {
      assertThat(dem.height(dem.grid().centreOf(49_999, 49_999))).isEqualTo(1000);
      assertThat(dem.overview(100_000, -100_000, 5000)).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "GEOJSON | {\"a\":",
        "MISSION | [",
        "LOG | [",
        "KML | <a>",
        "WKT | GEOMETRYCOLLECTION (",
        "ISIS | 'Object = IsisCube '",
        "PDS4 | <Product_Observational>",
        "CRS | A[",
        "PDS3 | 'PDS_VERSION_ID = 3 OBJECT = A '"
      })
  void deepNestingIsRefused(Parser parser, String opening) throws IOException {
    assertRefused(parser, opening.repeat(20_000), " deep");
  }

  @Test
  void whatIsTooLongIsRefused() throws IOException {
    assertRefused(Parser.GEOJSON, "[" + "[],".repeat(2_000_000), "limit of 1500000 values");
    assertRefused(Parser.KML, "<a>" + "<b/>".repeat(1_100_000), "limit of 1000000 elements");
    assertRefused(
        Parser.TABLE, "lat,lon\n" + "-89,1\n".repeat(200_001), "limit of 200000 positions");
    assertRefused(Parser.TABLE, "x".repeat(5_000_000), "a line is over the limit");
    assertRefused(Parser.WKT, "LINESTRING (" + "1 2,".repeat(600_000), "limit of 500000 positions");
    assertRefused(Parser.MISSION, " ".repeat(33 << 20), "larger than 32 MB");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "UPDATE routes SET geom = x'475000000000759400000000027FFFFFFF' | damaged",
        "UPDATE routes SET geom = x'4750000000007594000000000800000000' | curves",
        "DROP TABLE routes; CREATE VIEW routes AS WITH RECURSIVE n(geom) AS (SELECT NULL UNION ALL"
            + " SELECT geom FROM n) SELECT * FROM n | not a stored table"
      })
  void aGeoPackageIsNotBelievedOrRun(String change, String cause) throws IOException, SQLException {
    Path file =
        Files.write(
            folder.resolve("a.gpkg"),
            RouteFile.content(
                List.of(new Route("a", List.of(new Place(-89, 0), new Place(-89, 1)))),
                Path.of("a.gpkg")));
    try (Connection database = new SQLiteConfig().createConnection("jdbc:sqlite:" + file);
        Statement statement = database.createStatement()) {
      statement.executeUpdate(change);
    }
    assertThat(Fuzz.outcome(Parser.GEOPACKAGE, Files.readAllBytes(file), folder))
        .startsWith("refused")
        .contains(cause);
  }

  @Test
  void anArchiveThatSwellsIsRefused() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("doc.kml"));
      zip.write(new byte[33 << 20]);
    }
    assertThat(Fuzz.outcome(Parser.KML, bytes.toByteArray(), folder)).contains("larger than 32 MB");
  }

  @ParameterizedTest
  @CsvSource({"KML,kml/route.kml,Crête", "PDS4,pds4/polar.xml,Pôle"})
  void xmlLoadsNoOtherFile(Parser parser, String name, String word) throws IOException {
    String entity =
        "?><!DOCTYPE a [<!ENTITY other SYSTEM \"" + write("other.txt", "other").toUri() + "\">]>";
    assertRefused(parser, sample(name).replace("?>", entity).replace(word, "&other;"), "DOCTYPE");
  }

  @ParameterizedTest
  @EnumSource
  void whatOnceBrokeAParserIsNowReadOrRefused(Parser parser) throws IOException {
    assertThat(Fuzz.outcome(parser, new byte[0], folder)).startsWith("refused");
    for (Path finding : parser.inputs("findings")) {
      assertThatCode(() -> Fuzz.outcome(parser, Files.readAllBytes(finding), folder))
          .as("%s", finding)
          .doesNotThrowAnyException();
    }
  }
}
