package org.shadownav.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.framework.FrameworkUtil;
import org.shadownav.api.Plugin;
import org.shadownav.api.Setting;
import org.shadownav.base.Product;
import org.shadownav.base.file.Digest;
import org.shadownav.onnx.MapFinder;
import org.shadownav.onnx.Network;
import org.shadownav.onnx.NetworkDetector;
import org.shadownav.onnx.NetworkSettings;
import org.shadownav.onnx.OnnxSession;

/**
 * Makes plug-ins of networks, each from a private copy that lasts as long as it is loaded. A
 * network is tried on a small picture, so that an unsuitable one is refused at once.
 */
final class ModelLoader {
  private final Duration timeout;

  ModelLoader(Duration timeout) {
    this.timeout = timeout;
  }

  private interface Loading {
    LoadedBundle into(Path folder) throws IOException;
  }

  /** Loads an ONNX file as a detector that is named after it. */
  LoadedBundle ofModel(Path file) throws IOException {
    return withFolder(
        folder -> {
          WrappedModel given = WrappedModel.bare(file);
          StringBuilder digests = new StringBuilder();
          List<String> names = given.files();
          for (String name : names) {
            Files.createDirectories(folder.resolve(name).getParent());
            digests.append(Digest.of(Files.copy(file.resolveSibling(name), folder.resolve(name))));
          }
          return load(
              WrappedModel.bare(folder.resolve(names.get(0))),
              NetworkSettings.HED,
              names.get(0),
              digests.toString(),
              folder);
        });
  }

  /** Loads a jar that {@link WrappedModel} wrote. */
  LoadedBundle ofJar(JarSnapshot jar) throws IOException {
    return withFolder(
        folder -> {
          WrappedModel model = WrappedModel.unpack(jar.copy(), folder);
          return load(
              model,
              NetworkSettings.tunable(model.values()),
              "onnx." + model.kind().id() + "." + model.id(),
              jar.fingerprint(),
              folder);
        });
  }

  private static LoadedBundle withFolder(Loading loading) throws IOException {
    Path folder = temporaryFolder();
    try {
      return loading.into(folder);
    } catch (IOException e) {
      delete(folder);
      throw e;
    }
  }

  private LoadedBundle load(
      WrappedModel model, List<Setting<?>> settings, String name, String digest, Path folder)
      throws IOException {
    PluginRevision revision =
        new PluginRevision(
            name,
            Product.VERSION,
            () ->
                Digest.ofText(
                    digest + JarSnapshot.fingerprint(FrameworkUtil.getBundle(Network.class))),
            timeout);
    try {
      return PluginThreads.call(
          timeout,
          revision.hung(),
          () -> {
            Network network = new Network(OnnxSession.of(model.model()));
            try {
              return new LoadedBundle(
                  revision,
                  Optional.empty(),
                  List.of(
                      new InstalledPlugin<>(
                          model.kind().id(), probed(model, settings, network), revision)),
                  () -> {
                    network.close();
                    delete(folder);
                  });
            } catch (RuntimeException e) {
              network.close();
              throw e;
            }
          });
    } catch (PluginThreads.Failure e) {
      throw new IOException(BundleDiagnosis.oneLine(e.getMessage()), e);
    }
  }

  private static Plugin probed(WrappedModel model, List<Setting<?>> settings, Network network) {
    if (model.kind() == PluginKind.FINDER) {
      MapFinder finder =
          new MapFinder(model.id(), model.label(), network, model.values(), settings);
      finder.probe();
      return finder;
    }
    NetworkDetector detector =
        new NetworkDetector(model.id(), model.label(), network, model.values(), settings);
    detector.probe();
    return detector;
  }

  static Path temporaryFolder() throws IOException {
    return Files.createTempDirectory(Path.of(System.getProperty("shadownav.state")), "model");
  }

  /** What cannot be deleted now goes with the process's own folder, when it ends. */
  static void delete(Path path) {
    Stream.ofNullable(path.toFile().listFiles())
        .flatMap(Stream::of)
        .forEach(inner -> delete(inner.toPath()));
    path.toFile().delete();
  }
}
