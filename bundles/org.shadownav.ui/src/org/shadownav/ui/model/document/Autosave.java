package org.shadownav.ui.model.document;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.shadownav.base.InputException;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.file.TextFile;
import org.shadownav.mission.FileFingerprint;
import org.shadownav.mission.Mission;
import org.shadownav.mission.files.MissionFile;
import org.shadownav.ui.model.runtime.BackgroundExecutor;

/**
 * Keeps a copy of unsaved work. Each running planner has a folder that it holds a lock in, so a
 * folder whose lock is free was left by a crash.
 */
public final class Autosave implements AutoCloseable {
  private static final String MISSION = "mission.json";
  private static final String ORIGIN = "origin.txt";
  private static final String FINGERPRINT = "stamp.txt";
  private static final String LOCK = "lock";

  private final Path root;
  private final Path own;
  private final MissionFile files;
  private final ExecutorService writer =
      Executors.newSingleThreadExecutor(BackgroundExecutor::daemon);
  private Optional<FileChannel> lock = Optional.empty();
  private boolean warned;

  /** Work that a crash left: an ordinary mission file, and the file that it was a change to. */
  public record UnsavedWork(Path copy, Optional<Path> origin) {
    /** The fingerprint of the original mission file when the work was saved. */
    public FileFingerprint fingerprint() {
      try {
        return new FileFingerprint(TextFile.read(copy.resolveSibling(FINGERPRINT)));
      } catch (InputException e) {
        return FileFingerprint.NONE;
      }
    }

    /** Deletes it. */
    public void discard() {
      remove(Objects.requireNonNull(copy.getParent()));
    }
  }

  public Autosave(Path root, MissionFile files) {
    this.root = root;
    this.files = files;
    own = root.resolve(UUID.randomUUID().toString());
  }

  /** The newest work that no running planner owns. */
  public Optional<UnsavedWork> leftover() {
    File[] folders = Objects.requireNonNullElse(root.toFile().listFiles(), new File[0]);
    return Stream.of(folders)
        .sorted(Comparator.comparingLong(File::lastModified).reversed())
        .map(File::toPath)
        .filter(
            folder ->
                !folder.equals(own) && Files.exists(folder.resolve(MISSION)) && isFree(folder))
        .findFirst()
        .map(folder -> new UnsavedWork(folder.resolve(MISSION), origin(folder)));
  }

  /** Work whose note of origin is damaged is still recovered, as a new mission. */
  private static Optional<Path> origin(Path folder) {
    try {
      return Optional.of(Path.of(TextFile.read(folder.resolve(ORIGIN))));
    } catch (InputException | InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static boolean isFree(Path folder) {
    try (FileChannel channel =
        FileChannel.open(
            folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      return channel.tryLock() != null;
    } catch (IOException | OverlappingFileLockException e) {
      return false;
    }
  }

  /**
   * Brings the copy up to date, in the background; with nothing unsaved there is none.
   *
   * @param fingerprint what the file that it is a change to held
   */
  public void keep(Optional<Mission> unsaved, Optional<Path> origin, FileFingerprint fingerprint) {
    writer.execute(
        () -> {
          try {
            if (unsaved.isPresent()) {
              write(unsaved.get(), origin, fingerprint);
            } else {
              Files.deleteIfExists(own.resolve(MISSION));
            }
          } catch (IOException | InputException e) {
            if (!warned) {
              System.err.println(
                  "shadownav: warning: unsaved work cannot be kept for recovery: "
                      + e.getMessage());
            }
            warned = true;
          }
        });
  }

  private void write(Mission mission, Optional<Path> origin, FileFingerprint fingerprint)
      throws IOException {
    if (lock.isEmpty()) {
      lock =
          Optional.of(
              FileChannel.open(
                  Files.createDirectories(own).resolve(LOCK),
                  StandardOpenOption.CREATE,
                  StandardOpenOption.WRITE));
      lock.get().lock();
    }
    if (origin.isPresent()) {
      OutputFiles.replace(own.resolve(ORIGIN), origin.get().toString(), List.of());
      OutputFiles.replace(own.resolve(FINGERPRINT), fingerprint.digest(), List.of());
    } else {
      Files.deleteIfExists(own.resolve(ORIGIN));
    }
    files.write(mission, own.resolve(MISSION));
  }

  /** Runs an action once all that was asked for so far is written. */
  public CompletableFuture<Void> afterWriting(Runnable action) {
    return CompletableFuture.runAsync(action, writer);
  }

  /** For an orderly end, when the user has saved their work or let it go. */
  @Override
  public void close() {
    afterWriting(() -> remove(own)).join();
    writer.shutdown();
  }

  private static void remove(Path folder) {
    Stream.of(MISSION, ORIGIN, FINGERPRINT, LOCK, "")
        .forEach(name -> folder.resolve(name).toFile().delete());
  }
}
