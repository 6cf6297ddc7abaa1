package org.shadownav.benchmarks.orbital;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.shadownav.api.Crater;
import org.shadownav.api.FloatImage;
import org.shadownav.api.FoundCrater;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.base.file.TextFile;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.imagery.Picture;
import org.shadownav.imagery.SearchOptions;
import org.shadownav.imagery.SiteImagery;
import org.shadownav.landmarks.imaged.CraterScore;
import org.shadownav.landmarks.imaged.CraterSurvey;
import org.shadownav.landmarks.imaged.SiteImage;
import org.shadownav.terrain.AnalyticDem;
import org.shadownav.terrain.Raster;

/**
 * Scores a finder on marked tiles of 0.5 m a pixel: PNG files, each with a CSV of column, row and
 * diameter. Every tile is turned or mirrored another way, and no light is given.
 */
final class FinderBenchmark {
  private static final double NAC = 0.5;
  private static final double SHADOWCAM = 1.7;

  /** Grey levels of 255, added after the reduction. */
  private static final double NOISE = 6;

  private static final double[] THRESHOLDS = {0.3, 0.4, 0.5, 0.6, 0.7};

  private static final List<Trial> TRIALS =
      List.of(
          new Trial(NAC, 0, 8),
          new Trial(SHADOWCAM, NOISE, 15),
          new Trial(SHADOWCAM, 3 * NOISE, 15));

  private final SearchOptions options;

  /** Metres in a pixel, grey levels of noise, and metres across the smallest crater that counts. */
  private record Trial(double resolution, double noise, double smallest) {}

  /** A tile's pixels, which are square, with its craters in metres from its top left corner. */
  private record Marked(FloatImage pixels, List<Crater> craters) {}

  private record Searched(Marked tile, List<FoundCrater> found) {
    CraterScore score(double threshold, double smallest) {
      return CraterScore.of(
          found.stream()
              .filter(one -> one.confidence() >= threshold)
              .map(FoundCrater::crater)
              .toList(),
          tile.craters(),
          smallest);
    }
  }

  FinderBenchmark(SearchOptions options) {
    this.options = options;
  }

