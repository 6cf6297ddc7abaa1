package org.shadownav.application.camera;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Prior;
import org.shadownav.application.TaskMonitor;
import org.shadownav.base.InputException;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.camera.calibration.StereoCalibration;
import org.shadownav.camera.tracking.FrameList;
import org.shadownav.camera.tracking.Tracker;
import org.shadownav.localization.DriveLog;
import org.shadownav.mission.ErrorModel;
import org.shadownav.mission.Mission;
import org.shadownav.perception.Perception;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.sensing.PerceptionPipeline;

/** Turns a list of recorded pairs into a drive log. */
public record DriveTracking(Path frames, List<Path> cameras) {
  /**
   * Writes the log, and beside it the file of its {@link RecordedPictures}.
   *
   * @param sigma the standard deviation of the start on each axis, in metres
   */
  public Tracker.Track write(
      MapPoint start,
      double sigma,
      Mission mission,
      PluginSet plugins,
      Path out,
      TaskMonitor monitor,
      Consumer<String> warnings) {
    OutputFiles.requireFolder(out.toAbsolutePath().resolveSibling("."));
    Perception perception = PerceptionPipeline.perception(mission, plugins);
    List<FrameList.Entry> entries = FrameList.read(frames, warnings);
    Optional<StereoCalibration> given =
        cameras.isEmpty()
            ? Optional.empty()
            : Optional.of(StereoCalibration.read(cameras, warnings));
    Supplier<StereoCalibration> calibration =
        () ->
            given.orElseThrow(
                () ->
                    new InputException(
                        frames, "it names pictures, so give their calibration with --camera"));
    Tracker.Track track =
        monitor.run(
            "Tracking",
            progress ->
                Tracker.track(
                    entries, calibration, perception, monitor.threads(), progress, warnings));
    Prior prior = new Prior(start, sigma, ErrorModel.believedIn(mission).rover().drift());
    List<Path> inputs = new ArrayList<>(cameras);
    inputs.add(frames);
    entries.forEach(
        entry ->
            entry.pictures().ifPresent(pair -> inputs.addAll(List.of(pair.left(), pair.right()))));
    try (OutputFiles files = new OutputFiles(inputs)) {
      files.add(out, new DriveLog(prior, track.frames(), track.extras()).text());
      files.add(
          RecordedPictures.fileBeside(out),
          RecordedPictures.text(out, cameras, entries, perception.settings()));
      files.commit();
    }
    return track;
  }
}
