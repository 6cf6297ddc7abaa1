package org.shadownav.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.shadownav.api.CraterDetector;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Pixel;
import org.shadownav.api.Setting;
import org.shadownav.api.Settings;
import org.shadownav.api.StereoCamera;
import org.shadownav.api.StereoPair;
import org.shadownav.base.file.Digest;

/** An ONNX file as a detector of its own, named after the file. The built-in HED code runs it. */
record ModelDetector(String id, String label, Path model, InstalledPlugin<CraterDetector> runner)
    implements CraterDetector {
  private static final String SUFFIX = ".onnx";
  private static final String MODEL = "model";
  private static final int PROBE = 64;

  static boolean isModel(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(SUFFIX);
  }

  /** Tries the model on a blank picture, so that an unsuitable one is refused at once. */
  static LoadedBundle load(Path file, Path copy, PluginSet builtIn, Duration timeout)
      throws IOException {
    String name = String.valueOf(file.getFileName());
    String id =
        name.substring(0, name.length() - SUFFIX.length())
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-");
    InstalledPlugin<CraterDetector> runner = builtIn.detector("hed");
    String fingerprint = Digest.ofText(Digest.of(copy) + runner.revision().fingerprint());
    PluginRevision revision =
        new PluginRevision(name, runner.revision().version(), () -> fingerprint, timeout);
    ModelDetector detector = new ModelDetector(id, "ONNX model " + name, copy, runner);
    FloatImage blank = new FloatImage(PROBE, PROBE, new float[PROBE * PROBE]);
    try {
      return PluginThreads.call(
          timeout,
          revision.hung(),
          () -> {
            detector.detect(
                new StereoPair(blank, blank, new StereoCamera(PROBE, 0, 0, 1, 1, 0)),
                blank,
                Settings.DEFAULTS);
            return new LoadedBundle(
                revision,
                Optional.empty(),
                List.of(new InstalledPlugin<>(PluginKind.DETECTOR.id(), detector, revision)),
                copy.toFile()::delete);
          });
    } catch (PluginThreads.Failure e) {
      Files.delete(copy);
      throw new IOException(BundleDiagnosis.oneLine(e.getMessage()).replace(copy + ": ", ""), e);
    }
  }

  @Override
  public List<Setting<?>> settings() {
    return runner.settings().stream().filter(setting -> !setting.key().equals(MODEL)).toList();
  }

  @Override
  public List<Pixel> detect(StereoPair pair, FloatImage disparity, Settings settings) {
    Map<String, Object> values = new HashMap<>(settings.asMap());
    values.put(MODEL, model.toString());
    return runner.plugin().detect(pair, disparity, Settings.of(runner.settings(), values));
  }
}
