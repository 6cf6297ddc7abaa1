package org.shadownav.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.shadownav.api.CraterDetector;
import org.shadownav.api.StereoPair;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.statistics.Percentiles;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.EvaluationSettings;
import org.shadownav.mission.settings.RigSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginHost;
import org.shadownav.plugins.PluginSet;
import org.shadownav.plugins.PluginStatus;
import org.shadownav.render.SyntheticGround;
import org.shadownav.simulation.sensing.PerceptionPipeline;

/** Replaces a detector's jar again and again in a watched folder, and uses each version. */
final class SwapBenchmark {
  private static final int SAMPLES = 5;

  private final PluginHost host;
  private final Path file;
  private final Semaphore changes = new Semaphore(0);
  private final List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
  private final Mission mission =
      Mission.defaults()
          .with(SettingGroup.RIG, RigSettings.COLUMNS.key(), 384)
          .with(SettingGroup.RIG, RigSettings.ROWS.key(), 288);
  private final StereoPair pair =
      SyntheticGround.typical(1).render(PerceptionPipeline.rig(mission), 1).pair();

  private SwapBenchmark(Main main, Path folder) {
    host = main.host(List.of(folder));
    file = folder.resolve("swapped.jar");
    host.watch(changes::release);
  }

  static void run(Main main, Path jar, int swaps) {
    try {
      new SwapBenchmark(
              main,
              Files.createTempDirectory(Path.of(System.getProperty("shadownav.state")), "swap")
                  .toRealPath())
          .measure(main, jar, swaps);
    } catch (IOException e) {
      throw InputException.of(jar, e);
    }
  }

  private void measure(Main main, Path jar, int swaps) throws IOException {
    swap(jar, 0);
    List<Double> seconds = new ArrayList<>();
    List<Double> resident = new ArrayList<>();
    for (int swap = 1; swap <= swaps; swap++) {
      seconds.add(swap(jar, swap));
      if (swap % Math.max(1, swaps / SAMPLES) == 0) {
        System.gc();
        resident.add(Math.rint(BenchmarkCommand.megabytes("VmRSS:")));
      }
    }
    long alive = oldLoadersAlive();
    double median = Percentiles.of(seconds, time -> time).median();
    main.print(
        new JsonObject()
            .put("swaps", swaps)
            .put("medianSeconds", median, 2)
            .put("longestSeconds", Collections.max(seconds), 2)
            .put("oldLoadersAlive", alive)
            .put("residentMegabytes", resident),
        Text.format(
            "%d swaps, from the copy to the new version's first answer: %.2f s, and at most %.2f"
                + " s.\n"
                + "Old class loaders still alive: %d.\n"
                + "Resident memory along the way, in MB: %s\n",
            swaps, median, Collections.max(seconds), alive, resident));
  }

  /** Unloading is done in the background, so it is given a moment. */
  private long oldLoadersAlive() {
    List<WeakReference<ClassLoader>> old = new ArrayList<>(loaders.subList(0, loaders.size() - 1));
    for (int attempt = 0; attempt < 20 && !old.isEmpty(); attempt++) {
      LockSupport.parkNanos(100_000_000);
      System.gc();
      old.removeIf(loader -> loader.refersTo(null));
    }
    return old.size();
  }

  /** Each version has an entry of its own, so that its content differs. */
  private double swap(Path jar, int number) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipInputStream in = new ZipInputStream(Files.newInputStream(jar));
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        in.transferTo(out);
      }
      out.putNextEntry(new ZipEntry("swap-" + number));
    }
    long began = System.nanoTime();
    Files.write(file, bytes.toByteArray());
    changes.acquireUninterruptibly();
    PluginStatus entry =
        host.entries().stream()
            .filter(one -> one.file().equals(Optional.of(file)))
            .findFirst()
            .orElseThrow();
    InstalledPlugin<CraterDetector> detector =
        new PluginSet(entry.plugins())
            .detectors().stream()
                .filter(any -> entry.reason().isEmpty())
                .findFirst()
                .orElseThrow(
                    () ->
                        new InputException(
                            jar, entry.reason().isEmpty() ? "it has no detector" : entry.reason()));
    PerceptionPipeline.perception(
            mission.with(SettingGroup.EVALUATION, EvaluationSettings.DETECTOR.key(), detector.id()),
            host.plugins())
        .detect(pair);
    loaders.add(new WeakReference<>(detector.plugin().getClass().getClassLoader()));
    return (System.nanoTime() - began) / 1e9;
  }
}
