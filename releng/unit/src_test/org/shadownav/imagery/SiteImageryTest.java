package org.shadownav.imagery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shadownav.api.Crater;
import org.shadownav.api.CraterFinder;
import org.shadownav.api.FinderAccuracy;
import org.shadownav.api.FloatImage;
import org.shadownav.api.FoundCrater;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.OrbitalImage;
import org.shadownav.api.Settings;
import org.shadownav.api.Window;
import org.shadownav.base.Progress;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.finder.network.NetworkFinder;
import org.shadownav.imagery.shading.Shading;
import org.shadownav.landmarks.extraction.DemCraterSearch;
import org.shadownav.landmarks.imaged.CraterEdits;
import org.shadownav.landmarks.imaged.CraterScore;
import org.shadownav.landmarks.imaged.ImagedMap;
import org.shadownav.landmarks.imaged.SiteImage;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginRevision;
import org.shadownav.plugins.PluginSet;
import org.shadownav.render.OrbitalRenderer;
import org.shadownav.render.OrbitalScene;
import org.shadownav.terrain.AnalyticDem;
import org.shadownav.terrain.Raster;
import org.shadownav.terrain.Terrain;
import org.shadownav.world.LocalSurface;
import org.shadownav.world.SurfaceFeature;

class SiteImageryTest {
  private static final int SIDE = 256;
  private static final Grid GRID = new Grid(new MapPoint(0, 0), 1, 1, SIDE, SIDE);
  private static final OrbitalScene SCENE =
      OrbitalScene.of(77, SIDE, new OrbitalRenderer(130, 20, 0));
  private static final NetworkFinder NETWORK = new NetworkFinder();

  private final AtomicInteger calls = new AtomicInteger();

  private record Counted(AtomicInteger calls) implements CraterFinder {
    @Override
    public String id() {
      return "counted";
    }

    @Override
    public String label() {
      return "Counted";
    }

    @Override
    public Optional<FinderAccuracy> accuracy() {
      return NETWORK.accuracy();
    }

    @Override
    public List<FoundCrater> find(OrbitalImage image, Settings settings) {
      calls.incrementAndGet();
      return NETWORK.find(image, settings);
    }
  }

  private SearchOptions options(Optional<Path> cache) {
    return new SearchOptions(
        new InstalledPlugin<>(
            "finder",
            new Counted(calls),
            new PluginRevision("test", "1", () -> "1", Duration.ofMinutes(1))),
        Settings.DEFAULTS,
        1,
        cache);
  }

  private static double scene(double x, double y) {
    return SCENE.brightness().get((int) Math.floor(x), (int) Math.floor(-y));
  }

  private static Picture picture(Grid grid, DoubleBinaryOperator brightness) {
    return Picture.of(new AnalyticDem(grid, brightness), "picture");
  }

  private SiteImagery.Result search(
      Optional<Terrain> terrain, Optional<Path> cache, Picture... pictures) {
    Iterator<Picture> next = List.of(pictures).iterator();
    try (SiteImagery imagery =
        SiteImagery.open(
            Collections.nCopies(pictures.length, SiteImage.of("picture")),
            terrain,
            image -> next.next())) {
      return imagery.search(options(cache), Progress.SILENT);
    }
  }

  private ImagedMap map(Picture... pictures) {
    return new ImagedMap(
        search(Optional.empty(), Optional.empty(), pictures).survey(), CraterEdits.NONE);
  }

  private static double noise(double x, double y) {
    return new SplittableRandom(Seeds.of((long) x, (long) y)).nextGaussian();
  }

  @Test
  void worksOutTheLightAndTakesASecondSearchFromTheCache(@TempDir Path cache) {
    SiteImagery.Result first =
        search(Optional.empty(), Optional.of(cache), picture(GRID, SiteImageryTest::scene));
    int searched = calls.get();
    SiteImagery.Result second =
        search(Optional.empty(), Optional.of(cache), picture(GRID, SiteImageryTest::scene));

    assertThat(first.pictures().get(0).azimuth()).isCloseTo(130, within(8.0));
    assertThat(second.survey().found()).hasSizeGreaterThan(50).isEqualTo(first.survey().found());
    assertThat(calls).hasValue(searched);
    search(Optional.empty(), Optional.of(cache), picture(GRID, (x, y) -> scene(-y, -x)));
    assertThat(calls).hasValueGreaterThan(searched);
  }

