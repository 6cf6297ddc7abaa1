package org.shadownav.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.shadownav.api.Setting;
import org.shadownav.api.Settings;
import org.shadownav.base.InputException;
import org.shadownav.base.file.OnnxWeights;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.base.text.Text;
import org.shadownav.onnx.NetworkSettings;

/**
 * An ONNX model with what makes it a plug-in. Its jar holds no code: only the model, its weights,
 * and {@value #DESCRIPTION}.
 *
 * @param given those values of {@link #options} that were given
 */
public record WrappedModel(
    Path model, PluginKind kind, String id, String label, Map<String, Object> given) {
  private static final String DESCRIPTION = "network.json";
  private static final String FORMAT = "shadownav-network";
  private static final String FOLDER = "model/";
  private static final String SUFFIX = ".onnx";

  /** The jar is built in memory. */
  private static final int MOST_MEGABYTES = 500;

  /** Equal models give equal jars. */
  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  /** Refuses an id or a value that is not allowed, with an IllegalArgumentException. */
  public WrappedModel {
    if (!InstalledPlugin.isId(id) || id.length() > 100) {
      throw new IllegalArgumentException(
          "the id is "
              + Text.quote(id)
              + "; expected up to 100 lower-case letters, digits and hyphens, such as my-net");
    }
    Map<String, Object> checked = new TreeMap<>(Settings.of(options(kind), given).asMap());
    checked.keySet().retainAll(given.keySet());
    given = Collections.unmodifiableMap(checked);
  }

  /** What a network of some kind may be told. */
  public static List<Setting<?>> options(PluginKind kind) {
    return switch (kind) {
      case DETECTOR -> NetworkSettings.DETECTOR;
      case FINDER -> NetworkSettings.FINDER;
      default ->
          throw new IllegalArgumentException(
              "a network cannot be a " + kind.id() + "; expected detector or finder");
    };
  }

  /** Whether a file is named as a model is. */
  public static boolean isModel(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(SUFFIX);
  }

  /** The id that a model has unless it is given one: its file's name. */
  public static String idOf(Path file) {
    return String.valueOf(file.getFileName())
        .toLowerCase(Locale.ROOT)
        .replaceFirst("\\.onnx$", "")
        .replaceAll("[^a-z0-9]+", "-");
  }

  /** The label that a model has unless it is given one. */
  public static String labelOf(Path file) {
    return "ONNX model " + file.getFileName();
  }

  /** A file that is a plug-in as it stands: a detector with the defaults of HED. */
  static WrappedModel bare(Path file) throws IOException {
    try {
      return new WrappedModel(file, PluginKind.DETECTOR, idOf(file), labelOf(file), Map.of());
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** A value for each option. */
  public Settings values() {
    return Settings.of(options(kind), given);
  }

  /** The model's own file, and then those of its weights, by their paths from its folder. */
  List<String> files() throws IOException {
    List<String> names = new ArrayList<>(List.of(String.valueOf(model.getFileName())));
    for (String name : OnnxWeights.namedBy(model)) {
      if (!isInside(name)) {
        throw new IOException(
            "it takes its weights from " + Text.quote(name) + ", which is outside its folder");
      }
      if (!Files.isRegularFile(model.resolveSibling(name))) {
        throw new IOException("it needs the file of its weights, " + name + ", beside it");
      }
      names.add(name);
    }
    return names.stream().distinct().toList();
  }

  private static boolean isInside(String name) {
    return !name.matches("(?s)|[/\\\\].*|.*[:\\x00].*|(.*[/\\\\])?\\.\\.([/\\\\].*)?");
  }

  /** Does some work on a temporary jar. A complaint about that jar names the model instead. */
  public <T> T asJar(Function<Path, T> work) {
    try {
      Path folder = ModelLoader.temporaryFolder();
      Path jar = folder.resolve(id + (kind == PluginKind.DETECTOR ? "" : "-" + kind.id()) + ".jar");
      try {
        write(jar);
        return work.apply(jar);
      } catch (InputException e) {
        throw new InputException(
            String.valueOf(e.getMessage()).replace(jar.toString(), model.toString()));
      } finally {
        ModelLoader.delete(folder);
      }
    } catch (IOException e) {
      throw InputException.of(model, e);
    }
  }

  private void write(Path jar) throws IOException {
    List<String> files = files();
    if (files.stream().mapToLong(name -> model.resolveSibling(name).toFile().length()).sum()
        > (long) MOST_MEGABYTES << 20) {
      throw new IOException("the model is larger than the limit of " + MOST_MEGABYTES + " MB");
    }
    String description =
        JsonObject.document(
            new JsonObject()
                .put("format", FORMAT)
                .put("version", 1)
                .put("kind", kind.id())
                .put("id", id)
                .put("label", label)
                .put("model", FOLDER + files.get(0))
                .put("options", values().asMap()));
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.setLevel(Deflater.BEST_SPEED);
      begin(zip, "META-INF/MANIFEST.MF")
          .write("Manifest-Version: 1.0\r\n\r\n".getBytes(StandardCharsets.UTF_8));
      begin(zip, DESCRIPTION).write(description.getBytes(StandardCharsets.UTF_8));
      for (String name : files) {
        Files.copy(model.resolveSibling(name), begin(zip, FOLDER + name));
      }
    }
  }

  private static ZipOutputStream begin(ZipOutputStream zip, String name) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(NO_TIME);
    zip.putNextEntry(entry);
    return zip;
  }

  /** Whether a whole jar is of this kind, and not a bundle with code. */
  static boolean isIn(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.getEntry(DESCRIPTION) != null
          && zip.stream().anyMatch(entry -> entry.getName().startsWith(FOLDER))
          && zip.stream().noneMatch(entry -> entry.getName().endsWith(".class"));
    }
  }

  /** Reads such a jar, and puts its model into an empty folder. */
  static WrappedModel unpack(Path jar, Path folder) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile());
        InputStream description = zip.getInputStream(zip.getEntry(DESCRIPTION))) {
      LocatedJson json =
          LocatedJson.parse(
              new String(description.readNBytes(1 << 20), StandardCharsets.UTF_8), DESCRIPTION, 1);
      json.requireFormat(FORMAT, 1);
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().startsWith(FOLDER)
            && !entry.isDirectory()
            && isInside(entry.getName())) {
          Path file = folder.resolve(entry.getName());
          Files.createDirectories(file.getParent());
          try (InputStream in = zip.getInputStream(entry)) {
            Files.copy(in, file);
          }
        }
      }
      String model = json.get("model").text();
      if (!isInside(model) || !Files.isRegularFile(folder.resolve(model))) {
        throw json.get("model").expected("a file in the jar's folder " + FOLDER);
      }
      Map<String, Object> given = new HashMap<>();
      json.get("options").members().forEach((key, value) -> given.put(key, value.scalar()));
      return new WrappedModel(
          folder.resolve(model),
          PluginKind.named(json.get("kind").text()),
          json.get("id").text(),
          json.get("label").text(),
          given);
    } catch (InputException | IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
