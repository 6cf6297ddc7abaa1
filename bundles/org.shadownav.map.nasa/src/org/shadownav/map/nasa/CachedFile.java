package org.shadownav.map.nasa;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleConsumer;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/** A file in the cache. It has its name only once it is whole; until then it is a part. */
record CachedFile(Path file) {
  /** Larger files are summed only when a download is asked for, so that they open at once. */
  private static final long MOST_BYTES_SUMMED = 256L << 20;

  private static final long POLL_NANOS = 200_000_000;

  Path part() {
    return beside(".part");
  }

  /** Says which version of the file the part is of. */
  Path version() {
    return beside(".version");
  }

  private Path beside(String ending) {
    return file.resolveSibling(file.getFileName() + ending);
  }

  /** Waits until no one else is downloading it. Closing the result lets the next one in. */
  FileChannel lock(DoubleConsumer progress) throws IOException {
    Files.createDirectories(file.getParent());
    FileChannel channel =
        FileChannel.open(beside(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      while (!tryLock(channel)) {
        progress.accept(0);
        LockSupport.parkNanos(POLL_NANOS);
      }
      return channel;
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  /**
   * Refuses a file that has changed since it was downloaded. One that was put here by hand has no
   * sum.
   */
  void check(boolean whateverItsSize) throws IOException {
    if ((Files.size(file) <= MOST_BYTES_SUMMED || whateverItsSize)
        && Files.exists(beside(".sum"))
        && !Arrays.equals(Files.readAllBytes(beside(".sum")), sum(file))) {
      throw new IOException("its checksum has changed");
    }
  }

  /** Takes away a copy that is damaged, so that one saved by hand is not held to its sum. */
  void discard() throws IOException {
    Files.deleteIfExists(file);
    Files.deleteIfExists(beside(".sum"));
  }

  void discardPart() throws IOException {
    Files.deleteIfExists(part());
    Files.deleteIfExists(version());
  }

  void complete() throws IOException {
    Files.write(beside(".sum"), sum(part()));
    Files.move(part(), file, StandardCopyOption.ATOMIC_MOVE);
    discardPart();
  }

  private static byte[] sum(Path file) throws IOException {
    CRC32C sum = new CRC32C();
    try (InputStream in = new CheckedInputStream(Files.newInputStream(file), sum)) {
      return (in.transferTo(OutputStream.nullOutputStream()) + " " + sum.getValue() + "\n")
          .getBytes(StandardCharsets.US_ASCII);
    }
  }
}
