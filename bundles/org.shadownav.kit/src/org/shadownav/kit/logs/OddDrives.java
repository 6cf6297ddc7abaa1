package org.shadownav.kit.logs;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shadownav.api.Crater;
import org.shadownav.api.Frame;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.api.Prior;
import org.shadownav.localization.DriveLog;

/**
 * Short drives that are valid, and on which a filter's arithmetic may break down. They have no
 * truth.
 */
public final class OddDrives {
  private static final MapPoint START = new MapPoint(0, 0);
  private static final Prior USUAL = new Prior(START, 3, 0.02);
  private static final Offset STEP = new Offset(1, 0);
  private static final Offset NONE = new Offset(0, 0);
  private static final Crater AHEAD = new Crater(new MapPoint(0, 15), 10);
  private static final int FRAMES = 12;

  private OddDrives() {}

  /** By what is odd about each. */
  public static Map<String, MappedLog> all() {
    Frame atTheRim = new Frame(NONE, 0, rim(20));
    Frame blind =
        new Frame(STEP, 0, List.of(), List.of(), false, Optional.of(new Frame.Tilt(25, -25)), 5);
    return Map.ofEntries(
        Map.entry("an empty map", drive(USUAL, atTheRim)),
        Map.entry("a rover that stands still", drive(USUAL, atTheRim, AHEAD)),
        Map.entry(
            "no error in the start, the odometry or the map",
            drive(new Prior(START, 0, 0, 0), atTheRim, AHEAD)),
        Map.entry(
            "a start that is known to 1 km", drive(new Prior(START, 1000, 0.02), atTheRim, AHEAD)),
        Map.entry("no pictures, on a slope with poor odometry", drive(USUAL, blind, AHEAD)),
        Map.entry(
            "steps of 500 m", drive(USUAL, new Frame(new Offset(500, 0), 725, rim(20)), AHEAD)),
        Map.entry("one edge point", drive(USUAL, new Frame(STEP, 0, rim(1)), AHEAD)),
        Map.entry("2000 edge points", drive(USUAL, new Frame(NONE, 0, rim(2000)), AHEAD)),
        Map.entry(
            "edge points that all lie under the rover",
            drive(USUAL, new Frame(NONE, 0, Collections.nCopies(20, NONE)), new Crater(START, 4))),
        Map.entry("a crater that is on the map twice", drive(USUAL, atTheRim, AHEAD, AHEAD)));
  }

  /** So many points of the near rim of the crater ahead, as seen from the start. */
  private static List<Offset> rim(int points) {
    return IntStream.range(0, points)
        .mapToDouble(i -> 2.0 * i / points - 1)
        .mapToObj(
            angle ->
                new Offset(
                    AHEAD.centre().y() - AHEAD.diameter() / 2 * Math.cos(angle),
                    AHEAD.diameter() / 2 * Math.sin(angle)))
        .toList();
  }

  private static MappedLog drive(Prior prior, Frame frame, Crater... map) {
    return new MappedLog(
        new DriveLog(prior, Collections.nCopies(FRAMES, frame)), List.of(map), List.of());
  }
}
