package org.shadownav.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.landmarks.files.CraterFile;
import org.shadownav.localization.DriveLog;
import org.shadownav.mission.files.RouteFile;
import org.shadownav.mission.files.ZoneFile;
import org.shadownav.simulation.drive.Replay;

/** What a reader does not use, or finds twice or damaged, is said. */
class NothingDroppedTest extends FolderTest {
  private static final String HEADER =
      "{\"format\":\"shadownav-drive-log\",\"version\":1,\"odometryDrift\":0.02,\"prior\":{\"x\":0,\"y\":0,\"sigma\":2}}";
  private static final String FRAME =
      "{\"odometry\":[1,0],\"heading\":90,\"edges\":[],\"Tilt\":[0,0]}";

  @Test
  void aCraterThatIsListedTwiceCountsOnceAndOneInsideAnotherStays() throws IOException {
    CraterFile.Imported read =
        CraterFile.read(
            write(
                "c.csv",
                "x,y,diameter_m,depth,age\n"
                    + "100,200,20,,old\n"
                    + "100,200,8,1,old\n"
                    + "100.2,199.9,20.3,2,old\n"
                    + "100,200,8,1,old\n"),
            Dems.LEVEL.footprint(),
            Optional.empty());
    assertThat(read.craters())
        .extracting(crater -> crater.depth().orElse(0))
        .containsExactlyInAnyOrder(1.0, 2.0);
    assertThat(read.understood()).contains("2 repeats", "did not use \"age\"");
  }

  @Test
  void aZonesUnusedColumnIsNamed() throws IOException {
    assertThat(
            ZoneFile.read(write("z.csv", "name,x,y,radius_m,margin\na,100,200,20,5\n"), Dems.LEVEL)
                .notes()
                .get(0))
        .endsWith("did not use \"margin\"");
  }

  @Test
  void aLogsUnusedKeyIsNamedAndAnArrayIsToldFromACutFile() throws IOException {
    assertThat(DriveLog.read(write("a.jsonl", HEADER + "\n" + FRAME)).unusedKeys())
        .containsExactly("Tilt");
    for (String gap : List.of("", "\n")) {
      Path array = write("b.json", "[" + gap + HEADER + "," + gap + FRAME + "]");
      assertThatThrownBy(() -> DriveLog.read(array))
          .hasMessageContainingAll("line 1", "a JSON array", "JSON Lines");
    }
  }

  @Test
  void aKmzThatFailsItsChecksumIsRefused() {
    Path file = data("reported-inputs/bitflip.kmz");
    assertThatThrownBy(() -> RouteFile.read(file, Dems.LEVEL, any -> {}))
        .hasMessageContainingAll("bitflip.kmz", "checksum");
  }

  @Test
  void aShapefilesHoleMayComeBeforeItsOuterRing() throws IOException {
    write(
        "z.csv", "WKT,n\n\"POLYGON((40 40,60 40,60 60,40 40),(0 0,0 100,100 100,100 0,0 0))\",1\n");
    run("ogr2ogr --config SHAPE_REWIND_ON_WRITE NO -a_srs " + SOUTH + " z.shp z.csv");
    assertThat(ZoneFile.read(folder.resolve("z.shp"), Dems.LEVEL).zones())
        .singleElement()
        .satisfies(zone -> assertThat(zone.corners()).hasSize(4));
  }

  @Test
  void aTruthTableIsMatchedToALogByItsTimes() throws IOException {
    DriveLog log =
        DriveLog.read(
            write(
                "a.jsonl",
                HEADER
                    + "\n"
                    + FRAME.replace("\"Tilt\":[0,0]", "\"time\":\"2030-01-01T00:00:15Z\"")));
    Path truth = write("t.csv", "time,x,y\n2030-01-01 00:01:00,40,8\n2030-01-01 00:00:00,0,0\n");
    assertThat(Replay.readTruth(truth, log, Projection.southPolar(), Assertions::fail))
        .containsExactly(new MapPoint(10, 2));
  }

  @Test
  void aDwellWithNoUnitIsSaidToBeHours() throws IOException {
    Path file = write("s.csv", "name,x,y,duration\nA,100,200,45\nB,200,200,\n");
    assertThat(RouteFile.imported(file, Dems.LEVEL).toString()).contains("dwells in hours");
  }

  @Test
  void aColumnThatAnotherOverrulesIsNamed() throws IOException {
    Path file = write("c.csv", "lat,lon,x,y,diameter,radius\n-89.999,10,100,200,40,50\n");
    assertThat(CraterFile.read(file, Dems.LEVEL.footprint(), Optional.empty()).understood())
        .endsWith("did not use \"x\", \"y\", \"radius\"");
  }

  @Test
  void aGeoPackageWithADamagedPageIsRefused() throws IOException {
    write(
        "c.csv",
        "WKT,diameter_m,note\n"
            + "POINT(100 200),20,first\n".repeat(40)
            + "POINT(90 200),20,last\n");
    run("ogr2ogr -lco SPATIAL_INDEX=NO -a_srs " + SOUTH + " c.gpkg c.csv");
    Path file = folder.resolve("c.gpkg");
    byte[] bytes = Files.readAllBytes(file);
    // The fifth byte of an SQLite page of 4096 is its count of rows.
    bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("20last") / 4096 * 4096 + 4]--;
    Files.write(file, bytes);
    assertThatThrownBy(() -> CraterFile.read(file, Dems.LEVEL.footprint(), Optional.empty()))
        .hasMessageContainingAll("c.gpkg", "damaged");
  }
}
