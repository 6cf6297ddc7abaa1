package org.shadownav.detector.hed;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.shadownav.api.CraterDetector;
import org.shadownav.api.Detections;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Pixel;
import org.shadownav.api.Setting;
import org.shadownav.api.Settings;
import org.shadownav.api.StereoPair;
import org.shadownav.onnx.Network;
import org.shadownav.onnx.NetworkDetector;
import org.shadownav.onnx.NetworkSettings;
import org.shadownav.onnx.OnnxSession;

/** Runs a network on the picture and on the depth, merges the two answers, and thins them. */
@Component
public final class HedDetector implements CraterDetector {
  private static final Setting<String> MODEL =
      Setting.text("model", "Model file", "")
          .advice(
              "An HED model as ONNX. If empty, a small network trained on our synthetic renders is"
                  + " used; it is not the original HED.");

  private static final List<Setting<?>> SETTINGS =
      Stream.<Setting<?>>concat(Stream.of(MODEL), NetworkSettings.HED.stream()).toList();

  /** By the file, and the time at which it was changed. */
  private final Map<List<Object>, Network> networks = new ConcurrentHashMap<>();

  @Override
  public String id() {
    return "hed";
  }

  @Override
  public String label() {
    return "HED network";
  }

  @Override
  public List<Setting<?>> settings() {
    return SETTINGS;
  }

  @Override
  public List<Pixel> detect(StereoPair pair, FloatImage disparity, Settings settings) {
    return examine(pair, disparity, settings).pixels();
  }

  @Override
  public Detections examine(StereoPair pair, FloatImage disparity, Settings settings) {
    String file = settings.get(MODEL);
    try {
      Network network =
          networks.computeIfAbsent(
              List.of(file, new File(file).lastModified()), key -> new Network(load(file)));
      return new NetworkDetector(id(), label(), network, Settings.DEFAULTS, SETTINGS)
          .examine(pair, disparity, settings);
    } catch (IllegalArgumentException e) {
      throw file.isEmpty() ? e : new IllegalArgumentException(file + ": " + e.getMessage(), e);
    }
  }

  private static OnnxSession load(String file) {
    if (file.isEmpty()) {
      return OnnxSession.of(
          Objects.requireNonNull(HedDetector.class.getResourceAsStream("small-hed.onnx")),
          Runtime.getRuntime().availableProcessors());
    }
    if (!new File(file).isFile()) {
      throw new IllegalArgumentException("no such file");
    }
    return OnnxSession.of(Path.of(file));
  }

  @Deactivate
  void close() {
    networks.values().forEach(Network::close);
  }
}
