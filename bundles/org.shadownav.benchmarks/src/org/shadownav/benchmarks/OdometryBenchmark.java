package org.shadownav.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.shadownav.api.Frame;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.api.StereoPair;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.statistics.Percentiles;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.base.text.Text;
import org.shadownav.camera.calibration.StereoCalibration;
import org.shadownav.camera.tracking.FrameList;
import org.shadownav.camera.tracking.Tracker;
import org.shadownav.cli.Main;
import org.shadownav.cli.ProgressBar;
import org.shadownav.cli.options.SettingOptions;
import org.shadownav.mission.Mission;
import org.shadownav.perception.PairFiles;
import org.shadownav.render.RenderedPair;
import org.shadownav.render.SyntheticGround;
import org.shadownav.report.figure.CameraPictures;
import org.shadownav.report.figure.Png;
import org.shadownav.simulation.sensing.PerceptionPipeline;
import org.shadownav.world.LocalSurface;

/** The drift and the speed of {@code track}, on drives rendered through synthetic ground. */
final class OdometryBenchmark {
  private static final int FRAMES = 21;

  private final Main main;
  private final Mission mission;

  /**
   * One drive's error at its end, as a share of its length; the steps that were guessed; and its
   * seconds.
   */
  private record Result(double drift, int guessed, double seconds) {}

  OdometryBenchmark(Main main, SettingOptions settings) {
    this.main = main;
    mission = settings.applyTo(Mission.defaults(), main.plugins());
  }

  void run(int drives) {
    List<Result> results = new ArrayList<>();
    try (ProgressBar bar = new ProgressBar("Driving")) {
      Path folder = Files.createTempDirectory("shadownav-odometry");
      try {
        for (int drive = 0; drive < drives; drive++) {
          results.add(drive(drive, folder));
          bar.reached((drive + 1.0) / drives);
        }
      } finally {
        Stream.of(Objects.requireNonNull(folder.toFile().listFiles())).forEach(File::delete);
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw InputException.of("a temporary folder", e);
    }
    double median = Percentiles.of(results, Result::drift).median();
    double worst = results.stream().mapToDouble(Result::drift).max().orElse(0);
    int guessed = results.stream().mapToInt(Result::guessed).sum();
    double rate = FRAMES / Percentiles.of(results, Result::seconds).median();
    main.print(
        new JsonObject()
            .put("drives", drives)
            .put("medianDrift", median, 5)
            .put("worstDrift", worst, 5)
            .put("guessedSteps", guessed)
            .put("pairsPerSecond", rate, 2),
        Text.format(
            "%s of %d m: the median drift is %.2f%%, and the worst %.2f%%. %s had to be guessed."
                + " %.1f pairs a second.\n",
            Text.count(drives, "synthetic drive"),
            FRAMES - 1,
            100 * median,
            100 * worst,
            Text.count(guessed, "step"),
            rate));
  }

  private Result drive(int number, Path folder) throws IOException {
    PerceptionPipeline pipeline = PerceptionPipeline.of(mission, main.plugins());
    LocalSurface surface = SyntheticGround.typical(number).surface();
    RandomGenerator random = Seeds.stream(number, "odometry");
    List<FrameList.Entry> entries = new ArrayList<>();
    MapPoint start = new MapPoint(0, -FRAMES + 1.0);
    MapPoint place = start;
    double heading = 0;
    for (int frame = 0; frame < FRAMES; frame++) {
      heading += random.nextGaussian(0, 3);
      place = new Offset(Math.min(1, frame), 0).from(place, heading);
      StereoPair pair = RenderedPair.of(surface, place, heading, pipeline.rig(), frame).pair();
      entries.add(
          new FrameList.Entry(
              "frame " + frame,
              Optional.of(
                  new FrameList.Pictures(
                      Files.write(
                          folder.resolve(frame + "-left.png"),
                          Png.of(CameraPictures.grey(pair.left()))),
                      Files.write(
                          folder.resolve(frame + "-right.png"),
                          Png.of(CameraPictures.grey(pair.right()))))),
              heading,
              Optional.empty(),
              Optional.empty(),
              Optional.empty()));
    }
    Path camera =
        Files.writeString(folder.resolve("camera.json"), PairFiles.text(pipeline.rig().camera()));
    long began = System.nanoTime();
    Tracker.Track track =
        Tracker.track(
            entries,
            () -> StereoCalibration.read(List.of(camera), warning -> {}),
            pipeline.perception(),
            main.threads(),
            Progress.SILENT,
            warning -> {});
    double seconds = (System.nanoTime() - began) / 1e9;
    MapPoint end = start;
    for (Frame frame : track.frames()) {
      end = frame.odometry().from(end, frame.heading());
    }
    return new Result(end.distanceTo(place) / (FRAMES - 1), track.bridged().size(), seconds);
  }
}
