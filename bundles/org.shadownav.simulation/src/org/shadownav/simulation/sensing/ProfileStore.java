package org.shadownav.simulation.sensing;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.Settings;
import org.shadownav.base.InputException;
import org.shadownav.base.Product;
import org.shadownav.base.Progress;
import org.shadownav.base.file.CachedText;
import org.shadownav.base.file.Digest;
import org.shadownav.base.file.ProductBuild;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.gis.Companions;
import org.shadownav.mission.Mission;
import org.shadownav.mission.RoverPreset;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.RigSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.perception.Perception;
import org.shadownav.plugins.PluginSet;

/** Finds a vision's profile: one that we ship, one in the user's cache, or else a new one. */
public final class ProfileStore {
  /** The default detector, and the one that missions of the first release name. */
  private static final List<ShippedProfile> SHIPPED =
      List.of(
          new ShippedProfile(RoverPreset.ENDURANCE, "contour"),
          new ShippedProfile(RoverPreset.VIPER, "contour"),
          new ShippedProfile(RoverPreset.ENDURANCE, "hybrid"),
          new ShippedProfile(RoverPreset.VIPER, "hybrid"));

  private ProfileStore() {}

  /** All that a profile depends on but the plug-ins' content, as one line. */
  public static String subject(Mission mission, Perception perception) {
    Map<String, Object> rig = new LinkedHashMap<>(mission.get(SettingGroup.RIG).asMap());
    rig.keySet().removeAll(List.of(RigSettings.NEAR.key(), RigSettings.FAR.key()));
    return Stream.of(
            "rig",
            rig,
            "perception",
            perception.settings(),
            perception.detector().revision().name(),
            perception.detector().group(),
            perception.detectorSettings(),
            perception.stereo().revision().name(),
            perception.stereo().group(),
            perception.stereoSettings())
        .map(Object::toString)
        .collect(Collectors.joining(" "));
  }

  public static DetectionProfile find(
      Mission mission, PerceptionPipeline pipeline, Progress progress) {
    return shipped(mission, pipeline)
        .orElseGet(() -> cached(subject(mission, pipeline.perception()), pipeline, progress));
  }

  /** Empty unless the product comes with this pipeline's profile. */
  public static Optional<DetectionProfile> shipped(Mission mission, PerceptionPipeline pipeline) {
    String subject = subject(mission, pipeline.perception());
    return SHIPPED.stream()
        .map(ShippedProfile::read)
        .filter(json -> json.get("subject").text().equals(subject))
        .findFirst()
        .map(DetectionProfile::of);
  }

  /** The names of the shipped profiles that this build would not measure as they stand. */
  public static List<String> stale(PluginSet plugins) {
    return SHIPPED.stream()
        .filter(shipped -> !shipped.isCurrent(plugins))
        .map(ShippedProfile::name)
        .toList();
  }

  private record ShippedProfile(RoverPreset preset, String detector) {
    /**
     * The share by which the sample may differ, since OpenCV rounds differently on other
     * processors.
     */
    private static final double TOLERANCE = 0.02;

    String name() {
      return "profiles/" + preset.name().toLowerCase(Locale.ROOT) + "-" + detector + ".json";
    }

    boolean isCurrent(PluginSet plugins) {
      Mission mission =
          preset
              .applyTo(Mission.defaults())
              .with(SettingGroup.EVALUATION, EvaluationSettings.DETECTOR.key(), detector);
      PerceptionPipeline pipeline = PerceptionPipeline.of(mission, plugins);
      LocatedJson stored = read();
      double[] then = DetectionProfile.of(stored).sample();
      double[] now = DetectorProfiler.sample(pipeline);
      return stored.get("subject").text().equals(subject(mission, pipeline.perception()))
          && IntStream.range(0, now.length)
              .allMatch(i -> Math.abs(now[i] - then[i]) <= TOLERANCE * Math.abs(then[i]));
    }

    LocatedJson read() {
      String name = name();
      try (InputStream in = Objects.requireNonNull(ProfileStore.class.getResourceAsStream(name))) {
        return LocatedJson.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), name, 1);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private static DetectionProfile cached(
      String subject, PerceptionPipeline pipeline, Progress progress) {
    Path file = folder().resolve(key(subject, pipeline.perception()) + ".txt");
    CachedText cache = new CachedText(file);
    String text =
        cache
            .read()
            .orElseGet(
                () -> {
                  String measured = DetectorProfiler.measure(pipeline, progress).text(subject);
                  try {
                    cache.keep(measured);
                  } catch (InputException e) {
                    System.err.println(
                        "shadownav: warning: the detector will be measured again next time: "
                            + e.getMessage());
                  }
                  return measured;
                });
    // As it is stored, so that the first use and the later ones give the same result.
    return DetectionProfile.of(LocatedJson.parse(text, file, 1));
  }

  /** With the content of the plug-ins, and of any file that one of their settings names. */
  private static String key(String subject, Perception perception) {
    String files =
        filesNamedIn(List.of(perception.detectorSettings(), perception.stereoSettings())).stream()
            .map(Digest::of)
            .collect(Collectors.joining());
    return Digest.ofText(
        ProductBuild.FINGERPRINT
            + subject
            + perception.detector().revision().fingerprint()
            + perception.stereo().revision().fingerprint()
            + files);
  }

  /** Where measured profiles are kept. */
  public static Path folder() {
    return Product.userFolder("XDG_CACHE_HOME", ".cache").resolve("profiles");
  }

  /** The files that some settings name, such as a model. */
  public static List<Path> filesNamedIn(Collection<Settings> groups) {
    return groups.stream()
        .flatMap(settings -> settings.asMap().values().stream())
        .filter(value -> value instanceof String name && new File(name).isFile())
        .map(name -> Path.of(name.toString()))
        .flatMap(file -> Stream.concat(Stream.of(file), Companions.of(file).stream()))
        .distinct()
        .toList();
  }
}
