package org.shadownav.application.results;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.shadownav.base.InputException;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.json.LocatedJson;

/**
 * The results that are kept beside a mission. The file is JSON in gzip, whose checksum reveals
 * damage.
 *
 * @param importNotes on files that were imported into the mission and are not read again
 */
public record StoredResults(
    Optional<ResultSummary> latest, List<ResultSummary> pinned, List<String> importNotes) {
  public static final StoredResults NONE =
      new StoredResults(Optional.empty(), List.of(), List.of());

  private static final String FORMAT = "shadownav-results";
  private static final int VERSION = 1;
  private static final int MOST_BYTES = 128 << 20;

  /** For plan.json, plan.results.json.gz. */
  public static Path fileOf(Path mission) {
    return mission.resolveSibling(
        String.valueOf(mission.getFileName()).replaceFirst("\\.json$", "") + ".results.json.gz");
  }

  /** Reads a mission's results, if it has any. */
  public static StoredResults read(Path mission) {
    Path file = fileOf(mission);
    if (!Files.isRegularFile(file)) {
      return NONE;
    }
    try (InputStream stored = Files.newInputStream(file);
        InputStream in = new GZIPInputStream(stored)) {
      LocatedJson root =
          LocatedJson.parse(new String(in.readNBytes(MOST_BYTES), StandardCharsets.UTF_8), file, 1);
      root.requireFormat(FORMAT, VERSION);
      return RecordJson.read(root.get("results"), StoredResults.class);
    } catch (ZipException | EOFException e) {
      throw new InputException(file, "it is damaged or cut short");
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  /**
   * Replaces a mission's results. A file that cannot be read may be a newer release's, so it is
   * kept as .bak.
   */
  public void write(Path mission) {
    Path file = fileOf(mission);
    String text =
        new JsonObject()
            .put("format", FORMAT)
            .put("version", VERSION)
            .put("results", RecordJson.write(this))
            .toLine();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      try (OutputStream out = new GZIPOutputStream(bytes)) {
        out.write(text.getBytes(StandardCharsets.UTF_8));
      }
      if (!isReadable(mission)) {
        Files.move(
            file,
            file.resolveSibling(file.getFileName() + ".bak"),
            StandardCopyOption.REPLACE_EXISTING);
      }
    } catch (IOException e) {
      throw InputException.of("cannot write " + file, e);
    }
    OutputFiles.replace(file, bytes.toByteArray(), List.of(mission));
  }

  private static boolean isReadable(Path mission) {
    try {
      read(mission);
      return true;
    } catch (InputException e) {
      return false;
    }
  }
}
