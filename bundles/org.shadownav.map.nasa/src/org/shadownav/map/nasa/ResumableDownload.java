package org.shadownav.map.nasa;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.SSLHandshakeException;
import org.shadownav.map.nasa.HttpRequests.Refusal;

/** Brings the part of a cached file to its full length, going on from where it was left. */
record ResumableDownload(HttpRequests requests, String address, CachedFile cached, Duration pause) {
  /** In a row, with nothing gained. */
  private static final int MOST_FAILURES = 4;

  private static final int MOST_TRIES = 100;
  private static final long MOST_BYTES = 16L << 30;
  private static final int RANGE_NOT_SATISFIABLE = 416;
  private static final List<Integer> PASSING = List.of(408, 425, 429, 500, 502, 503, 504);
  private static final Pattern RANGE =
      Pattern.compile("(?i)bytes[ =]+(?:(\\d{1,15})-\\d+|\\*)/(\\d{1,15}|\\*)");

  /** A server that asks for a longer wait is not waited for. */
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(10);

  private static final long POLL_NANOS = 200_000_000;

  void run(DoubleConsumer progress) throws IOException {
    long most = cached.part().toFile().length();
    int failures = 0;
    for (int tries = 1; ; tries++) {
      try {
        attempt(progress);
        return;
      } catch (Refusal | FileSystemException | SSLHandshakeException e) {
        throw e;
      } catch (IOException e) {
        long held = cached.part().toFile().length();
        failures = held > most ? 0 : failures + 1;
        most = Math.max(most, held);
        if (failures == MOST_FAILURES || tries == MOST_TRIES) {
          throw new IOException(
              (e instanceof UnknownHostException ? "cannot find " : "")
                  + e.getMessage()
                  + ", after "
                  + tries
                  + " tries",
              e);
        }
        progress.accept(0);
        LockSupport.parkNanos(pause.toNanos() << failures >> 1);
      }
    }
  }

  private void attempt(DoubleConsumer progress) throws IOException {
    String[] version =
        Files.exists(cached.version())
            ? new String(Files.readAllBytes(cached.version()), StandardCharsets.UTF_8)
                .split("\n", -1)
            : new String[0];
    long held = version.length == 3 ? cached.part().toFile().length() : 0;
    Map<String, String> headers = new HashMap<>();
    if (held > 0) {
      headers.put("Range", "bytes=" + held + "-");
    }
    if (held > 0 && version[1].matches("[ -~]+")) {
      headers.put("If-Range", version[1]);
    }
    HttpURLConnection answer = requests.get(address, headers);
    try {
      int status = answer.getResponseCode();
      if (status == HttpURLConnection.HTTP_OK) {
        begin(answer);
        copy(answer, 0, answer.getContentLengthLong(), progress);
      } else if (held > 0
          && (status == HttpURLConnection.HTTP_PARTIAL || status == RANGE_NOT_SATISFIABLE)) {
        resume(answer, held, version, progress);
      } else {
        String cause =
            "the server answered "
                + status
                + " "
                + Objects.requireNonNullElse(answer.getResponseMessage(), "");
        if (PASSING.contains(status)) {
          waitAsAsked(answer, cause.strip(), progress);
        }
        throw PASSING.contains(status)
            ? new IOException(cause.strip())
            : new Refusal(cause.strip());
      }
    } finally {
      answer.disconnect();
    }
  }

  /** Retry-After gives seconds, or a date by the server's clock. */
  private static void waitAsAsked(HttpURLConnection answer, String cause, DoubleConsumer progress)
      throws Refusal {
    String asked = Objects.requireNonNullElse(answer.getHeaderField("Retry-After"), "").strip();
    long now = answer.getHeaderFieldDate("Date", System.currentTimeMillis());
    Duration wait =
        asked.matches("\\d{1,9}")
            ? Duration.ofSeconds(Long.parseLong(asked))
            : Duration.ofMillis(answer.getHeaderFieldDate("Retry-After", now) - now);
    if (wait.compareTo(LONGEST_WAIT) > 0) {
      throw new Refusal(cause + ", and asks to wait " + wait.toMinutes() + " minutes");
    }
    long end = System.nanoTime() + (wait.isNegative() ? 0 : wait.toNanos());
    for (long left = end - System.nanoTime(); left > 0; left = end - System.nanoTime()) {
      progress.accept(0);
      LockSupport.parkNanos(Math.min(left, POLL_NANOS));
    }
  }

  private void begin(HttpURLConnection answer) throws IOException {
    cached.discardPart();
    Files.writeString(
        cached.version(), answer.getContentLengthLong() + "\n" + validator(answer) + "\n");
  }

  private void resume(
      HttpURLConnection answer, long held, String[] version, DoubleConsumer progress)
      throws IOException {
    Matcher range = RANGE.matcher(String.valueOf(answer.getHeaderField("Content-Range")));
    boolean stated = range.matches();
    // A server need not say how long the file is, and then the length that it first gave holds.
    String length = stated && !range.group(2).equals("*") ? range.group(2) : version[0];
    long total = length.matches("\\d{1,15}") ? Long.parseLong(length) : -1;
    boolean whole = answer.getResponseCode() == RANGE_NOT_SATISFIABLE;
    boolean fits = whole ? held == total : stated && Long.toString(held).equals(range.group(1));
    if (!fits
        || !List.of("-1", length).contains(version[0])
        || !List.of("", version[1]).contains(validator(answer))) {
      cached.discardPart();
      throw new IOException("the file has changed on the server");
    }
    if (!whole) {
      copy(answer, held, total, progress);
    }
  }

  /** A weak tag cannot show that two ranges are of one file. */
  private static String validator(HttpURLConnection answer) {
    return Stream.of("ETag", "Last-Modified")
        .flatMap(name -> Stream.ofNullable(answer.getHeaderField(name)))
        .filter(value -> !value.startsWith("W/"))
        .findFirst()
        .orElse("");
  }

  /** The total is negative if the server does not give it. */
  private void copy(HttpURLConnection answer, long from, long total, DoubleConsumer progress)
      throws IOException {
    long held = from;
    try (InputStream in = answer.getInputStream();
        FileChannel out =
            FileChannel.open(cached.part(), StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        held += count;
        if (Math.max(held, total) > MOST_BYTES) {
          throw new Refusal("the file is over the limit of " + (MOST_BYTES >> 30) + " GB");
        }
        write(out, ByteBuffer.wrap(buffer, 0, count));
        progress.accept(total > 0 ? Math.min(1, (double) held / total) : 0);
      }
      out.force(true);
    }
    if (total >= 0 && held != total) {
      throw new IOException("the connection ended after " + held + " bytes of " + total);
    }
  }

  private void write(FileChannel out, ByteBuffer bytes) throws Refusal {
    try {
      while (bytes.hasRemaining()) {
        out.write(bytes);
      }
    } catch (IOException e) {
      throw new Refusal("cannot write " + cached.part() + ": " + e.getMessage());
    }
  }
}
