package org.shadownav.ui.model.results;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.shadownav.application.results.StoredResults;
import org.shadownav.base.InputException;
import org.shadownav.mission.MissionDefaults;
import org.shadownav.ui.model.document.MissionDocument;
import org.shadownav.ui.model.runtime.BackgroundExecutor;
import org.shadownav.ui.model.runtime.Change;
import org.shadownav.ui.model.runtime.Events;

/**
 * Reads the results beside a mission when it is opened, and writes them whenever they change while
 * it has no unsaved edit. So discarding edits also discards their results.
 */
public final class ResultKeeper {
  private final MissionDocument document;
  private final EvaluationState results;
  private final Events events;
  private final BackgroundExecutor background;

  /** One thread, so that a read follows the writes that were asked for before it. */
  private final ExecutorService disk =
      Executors.newSingleThreadExecutor(BackgroundExecutor::daemon);

  private StoredResults written = StoredResults.NONE;
  private Optional<Path> writtenFor = Optional.empty();

  /** The mission whose results have been read, as {@link MissionDocument#opening} counts. */
  private int readOpening = -1;

  private Optional<String> problem = Optional.empty();

  public ResultKeeper(
      MissionDocument document,
      EvaluationState results,
      Events events,
      BackgroundExecutor background) {
    this.document = document;
    this.results = results;
    this.events = events;
    this.background = background;
    events.on(this::read, Change.DOCUMENT);
    events.on(this::write, Change.RESULTS, Change.NOTES);
    read();
  }

  /** Why the results could not be read or kept, if they could not. */
  public Optional<String> problem() {
    return problem;
  }

  /** Waits until all that was asked for is written. */
  public void flush() {
    CompletableFuture.runAsync(() -> {}, disk).join();
  }

  private void read() {
    int opening = document.opening();
    problem = Optional.empty();
    written = StoredResults.NONE;
    writtenFor = document.file();
    if (document.file().isEmpty()) {
      readOpening = opening;
      return;
    }
    Path mission = document.file().orElseThrow();
    disk.execute(
        () -> {
          Optional<String> defaults = defaultsNote(mission);
          later(opening, () -> document.noteDefaults(defaults));
          try {
            StoredResults stored = StoredResults.read(mission);
            later(opening, () -> restore(stored));
          } catch (InputException e) {
            later(
                opening,
                () -> {
                  problem =
                      Optional.of(
                          "The stored results could not be read ("
                              + e.getMessage()
                              + "). The mission is whole: evaluate it again.");
                  restore(StoredResults.NONE);
                });
          }
        });
  }

  /** The file of recovered work may have gone, or have been damaged, since it was read. */
  private static Optional<String> defaultsNote(Path mission) {
    try {
      return MissionDefaults.note(mission);
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private void restore(StoredResults stored) {
    written = stored;
    document.addImportNotes(stored.importNotes());
    readOpening = document.opening();
    results.restore(stored);
  }

  private void write() {
    if (readOpening != document.opening() || document.isDirty() || document.file().isEmpty()) {
      return;
    }
    StoredResults now =
        new StoredResults(
            results.summary().filter(last -> !last.partial()).or(written::latest),
            results.pinned(),
            document.importNotes());
    if (now.equals(written)
        && (document.file().equals(writtenFor) || now.equals(StoredResults.NONE))) {
      return;
    }
    written = now;
    writtenFor = document.file();
    problem = Optional.empty();
    Path mission = writtenFor.orElseThrow();
    int opening = readOpening;
    disk.execute(
        () -> {
          try {
            now.write(mission);
          } catch (InputException e) {
            later(
                opening,
                () -> {
                  problem = Optional.of("The results could not be kept (" + e.getMessage() + ").");
                  events.fire(Change.NOTES);
                });
          }
        });
  }

  /** Runs an action on the UI thread, unless another mission has been opened by then. */
  private void later(int opening, Runnable action) {
    background.later(
        () -> {
          if (opening == document.opening()) {
            action.run();
          }
        });
  }
}
