package org.shadownav.gis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.base.file.Encoding;

/** A coordinate reference system of the Moon's sphere, in whatever form a file gave it. */
public final class Crs {
  /** Metres. Older maps use spheres of up to 1738 km. */
  public static final double RADIUS_TOLERANCE = 2000;

  private static final double METRES_PER_DEGREE = Math.toRadians(Place.MOON_RADIUS);

  /** How places become coordinates. */
  public enum Method {
    GEOGRAPHIC,
    EQUIRECTANGULAR,
    POLAR_STEREOGRAPHIC,
    STEREOGRAPHIC,
    ORTHOGRAPHIC;

    /** The method that WKT, PROJ or PDS knows by some name. */
    public static Method named(String name) throws IOException {
      String key = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
      if (key.matches("longlat|latlong|lonlat|latlon")) {
        return GEOGRAPHIC;
      }
      if (key.matches(
          "eqc|equirectangular|(equidistant|simple)cylindrical(spherical)?|platecarree")) {
        return EQUIRECTANGULAR;
      }
      if (key.matches("polarstereographic(variant[ab])?|stereographic(north|south)pole")) {
        return POLAR_STEREOGRAPHIC;
      }
      if (key.matches("sterea?|(oblique|double)?stereographic")) {
        return STEREOGRAPHIC;
      }
      if (key.matches("ortho(graphic)?(spherical)?|local")) {
        return ORTHOGRAPHIC;
      }
      throw new UnsupportedFormException(
          "the projection "
              + name
              + " is not stereographic, equirectangular, geographic or orthographic");
    }
  }

  /** Angles are in degrees, and radii in metres. */
  public enum Parameter {
    RADIUS,
    POLAR_RADIUS,
    LATITUDE,
    LONGITUDE,
    STANDARD_PARALLEL,
    SCALE,
    PRIME_MERIDIAN,
    /** In the unit of the coordinates. */
    EASTING,
    NORTHING,
    /** Metres in one unit of the coordinates; degrees if they are geographic. */
    UNIT
  }

  private final Method method;
  private final Map<Parameter, Double> values;
  private final Projection projection;

  /** Checks that the system is one of the Moon's. The name is for messages. */
  public Crs(String name, Method method, Map<Parameter, Double> values) throws IOException {
    this.method = method;
    this.values = Map.copyOf(values);
    if (!(Math.abs(radius() - Place.MOON_RADIUS) < RADIUS_TOLERANCE)) {
      throw new OtherBodyException(
          "the coordinate system \""
              + name.substring(0, Math.min(80, name.length()))
              + "\" is for the Earth or another body, not for the Moon's sphere of 1737400 m");
    }
    if (method != Method.GEOGRAPHIC && sphereRadius().isEmpty()) {
      throw new UnsupportedFormException("the projection is of an ellipsoid, not a sphere");
    }
    double scale = get(Parameter.SCALE, 1);
    double unit = get(Parameter.UNIT, 1);
    if (!(scale > 0.1
        && scale < 10
        && unit > 1e-6
        && unit < 1e6
        && Math.abs(get(Parameter.STANDARD_PARALLEL, 0)) <= 90
        && origin().distanceTo(new MapPoint(0, 0)) < 1e9)) {
      throw new IOException(
          "the projection's scale factor, unit, standard parallel or false origin is not possible");
    }
    try {
      projection = exact();
    } catch (IllegalArgumentException e) {
      throw new IOException("the projection is damaged: " + e.getMessage(), e);
    }
  }

  /** Reads WKT, a PROJ string, or a code such as {@code IAU_2015:30135}. */
  public static Crs parse(String text) throws IOException {
    return text.contains("[") ? Wkt.parse(text) : CrsNames.parse(text.strip());
  }

  /** The system in the {@code .prj} file beside a file, if there is one. */
  public static Optional<Crs> beside(Path file) throws IOException {
    Optional<Path> prj = Sidecars.withExtension(file, "prj");
    try {
      return prj.isEmpty() ? Optional.empty() : Optional.of(parse(Encoding.read(prj.get(), 1)));
    } catch (OtherBodyException e) {
      throw new OtherBodyException(prj.get().getFileName() + ": " + e.getMessage());
    } catch (UnsupportedFormException e) {
      throw new UnsupportedFormException(prj.get().getFileName() + ": " + e.getMessage());
    } catch (IOException e) {
      throw new IOException(prj.get().getFileName() + ": " + e.getMessage(), e);
    }
  }

