package com.example.netlips;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import java.io.IOException;
import java.io.InputStream;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nu.pattern.OpenCV;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.shadownav.api.CraterDetector;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Pixel;
import org.shadownav.api.Setting;
import org.shadownav.api.Settings;
import org.shadownav.api.StereoPair;

/** A network on the picture alone, at half its width: rims run across, so they lose little. */
@Component
public final class NetLips implements CraterDetector {
  private static final Setting<Double> THRESHOLD =
      Setting.number("threshold", "Threshold", 0.5, 0.01, 1)
          .advice("The chance from which a pixel is an edge.");

  /** What the network's three planes had taken off in training. */
  private static final float[] MEANS = {104.007f, 116.669f, 122.679f};

  /** Its pooling needs sizes that are multiples of this. */
  private static final int MULTIPLE = 16;

  static {
    OpenCV.loadLocally();
  }

  private final OrtSession session;

  /** Loads the network. A session can be run from many threads at once. */
  public NetLips() throws IOException, OrtException {
    try (InputStream model = NetLips.class.getResourceAsStream("edges.onnx");
        OrtSession.SessionOptions options = new OrtSession.SessionOptions()) {
      options.addConfigEntry("session.intra_op.allow_spinning", "0");
      OrtEnvironment.getEnvironment().setTelemetry(false);
      session = OrtEnvironment.getEnvironment().createSession(model.readAllBytes(), options);
    }
  }

  /**
   * Called once this version's last work has ended. The environment is shared, so it stays open.
   */
  @Deactivate
  void close() throws OrtException {
    session.close();
  }

  @Override
  public String id() {
    return "net-lips";
  }

  @Override
  public String label() {
    return "Network at half width";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(THRESHOLD);
  }

  @Override
  public List<Pixel> detect(StereoPair pair, FloatImage disparity, Settings settings) {
    int width = pair.left().width();
    int height = pair.left().height();
    FloatImage small = resized(pair.left(), roundUp(width / 2), roundUp(height), true);
    FloatImage chance = resized(score(small), width, height, false);
    double threshold = settings.get(THRESHOLD);
    return IntStream.range(0, width * height)
        .filter(i -> isRidge(chance, i % width, i / width, threshold))
        .mapToObj(i -> new Pixel(i % width, i / width))
        .toList();
  }

  private static boolean isRidge(FloatImage chance, int column, int row, double threshold) {
    float here = chance.get(column, row);
    return here >= threshold
        && here >= chance.get(column, row - 1)
        && here > chance.get(column, row + 1);
  }

  private static int roundUp(int size) {
    return Math.max(1, (size + MULTIPLE - 1) / MULTIPLE) * MULTIPLE;
  }

  private static FloatImage resized(FloatImage image, int width, int height, boolean stretched) {
    Mat mat = new Mat(image.height(), image.width(), CvType.CV_32F);
    try {
      mat.put(0, 0, image.toArray());
      Imgproc.resize(mat, mat, new Size(width, height));
      if (stretched) {
        Core.normalize(mat, mat, 255, 0, Core.NORM_INF);
      }
      float[] values = new float[width * height];
      mat.get(0, 0, values);
      return new FloatImage(width, height, values);
    } finally {
      mat.release();
    }
  }

  private FloatImage score(FloatImage image) {
    float[] values = image.toArray();
    FloatBuffer planes = FloatBuffer.allocate(MEANS.length * values.length);
    for (float mean : MEANS) {
      for (float value : values) {
        planes.put(value - mean);
      }
    }
    long[] shape = {1, MEANS.length, image.height(), image.width()};
    try (OnnxTensor input =
            OnnxTensor.createTensor(OrtEnvironment.getEnvironment(), planes.flip(), shape);
        OrtSession.Result result =
            session.run(Map.of(session.getInputNames().iterator().next(), input))) {
      ((OnnxTensor) result.get(result.size() - 1)).getFloatBuffer().get(values);
      return new FloatImage(image.width(), image.height(), values);
    } catch (OrtException e) {
      throw new IllegalStateException(e);
    }
  }
}