  @Test
  void shadowAndBlanksAreBlindAndYieldNoCraters() {
    ImagedMap map =
        map(
            picture(
                GRID,
                (x, y) -> x < 80 ? 0.02 + 0.01 * noise(x, y) : x > 200 ? Double.NaN : scene(x, y)));

    long unmasked =
        map(picture(GRID, SiteImageryTest::scene)).catalogue().craters().stream()
            .filter(crater -> crater.centre().x() > 85 && crater.centre().x() < 195)
            .count();
    assertThat(map.catalogue().craters())
        .hasSizeGreaterThan((int) (0.7 * unmasked))
        .allMatch(crater -> crater.centre().x() > 72 && crater.centre().x() < 200);
    assertThat(map.smallestVisible(new MapPoint(140, -128))).isBetween(6.0, 12.0);
    assertThat(DoubleStream.of(-5, 30, 230))
        .allMatch(x -> Double.isInfinite(map.smallestVisible(new MapPoint(x, -128))));
  }

  @Test
  void noiseRaisesTheSmallestVisibleCrater() {
    MapPoint middle = new MapPoint(128, -128);

    assertThat(
            map(picture(GRID, (x, y) -> scene(x, y) + 0.3 * noise(x, y))).smallestVisible(middle))
        .isFinite()
        .isGreaterThan(1.2 * map(picture(GRID, SiteImageryTest::scene)).smallestVisible(middle));
  }

  @Test
  void theBorderBetweenTilesLosesAndDoublesNoCrater() {
    // The two tiles meet at x = 640, in the middle of the third copy of the scene.
    ImagedMap map =
        map(
            picture(
                new Grid(new MapPoint(0, 0), 1, 1, 5 * SIDE, 128), (x, y) -> scene(x % SIDE, y)));
    IntFunction<List<Crater>> copy =
        number ->
            map.catalogue().craters().stream()
                .map(
                    crater ->
                        new Crater(crater.centre().plus(-number * SIDE, 0), crater.diameter()))
                .filter(crater -> crater.centre().x() > 0 && crater.centre().x() < SIDE)
                .toList();

    assertThat(CraterScore.of(copy.apply(2), copy.apply(1), 8).f1()).isGreaterThan(0.9);
    assertThat(map.catalogue().craters())
        .allMatch(
            crater ->
                map.catalogue().craters().stream()
                        .filter(other -> DemCraterSearch.areOne(crater, other))
                        .count()
                    == 1);
  }

  @Test
  void overlappingPicturesAreMergedAndMeasureTheirOffset() {
    ImagedMap alone = map(picture(GRID, SiteImageryTest::scene));
    ImagedMap both =
        map(
            picture(GRID, SiteImageryTest::scene),
            picture(
                new Grid(new MapPoint(12, -5), 1, 1, SIDE, SIDE),
                (x, y) -> scene(x - 12, y + 5) + 0.03 * noise(x, y)));

    assertThat(both.survey().overlapOffset().orElseThrow()).isCloseTo(13, within(0.5));
    assertThat(both.craters().size())
        .isBetween(alone.craters().size(), alone.craters().size() * 5 / 4);
  }

