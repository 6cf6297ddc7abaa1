package org.shadownav.onnx;

import ai.onnxruntime.NodeInfo;
import ai.onnxruntime.OnnxJavaType;
import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import ai.onnxruntime.OrtSession;
import ai.onnxruntime.TensorInfo;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shadownav.api.Settings;

/**
 * An ONNX model that takes one picture of some planes, and gives a map. Whatever does not fit is
 * refused with an IllegalArgumentException that shows the model's shapes.
 */
public final class Network implements AutoCloseable {
  /** A free size is padded to a multiple of this, for the model's pooling. */
  private static final int MULTIPLE = 32;

  private static final int LONGEST_SIDE = 4096;
  private static final int MOST_PLANES = 4;

  private static final ExecutorService RUNS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "shadownav-network");
            thread.setDaemon(true);
            return thread;
          });

  private final OrtSession session;
  private final String signature;
  private final List<String> outputs;
  private final String input;

  /** Planes, rows and columns, each negative if it is free; empty if the input is no picture. */
  private final int[] shape;

  /** As TensorFlow has it: [1, height, width, planes]. */
  private final boolean planesLast;

  private interface Source {
    OrtSession open(OrtEnvironment environment, OrtSession.SessionOptions options)
        throws OrtException;
  }

  private Network(Source source) {
    try (OrtSession.SessionOptions options = options()) {
      session = source.open(OrtEnvironment.getEnvironment(), options);
      List<NodeInfo> inputs = List.copyOf(session.getInputInfo().values());
      signature =
          "the model takes "
              + describe(inputs)
              + " and gives "
              + describe(session.getOutputInfo().values());
      outputs = List.copyOf(session.getOutputNames());
      input = inputs.isEmpty() ? "" : inputs.get(0).getName();
      long[] sizes =
          inputs.size() == 1
                  && inputs.get(0).getInfo() instanceof TensorInfo tensor
                  && tensor.type == OnnxJavaType.FLOAT
              ? tensor.getShape()
              : new long[0];
      boolean picture =
          sizes.length == 4
              && sizes[0] <= 1
              && Arrays.stream(sizes).allMatch(size -> size != 0 && size <= LONGEST_SIDE);
      planesLast = picture && isPlaneCount(sizes[3]) && !isPlaneCount(sizes[1]);
      shape =
          (planesLast ? IntStream.of(3, 1, 2) : IntStream.of(1, 2, 3))
              .limit(picture ? 3 : 0)
              .map(axis -> (int) sizes[axis])
              .toArray();
    } catch (OrtException e) {
      throw new IllegalArgumentException("not an ONNX model that can be loaded: " + cause(e), e);
    } catch (LinkageError e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = Objects.requireNonNull(cause.getCause());
      }
      throw new IllegalArgumentException(
          "ONNX Runtime cannot be loaded on this machine: " + cause.getMessage(), e);
    }
  }

  /** From a file, whose weights may be in others beside it. */
  public static Network of(Path file) {
    return new Network(
        (environment, options) -> environment.createSession(file.toString(), options));
  }

  public static Network of(byte[] model) {
    return new Network((environment, options) -> environment.createSession(model, options));
  }

  private static OrtSession.SessionOptions options() throws OrtException {
    OrtSession.SessionOptions options = new OrtSession.SessionOptions();
    options.addConfigEntry("session.intra_op.allow_spinning", "0");
    // A fault reaches the user once, as our message.
    options.setSessionLogLevel(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
    return options;
  }

  private static boolean isPlaneCount(long size) {
    return size >= 1 && size <= MOST_PLANES;
  }

  /** Without the error code, the path of our copy, and the places in ONNX Runtime's source. */
  private static String cause(OrtException failure) {
    return String.valueOf(failure.getMessage())
        .replaceAll("(?s)^Error code - \\w+ - message: (Load model from .*? failed:)?", "")
        .replaceAll("/onnxruntime_src/\\S+( [\\w:<> ]+\\(.*?\\)( const)?( \\[with .*?])?)?", "")
        .replaceAll("\\s+", " ")
        .strip();
  }

  private static String describe(Collection<NodeInfo> nodes) {
    return nodes.isEmpty()
        ? "nothing"
        : nodes.stream()
            .map(
                node ->
                    "\""
                        + node.getName()
                        + "\" ("
                        + (node.getInfo() instanceof TensorInfo tensor
                            ? tensor.type.name().toLowerCase(Locale.ROOT)
                                + " "
                                + Arrays.toString(tensor.getShape()).replace("-1", "?")
                            : "no tensor")
                        + ")")
            .collect(Collectors.joining(", "));
  }

  /** The planes that it takes; negative if any number will do, and 0 if it takes no picture. */
  int planes() {
    return shape.length == 0 ? 0 : shape[0];
  }

  /** The columns that it takes, or as many as given if it takes any number. */
  int columns(int given) {
    return shape.length > 0 && shape[2] > 0 ? shape[2] : given;
  }

  int rows(int given) {
    return shape.length > 0 && shape[1] > 0 ? shape[1] : given;
  }

  IllegalArgumentException misfit(String expected) {
    return new IllegalArgumentException(signature + "; " + expected);
  }

  /**
   * The probability at each pixel, from as many planes of 0 to 255 as it takes. They are stretched
   * to a size that is fixed, and padded to one that is free.
   */
  Plane probabilities(List<Plane> planes, Settings settings) {
    int width = planes.get(0).width();
    int height = planes.get(0).height();
    int columns = columns((width + MULTIPLE - 1) / MULTIPLE * MULTIPLE);
    int rows = rows((height + MULTIPLE - 1) / MULTIPLE * MULTIPLE);
    int count = planes.size();
    float[] values = new float[count * rows * columns];
    for (int plane = 0; plane < count; plane++) {
      float[] own =
          planes
              .get(plane)
              .resized(columns(width), rows(height))
              .window(0, 0, columns, rows)
              .values();
      DoubleUnaryOperator scaling = NetworkSettings.scaling(settings, plane);
      for (int i = 0; i < own.length; i++) {
        values[planesLast ? i * count + plane : plane * own.length + i] =
            (float) scaling.applyAsDouble(own[i]);
      }
    }
    long[] sizes =
        planesLast ? new long[] {1, rows, columns, count} : new long[] {1, count, rows, columns};
    return run(values, sizes, settings)
        .resized(columns, rows)
        .window(0, 0, columns(width), rows(height))
        .resized(width, height);
  }

  private Plane run(float[] values, long[] sizes, Settings settings) {
    String named = settings.get(NetworkSettings.OUTPUT_NAME);
    String output = named.isEmpty() && !outputs.isEmpty() ? outputs.get(outputs.size() - 1) : named;
    if (!outputs.contains(output)) {
      throw misfit("it has no output \"" + output + "\"");
    }
    try (OnnxTensor tensor =
            OnnxTensor.createTensor(
                OrtEnvironment.getEnvironment(), FloatBuffer.wrap(values), sizes);
        OrtSession.Result result = interruptibly(tensor, output)) {
      if (result.get(0) instanceof OnnxTensor map && map.getInfo().type == OnnxJavaType.FLOAT) {
        return OutputMap.of(map.getInfo().getShape(), map.getFloatBuffer()).probabilities(settings);
      }
      throw new IllegalArgumentException("expected an output of floats");
    } catch (IllegalArgumentException e) {
      throw misfit(String.valueOf(e.getMessage()));
    } catch (OrtException e) {
      throw misfit("it failed on " + Arrays.toString(sizes) + ": " + cause(e));
    }
  }

  /** Native code ignores an interrupt, so it runs on another thread, and is told to stop. */
  private OrtSession.Result interruptibly(OnnxTensor tensor, String output) throws OrtException {
    try (OrtSession.RunOptions options = new OrtSession.RunOptions()) {
      options.setLogLevel(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
      Future<OrtSession.Result> run =
          RUNS.submit(() -> session.run(Map.of(input, tensor), Set.of(output), options));
      boolean interrupted = false;
      try {
        while (true) {
          try {
            return run.get();
          } catch (InterruptedException e) {
            interrupted = true;
            options.setTerminate(true);
          }
        }
      } catch (ExecutionException e) {
        if (e.getCause() instanceof OrtException failure) {
          throw failure;
        }
        throw new IllegalStateException(e.getCause());
      } finally {
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }
  }

  @Override
  public void close() {
    try {
      session.close();
    } catch (OrtException e) {
      throw new IllegalStateException(e);
    }
  }
}
