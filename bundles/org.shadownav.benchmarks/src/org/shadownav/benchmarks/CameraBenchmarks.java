package org.shadownav.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.shadownav.api.FloatImage;
import org.shadownav.api.StereoPair;
import org.shadownav.base.InputException;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.statistics.Percentiles;
import org.shadownav.base.text.Text;
import org.shadownav.benchmarks.paper.DetectionReport;
import org.shadownav.benchmarks.paper.DetectionStudy;
import org.shadownav.cli.Main;
import org.shadownav.cli.ProgressBar;
import org.shadownav.cli.Terminal;
import org.shadownav.cli.options.SettingOptions;
import org.shadownav.mission.Demo;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.RigSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.PluginSet;
import org.shadownav.render.SyntheticGround;
import org.shadownav.simulation.sensing.PerceptionPipeline;

/** The benchmarks of rendering, detection and sensing. All their scenes are synthetic. */
final class CameraBenchmarks {
  private static final int TIMED = 21;
  private static final int WARM = 10;
  private static final int FRAMES = 2000;

  private final Main main;
  private final PluginSet plugins;
  private final Mission mission;

  CameraBenchmarks(Main main, SettingOptions settings) {
    this.main = main;
    plugins = main.plugins();
    mission = main.seeded(settings.applyTo(Demo.craterField(), plugins));
  }

  void detection(double step, Path out) {
    if (!(step >= 0.1 && step <= 15)) {
      throw new InputException("--step is " + step + "; expected 0.1 to 15 m");
    }
    OutputFiles.requireFolder(out);
    DetectionReport report;
    try (ProgressBar bar = new ProgressBar("Detecting");
        OutputFiles files = new OutputFiles(List.of())) {
      report = new DetectionReport(DetectionStudy.run(mission, plugins, step, bar));
      report.addTo(files, out);
      files.commit();
    }
    List<Double> shown = report.ranges().stream().filter(range -> range % 5 == 0).toList();
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                Stream.concat(
                        Stream.of("Front arc, edge score"), shown.stream().map(Text::distance))
                    .toList()));
    List<JsonObject> json = new ArrayList<>();
    for (String method : report.methods()) {
      rows.add(
          Stream.concat(
                  Stream.of(method),
                  shown.stream()
                      .map(
                          range ->
                              Text.format(
                                  "%s, %.2f",
                                  Text.percent(
                                      report.mean(method, range, DetectionStudy.Result::arc)),
                                  report.mean(method, range, DetectionStudy.Result::score))))
              .toList());
      report
          .ranges()
          .forEach(
              range ->
                  json.add(
                      new JsonObject()
                          .put("method", method)
                          .put("range", range)
                          .put("arc", report.mean(method, range, DetectionStudy.Result::arc), 3)
                          .put(
                              "score",
                              report.mean(method, range, DetectionStudy.Result::score),
                              3)));
    }
    main.print(json, Terminal.table(rows) + "\nPlots: " + out.resolve("detection.html") + "\n");
  }

  /**
   * The median seconds, on scenes that differ, to render (0), to match (1) and for the rest (2).
   */
  IntToDoubleFunction cameraTimes() {
    PerceptionPipeline pipeline = PerceptionPipeline.of(mission, plugins);
    List<double[]> times = new ArrayList<>();
    for (int scene = 0; scene < WARM + TIMED; scene++) {
      long began = System.nanoTime();
      StereoPair pair = SyntheticGround.typical(scene).render(pipeline.rig(), scene).pair();
      long rendered = System.nanoTime();
      FloatImage disparity = pipeline.perception().match(pair);
      long matched = System.nanoTime();
      pipeline.perception().detect(pair, disparity);
      times.add(new double[] {rendered - began, matched - rendered, System.nanoTime() - matched});
    }
    return part ->
        Percentiles.of(times.subList(WARM, times.size()), time -> time[part] / 1e9).median();
  }

  void camera() {
    IntToDoubleFunction median = cameraTimes();
    main.print(
        new JsonObject()
            .put("renderSeconds", median.applyAsDouble(0), 3)
            .put("stereoSeconds", median.applyAsDouble(1), 3)
            .put("chainSeconds", median.applyAsDouble(1) + median.applyAsDouble(2), 3),
        Text.format(
            "A pair renders in %.3f s. Stereo takes %.3f s, and the whole chain %.3f s.\n",
            median.applyAsDouble(0),
            median.applyAsDouble(1),
            median.applyAsDouble(1) + median.applyAsDouble(2)));
  }

  /** The process's memory apart from Java's heap, on small pictures so that it ends soon. */
  void memory() {
    PerceptionPipeline pipeline =
        PerceptionPipeline.of(
            mission
                .with(SettingGroup.RIG, RigSettings.COLUMNS.key(), 384)
                .with(SettingGroup.RIG, RigSettings.ROWS.key(), 288),
            plugins);
    StereoPair pair = SyntheticGround.typical(1).render(pipeline.rig(), 1).pair();
    List<Double> megabytes = new ArrayList<>();
    for (int frame = 1; frame <= FRAMES; frame++) {
      pipeline.perception().detect(pair);
      if (frame % (FRAMES / 5) == 0) {
        megabytes.add(Math.rint(BenchmarkCommand.megabytes("VmRSS:")));
      }
    }
    main.print(
        new JsonObject().put("frames", FRAMES).put("residentMegabytes", megabytes),
        "Resident memory after each " + FRAMES / 5 + " frames, in MB: " + megabytes + "\n");
  }
}
