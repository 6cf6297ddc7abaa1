package org.shadownav.acceptance;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;

/**
 * A third party's filter, {@code mine}, which dead-reckons. It waits while the file {@code hold}
 * exists, so that a test can act in the middle of a run.
 */
final class HeldFilter {
  private HeldFilter() {}

  /** Builds its jar into the folder {@code mine}. */
  static void install(Shell shell) throws IOException {
    String source =
        """
        implements LocalizationFilter {
          public String id() { return "mine"; }
          public String label() { return "Third"; }
          public Localizer start(Prior prior, OrbitalMap map, Settings settings,
              Resampler resampler, java.util.random.RandomGenerator random) {
            java.io.File hold = new java.io.File("%s");
            while (hold.exists()) {
              new java.io.File(hold + "-" + ProcessHandle.current().pid()).mkdir();
              java.util.concurrent.locks.LockSupport.parkNanos(50000000);
            }
            MapPoint[] place = {prior.position()};
            return frame -> {
              double heading = Math.toRadians(frame.heading());
              double ahead = frame.odometry().forward();
              place[0] = place[0].plus(ahead * Math.sin(heading), ahead * Math.cos(heading));
              return new Estimate(place[0], 25, 0, 25);
            };
          }
        }
        """
            .formatted(shell.folder().resolve("hold"));
    Files.copy(
        Jars.build(shell, "mine", source),
        Files.createDirectory(shell.folder().resolve("mine")).resolve("mine.jar"));
  }

  /** The first process of the product that waits in it, once a command has started. */
  static ProcessHandle awaitHeld(Shell shell, Process command, String log) throws IOException {
    Instant end = Instant.now().plus(Shell.PATIENCE);
    while (command.isAlive() && Instant.now().isBefore(end)) {
      for (String name : shell.folder().toFile().list((folder, file) -> file.startsWith("hold-"))) {
        return ProcessHandle.of(Long.parseLong(name.substring("hold-".length()))).orElseThrow();
      }
      LockSupport.parkNanos(100_000_000);
    }
    command.descendants().forEach(ProcessHandle::destroyForcibly);
    command.destroyForcibly();
    throw new AssertionError(shell.read(log));
  }
}