  /** Metres: the radius of the sphere that heights are above. Empty for an ellipsoid. */
  public OptionalDouble sphereRadius() {
    return Math.abs(get(Parameter.POLAR_RADIUS, radius()) - radius()) > 0.01
        ? OptionalDouble.empty()
        : OptionalDouble.of(radius());
  }

  public Method method() {
    return method;
  }

  public boolean isGeographic() {
    return method == Method.GEOGRAPHIC;
  }

  /** Whether coordinates are just longitude and latitude in degrees. */
  public boolean isPlainDegrees() {
    return isGeographic() && get(Parameter.UNIT, 1) == 1 && centre().equals(new Place(0, 0));
  }

  /** Metres on the plane in one unit of the coordinates. Degrees are measured on the equator. */
  public double metresPerUnit() {
    return get(Parameter.UNIT, 1) * (isGeographic() ? METRES_PER_DEGREE : 1);
  }

  /**
   * The place of some coordinates, with longitude first if they are geographic.
   *
   * @throws IllegalArgumentException if they are no place
   */
  public Place toPlace(double x, double y) {
    if (isGeographic() && Math.abs(y * get(Parameter.UNIT, 1)) > 90 + 1e-9) {
      throw new IllegalArgumentException("latitude is " + y + "; expected -90 to 90");
    }
    return projection.toPlace(new MapPoint(x * metresPerUnit(), y * metresPerUnit()));
  }

  /** The projection for a grid, whose numbers are in metres. */
  public Projection projection(Grid grid) {
    MapPoint middle = grid.centreOf(grid.columns() / 2, grid.rows() / 2);
    if (projection instanceof Cylindrical cylindrical) {
      return cylindrical.around(grid.topLeft().x() + grid.columns() * grid.cellWidth() / 2);
    }
    double farthest =
        middle.distanceTo(origin())
            + Math.hypot(grid.columns() * grid.cellWidth(), grid.rows() * grid.cellHeight()) / 2;
    // At a distance d from their centre the two differ by d³/4R², so a small grid needs no
    // resampling.
    return method == Method.ORTHOGRAPHIC
            && Math.pow(farthest, 3) / (4 * radius() * radius()) < grid.cellWidth() / 50
        ? Projection.stereographic(centre(), radius() / Place.MOON_RADIUS, origin())
        : projection;
  }

  private Projection exact() {
    double size = radius() / Place.MOON_RADIUS;
    double parallel = get(Parameter.STANDARD_PARALLEL, 0);
    boolean polar =
        method == Method.POLAR_STEREOGRAPHIC
            || method == Method.STEREOGRAPHIC && Math.abs(centre().latitude()) == 90;
    if (polar) {
      // A latitude short of the pole is the one at which the scale is true.
      double latitude = parallel == 0 ? centre().latitude() : parallel;
      if (latitude == 0) {
        throw new IllegalArgumentException("it does not say which pole it is about");
      }
      double scale =
          Math.abs(latitude) == 90
              ? get(Parameter.SCALE, 1)
              : (1 + Math.sin(Math.toRadians(Math.abs(latitude)))) / 2;
      return Projection.polarStereographic(
          new Place(Math.copySign(90, latitude), centre().longitude()), scale * size, origin());
    }
    return switch (method) {
      case GEOGRAPHIC ->
          new Cylindrical(centre(), METRES_PER_DEGREE, METRES_PER_DEGREE, origin(), 0);
      case EQUIRECTANGULAR ->
          new Cylindrical(
              centre(),
              METRES_PER_DEGREE * size * Math.cos(Math.toRadians(parallel)),
              METRES_PER_DEGREE * size,
              origin(),
              origin().x());
      case ORTHOGRAPHIC ->
          new Orthographic(
              Projection.stereographic(centre(), 1, new MapPoint(0, 0)), radius(), origin());
      default -> Projection.stereographic(centre(), get(Parameter.SCALE, 1) * size, origin());
    };
  }

  private Place centre() {
    return new Place(
        get(Parameter.LATITUDE, 0),
        Math.IEEEremainder(get(Parameter.LONGITUDE, 0) + get(Parameter.PRIME_MERIDIAN, 0), 360));
  }

  private MapPoint origin() {
    double x = get(Parameter.EASTING, 0) * metresPerUnit();
    double y = get(Parameter.NORTHING, 0) * metresPerUnit();
    return Double.isFinite(x + y) ? new MapPoint(x, y) : new MapPoint(Double.MAX_VALUE, 0);
  }

  private double radius() {
    return get(Parameter.RADIUS, 0);
  }

  private double get(Parameter parameter, double fallback) {
    return values.getOrDefault(parameter, fallback);
  }
}
