package org.shadownav.base.file;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.shadownav.base.InputException;

/**
 * Files that replace their older selves together. Each is written and flushed under a temporary
 * name, and only when all are whole are they renamed, so a failure leaves the old ones as they
 * were.
 */
public final class OutputFiles implements AutoCloseable {
  private static final String PREFIX = ".shadownav-";
  private static final String SUFFIX = ".part";

  /** No live process keeps a temporary file for so long. */
  private static final Duration ABANDONED = Duration.ofDays(1);

  /** The sets that are being written. Its lock keeps an exit from falling within one's step. */
  private static final Set<OutputFiles> OPEN = new HashSet<>();

  private static boolean exiting;

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(OutputFiles::discardAll));
    } catch (IllegalStateException alreadyExiting) {
      exiting = true;
    }
  }

  private final Set<Path> swept = new HashSet<>();
  private final Map<Path, Path> temporaries = new LinkedHashMap<>();
  private final List<Path> inputs;

  /** Begins a set that must not replace any of the files that it was made from. */
  public OutputFiles(List<Path> inputs) {
    this.inputs = List.copyOf(inputs);
  }

  /** Replaces a single file. */
  public static void replace(Path file, String text, List<Path> inputs) {
    replace(file, text.getBytes(StandardCharsets.UTF_8), inputs);
  }

  /** Replaces a single file that need not be text. */
  public static void replace(Path file, byte[] content, List<Path> inputs) {
    try (OutputFiles files = new OutputFiles(inputs)) {
      files.add(file, content);
      files.commit();
    }
  }

  /** Fails now, before long work, if results could not be put in this folder. */
  public static void requireFolder(Path folder) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing)) {
      existing = Objects.requireNonNull(existing.getParent());
    }
    if (!Files.isDirectory(existing)) {
      throw new InputException(folder, existing + " is a file, where a folder is needed");
    }
    if (!Files.isWritable(existing)) {
      throw new InputException(folder, "permission denied");
    }
  }

  /** Writes a file's next content, as UTF-8. */
  public void add(Path file, String text) {
    add(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Writes a file's next content. */
  public void add(Path file, byte[] content) {
    try {
      Path target = Files.exists(file) ? replaceable(file) : file.toAbsolutePath();
      Files.createDirectories(target.getParent());
      if (temporaries.containsKey(target)) {
        throw new InputException(file, "two of the outputs have this name");
      }
      sweep(target.resolveSibling("."));
      // A UUID would start the security providers, which a short command feels.
      Path temporary =
          target.resolveSibling(
              PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()) + SUFFIX);
      try (FileChannel channel = begin(target, temporary)) {
        keepPermissions(target, temporary);
        ByteBuffer bytes = ByteBuffer.wrap(content);
        while (bytes.hasRemaining()) {
          channel.write(bytes);
        }
        channel.force(true);
      }
    } catch (IOException e) {
      throw InputException.of("cannot write " + file, e);
    }
  }

  private FileChannel begin(Path target, Path temporary) throws IOException {
    synchronized (OPEN) {
      requireRunning();
      OPEN.add(this);
      temporaries.put(target, temporary);
      return FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    }
  }

  private static void requireRunning() {
    if (exiting) {
      throw new CancellationException();
    }
  }

  /** As the process ends, by Ctrl-C for one. */
  private static void discardAll() {
    synchronized (OPEN) {
      exiting = true;
      List.copyOf(OPEN).forEach(OutputFiles::close);
    }
  }

  /** Removes what writers that were killed have left in a folder. */
  private void sweep(Path folder) {
    if (swept.add(folder)) {
      File[] left =
          folder
              .toFile()
              .listFiles((any, name) -> name.startsWith(PREFIX) && name.endsWith(SUFFIX));
      Stream.of(Objects.requireNonNullElse(left, new File[0]))
          .filter(file -> System.currentTimeMillis() - file.lastModified() > ABANDONED.toMillis())
          .forEach(File::delete);
    }
  }

  /** False where there is no old file, or its file system keeps no permissions. */
  private static boolean keepPermissions(Path old, Path temporary) {
    try {
      Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(old));
      return true;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  /** Makes the renaming in a folder outlast a loss of power; false where the file system cannot. */
  private static boolean flush(Path folder) {
    try (FileChannel channel = FileChannel.open(folder)) {
      channel.force(true);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private Path replaceable(Path file) throws IOException {
    if (!Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    if (!Files.isRegularFile(file)) {
      throw new IOException("it is a folder or a device, not a file");
    }
    for (Path input : inputs) {
      if (Files.exists(input) && Files.isSameFile(input, file)) {
        throw new IOException("it is one of the inputs");
      }
    }
    return file.toRealPath();
  }

  /** Puts every file in its place. */
  public void commit() {
    synchronized (OPEN) {
      requireRunning();
      temporaries.forEach(
          (target, temporary) -> {
            try {
              Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
              throw InputException.of("cannot write " + target, e);
            }
          });
      temporaries.clear();
    }
    swept.forEach(OutputFiles::flush);
  }

  /** Discards whatever was not committed. */
  @Override
  public void close() {
    synchronized (OPEN) {
      temporaries.values().forEach(temporary -> temporary.toFile().delete());
      OPEN.remove(this);
    }
  }
}
