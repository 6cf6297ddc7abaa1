package org.shadownav.plugins;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;

/** What is loaded from each file, and the rules for changing that. For one thread at a time. */
final class PluginRegistry {
  private final BundleLoader loader;
  private final PluginSet builtIn;
  private final Map<Path, Slot> slots = new TreeMap<>();

  private static final class Slot {
    private Optional<LoadedBundle> loaded = Optional.empty();
    private PluginStatus.State state = PluginStatus.State.ACTIVE;
    private String reason = "";

    /** Whether a change to another file could make it load. */
    private boolean retryable;

    List<InstalledPlugin<?>> plugins() {
      return loaded.map(LoadedBundle::plugins).orElse(List.of());
    }

    void fail(Path file, IOException failure) {
      state = loaded.isPresent() ? PluginStatus.State.UPDATE_FAILED : PluginStatus.State.FAILED;
      if (failure instanceof JarSnapshot.Incomplete) {
        state = PluginStatus.State.WAITING;
      }
      reason =
          String.valueOf(InputException.of(file, failure).getMessage())
              .substring((file + ": ").length());
      retryable = reason.contains(" needs ") || reason.contains(" also used by ");
    }
  }

  PluginRegistry(BundleLoader loader) {
    this.loader = loader;
    builtIn = new PluginSet(loader.builtIn());
  }

  List<PluginStatus> entries() {
    return Stream.concat(
            slots.entrySet().stream()
                .map(
                    slot ->
                        new PluginStatus(
                            Optional.of(slot.getKey()),
                            slot.getValue().state,
                            slot.getValue().reason,
                            slot.getValue().plugins())),
            builtIn.all().stream()
                .map(
                    installed ->
                        new PluginStatus(
                            Optional.empty(), PluginStatus.State.ACTIVE, "", List.of(installed))))
        .toList();
  }

  /** Unloads some files and loads others, and then those that depend on either. */
  void change(Collection<Path> gone, Collection<Path> changed) {
    List<LoadedBundle> retired = new ArrayList<>();
    gone.forEach(
        file ->
            Optional.ofNullable(slots.remove(file))
                .flatMap(slot -> slot.loaded)
                .ifPresent(retired::add));
    retired.forEach(loader::retire);
    Set<Path> due = new LinkedHashSet<>(changed);
    due.addAll(where(slot -> slot.retryable));
    due.addAll(usersOf(retired));
    // Bundles that use each other would otherwise be loaded in turn for ever.
    for (int round = 0; round <= slots.size() && !due.isEmpty(); round++) {
      due = new LinkedHashSet<>(usersOf(load(due)));
    }
  }

  private List<Path> where(Predicate<Slot> test) {
    return slots.entrySet().stream()
        .filter(slot -> test.test(slot.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private List<Path> usersOf(List<LoadedBundle> libraries) {
    return where(
        slot ->
            slot.loaded.filter(loaded -> libraries.stream().anyMatch(loaded::uses)).isPresent());
  }

  /**
   * All are installed before any starts, because one may need another. Gives what they replaced.
   */
  private List<LoadedBundle> load(Set<Path> files) {
    Map<Path, BundleLoader.Staged> staged = new LinkedHashMap<>();
    for (Path file : files) {
      Slot slot = slots.computeIfAbsent(file, any -> new Slot());
      try {
        if (PluginFolders.isDisabled(file)) {
          slot.state = PluginStatus.State.DISABLED;
        } else {
          staged.put(file, loader.stage(file, file));
        }
      } catch (IOException e) {
        slot.fail(file, e);
      }
    }
    List<LoadedBundle> replaced = new ArrayList<>();
    staged.forEach(
        (file, next) -> {
          Slot slot = slots.computeIfAbsent(file, any -> new Slot());
          try {
            Slot fresh = new Slot();
            fresh.loaded = Optional.of(admit(next.start(), file));
            slots.put(file, fresh);
            slot.loaded.ifPresent(replaced::add);
            slot.loaded.ifPresent(loader::retire);
          } catch (IOException e) {
            slot.fail(file, e);
          }
        });
    return replaced;
  }

  /** The plug-in that had an id first keeps it. */
  private LoadedBundle admit(LoadedBundle loaded, Path file) throws IOException {
    Map<String, String> owners = new HashMap<>();
    entries().stream()
        .filter(entry -> !entry.file().equals(Optional.of(file)))
        .forEach(
            entry ->
                entry
                    .plugins()
                    .forEach(
                        other ->
                            owners.put(
                                other.group(),
                                entry.file().map(Path::toString).orElse("a built-in plug-in"))));
    for (InstalledPlugin<?> installed : loaded.plugins()) {
      String owner = owners.put(installed.group(), "another of its own");
      if (owner != null) {
        loader.retire(loaded);
        throw new IOException(
            "the id of its "
                + installed.kind()
                + ", "
                + Text.quote(installed.id())
                + ", is also used by "
                + owner);
      }
    }
    return loaded;
  }

  /** The file that holds a bundle of some name, or else another. */
  Path homeOf(String bundle, Path otherwise) {
    return where(
            slot ->
                slot.loaded.filter(loaded -> loaded.revision().name().equals(bundle)).isPresent())
        .stream()
        .findFirst()
        .orElse(otherwise);
  }

  /** Loads a file without putting it to use, as if it were to replace its earlier version. */
  LoadedBundle tryOut(Path file, Path home) throws IOException {
    LoadedBundle loaded = loader.stage(file, home).start();
    return admit(loaded, homeOf(loaded.revision().name(), home));
  }

  void discard(LoadedBundle tried) {
    loader.retire(tried);
  }
}
