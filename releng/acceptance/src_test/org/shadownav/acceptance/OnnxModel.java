package org.shadownav.acceptance;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes small ONNX models, as protocol buffers. The input is "x", and the output "y". */
final class OnnxModel {
  /** A size that the model leaves free. */
  static final int FREE = -1;

  private static final int FLOAT = 1;
  private static final int INT64 = 7;
  private static final int BOOL = 9;

  private final int[] input;
  private final List<byte[]> graph = new ArrayList<>();

  OnnxModel(int... input) {
    this.input = input.clone();
  }

  /** Gives its input back. */
  static OnnxModel identity(int... input) {
    return new OnnxModel(input).node("Identity", "x", "y");
  }

  /** Gives a weighted sum of its planes, as one plane. */
  static OnnxModel sum(float... weights) {
    return new OnnxModel(1, weights.length, FREE, FREE)
        .floats("w", new int[] {1, weights.length, 1, 1}, weights)
        .node("Conv", "x w", "y");
  }

  /** Passes its input round a loop that does not end. */
  static OnnxModel endless() {
    byte[] body =
        join(
            field(1, nodeOf("Identity", "on", "still")),
            field(1, nodeOf("Neg", "before", "after")),
            text(2, "body"),
            field(11, value("turn", INT64)),
            field(11, value("on", BOOL)),
            field(11, value("before", FLOAT, 1, 1, FREE, FREE)),
            field(12, value("still", BOOL)),
            field(12, value("after", FLOAT, 1, 1, FREE, FREE)));
    OnnxModel model = new OnnxModel(1, 1, FREE, FREE);
    model.graph.add(field(5, number(2, INT64), number(7, Long.MAX_VALUE), text(8, "turns")));
    model.graph.add(field(5, number(2, BOOL), number(5, 1), text(8, "yes")));
    return model.node(
        "Loop", "turns yes x", "y", field(5, text(1, "body"), field(6, body), number(20, 5)));
  }

  /** Adds an operator, whose inputs are named with spaces between them. */
  OnnxModel node(String operator, String inputs, String output, byte[]... attributes) {
    graph.add(field(1, nodeOf(operator, inputs, output), join(attributes)));
    return this;
  }

  OnnxModel floats(String name, int[] shape, float... values) {
    graph.add(field(5, tensor(name, shape), field(9, bytes(values))));
    return this;
  }

  /** Adds weights that are in another file, which holds {@link #bytes}. */
  OnnxModel external(String name, int[] shape, String file) {
    graph.add(
        field(
            5, tensor(name, shape), field(13, text(1, "location"), text(2, file)), number(14, 1)));
    return this;
  }

  /** An attribute that is a list of whole numbers. */
  static byte[] attribute(String name, int... values) {
    return field(5, text(1, name), numbers(8, values), number(20, 7));
  }

  static byte[] bytes(float... values) {
    ByteBuffer buffer = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    buffer.asFloatBuffer().put(values);
    return buffer.array();
  }

  byte[] content() {
    return join(
        number(1, 8),
        field(
            7,
            join(graph.toArray(byte[][]::new)),
            text(2, "test"),
            field(11, value("x", FLOAT, input)),
            field(12, text(1, "y"), field(2, field(1, number(1, FLOAT))))),
        field(8, number(2, 13)));
  }

  Path write(Path file) throws IOException {
    return Files.write(file, content());
  }

  private static byte[] nodeOf(String operator, String inputs, String output) {
    return join(
        join(Stream.of(inputs.split(" ")).map(name -> text(1, name)).toArray(byte[][]::new)),
        text(2, output),
        text(4, operator));
  }

  private static byte[] tensor(String name, int[] shape) {
    return join(numbers(1, shape), number(2, FLOAT), text(8, name));
  }

  private static byte[] value(String name, int type, int... shape) {
    byte[][] sizes =
        IntStream.of(shape)
            .mapToObj(size -> size == FREE ? field(1) : field(1, number(1, size)))
            .toArray(byte[][]::new);
    return join(text(1, name), field(2, field(1, number(1, type), field(2, sizes))));
  }

  private static byte[] numbers(int tag, int... values) {
    return join(IntStream.of(values).mapToObj(value -> number(tag, value)).toArray(byte[][]::new));
  }

  private static byte[] number(int tag, long value) {
    return join(varint(tag << 3), varint(value));
  }

  private static byte[] text(int tag, String value) {
    return field(tag, value.getBytes(StandardCharsets.UTF_8));
  }

  private static byte[] field(int tag, byte[]... parts) {
    byte[] content = join(parts);
    return join(varint(tag << 3 | 2), varint(content.length), content);
  }

  private static byte[] varint(long value) {
    return value < 0x80
        ? new byte[] {(byte) value}
        : join(new byte[] {(byte) (value | 0x80)}, varint(value >>> 7));
  }

  private static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Stream.of(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }
}
