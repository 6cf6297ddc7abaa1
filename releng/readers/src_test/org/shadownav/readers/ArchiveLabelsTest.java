package org.shadownav.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shadownav.api.MapSource;
import org.shadownav.map.gdal.GdalSource;
import org.shadownav.map.pds.IsisSource;
import org.shadownav.map.pds.Pds3Source;
import org.shadownav.raster.source.RasterSource;
import org.shadownav.terrain.Terrain;

/** Labels as the archives publish them, with their faults. */
class ArchiveLabelsTest extends FolderTest {
  private Terrain withGdal(RasterSource format, Path file) throws IOException {
    return Dems.open(Dems.withGdal(format, folder.resolve("cache"), ""), file);
  }

  private static double longitude(Terrain dem) {
    return (dem.projection().toPlace(dem.bounds().centre()).longitude() + 360) % 360;
  }

  @Test
  void theBoundsDecideTheSignOfAPds4Corner() throws IOException {
    grid(40, 40, ground(-3000));
    run(
        "gdal_translate -q -of PDS4 -a_srs '+proj=eqc +R=1737400' -a_ullr 708560 400200 708760"
            + " 400000 in.asc dem.xml");
    Path label = folder.resolve("dem.xml");
    try (Terrain dem = Dems.open(label)) {
      assertThat(longitude(dem)).isCloseTo(23.37, within(0.001));
      assertThat(dem.notes()).isEmpty();
    }
    write("dem.xml", Files.readString(label).replace(">708560", ">-708560"));
    try (Terrain dem = Dems.open(label)) {
      assertThat(longitude(dem)).isCloseTo(23.37, within(0.001));
      assertThat(dem.notes()).singleElement().asString().contains("placed by the bounds");
    }
  }

  @Test
  void bytesAreUnsignedAsGdalReadsThem() throws IOException {
    byte[] image = new byte[36];
    Arrays.fill(image, (byte) 200);
    Files.write(folder.resolve("HEIGHTS.IMG"), image);
    Path label =
        write(
            "dem.lbl",
            sample("pds3/polar.lbl")
                .replace("BITS = 16", "BITS = 8")
                .replace("  MISSING_CONSTANT = 16#7FFF#\n", ""));
    try (Terrain dem = Dems.open(label)) {
      assertThat(dem.height(0, 0))
          .isEqualTo(0.5 * Double.parseDouble(run("gdallocationinfo -valonly dem.lbl 1 1")))
          .isEqualTo(100);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"DEM_JP2.LBL", "DEM.JP2"})
  void theLabelOfAJpeg2000ScalesItsCounts(String given) throws IOException {
    grid(6, 4, (column, row) -> -7148 + column);
    run(
        "gdal_translate -q -of JP2OpenJPEG -ot Int16 -co REVERSIBLE=YES -co QUALITY=100 -a_srs "
            + SOUTH
            + " -a_ullr -15 10 15 -10 in.asc DEM.JP2");
    write(
        "DEM_JP2.LBL",
        sample("pds3/polar.lbl")
            .replace(
                "^IMAGE",
                "OBJECT = COMPRESSED_FILE\n"
                    + "FILE_NAME = \"DEM.JP2\"\n"
                    + "ENCODING_TYPE = \"JP2\"\n"
                    + "END_OBJECT = COMPRESSED_FILE\n"
                    + "OBJECT = UNCOMPRESSED_FILE\n"
                    + "^IMAGE")
            .replace(
                "END_OBJECT = IMAGE\n", "END_OBJECT = IMAGE\nEND_OBJECT = UNCOMPRESSED_FILE\n"));
    assertThat(new Pds3Source().accepts(folder.resolve(given).toString())).isTrue();
    try (Terrain dem = withGdal(new Pds3Source(), folder.resolve(given))) {
      assertThat(dem.height(-12.5, 7.5)).isEqualTo(-3574);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sinu", "eqc"})
  void aWestPositiveCubeLiesWhereTheSameCubeLiesEastPositive(String projection) throws IOException {
    grid(40, 40, ground(-3000));
    run(
        "gdal_translate -q -of ISIS3 -co DATA_LOCATION=EXTERNAL -a_srs '+proj="
            + projection
            + " +lon_0=30 +R=1737400' in.asc dem.lbl; rm -f *.aux.xml");
    Path label =
        write(
            "dem.lbl",
            Files.readString(folder.resolve("dem.lbl"))
                .replace("PositiveEast", "PositiveWest")
                .replaceFirst("(CenterLongitude *=) 30\\S*", "$1 330.0"));
    try (Terrain dem = withGdal(new IsisSource(), label)) {
      assertThat(longitude(dem)).isCloseTo(29.974, within(0.002));
    }
  }

  @Test
  void aDamagedCopyInTheCacheIsConvertedAgain() throws IOException {
    grid(40, 40, ground(-3000));
    run("gdal_translate -q -of HFA -a_srs " + SOUTH + " in.asc dem.hfa");
    MapSource source = Dems.withGdal(new GdalSource(), folder.resolve("cache"), "");
    String whole = Dems.summary(source, folder.resolve("dem.hfa"));
    run(
        "for copy in cache/shadownav/converted/*.tif; do printf damaged | dd of=$copy bs=1"
            + " seek=2000 conv=notrunc; done");
    assertThat(Dems.summary(source, folder.resolve("dem.hfa"))).isEqualTo(whole);
  }

  @Test
  void anEnviImageThatIsCutShortIsRefused() throws IOException {
    grid(40, 40, ground(-3000));
    run("gdal_translate -q -of ENVI -ot Float32 -a_srs " + SOUTH + " in.asc dem.bil");
    Path image = folder.resolve("dem.bil");
    Files.write(image, Arrays.copyOf(Files.readAllBytes(image), 6000));
    assertThatThrownBy(() -> withGdal(new GdalSource(), image))
        .hasMessageContainingAll("cut short", "6400");
  }
}
