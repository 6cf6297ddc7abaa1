package org.shadownav.onnx;

import ai.onnxruntime.NodeInfo;
import ai.onnxruntime.OnnxJavaType;
import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import ai.onnxruntime.OrtSession;
import ai.onnxruntime.TensorInfo;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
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
import java.util.stream.Collectors;

/**
 * A model in ONNX Runtime, with one input of floats. Every network of the product is loaded and run
 * here, and a fault is an IllegalArgumentException that says its cause. Safe to use from many
 * threads.
 */
public final class OnnxSession implements AutoCloseable {
  /** The system property that passes on {@code --threads}. */
  private static final String THREADS = "shadownav.threads";

  private static final ExecutorService RUNS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "shadownav-network");
            thread.setDaemon(true);
            return thread;
          });

  private final OrtSession session;
  private final List<NodeInfo> inputs;
  private final List<NodeInfo> outputs;

  /** Floats, with the size of each of their axes. */
  public record Tensor(long[] shape, FloatBuffer values) {}

  private interface Source {
    OrtSession open(OrtEnvironment environment, OrtSession.SessionOptions options)
        throws OrtException;
  }

  private OnnxSession(Source source, int mostThreads) {
    try (OrtSession.SessionOptions options = new OrtSession.SessionOptions()) {
      int cores = Runtime.getRuntime().availableProcessors();
      options.setIntraOpNumThreads(Math.min(mostThreads, Integer.getInteger(THREADS, cores)));
      options.addConfigEntry("session.intra_op.allow_spinning", "0");
      // Inputs differ in size, and a plan of the memory would be kept for each.
      options.setMemoryPatternOptimization(false);
      // A fault reaches the user once, as our message.
      options.setSessionLogLevel(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
      OrtEnvironment environment = OrtEnvironment.getEnvironment();
      environment.setTelemetry(false);
      session = source.open(environment, options);
      inputs = List.copyOf(session.getInputInfo().values());
      outputs = List.copyOf(session.getOutputInfo().values());
    } catch (OrtException e) {
      throw new IllegalArgumentException("not an ONNX model that can be loaded: " + cause(e), e);
    } catch (LinkageError e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = Objects.requireNonNull(cause.getCause());
      }
      throw new IllegalArgumentException(
          "ONNX Runtime cannot be loaded on this machine: "
              + cause.getMessage()
              + (System.getProperty("os.name", "").startsWith("Windows")
                  ? ". It needs an msvcp140.dll of version 14.40 or later, and some builds of Java"
                      + " bring an older one; use a newer build"
                  : ""),
          e);
    }
  }

  /** From a file, whose weights may be in others beside it. */
  public static OnnxSession of(Path file) {
    return new OnnxSession(
        (environment, options) -> environment.createSession(file.toString(), options),
        Runtime.getRuntime().availableProcessors());
  }

  /**
   * From a stream, which is closed.
   *
   * @param mostThreads that one run may use, if {@code --threads} allows as many
   */
  public static OnnxSession of(InputStream model, int mostThreads) {
    try (model) {
      byte[] bytes = model.readAllBytes();
      return new OnnxSession(
          (environment, options) -> environment.createSession(bytes, options), mostThreads);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Negative where a size is free; empty unless it has just one input, of floats. */
  long[] inputShape() {
    return inputs.size() == 1
            && inputs.get(0).getInfo() instanceof TensorInfo tensor
            && tensor.type == OnnxJavaType.FLOAT
        ? tensor.getShape()
        : new long[0];
  }

  /** What it takes and gives, for a message. */
  String signature() {
    return "the model takes " + describe(inputs) + " and gives " + describe(outputs);
  }

  /**
   * Runs the model.
   *
   * @param named the output; the last one if this is empty
   * @param release whether to give back the memory that larger inputs took
   */
  public Tensor run(Tensor input, String named, boolean release) {
    String output =
        named.isEmpty() && !outputs.isEmpty() ? outputs.get(outputs.size() - 1).getName() : named;
    if (!session.getOutputNames().contains(output)) {
      throw new IllegalArgumentException("it has no output \"" + output + "\"");
    }
    try (OnnxTensor tensor =
            OnnxTensor.createTensor(
                OrtEnvironment.getEnvironment(), input.values(), input.shape());
        OrtSession.Result result = interruptibly(tensor, output, release)) {
      if (result.get(0) instanceof OnnxTensor map && map.getInfo().type == OnnxJavaType.FLOAT) {
        return new Tensor(map.getInfo().getShape(), map.getFloatBuffer());
      }
      throw new IllegalArgumentException("expected an output of floats");
    } catch (OrtException e) {
      throw new IllegalArgumentException(
          "it failed on " + Arrays.toString(input.shape()) + ": " + cause(e), e);
    }
  }

  /** Native code ignores an interrupt, so it runs on another thread, and is told to stop. */
  private OrtSession.Result interruptibly(OnnxTensor tensor, String output, boolean release)
      throws OrtException {
    try (OrtSession.RunOptions options = new OrtSession.RunOptions()) {
      options.setLogLevel(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
      if (release) {
        options.addRunConfigEntry("memory.enable_memory_arena_shrinkage", "cpu:0");
      }
      Future<OrtSession.Result> run =
          RUNS.submit(
              () -> session.run(Map.of(inputs.get(0).getName(), tensor), Set.of(output), options));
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

  @Override
  public void close() {
    try {
      session.close();
    } catch (OrtException e) {
      throw new IllegalStateException(e);
    }
  }
}
