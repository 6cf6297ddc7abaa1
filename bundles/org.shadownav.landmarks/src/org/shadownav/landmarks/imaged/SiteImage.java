package org.shadownav.landmarks.imaged;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.base.text.Text;

/**
 * One of a site's orbital pictures.
 *
 * @param location the path of a file, or {@code scheme:name}
 * @param shift metres that are added to its places on the site's plane
 * @param light empty if it is to be worked out from the picture
 */
public record SiteImage(String location, MapPoint shift, Optional<LightDirection> light) {
  /** Metres. */
  private static final double LARGEST_SHIFT = 10_000;

  public SiteImage {
    if (Math.hypot(shift.x(), shift.y()) > LARGEST_SHIFT) {
      throw new IllegalArgumentException(
          "the shift is over " + Text.distance(LARGEST_SHIFT) + "; expected metres");
    }
  }

  /** A picture where its file puts it. */
  public static SiteImage of(String location) {
    return new SiteImage(location, new MapPoint(0, 0), Optional.empty());
  }

  /** From the values of --image, --image-shift and --sun. A single shift or light holds for all. */
  public static List<SiteImage> listed(
      List<String> locations, List<String> shifts, List<String> lights) {
    List<SiteImage> images = locations.stream().map(SiteImage::of).toList();
    images =
        each(images, "--image-shift", shifts, (image, text) -> image.withShift(parseShift(text)));
    return each(
        images,
        "--sun",
        lights,
        (image, text) -> image.withLight(Optional.of(LightDirection.parse(text))));
  }

  private static List<SiteImage> each(
      List<SiteImage> images,
      String option,
      List<String> values,
      BiFunction<SiteImage, String, SiteImage> change) {
    if (values.size() > 1 && values.size() != images.size()) {
      throw new InputException(
          option
              + " is given "
              + values.size()
              + " times for "
              + Text.count(images.size(), "picture")
              + "; expected once, or once for each");
    }
    return values.isEmpty()
        ? images
        : InputException.at(
            option,
            () ->
                IntStream.range(0, images.size())
                    .mapToObj(i -> change.apply(images.get(i), values.get(i % values.size())))
                    .toList());
  }

  public SiteImage withLocation(String other) {
    return new SiteImage(other, shift, light);
  }

  public SiteImage withShift(MapPoint other) {
    return new SiteImage(location, other, light);
  }

  public SiteImage withLight(Optional<LightDirection> other) {
    return new SiteImage(location, shift, other);
  }

  /**
   * Reads a shift as "X,Y".
   *
   * @throws IllegalArgumentException if it is no pair of numbers
   */
  public static MapPoint parseShift(String text) {
    double[] pair = pair(text, "X,Y in metres, such as 12,-4.5");
    return new MapPoint(pair[0], pair[1]);
  }

  static double[] pair(String text, String expected) {
    double[] numbers =
        Stream.of(text.split(",", -1))
            .mapToDouble(part -> Text.number(part).orElse(Double.NaN))
            .toArray();
    if (numbers.length != 2 || Double.isNaN(numbers[0] + numbers[1])) {
      throw new IllegalArgumentException("it is " + Text.quote(text) + "; expected " + expected);
    }
    return numbers;
  }

  /** As a mission stores it. */
  public JsonObject json() {
    JsonObject json = new JsonObject().put("file", location);
    if (shift.x() != 0 || shift.y() != 0) {
      json.put("shift", new JsonObject().put("x", shift.x()).put("y", shift.y()));
    }
    light.ifPresent(
        sun ->
            json.put(
                "sun",
                new JsonObject().put("azimuth", sun.azimuth()).put("elevation", sun.elevation())));
    return json;
  }

  /** Reads what {@link #json} wrote. */
  public static SiteImage read(LocatedJson json) {
    json.allowOnly("file", "shift", "sun");
    return InputException.at(
        json.place(),
        () ->
            new SiteImage(
                json.get("file").text(),
                json.find("shift")
                    .map(by -> new MapPoint(by.get("x").number(), by.get("y").number()))
                    .orElse(new MapPoint(0, 0)),
                json.find("sun")
                    .map(
                        sun ->
                            new LightDirection(
                                sun.get("azimuth").number(), sun.get("elevation").number()))));
  }
}