  @Test
  void reliefIsGivenTheLightAndTheStretchOfEachPartOfAMosaic() {
    Grid wide = new Grid(GRID.topLeft(), 1, 1, 2 * SIDE, SIDE);
    Picture mosaic =
        picture(wide, (x, y) -> x < SIDE ? scene(x, y) : 0.04 * scene(2 * SIDE - x, -SIDE - y));
    try (SiteImagery imagery =
        SiteImagery.open(List.of(SiteImage.of("picture")), Optional.empty(), any -> mosaic)) {
      LitPicture lit = imagery.lit(options(Optional.empty())).get(0);
      MapPoint dim = new MapPoint(1.5 * SIDE, -0.5 * SIDE);
      assertThat(Shading.apart(lit.lightAzimuth(dim), lit.lightAzimuth(dim.plus(-SIDE, 0))))
          .isGreaterThan(180 - Shading.SAME_LIGHT);
      assertThat(lit.read(new Grid(dim, 20, 20, 1, 1)).get(0, 0)).isBetween(0.1f, 0.2f);
    }
  }

  @Test
  void measuresAShiftAgainstTheShadedDem() {
    List<SurfaceFeature> pits =
        SCENE.craters().stream()
            .filter(crater -> crater.diameter() > 8)
            .<SurfaceFeature>map(
                crater ->
                    new SurfaceFeature.Pit(
                        crater.centre(), crater.diameter(), 0.1 * crater.diameter()))
            .toList();
    LocalSurface ground = new LocalSurface((x, y) -> 0, pits);
    Raster rendered = new Raster(GRID, new OrbitalRenderer(40, 30, 0).render(ground, GRID));
    Terrain dem =
        new Terrain(
            new AnalyticDem(
                new Grid(new MapPoint(-128, 128), 4, 4, 128, 128),
                (x, y) -> ground.soil(new MapPoint(x - 14, y + 22))),
            "dem");

    MapPoint shift =
        search(Optional.of(dem), Optional.empty(), picture(GRID, rendered::at))
            .pictures()
            .get(0)
            .aligned()
            .shift();

    assertThat(shift.distanceTo(new MapPoint(14, -22))).isLessThan(2);
  }

  @Test
  void refusesADemAPictureOffTheSiteAndOneWithNothingLit() {
    Terrain far =
        new Terrain(
            new AnalyticDem(new Grid(new MapPoint(9000, 0), 5, 5, 10, 10), (x, y) -> 0), "far.tif");

    assertThatThrownBy(() -> picture(GRID, (x, y) -> 900 + 0.1 * x + 5 * Math.sin(y / 30)))
        .hasMessageContaining("this is a DEM");
    assertThatThrownBy(
            () -> search(Optional.of(far), Optional.empty(), picture(GRID, SiteImageryTest::scene)))
        .hasMessageContaining("lies off the site");
    assertThatThrownBy(() -> map(picture(GRID, SiteImageryTest::noise)))
        .hasMessageContaining("nothing in it is lit");
    assertThatThrownBy(() -> map(picture(GRID, (x, y) -> 0)))
        .hasMessageContaining("nothing in it is lit");
  }

  @Test
  void findsTheCratersThatPeopleMarkedInARealTile() throws IOException {
    Path tile =
        Path.of(System.getProperty("shadownav.root"))
            .resolveSibling("shared/data/orbital/nac/M134022629.png");
    assumeTrue(Files.exists(tile), "the data folder is not beside the checkout");
    List<Crater> marked =
        Files.readAllLines(tile.resolveSibling("M134022629.csv")).stream()
            .skip(1)
            .map(line -> Stream.of(line.split(",")).mapToDouble(Double::parseDouble).toArray())
            .map(cells -> new Crater(new MapPoint(cells[0] / 2, -cells[1] / 2), cells[2] / 2))
            .toList();

    ImagedMap map =
        map(
            Picture.open(
                tile.toString(),
                OptionalDouble.of(0.5),
                new PluginSet(List.of()),
                plugin -> Settings.DEFAULTS));

    assertThat(CraterScore.of(map.catalogue().craters(), marked, 8).f1()).isGreaterThan(0.78);
    assertThat(
            map.catalogue().craters().stream()
                .mapToInt(crater -> crater.depth().orElseThrow() > 0.1 * crater.diameter() ? 1 : 0)
                .average()
                .orElseThrow())
        .as("the share of fresh craters, which Mahanti et al. 2018 count as 12 to 30%%")
        .isBetween(0.12, 0.3);
  }

