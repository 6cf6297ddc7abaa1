package org.shadownav.base;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;

/**
 * Files that replace their older selves together. Each is written and flushed under a temporary
 * name, and only when all are whole are they renamed, so a failure leaves the old ones as they
 * were.
 */
public final class OutputFiles implements AutoCloseable {
  private final Map<Path, Path> temporaries = new LinkedHashMap<>();
  private final List<Path> inputs;

  /** Begins a set that must not replace any of the files that it was made from. */
  public OutputFiles(List<Path> inputs) {
    this.inputs = List.copyOf(inputs);
  }

  /** Replaces a single file. */
  public static void replace(Path file, String text, List<Path> inputs) {
    try (OutputFiles files = new OutputFiles(inputs)) {
      files.add(file, text);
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
      Path temporary = target.resolveSibling(".shadownav-" + UUID.randomUUID() + ".part");
      temporaries.put(target, temporary);
      try (FileChannel channel =
          FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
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

  private Path replaceable(Path file) throws IOException {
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

  /** Discards whatever was not committed. */
  @Override
  public void close() {
    temporaries.values().forEach(temporary -> temporary.toFile().delete());
  }
}
