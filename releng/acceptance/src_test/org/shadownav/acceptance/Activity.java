package org.shadownav.acceptance;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells from Linux's {@code /proc} when some threads have nothing left to do. A thread that waits
 * for a core counts as busy, so the answer holds on a slow or loaded machine too.
 */
enum Activity {
  /** The X server, the window manager, and the threads that handle SWT's and AWT's events. */
  INPUT("Xvfb|openbox|java|AWT-.*|llvmpipe.*"),

  /** Every thread but the JVM's compilers, which go on working after a job has ended. */
  WORK("(?!C\\d Compiler).*");

  private static final Duration INTERVAL = Duration.ofMillis(20);

  /** The start of the stat file of such a thread, while it is runnable or waits for a disk. */
  private final Pattern busy;

  Activity(String threadNames) {
    busy = Pattern.compile("\\d+ \\((" + threadNames + ")\\) [RD] ");
  }

  /** Waits until the threads have been asleep for a while. Gives false if the limit came first. */
  boolean awaitPause(Collection<Process> processes, Duration pause, Duration limit) {
    Instant end = Instant.now().plus(limit);
    long samples = pause.dividedBy(INTERVAL);
    long asleep = 0;
    while (asleep < samples && Instant.now().isBefore(end)) {
      LockSupport.parkNanos(INTERVAL.toNanos());
      asleep =
          processes.stream().flatMap(Activity::threads).anyMatch(this::isBusy) ? 0 : asleep + 1;
    }
    return asleep == samples;
  }

  private static Stream<File> threads(Process process) {
    return Stream.of(
        Objects.requireNonNullElse(
            new File("/proc/" + process.pid() + "/task").listFiles(), new File[0]));
  }

  private boolean isBusy(File thread) {
    try {
      return busy.matcher(Files.readString(thread.toPath().resolve("stat"))).lookingAt();
    } catch (IOException ended) {
      return false;
    }
  }
}