  @Test
  void theEdgeOfAShadowIsNoCrater() {
    DoubleBinaryOperator shaded =
        (x, y) -> Math.hypot((x - 128) / 14, (y + 128) / 45) < 1 ? 0.02 : 1 + 0.01 * noise(x, y);
    FloatImage edge = picture(GRID, shaded).read(new Window(0, 0, SIDE, SIDE, 1));
    FloatImage bowl =
        picture(
                GRID,
                (x, y) ->
                    shaded.applyAsDouble(x, y) * (Math.hypot(x - 165, y + 128) < 28 ? 1.5 : 1))
            .read(new Window(0, 0, SIDE, SIDE, 1));

    assertThat(ShadowEdge.explains(edge, 150, 128, 90, 270)).isTrue();
    assertThat(ShadowEdge.explains(bowl, 150, 128, 90, 270)).isFalse();
  }

  @Test
  void aPlainPictureReadsTheSameFromItsTemporaryFile(@TempDir Path folder) throws IOException {
    Map<String, Integer> kinds =
        Map.of(
            "grey.png",
            BufferedImage.TYPE_BYTE_GRAY,
            "deep.png",
            BufferedImage.TYPE_USHORT_GRAY,
            "colour.png",
            BufferedImage.TYPE_4BYTE_ABGR,
            "grey.jpg",
            BufferedImage.TYPE_BYTE_GRAY,
            "colour.jpg",
            BufferedImage.TYPE_3BYTE_BGR,
            "deep.tif",
            BufferedImage.TYPE_USHORT_GRAY);
    for (Map.Entry<String, Integer> kind : kinds.entrySet()) {
      BufferedImage image = new BufferedImage(37, 21, kind.getValue());
      image.setRGB(0, 0, 37, 21, new SplittableRandom(1).ints(37 * 21).toArray(), 0, 37);
      Path file = folder.resolve(kind.getKey());
      ImageIO.write(image, kind.getKey().split("\\.")[1], file.toFile());
      Window window = new Window(1, 2, 17, 9, 2);

      assertThat(PlainImage.open(file, 1, 0).read(window))
          .as(kind.getKey())
          .containsExactly(PlainImage.open(file, 1).read(window));
    }
  }

  @Test
  void tilesThatAreSearchedElsewhereGiveTheSameCratersAndFillTheCache(@TempDir Path cache) {
    Grid grid = new Grid(new MapPoint(0, 0), 1, 1, 5 * SIDE, 96);
    Supplier<Picture> strip = () -> picture(grid, (x, y) -> scene(x % SIDE, y));
    List<String> asked = new ArrayList<>();
    SearchOptions remote =
        options(Optional.of(cache))
            .withRemote(
                (image, tiles, progress, answered) -> {
                  asked.addAll(tiles);
                  List<String> answers =
                      new TileSearch(strip.get(), image, options(Optional.empty())).answer(tiles);
                  for (int i = tiles.size() - 1; i >= 0; i--) {
                    answered.accept(answers.get(i), i);
                  }
                });
    List<FoundCrater> local =
        search(Optional.empty(), Optional.empty(), strip.get()).survey().found();

    try (SiteImagery imagery =
        SiteImagery.open(
            List.of(SiteImage.of("picture")), Optional.empty(), image -> strip.get())) {
      assertThat(imagery.search(remote, Progress.SILENT).survey().found())
          .isNotEmpty()
          .isEqualTo(local);
      assertThat(imagery.search(remote, Progress.SILENT).survey().found()).isEqualTo(local);
    }
    assertThat(asked).hasSize(2);
  }

  @Test
  void anEvenGreyCollarIsNotSurveyed() {
    SiteImagery.Result result =
        search(
            Optional.empty(),
            Optional.empty(),
            picture(GRID, (x, y) -> x < SIDE / 2.0 ? scene(100, -100) : scene(x, y)));
    assertThat(result.pictures().get(0).litArea() / (SIDE * SIDE)).isBetween(0.4, 0.6);
  }
}
