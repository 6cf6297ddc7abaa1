package org.shadownav.application.detectors;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.shadownav.api.Setting;
import org.shadownav.base.InputException;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.plugins.PluginHost;
import org.shadownav.plugins.PluginKind;
import org.shadownav.plugins.WrappedModel;

/** Makes a detector or a finder of an ONNX model, once it has run on a small picture. */
public final class ModelWrapping {
  private ModelWrapping() {}

  /** What a model of some kind may be told, as settings from which a form can be built. */
  public static List<Setting<?>> options(PluginKind kind) {
    return InputException.at("the kind", () -> WrappedModel.options(kind));
  }

  /** An id after the file's name. */
  public static String idOf(Path model) {
    return WrappedModel.idOf(model);
  }

  /** Describes a model, with values for some of its {@link #options}. */
  public static WrappedModel describe(
      Path model, PluginKind kind, String id, Optional<String> label, Map<String, Object> options) {
    return InputException.at(
        model,
        () ->
            new WrappedModel(
                model,
                kind,
                id,
                label.filter(text -> !text.isBlank()).orElse(WrappedModel.labelOf(model)),
                options));
  }

  /** Writes the plug-in's jar. An earlier one is replaced only by one that loads. */
  public static void write(WrappedModel model, Path out, PluginHost host) {
    if (!out.toString().toLowerCase(Locale.ROOT).endsWith(".jar")) {
      throw new InputException(out, "expected a name that ends in .jar");
    }
    byte[] content =
        model.asJar(
            jar -> {
              host.tryOut(jar, plugins -> plugins);
              try {
                return Files.readAllBytes(jar);
              } catch (IOException e) {
                throw InputException.of(jar, e);
              }
            });
    OutputFiles.replace(out, content, List.of(model.model()));
  }

  /** Puts the plug-in into the user's folder, or over its earlier version, and gives its file. */
  public static Path install(
      Path model, PluginKind kind, String id, Map<String, Object> options, PluginHost host) {
    return describe(model, kind, id, Optional.empty(), options).asJar(host::install);
  }
}