  void run(Main main, Path folder) {
    List<Path> files =
        Stream.ofNullable(folder.toFile().list())
            .flatMap(Stream::of)
            .filter(name -> name.endsWith(".png"))
            .sorted()
            .map(folder::resolve)
            .toList();
    if (files.isEmpty()) {
      throw new InputException(
          folder, "it holds no marked tiles; expected PNG files, each with a CSV");
    }
    List<Marked> tiles =
        IntStream.range(0, files.size()).mapToObj(i -> read(files.get(i), i % 8)).toList();
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    "Pixel",
                    "Noise",
                    "From",
                    "Confidence",
                    "Precision",
                    "Recall",
                    "F1",
                    "Place error",
                    "Diameter error",
                    "Fresh")));
    List<JsonObject> json = new ArrayList<>();
    StringBuilder speeds = new StringBuilder();
    for (Trial trial : TRIALS) {
      double began = cpuSeconds();
      List<Searched> searched =
          tiles.stream()
              .map(tile -> new Searched(tile, search(tile, trial.resolution(), trial.noise())))
              .toList();
      double megapixels =
          tiles.stream()
                  .mapToDouble(
                      tile -> Math.pow(tile.pixels().width() * NAC / trial.resolution(), 2))
                  .sum()
              / 1e6;
      speeds.append(
          Text.format(
              "At %s m: %.2f megapixels for each second of CPU time.\n",
              trial.resolution(), megapixels / (cpuSeconds() - began)));
      for (double threshold : THRESHOLDS) {
        CraterScore score =
            searched.stream()
                .map(one -> one.score(threshold, trial.smallest()))
                .reduce(CraterScore.NONE, CraterScore::plus);
        rows.add(row(trial, threshold, score));
        json.add(
            new JsonObject()
                .put("resolution", trial.resolution())
                .put("noise", trial.noise())
                .put("smallest", trial.smallest())
                .put("confidence", threshold)
                .put("precision", score.precision(), 3)
                .put("recall", score.recall(), 3)
                .put("f1", score.f1(), 3)
                .put("placeError", score.placeError(), 3)
                .put("diameterError", score.diameterError(), 3)
                .put("freshShare", freshShare(score), 3));
      }
    }
    main.print(json, Text.table(rows) + speeds);
  }

  private static List<String> row(Trial trial, double threshold, CraterScore score) {
    return List.of(
        trial.resolution() + " m",
        Text.plain(trial.noise()),
        Text.distance(trial.smallest()),
        Text.plain(threshold),
        Text.format("%.3f", score.precision()),
        Text.format("%.3f", score.recall()),
        Text.format("%.3f", score.f1()),
        Text.percent(score.placeError()),
        Text.percent(score.diameterError()),
        Text.percent(freshShare(score)));
  }

  /**
   * Of the marked craters that were found, those given a tenth of their diameter or more as depth.
   */
  private static double freshShare(CraterScore score) {
    return score.recalled().stream()
        .map(CraterScore.Match::found)
        .mapToInt(crater -> crater.depth().orElse(0) >= 0.1 * crater.diameter() ? 1 : 0)
        .average()
        .orElse(0);
  }

  private static double cpuSeconds() {
    return ProcessHandle.current()
        .info()
        .totalCpuDuration()
        .map(time -> time.toMillis() / 1e3)
        .orElse(Double.NaN);
  }

  /** In one of the eight orientations of a square. */
  private static Marked read(Path file, int orientation) {
    BufferedImage image;
    try {
      image = ImageIO.read(file.toFile());
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
    if (image == null || image.getWidth() != image.getHeight()) {
      throw new InputException(file, "expected a square PNG");
    }
    int side = image.getWidth();
    float[] pixels = new float[side * side];
    for (int i = 0; i < pixels.length; i++) {
      MapPoint to = oriented(i % side + 0.5, Math.floorDiv(i, side) + 0.5, side, orientation);
      pixels[(int) to.y() * side + (int) to.x()] =
          image.getRaster().getSample(i % side, i / side, 0);
    }
    List<Crater> craters = new ArrayList<>();
    TextFile.read(Path.of(file.toString().replaceFirst("png$", "csv")))
        .lines()
        .skip(1)
        .map(line -> Stream.of(line.split(",")).mapToDouble(Double::parseDouble).toArray())
        .forEach(
            cells -> {
              MapPoint to = oriented(cells[0], cells[1], side, orientation);
              craters.add(new Crater(new MapPoint(NAC * to.x(), -NAC * to.y()), NAC * cells[2]));
            });
    return new Marked(new FloatImage(side, side, pixels), craters);
  }

  private static MapPoint oriented(double column, double row, int side, int orientation) {
    double x = (orientation & 1) == 0 ? column : side - column;
    double y = (orientation & 2) == 0 ? row : side - row;
    return (orientation & 4) == 0 ? new MapPoint(x, y) : new MapPoint(y, x);
  }

  /** Each pixel of the reduced tile is the mean of those whose centres it covers. */
  private List<FoundCrater> search(Marked tile, double resolution, double noise) {
    double factor = resolution / NAC;
    int side = (int) (tile.pixels().width() / factor);
    RandomGenerator random = new SplittableRandom(tile.craters().size());
    float[] pixels = new float[side * side];
    for (int i = 0; i < pixels.length; i++) {
      DoubleSummaryStatistics covered = new DoubleSummaryStatistics();
      for (long row = Math.round(Math.floorDiv(i, side) * factor);
          row < Math.round((Math.floorDiv(i, side) + 1) * factor);
          row++) {
        for (long column = Math.round(i % side * factor);
            column < Math.round((i % side + 1) * factor);
            column++) {
          covered.accept(tile.pixels().get((int) column, (int) row));
        }
      }
      pixels[i] =
          (float)
              Math.max(
                  0,
                  Math.min(255, Math.rint(covered.getAverage() + noise * random.nextGaussian())));
    }
    return survey(new Grid(new MapPoint(0, 0), resolution, resolution, side, side), pixels, options)
        .found();
  }

  /** Searches a picture that is in memory, on the south polar plane, without the cache. */
  static CraterSurvey survey(Grid grid, float[] pixels, SearchOptions options) {
    AnalyticDem model = new AnalyticDem(grid, new Raster(grid, pixels)::at);
    try (SiteImagery imagery =
        SiteImagery.open(
            List.of(SiteImage.of("picture")),
            Optional.empty(),
            image -> Picture.of(model, image.location()))) {
      return imagery
          .search(
              new SearchOptions(
                  options.finder(), options.settings(), options.threads(), Optional.empty()),
              Progress.SILENT)
          .survey();
    }
  }
}
