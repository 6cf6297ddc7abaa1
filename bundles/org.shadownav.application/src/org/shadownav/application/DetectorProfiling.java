package org.shadownav.application;

import java.nio.file.Path;
import java.util.List;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.mission.Mission;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.sensing.DetectionProfile;
import org.shadownav.simulation.sensing.DetectorProfiler;
import org.shadownav.simulation.sensing.PerceptionPipeline;
import org.shadownav.simulation.sensing.ProfileStore;

/** Measures a mission's detector and rig on rendered scenes, for modelled sensing. */
public final class DetectorProfiling {
  static final String STAGE = "Measuring the detector";

  private DetectorProfiling() {}

  /** The shipped profiles that no longer describe this build. */
  public static List<String> stale(PluginSet plugins) {
    return ProfileStore.stale(plugins);
  }

  /** Measures the profile, and writes it as JSON. */
  public static DetectionProfile write(
      Mission mission, PluginSet plugins, Path out, TaskMonitor monitor) {
    PerceptionPipeline pipeline = PerceptionPipeline.of(mission, plugins);
    DetectionProfile profile =
        monitor.run(STAGE, progress -> DetectorProfiler.measure(pipeline, progress));
    OutputFiles.replace(
        out, profile.text(ProfileStore.subject(mission, pipeline.perception())), List.of());
    return profile;
  }
}
