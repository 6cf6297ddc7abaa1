package org.shadownav.base.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a column of a table may hold, with the names that people and catalogues give it. */
public enum Column {
  LATITUDE(
      "lat|latitude",
      "(cent(er|re)|ctr|c|planetocentric|crater|deg)?lat(itude)?(cent(er|re)|circimg|dd)?"),
  LONGITUDE(
      "lon|longitude",
      "(cent(er|re)|ctr|c|planetocentric|crater|deg)?(lon|long|lng|longitude)(cent(er|re)|circimg|dd|360|180)?"),
  X("x", "(cent(er|re)|map|point)?x(coord|coordinate)?|easting"),
  Y("y", "(cent(er|re)|map|point)?y(coord|coordinate)?|northing"),
  DIAMETER("diameter", "(crater|rim)?(diameter|diam|dia)(circimg|cim)?|d"),
  RADIUS("radius", "(crater|rim)?radius"),
  DEPTH("depth", "(crater)?depth|depthrimfloortopog"),
  DEPTH_RATIO("dd", "(depth|d)(to|2|over|per|by)?(diameter|diam|dia|d)(ratio)?|depthratio"),
  ROUTE("route", "(route|traverse)(name|id)?"),
  /** Well-known text. */
  GEOMETRY("wkt", "(the|wkt)?geom(etry)?(wkt)?|e?wkt|shape"),
  FEATURE_TYPE("featuretype", "ft|featuretype(code)?"),
  /** A column that only the IAU's gazetteer of names has. */
  GAZETTEER(".*", "iauid|nameorigin|approval(status|date)?|clean(feature)?name"),
  /** This and the next three describe a frame of a drive. */
  LEFT_IMAGE(
      "leftimage",
      "left(image|img|picture|file|path|frame)(file|path|name)?|(image|img|picture)left"),
  RIGHT_IMAGE(
      "rightimage",
      "right(image|img|picture|file|path|frame)(file|path|name)?|(image|img|picture)right"),
  HEADING("heading", "heading|hdg|azimuth|bearing"),
  FORWARD("forward", "(odom(etry)?)?(forwards?|fwd)"),
  /** This and the next five describe a station. */
  NAME("name", "(station|site|waypoint)?name|(station|site)(id)?|label|title"),
  ACTIVITY("activity", "activity|activities|task"),
  DWELL("dwell", "dwell(time)?|(activity|stop)?duration|timeon(station|site)"),
  POWER("power", "(activity)?power(draw)?"),
  TOLERANCE("tolerance", "(arrival)?tolerance|tol"),
  HAVEN("haven", "(is)?(safe)?haven"),
  /** This and those below describe a frame too. */
  LEFT("left", "(odom(etry)?)?left"),
  PITCH("pitch", "pitch"),
  ROLL("roll", "roll"),
  DATE("date", "date(utc)?"),
  TIME("time", "(time|(time)?stamp|datetime)(utc)?|utc");

  /** Either pair of them gives a position. */
  public static final List<Column> COORDINATES = List.of(LATITUDE, LONGITUDE, X, Y);

  private final Pattern usual;
  private final Pattern any;

  Column(String usual, String any) {
    this.usual = Pattern.compile(usual);
    this.any = Pattern.compile(any);
  }

  /** Those that may place a feature, and some more. */
  public static List<Column> placingAnd(Column... more) {
    return Stream.of(COORDINATES, List.of(GEOMETRY), List.of(more)).flatMap(List::stream).toList();
  }

  /** 2 for its usual name, 1 for another, else 0. The name is small letters and digits alone. */
  int fit(String name) {
    return any.matcher(name).matches() ? usual.matcher(name).matches() ? 2 : 1 : 0;
  }

  /** Whether its name marks a line as a header. The others may also stand in its cells. */
  boolean marksHeader() {
    return compareTo(NAME) < 0;
  }

  /** What it measures, unless that is a length, an angle or nothing. */
  Optional<Quantity> quantity() {
    return this == DWELL || this == TIME
        ? Optional.of(Quantity.TIME)
        : Optional.of(Quantity.POWER).filter(any -> this == POWER);
  }

  /** What may follow its name to say which way it counts, as a regular expression. */
  String sides() {
    return this == LATITUDE ? "|[ns].*" : this == LONGITUDE ? "|[ew].*" : "";
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
