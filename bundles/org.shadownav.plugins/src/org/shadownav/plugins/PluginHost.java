package org.shadownav.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.shadownav.base.InputException;
import org.shadownav.base.Product;
import org.shadownav.base.file.OutputFiles;

/**
 * Keeps the plug-ins in step with the files in their folders. Safe to use from many threads; all
 * but {@link #entries} and {@link #plugins} may wait for a plug-in, so are not for the UI thread.
 */
public final class PluginHost {
  /** A file must look the same twice, so many milliseconds apart, before it is acted on. */
  private static final int POLL = 200;

  /** At the start, a file that changed within so many milliseconds may still be growing. */
  private static final int FRESH = 2000;

  private final BundleContext context;
  private final PluginFolders folders;
  private final PluginRegistry registry;
  private final Map<Path, PluginFolders.Stamp> handled = new HashMap<>();
  private Map<Path, PluginFolders.Stamp> seen;
  private volatile List<PluginStatus> entries;
  private volatile Runnable listener = () -> {};

  /** Loads the user's own folder and some more. The timeout is that for one call to a plug-in. */
  public PluginHost(BundleContext context, List<Path> more, Duration timeout) {
    this.context = context;
    List<Path> paths = new ArrayList<>(List.of(real(userFolder())));
    for (Path folder : more) {
      if (!Files.isDirectory(folder)) {
        throw new InputException(folder, "no such folder");
      }
      paths.add(real(folder));
    }
    folders = new PluginFolders(paths.stream().distinct().toList());
    registry = new PluginRegistry(new BundleLoader(context, timeout));
    entries = registry.entries();
    seen = folders.look();
    poll();
    while (isBeingCopied()) {
      LockSupport.parkNanos(POLL * 1_000_000L);
      poll();
    }
  }

  private static Path real(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException absent) {
      return folder.toAbsolutePath();
    }
  }

  /** The folder that every command and the window load. */
  public static Path userFolder() {
    return Product.userFolder("XDG_DATA_HOME", ".local/share").resolve("plugins");
  }

  /** The framework that it loads into. */
  public BundleContext context() {
    return context;
  }

  /** Whether a bundle is a user's, and no part of the product. */
  public static boolean isUsers(Bundle bundle) {
    return RevisionIsolation.isUsers(bundle);
  }

  /** Whether a file is named as a plug-in is. */
  public static boolean isPlugin(Path file) {
    return file.toString().matches("(?is).*\\.(jar|onnx)");
  }

  private boolean isBeingCopied() {
    return !handled.equals(seen)
        || entries.stream()
            .filter(entry -> entry.state() == PluginStatus.State.WAITING)
            .flatMap(entry -> entry.file().flatMap(PluginFolders::stamp).stream())
            .anyMatch(
                stamp ->
                    Math.abs(System.currentTimeMillis() - stamp.modified().toMillis()) < FRESH);
  }

  /** Users' files, and then the built-in plug-ins. */
  public List<PluginStatus> entries() {
    return entries;
  }

  /** Those that work now. */
  public PluginSet plugins() {
    return new PluginSet(entries.stream().flatMap(entry -> entry.plugins().stream()).toList());
  }

  /** Follows the folders until the program ends. The listener is called from any thread. */
  public void watch(Runnable changed) {
    listener = changed;
    Executors.newSingleThreadScheduledExecutor(PluginThreads::daemon)
        .scheduleWithFixedDelay(this::poll, POLL, POLL, TimeUnit.MILLISECONDS);
  }

  /** Polling also works on network drives, and for a folder that does not exist yet. */
  private synchronized void poll() {
    Map<Path, PluginFolders.Stamp> now = folders.look();
    Map<Path, PluginFolders.Stamp> before = seen;
    seen = now;
    List<Path> gone =
        handled.keySet().stream()
            .filter(file -> !now.containsKey(file) && !before.containsKey(file))
            .toList();
    Map<Path, PluginFolders.Stamp> changed = new LinkedHashMap<>(now);
    changed
        .entrySet()
        .removeIf(
            file ->
                !file.getValue().equals(before.get(file.getKey()))
                    || file.getValue().equals(handled.get(file.getKey())));
    if (!gone.isEmpty() || !changed.isEmpty()) {
      gone.forEach(handled::remove);
      handled.putAll(changed);
      registry.change(gone, changed.keySet());
      entries = registry.entries();
      listener.run();
    }
  }

  /** Acts at once on a change that we made ourselves. */
  private void catchUp() {
    seen = folders.look();
    poll();
  }

  /** Loads a file only for some work, such as checking it. */
  public <T> T tryOut(Path file, Function<List<InstalledPlugin<?>>, T> work) {
    LoadedBundle tried = tryOut(file);
    try {
      return work.apply(tried.plugins());
    } finally {
      registry.discard(tried);
    }
  }

  private synchronized LoadedBundle tryOut(Path file) {
    try {
      return registry.tryOut(file, userHome(file));
    } catch (JarSnapshot.Incomplete e) {
      throw new InputException(file, "not a whole jar");
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  private Path userHome(Path file) {
    return folders.paths().get(0).resolve(String.valueOf(file.getFileName()));
  }

  /**
   * Copies a file that works into the user's folder, or over its earlier version. Gives the copy.
   */
  public synchronized Path install(Path file) {
    if (!isPlugin(file)) {
      throw new InputException(file, "not a plug-in; expected a .jar or an .onnx file");
    }
    try {
      // The files of two models' weights could have one name, so each goes into a jar of its own.
      if (WrappedModel.isModel(file) && WrappedModel.bare(file).files().size() > 1) {
        return WrappedModel.bare(file).asJar(this::install);
      }
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
    LoadedBundle tried = tryOut(file);
    registry.discard(tried);
    Path home = registry.homeOf(tried.revision().name(), userHome(file));
    if (entries.stream()
        .filter(entry -> entry.file().equals(Optional.of(home)))
        .flatMap(entry -> entry.plugins().stream())
        .anyMatch(other -> !other.revision().name().equals(tried.revision().name()))) {
      throw new InputException(
          file, "another plug-in is installed as " + home + "; rename this one");
    }
    try (OutputFiles files = new OutputFiles(List.of())) {
      files.add(home, Files.readAllBytes(file));
      files.commit();
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
    catchUp();
    return home;
  }

  /** Deletes an entry's file. */
  public synchronized void remove(Path file) {
    try {
      Files.delete(file);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
    catchUp();
  }

  /** Disables an entry's file, or enables it again. Gives its new name. */
  public synchronized Path toggle(Path file) {
    String name = String.valueOf(file.getFileName());
    Path renamed =
        file.resolveSibling(
            PluginFolders.isDisabled(file)
                ? name.substring(0, name.length() - PluginFolders.DISABLED.length())
                : name + PluginFolders.DISABLED);
    if (Files.exists(renamed)) {
      throw new InputException(
          file, renamed.getFileName() + " is in the way; remove one of the two");
    }
    try {
      Files.move(file, renamed);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
    catchUp();
    return renamed;
  }
}
