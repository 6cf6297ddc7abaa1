package org.shadownav.base.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The files in which an ONNX model keeps its weights, if they are not in its own. */
public final class OnnxWeights {
  /** How a model names such a file: the key, then the value's tag and length. */
  private static final Pattern LOCATION = Pattern.compile("\\x0A\\x08location\\x12([\\x01-\\x7F])");

  /** A model whose weights are elsewhere is small, so its beginning is enough. */
  private static final int BEGINNING = 16 << 20;

  private OnnxWeights() {}

  /** Their paths from the model's folder, as the model gives them. */
  public static List<String> namedBy(Path model) throws IOException {
    try (InputStream in = Files.newInputStream(model)) {
      byte[] bytes = in.readNBytes(BEGINNING);
      return LOCATION
          .matcher(new String(bytes, StandardCharsets.ISO_8859_1))
          .results()
          .map(
              match ->
                  new String(
                      bytes,
                      match.end(),
                      Math.min(match.group(1).charAt(0), bytes.length - match.end()),
                      StandardCharsets.UTF_8))
          .distinct()
          .toList();
    }
  }
}
