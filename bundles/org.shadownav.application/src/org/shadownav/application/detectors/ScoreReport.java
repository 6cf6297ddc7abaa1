package org.shadownav.application.detectors;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.Settings;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.kit.scoring.SceneScore;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.perception.PerceptionSettings;
import org.shadownav.report.html.HtmlPage;
import org.shadownav.simulation.sensing.PerceptionPipeline;

/** Detectors in the order of their scores, as JSON, a table and a page of overlays. */
public final class ScoreReport {
  public static final String PAGE = "score.html";

  /** Of more scenes than this, the page draws those with the most errors. */
  static final int MOST_FIGURES = 40;

  private final String source;
  private final boolean synthetic;
  private final Mission mission;
  private final List<DetectorResult> results;
  private final List<SceneFigure> figures;

  ScoreReport(
      String source,
      boolean synthetic,
      Mission mission,
      List<DetectorResult> results,
      List<SceneFigure> figures) {
    this.source = source;
    this.synthetic = synthetic;
    this.mission = mission;
    this.results = results;
    this.figures = figures;
  }

  /** The best first, and those that failed last. */
  public List<DetectorResult> results() {
    return results;
  }

  /** Why each detector that failed did so. */
  public List<String> faults() {
    return results.stream().flatMap(result -> result.fault().stream()).toList();
  }

  private List<DetectorResult> scored() {
    return results.stream().filter(result -> result.fault().isEmpty()).toList();
  }

  private List<SceneScore> scenes() {
    return results.get(0).scenes();
  }

  /** What {@code score --json} prints. */
  public List<JsonObject> toJson() {
    return scored().stream().map(DetectorResult::toJson).toList();
  }

  /** A sentence on what was scored, and how. */
  public String conditions() {
    Settings perception = mission.get(PerceptionPipeline.PERCEPTION);
    return Text.format(
        "%s of %s, %d with a crater; matched by %s, %s.",
        Text.count(scenes().size(), synthetic ? "synthetic scene" : "scene"),
        source,
        scenes().stream().filter(SceneScore::hasCrater).count(),
        mission.get(SettingGroup.EVALUATION).get(EvaluationSettings.STEREO),
        perception.get(PerceptionSettings.FIT_BOWLS)
            ? "with craters fitted from "
                + Text.plain(perception.get(PerceptionSettings.SMALLEST))
                + " m"
            : "with no craters fitted");
  }

  /** A header, and a row for each detector that worked. */
  public List<List<String>> table() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of("Detector", "Arc", "Precision", "F1", "Points with no crater", "Time for a pair"));
    boolean anyEmpty = !scenes().stream().allMatch(SceneScore::hasCrater);
    for (DetectorResult result : scored()) {
      rows.add(
          List.of(
              result.detector(),
              share(result.arc()),
              share(result.precision()),
              share(result.f1()),
              anyEmpty ? String.valueOf(result.pointsWithoutCraters()) : "-",
              Text.format("%.2f s", result.seconds())));
    }
    return rows;
  }

  private static String share(double value) {
    return Double.isNaN(value) ? "-" : Text.format("%.2f", value);
  }

  /** A header, and a row for each scene. */
  List<List<String>> sceneTable() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("Scene"), detectors().stream()).toList());
    for (int i = 0; i < scenes().size(); i++) {
      List<String> row = new ArrayList<>(List.of(scenes().get(i).scene()));
      for (DetectorResult result : scored()) {
        SceneScore score = result.scenes().get(i);
        row.add(
            score.hasCrater()
                ? share(score.arc()) + ", " + share(score.precision())
                : Text.count(score.falsePoints(), "false point"));
      }
      rows.add(row);
    }
    return rows;
  }

  private List<String> detectors() {
    return scored().stream().map(DetectorResult::detector).toList();
  }

  List<SceneFigure.View> views() {
    return IntStream.range(0, figures.size())
        .mapToObj(i -> figures.get(i).view(i, detectors()))
        .toList();
  }

  /** Empty if every scene is drawn. */
  String selection() {
    return figures.size() < scenes().size()
        ? "The " + figures.size() + " scenes with the most errors are drawn."
        : "";
  }

  /**
   * Writes {@value #PAGE} and score.json into a folder, and gives the page. A path that ends in
   * .html gets the page alone.
   */
  public Path write(Path out) {
    Path page = isPage(out) ? out : out.resolve(PAGE);
    try (OutputFiles files = new OutputFiles(List.of())) {
      files.add(page, HtmlPage.of("Detector scores", "score", this));
      if (!isPage(out)) {
        files.add(out.resolve("score.json"), JsonObject.document(toJson()));
      }
      files.commit();
    }
    return page;
  }

  /** Fails now, before the scoring, if {@link #write} could not make its folder. */
  public static void requireWritable(Path out) {
    OutputFiles.requireFolder(isPage(out) ? out.toAbsolutePath().resolveSibling("") : out);
  }

  private static boolean isPage(Path out) {
    return out.toString().matches("(?is).*\\.html?") && !Files.isDirectory(out);
  }
}
