package org.shadownav.study;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.simulation.evaluation.RunTotals;

/**
 * The finished runs of the studies in a folder, a JSON line each. Lines are only ever added, so an
 * interruption can cost no more than the line that it cuts short.
 */
public final class RunJournal implements AutoCloseable {
  public static final String NAME = "study-runs.jsonl";

  private final Path file;
  private final FileChannel channel;
  private final Map<String, Map<Integer, RunTotals>> finished = new HashMap<>();

  /** Reads it, and keeps other studies out of the folder until it is closed. */
  @SuppressWarnings("resource") // Closing the reader would close the channel, and lose the lock.
  public RunJournal(Path folder) {
    file = folder.resolve(NAME);
    try {
      Files.createDirectories(folder);
      channel =
          FileChannel.open(
              file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
      if (channel.tryLock() == null) {
        channel.close();
        throw new InputException(folder, "another study is at work in this folder");
      }

      new BufferedReader(
              new InputStreamReader(Channels.newInputStream(channel), StandardCharsets.UTF_8))
          .lines()
          .forEach(this::take);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  private void take(String line) {
    try {
      LocatedJson json = LocatedJson.parse(line, file, 1);
      RunTotals totals = RunTotals.of(json);
      finished
          .computeIfAbsent(json.get("key").text(), any -> new HashMap<>())
          .put((int) json.get("run").number(), totals);
    } catch (InputException damaged) {
      // Its run is driven again.
      return;
    }
  }

  /** The text that records a run. It begins a new line, in case the last one was cut short. */
  private static String entry(StudyTask task, RunTotals totals) {
    return "\n"
        + totals
            .addTo(new JsonObject().put("key", task.key()).put("run", task.run()))
            .toLine()
            .strip();
  }

  /** Records a run, from any thread. */
  public synchronized void add(StudyTask task, RunTotals totals) {
    String entry = entry(task, totals);
    ByteBuffer bytes = StandardCharsets.UTF_8.encode(entry);
    try {
      while (bytes.hasRemaining()) {
        channel.write(bytes);
      }
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
    take(entry);
  }

  synchronized Optional<RunTotals> find(String key, int run) {
    return Optional.ofNullable(finished.getOrDefault(key, Map.of()).get(run));
  }

  @Override
  public synchronized void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }
}
