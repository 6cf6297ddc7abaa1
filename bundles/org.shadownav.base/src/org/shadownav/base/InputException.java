package org.shadownav.base;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Something that the user gave is wrong. The message is complete, and is shown as it stands. */
public final class InputException extends RuntimeException {
  /** With a message that names the place and the cause. */
  public InputException(String message) {
    super(message);
  }

  /** With a place, such as a file and a line, and the cause. */
  public InputException(Object place, @Nullable String cause) {
    super(place + ": " + cause);
  }

  /** A failure to read or write, in plain words. */
  public static InputException of(Object place, IOException failure) {
    return new InputException(place, cause(failure)).because(failure);
  }

  /** Records the cause, and returns this exception. */
  public InputException because(@Nullable Throwable failure) {
    initCause(failure);
    return this;
  }

  /**
   * Makes a value whose constructor checks its arguments, and reports a refusal as an error at a
   * place.
   */
  public static <T> T at(Object place, Supplier<T> value) {
    try {
      return value.get();
    } catch (IllegalArgumentException e) {
      throw new InputException(place, e.getMessage());
    }
  }

  /** Runs a check, and puts a place before its error message. */
  public static void within(Object place, Runnable check) {
    try {
      check.run();
    } catch (InputException e) {
      throw new InputException(place, e.getMessage());
    }
  }

  private static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException taken) {
      return taken.getFile() + " is a file, where a folder is needed";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? failure.toString() : reason;
  }
}
