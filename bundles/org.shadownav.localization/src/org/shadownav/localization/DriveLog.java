package org.shadownav.localization;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.shadownav.api.Frame;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.api.Prior;
import org.shadownav.base.InputException;
import org.shadownav.base.file.TextFile;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.base.text.Times;

/**
 * What a rover measured on one drive, kept as JSON Lines. It holds no truth.
 *
 * @param extras one for each frame
 * @param unusedKeys those of its file that mean nothing to us
 */
public record DriveLog(
    Prior prior, List<Frame> frames, List<DriveLog.Extras> extras, List<String> unusedKeys) {
  /**
   * What a line holds beside its frame.
   *
   * @param diameters the metres across the crater that was fitted to each of the frame's edges,
   *     infinite where none was. A frame whose edges are not to be gated by size has none
   */
  public record Extras(
      List<Double> diameters, Optional<StoredRelief> relief, Optional<Instant> time) {
    public static final Extras NONE = new Extras(List.of(), Optional.empty(), Optional.empty());
  }

  private static final String FORMAT = "shadownav-drive-log";
  private static final int VERSION = 1;
  private static final Set<String> HEADER_KEYS =
      Set.of("format", "version", "odometryDrift", "mapError", "prior");
  private static final Set<String> FRAME_KEYS =
      Set.of(
          "odometry",
          "heading",
          "edges",
          "confidences",
          "diameters",
          "pictured",
          "tilt",
          "odometryError",
          "time",
          "relief");
  private static final int MOST_UNUSED = 1000;
  private static final int MOST_FRAMES = 500_000;
  private static final int MOST_EDGES = 6_000_000;
  private static final int MOST_RELIEF_BYTES = 400_000_000;

  /** No length on the Moon is greater, in metres. */
  public static final double LONGEST = 1e7;

  public DriveLog {
    frames = List.copyOf(frames);
    extras = List.copyOf(extras);
  }

  public DriveLog(Prior prior, List<Frame> frames, List<Extras> extras) {
    this(prior, frames, extras, List.of());
  }

  /** With nothing beside the frames. */
  public DriveLog(Prior prior, List<Frame> frames) {
    this(prior, frames, Collections.nCopies(frames.size(), Extras.NONE));
  }

  /** The metres of its odometry. */
  public double length() {
    return frames.stream().mapToDouble(frame -> frame.odometry().length()).sum();
  }

  /** Whether every frame has one. */
  public boolean hasTimes() {
    return extras.stream().allMatch(own -> own.time().isPresent());
  }

  /** Up to so many metres of odometry, and so many frames. */
  public DriveLog beginning(double metres, int mostFrames) {
    int count = 0;
    for (double driven = 0;
        driven < metres && count < Math.min(mostFrames, frames.size());
        count++) {
      driven += frames.get(count).odometry().length();
    }
    return new DriveLog(prior, frames.subList(0, count), extras.subList(0, count));
  }

  /** Reads a log. */
  public static DriveLog read(Path file) {
    return read(file, false);
  }

  /** Reads one that may still be being written, and so leaves out a last line that is not whole. */
  public static DriveLog readSoFar(Path file) {
    return read(file, true);
  }

  private static DriveLog read(Path file, boolean growing) {
    List<InputException> unfinished = new ArrayList<>();
    List<Prior> header = new ArrayList<>();
    List<Frame> frames = new ArrayList<>();
    List<Extras> extras = new ArrayList<>();
    Set<String> unused = new LinkedHashSet<>();
    AtomicInteger bytes = new AtomicInteger();
    AtomicInteger points = new AtomicInteger();
    TextFile.forEachLine(
        file,
        (line, number) -> {
          if (!unfinished.isEmpty()) {
            throw unfinished.get(0);
          }
          if (header.isEmpty()) {
            requireWholeLine(line.strip(), file + ", line " + number);
          }
          LocatedJson value;
          try {
            value = LocatedJson.parse(line, file, number);
          } catch (InputException e) {
            if (!growing || header.isEmpty()) {
              throw e;
            }
            unfinished.add(e);
            return;
          }
          if (header.isEmpty()) {
            header.add(prior(value));
            addUnused(value, HEADER_KEYS, unused);
            addUnused(value.get("prior"), Set.of("x", "y", "sigma"), unused);
            return;
          }
          if (value.find("format").isPresent() && value.find("prior").isPresent()) {
            throw value.error("this is a second header; expected one drive in a file");
          }
          Frame frame = frame(value);
          addUnused(value, FRAME_KEYS, unused);
          int edges = frame.edges().size();
          frames.add(frame);
          Optional<StoredRelief> relief = value.find("relief").map(StoredRelief::read);
          extras.add(
              new Extras(
                  forEachEdge(value, "diameters", edges, DriveLog::diameter),
                  relief,
                  value.find("time").map(DriveLog::time)));
          if (bytes.addAndGet(relief.map(StoredRelief::bytes).orElse(0)) > MOST_RELIEF_BYTES) {
            throw value.error(
                "the log passes the limit of " + MOST_RELIEF_BYTES + " bytes of relief");
          }
          if (points.addAndGet(edges) > MOST_EDGES || frames.size() > MOST_FRAMES) {
            throw value.error(
                "the log passes the limit of "
                    + MOST_FRAMES
                    + " frames and "
                    + MOST_EDGES
                    + " edge points");
          }
        });
    if (header.isEmpty()) {
      throw new InputException(file, "the file is empty");
    }
    if (frames.isEmpty()) {
      throw new InputException(file, "the log has a header, but no frames");
    }
    return new DriveLog(header.get(0), frames, extras, List.copyOf(unused));
  }

  private static void requireWholeLine(String first, String place) {
    if (first.matches("(?s)\\[\\s*+(\\{.*)?|\\{")) {
      throw new InputException(
          place,
          "this is "
              + (first.startsWith("[") ? "a JSON array" : "indented JSON")
              + "; expected JSON Lines, with the header and then each frame as one object on a line"
              + " of its own, as jq -c '"
              + (first.startsWith("[") ? ".[]" : ".")
              + "' writes them");
    }
  }

  private static void addUnused(LocatedJson object, Set<String> known, Set<String> unused) {
    object.keys().stream()
        .filter(key -> !known.contains(key) && unused.size() < MOST_UNUSED)
        .forEach(unused::add);
  }

  private static Prior prior(LocatedJson header) {
    header.requireFormat(FORMAT, VERSION);
    LocatedJson prior = header.get("prior");
    LocatedJson drift = header.get("odometryDrift");
    if (drift.number() < 0 || drift.number() > 1) {
      throw drift.expected("a share from 0 to 1, such as 0.02");
    }
    return new Prior(
        new MapPoint(metres(prior.get("x")), metres(prior.get("y"))),
        deviation(prior.get("sigma")),
        drift.number(),
        header.find("mapError").map(DriveLog::deviation).orElse(Prior.USUAL_MAP_ERROR));
  }

  private static Frame frame(LocatedJson line) {
    Offset odometry = offset(line.get("odometry"));
    double heading = line.get("heading").number();
    List<Offset> edges = line.get("edges").items().stream().map(DriveLog::offset).toList();
    return new Frame(
        odometry,
        heading,
        edges,
        forEachEdge(line, "confidences", edges.size(), DriveLog::confidence),
        line.find("pictured").map(flag -> pictured(flag, edges)).orElse(true),
        line.find("tilt").map(DriveLog::tilt),
        line.find("odometryError").map(DriveLog::deviation).orElse(0.0));
  }

  /** An optional list, which is empty or has a number for each edge. */
  private static List<Double> forEachEdge(
      LocatedJson line, String key, int edges, Function<LocatedJson, Double> number) {
    List<LocatedJson> items = line.find(key).map(LocatedJson::items).orElse(List.of());
    if (items.isEmpty()) {
      return List.of();
    }
    if (items.size() != edges) {
      throw line.get(key)
          .expected("one number for each of the frame's edges, which number " + edges);
    }
    return items.stream().map(number).toList();
  }

  private static Instant time(LocatedJson value) {
    return InputException.at(value.place(), () -> Times.parseExactly(value.text()));
  }

  private static double confidence(LocatedJson value) {
    if (value.number() < 0 || value.number() > 1) {
      throw value.expected("a chance from 0 to 1");
    }
    return value.number();
  }

  private static double diameter(LocatedJson value) {
    if (value.isNull()) {
      return Double.POSITIVE_INFINITY;
    }
    if (value.number() <= 0) {
      throw value.expected("more than 0 metres, or null where no crater was fitted");
    }
    return value.number();
  }

  private static boolean pictured(LocatedJson flag, List<Offset> edges) {
    if (!(flag.scalar() instanceof Boolean pictured)) {
      throw flag.expected("true or false");
    }
    if (!pictured && !edges.isEmpty()) {
      throw flag.expected("true, because the frame has edges");
    }
    return pictured;
  }

  private static Frame.Tilt tilt(LocatedJson pair) {
    if (pair.items().size() != 2) {
      throw pair.expected("[pitch, roll]");
    }
    for (LocatedJson angle : pair.items()) {
      if (Math.abs(angle.number()) > 90) {
        throw angle.expected("degrees from -90 to 90");
      }
    }
    return new Frame.Tilt(pair.items().get(0).number(), pair.items().get(1).number());
  }

  private static double deviation(LocatedJson value) {
    if (value.number() < 0) {
      throw value.expected("0 or more metres");
    }
    return metres(value);
  }

  private static Offset offset(LocatedJson pair) {
    List<LocatedJson> items = pair.items();
    if (items.size() != 2) {
      throw pair.expected("[forward, left]");
    }
    return new Offset(metres(items.get(0)), metres(items.get(1)));
  }

  private static double metres(LocatedJson value) {
    if (Math.abs(value.number()) > LONGEST) {
      throw value.expected("metres that fit on the Moon");
    }
    return value.number();
  }

  /** The text of the file. Numbers keep every digit, so that a replay sees what the rover saw. */
  public String text() {
    JsonObject start =
        new JsonObject()
            .put("x", prior.position().x())
            .put("y", prior.position().y())
            .put("sigma", prior.sigma());
    JsonObject header =
        new JsonObject()
            .put("format", FORMAT)
            .put("version", VERSION)
            .put("odometryDrift", prior.odometryDrift());
    if (prior.mapError() != Prior.USUAL_MAP_ERROR) {
      header.put("mapError", prior.mapError());
    }
    StringBuilder text = new StringBuilder(header.put("prior", start).toLine());
    for (int i = 0; i < frames.size(); i++) {
      text.append(line(frames.get(i), extras.get(i)));
    }
    return text.toString();
  }

  /** The optional fields are written only where they say something. */
  private static String line(Frame frame, Extras extras) {
    JsonObject line =
        new JsonObject()
            .put("odometry", pair(frame.odometry()))
            .put("heading", frame.heading())
            .put("edges", frame.edges().stream().map(DriveLog::pair).toList());
    if (!frame.confidences().isEmpty()) {
      line.put("confidences", frame.confidences());
    }
    if (!extras.diameters().isEmpty()) {
      line.put("diameters", extras.diameters());
    }
    if (!frame.pictured()) {
      line.put("pictured", false);
    }
    frame.tilt().ifPresent(tilt -> line.put("tilt", List.of(tilt.pitch(), tilt.roll())));
    if (frame.odometryError() > 0) {
      line.put("odometryError", frame.odometryError());
    }
    extras.time().ifPresent(time -> line.put("time", time.toString()));
    extras.relief().ifPresent(relief -> line.put("relief", relief.json()));
    return line.toLine();
  }

  private static List<Double> pair(Offset offset) {
    return List.of(offset.forward(), offset.left());
  }
}
