package org.shadownav.landmarks.imaged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shadownav.api.Crater;
import org.shadownav.api.FoundCrater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.gis.Bounds;
import org.shadownav.landmarks.files.CraterFile;

class CraterEditsTest {
  private static final Projection PLANE = Projection.southPolar();

  private static Crater crater(double x, double diameter) {
    return new Crater(new MapPoint(x, 5000), diameter);
  }

  /** Three craters, as a search that misplaces them by so much would find them. */
  private static ImagedMap map(double error, CraterEdits edits) {
    List<FoundCrater> found =
        List.of(
            new FoundCrater(crater(error, 20), 0.9),
            new FoundCrater(crater(100 + error, 10), 0.7),
            new FoundCrater(crater(200 + error, 12), 0.3));
    return new ImagedMap(
        new CraterSurvey(
            PLANE,
            found,
            point -> point.x() < 500 ? 4 : Double.POSITIVE_INFINITY,
            CraterSurvey.ASSUMED_ACCURACY,
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            List.of(),
            grid -> Optional.empty()),
        edits);
  }

  private static List<Long> places(ImagedMap map) {
    return map.catalogue().craters().stream()
        .map(crater -> Math.round(crater.centre().x()))
        .toList();
  }

  @Test
  void editsSurviveStorageAndANewSearch() {
    CraterEdits edits =
        CraterEdits.NONE
            .withThreshold(0.25)
            .delete(crater(0, 20), PLANE)
            .replace(crater(100, 10), crater(130, 14), PLANE)
            .add(crater(300, 8), PLANE);

    CraterEdits read = CraterEdits.read(LocatedJson.parse(edits.json().toLine(), "mission", 1));

    assertThat(read).isEqualTo(edits);
    assertThat(places(map(1, read))).containsExactly(201L, 130L, 300L);
  }

  @Test
  void aHigherThresholdLeavesAMapThatIsLessComplete() {
    MapPoint here = new MapPoint(0, 5000);
    ImagedMap strict = map(0, CraterEdits.NONE.withThreshold(0.8));

    assertThat(places(strict)).containsExactly(0L);
    assertThat(strict.completeness(here, 20))
        .isLessThan(map(0, CraterEdits.NONE).completeness(here, 20));
    assertThat(strict.completeness(here, 3)).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"craters.csv", "craters.geojson"})
  void anExportIsReadBackAsACatalogue(String name, @TempDir Path folder) throws IOException {
    Path file = folder.resolve(name);
    ImagedMap map = map(0, CraterEdits.NONE);
    Files.writeString(file, ImagedCraterFile.textFor(file, map, PLANE));

    assertThat(CraterFile.read(file, PLANE)).hasSize(2).allMatch(map::has);
  }

  @Test
  void countsAreOverTheGroundThatThePicturesShow() {
    SizeFrequency first =
        SizeFrequency.of(map(0, CraterEdits.NONE), new Bounds(-500, 4500, 1500, 5500)).get(0);

    assertThat(first.perSquareKilometre()).isCloseTo(2, within(0.02));
  }
}
