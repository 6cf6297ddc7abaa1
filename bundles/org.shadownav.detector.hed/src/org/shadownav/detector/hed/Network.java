package org.shadownav.detector.hed;

import ai.onnxruntime.NodeInfo;
import ai.onnxruntime.OnnxJavaType;
import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import ai.onnxruntime.TensorInfo;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * An ONNX model that takes one picture of three planes, and whose last output is a map of edges.
 */
final class Network {
  /** A free size is rounded up to this, for the model's pooling. */
  private static final int MULTIPLE = 16;

  private final String name;
  private final OrtSession session;
  private final String input;
  private final long[] shape;

  /** Loads a model, and refuses an unsuitable one with an IllegalArgumentException. */
  Network(String name, byte[] model) {
    this.name = name;
    try (OrtSession.SessionOptions options = new OrtSession.SessionOptions()) {
      options.addConfigEntry("session.intra_op.allow_spinning", "0");
      session = OrtEnvironment.getEnvironment().createSession(model, options);
      List<NodeInfo> inputs = List.copyOf(session.getInputInfo().values());
      input = inputs.isEmpty() ? "" : inputs.get(0).getName();
      shape =
          inputs.size() == 1
                  && inputs.get(0).getInfo() instanceof TensorInfo tensor
                  && tensor.type == OnnxJavaType.FLOAT
              ? tensor.getShape()
              : new long[0];
      if (shape.length != 4 || shape[1] > 0 && shape[1] != 3) {
        session.close();
        throw new IllegalArgumentException(
            name
                + ": the model takes "
                + (shape.length == 0
                    ? inputs.size() + " input(s), or no floats"
                    : Arrays.toString(shape))
                + "; expected one float input of [1, 3, height, width]");
      }
    } catch (OrtException e) {
      throw new IllegalArgumentException(
          name + ": not an ONNX model that can be loaded: " + e.getMessage(), e);
    } catch (LinkageError e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = Objects.requireNonNull(cause.getCause());
      }
      throw new IllegalArgumentException(
          "ONNX Runtime cannot be loaded on this machine: " + cause.getMessage(), e);
    }
  }

  /** The chance of an edge at each pixel. Each plane has a mean taken off, and is then scaled. */
  float[] edges(float[][] planes, int width, int height, double[] means, double scale) {
    int rows = shape[2] > 0 ? (int) shape[2] : (height + MULTIPLE - 1) / MULTIPLE * MULTIPLE;
    int columns = shape[3] > 0 ? (int) shape[3] : (width + MULTIPLE - 1) / MULTIPLE * MULTIPLE;
    FloatBuffer values = FloatBuffer.allocate(3 * rows * columns);
    for (int plane = 0; plane < 3; plane++) {
      for (float value : resized(planes[plane], width, height, columns, rows)) {
        values.put((float) ((value - means[plane]) * scale));
      }
    }
    try (OnnxTensor tensor =
            OnnxTensor.createTensor(
                OrtEnvironment.getEnvironment(), values.flip(), new long[] {1, 3, rows, columns});
        OrtSession.Result result = session.run(Map.of(input, tensor))) {
      if (result.get(result.size() - 1) instanceof OnnxTensor map
          && map.getInfo().type == OnnxJavaType.FLOAT) {
        long[] size = map.getInfo().getShape();
        int last = size.length - 1;
        if (last >= 1
            && size[last - 1] > 1
            && map.getInfo().getNumElements() == size[last] * size[last - 1]) {
          float[] chances = new float[(int) map.getInfo().getNumElements()];
          map.getFloatBuffer().get(chances);
          return resized(asChances(chances), (int) size[last], (int) size[last - 1], width, height);
        }
      }
      throw new IllegalArgumentException(
          name
              + ": the model's last output is no map of edges; expected floats of [1, 1, height,"
              + " width]");
    } catch (OrtException e) {
      throw new IllegalArgumentException(name + ": the model failed: " + e.getMessage(), e);
    }
  }

  /** Some models leave out the last sigmoid. */
  private static float[] asChances(float[] values) {
    if (IntStream.range(0, values.length).anyMatch(i -> values[i] < -1e-3 || values[i] > 1.001)) {
      IntStream.range(0, values.length)
          .forEach(i -> values[i] = (float) (1 / (1 + Math.exp(-values[i]))));
    }
    return values;
  }

  /** By the nearest pixel. */
  private static float[] resized(float[] values, int width, int height, int columns, int rows) {
    if (width == columns && height == rows) {
      return values;
    }
    float[] result = new float[columns * rows];
    for (int i = 0; i < result.length; i++) {
      result[i] =
          values[
              (int) ((i / columns + 0.5) * height / rows) * width
                  + (int) ((i % columns + 0.5) * width / columns)];
    }
    return result;
  }

  void close() {
    try {
      session.close();
    } catch (OrtException e) {
      throw new IllegalStateException(e);
    }
  }
}
