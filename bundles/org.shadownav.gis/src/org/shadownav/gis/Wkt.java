package org.shadownav.gis;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shadownav.gis.Crs.Parameter;

/** Reads a coordinate system from well-known text: version 1, ESRI's dialect, or version 2. */
final class Wkt {
  private static final int DEEPEST = 20;
  private static final Pattern TOKEN = Pattern.compile("\"[^\"]*+\"|[\\[\\]]|[^\\s,\"\\[\\]]++");
  private static final String UNITS = "UNIT|LENGTHUNIT|ANGLEUNIT";
  private static final Map<String, Parameter> NAMES =
      Map.of(
          "latitudeof(natural)?(origin|center)",
          Parameter.LATITUDE,
          "centralmeridian|longitudeof(natural)?(origin|center)",
          Parameter.LONGITUDE,
          "standardparallel1|latitudeof(1st)?standardparallel",
          Parameter.STANDARD_PARALLEL,
          "scalefactor(atnaturalorigin)?",
          Parameter.SCALE,
          "falseeasting",
          Parameter.EASTING,
          "falsenorthing",
          Parameter.NORTHING);

  private Wkt() {}

  private record Node(String keyword, List<String> values, List<Node> children) {
    Stream<Node> own(String keywords) {
      return children.stream().filter(child -> child.keyword.matches(keywords));
    }

    Stream<Node> all(String keywords) {
      return children.stream()
          .flatMap(
              child -> child.keyword.matches(keywords) ? Stream.of(child) : child.all(keywords));
    }

    String name() {
      return values.isEmpty() ? "" : values.get(0);
    }

    double number(int index) throws IOException {
      return Wkt.number(index < values.size() ? values.get(index) : "");
    }

    /** Its own unit, or its axes', in metres or radians. */
    double unit(double fallback) throws IOException {
      Optional<Node> unit =
          Stream.concat(own(UNITS), own("AXIS").flatMap(axis -> axis.own(UNITS))).findFirst();
      return unit.isEmpty() ? fallback : unit.get().number(1);
    }

    /** Degrees in its unit of angle, which WKT gives to fewer digits than a degree needs. */
    double degrees() throws IOException {
      double degrees = Math.toDegrees(unit(Math.toRadians(1)));
      return Math.abs(degrees - 1) < 1e-6 ? 1 : degrees;
    }
  }

  static Crs parse(String text) throws IOException {
    Node root =
        tree(text)
            .all("PROJCS|PROJCRS|GEOGCS|GEOGCRS|GEODCRS")
            .findFirst()
            .orElseThrow(
                () ->
                    new IOException("the WKT holds no geographic or projected coordinate system"));
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    for (Node body : root.all("SPHEROID|ELLIPSOID").limit(1).toList()) {
      double radius = body.number(1) * body.unit(1);
      values.put(Parameter.RADIUS, radius);
      values.put(
          Parameter.POLAR_RADIUS, body.number(2) == 0 ? radius : radius * (1 - 1 / body.number(2)));
    }
    for (Node meridian : root.all("PRIMEM").toList()) {
      values.put(Parameter.PRIME_MERIDIAN, meridian.number(1) * meridian.degrees());
    }
    if (!root.keyword.startsWith("PROJ")) {
      if (root.all("AXIS")
          .anyMatch(axis -> axis.values.stream().anyMatch("west"::equalsIgnoreCase))) {
        throw new IOException("its longitudes are west-positive");
      }
      values.put(Parameter.UNIT, root.degrees());
      return new Crs(root.name(), Crs.Method.GEOGRAPHIC, values);
    }
    values.put(Parameter.UNIT, root.unit(1));
    for (Node parameter : root.all("PARAMETER").toList()) {
      add(parameter, root.unit(1), values);
    }
    return new Crs(
        root.name(),
        Crs.Method.named(root.all("PROJECTION|METHOD").map(Node::name).findFirst().orElse("")),
        values);
  }

  private static void add(Node parameter, double unit, Map<Parameter, Double> values)
      throws IOException {
    String name = parameter.name().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    Optional<Parameter> known =
        NAMES.entrySet().stream()
            .filter(entry -> name.matches(entry.getKey()))
            .map(Map.Entry::getValue)
            .findFirst();
    if (known.isPresent()) {
      values.put(
          known.get(),
          parameter.number(1)
              * (name.startsWith("false") ? parameter.unit(unit) / unit : parameter.degrees()));
    } else if (parameter.number(1) != 0) {
      throw new UnsupportedFormException(
          "the projection's parameter " + parameter.name() + " is not supported");
    }
  }

  private static Node tree(String text) throws IOException {
    Deque<Node> open =
        new ArrayDeque<>(List.of(new Node("", new ArrayList<>(), new ArrayList<>())));
    Matcher tokens = TOKEN.matcher(text);
    while (tokens.find()) {
      Node inner = open.element();
      if (tokens.group().equals("[")) {
        if (inner.values.isEmpty() || open.size() > DEEPEST) {
          throw new IOException("the WKT is damaged, or nested over " + DEEPEST + " deep");
        }
        Node node =
            new Node(
                inner.values.remove(inner.values.size() - 1).toUpperCase(Locale.ROOT),
                new ArrayList<>(),
                new ArrayList<>());
        inner.children.add(node);
        open.push(node);
      } else if (tokens.group().equals("]") && open.size() > 1) {
        open.pop();
      } else {
        inner.values.add(tokens.group().replace("\"", ""));
      }
    }
    if (open.size() > 1) {
      throw new IOException("the WKT is cut short");
    }
    return open.element();
  }

  static double number(String text) throws IOException {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw new IOException(
          "the coordinate system has \"" + text + "\" where a number is expected", e);
    }
  }
}
