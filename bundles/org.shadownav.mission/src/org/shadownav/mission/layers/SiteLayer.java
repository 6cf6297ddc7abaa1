package org.shadownav.mission.layers;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.base.text.Text;

/**
 * A layer that a mission names.
 *
 * @param source the path of a raster, or the id of a plug-in
 * @param colours empty for a plug-in's own, or else the default
 * @param range the values at the two ends of its colours; empty to stretch them over what it holds
 */
public record SiteLayer(
    String name,
    String source,
    boolean isFile,
    List<Requirement> requirements,
    Optional<ColourScheme> colours,
    List<Double> range) {
  /** The columns of a report's profile, beside which each layer gets its own. */
  public static final String PROFILE_COLUMNS =
      "route,distance,lat,lon,x,y,height,slope,errorMedian,errorP95,boundMedian,boundP95,deadReckoningMedian,deadReckoningP95,sinceLandmarkMedian,sinceLandmarkP95,saysLostOrAmbiguous,light,earthVisible,charge,time";

  private static final int LONGEST_NAME = 60;

  public SiteLayer {
    requirements = List.copyOf(requirements);
    range = List.copyOf(range);
    if (name.isBlank()
        || name.length() > LONGEST_NAME
        || name.matches("(?s).*[<>=≤≥\\p{Cntrl}].*")) {
      throw new IllegalArgumentException(
          "the layer's name is "
              + Text.quote(name)
              + "; expected up to 60 characters, with no <, > or =");
    }
    if (List.of(PROFILE_COLUMNS.split(",")).contains(name)) {
      throw new IllegalArgumentException(
          "the profile has a column "
              + Text.quote(name)
              + " already; give the layer another name, such as my-"
              + name);
    }
    if (!range.isEmpty() && (range.size() != 2 || !(range.get(0) < range.get(1)))) {
      throw new IllegalArgumentException("the range must be two numbers, with the lower first");
    }
  }

  /** With no requirement, and its usual colours. */
  public SiteLayer(String name, String source, boolean isFile) {
    this(name, source, isFile, List.of(), Optional.empty(), List.of());
  }

  /** A name like some text that a layer may have, and that a lookup does not find. */
  public static String nameFrom(String text, Function<String, Optional<SiteLayer>> taken) {
    String plain = Text.cut(text.replaceAll("[<>=≤≥\\p{Cntrl}]", " ").strip(), LONGEST_NAME - 5);
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> number == 1 ? plain : (plain + " " + number).strip())
        .filter(
            name ->
                !name.isEmpty()
                    && !List.of(PROFILE_COLUMNS.split(",")).contains(name)
                    && taken.apply(name).isEmpty())
        .findFirst()
        .orElseThrow();
  }

  public SiteLayer named(String other) {
    return new SiteLayer(other, source, isFile, requirements, colours, range);
  }

  public SiteLayer from(String other, boolean file) {
    return new SiteLayer(name, other, file, requirements, colours, range);
  }

  public SiteLayer requiring(List<Requirement> others) {
    return new SiteLayer(name, source, isFile, others, colours, range);
  }

  public SiteLayer coloured(Optional<ColourScheme> scheme, List<Double> ends) {
    return new SiteLayer(name, source, isFile, requirements, scheme, ends);
  }

  /** With another name for its file, if it has one. */
  public SiteLayer relocated(UnaryOperator<String> moved) {
    return isFile ? from(moved.apply(source), true) : this;
  }

  /** The first requirement that a value does not meet, as {@code temperature<110}. */
  public Optional<String> brokenBy(double value) {
    return firstBroken(value).map(requirement -> name + requirement);
  }

  /** Whether a value breaks a requirement, as an unknown one breaks any. */
  public boolean rulesOut(double value) {
    return firstBroken(value).isPresent();
  }

  private Optional<Requirement> firstBroken(double value) {
    for (Requirement requirement : requirements) {
      if (!requirement.isMetBy(value)) {
        return Optional.of(requirement);
      }
    }
    return Optional.empty();
  }

  public JsonObject json() {
    JsonObject json = new JsonObject().put("name", name).put(isFile ? "file" : "plugin", source);
    if (!requirements.isEmpty()) {
      json.put("require", requirements.stream().map(Requirement::toString).toList());
    }
    colours.ifPresent(scheme -> json.put("colours", scheme.id()));
    return range.isEmpty() ? json : json.put("range", range);
  }

  public static SiteLayer read(LocatedJson json) {
    boolean isFile = json.find("plugin").isEmpty();
    json.allowOnly("name", isFile ? "file" : "plugin", "require", "colours", "range");
    Function<String, Stream<LocatedJson>> items =
        key -> json.find(key).stream().flatMap(list -> list.items().stream());
    return InputException.at(
        json.place(),
        () ->
            new SiteLayer(
                json.get("name").text(),
                json.get(isFile ? "file" : "plugin").text(),
                isFile,
                items.apply("require").map(LocatedJson::text).map(Requirement::parse).toList(),
                json.find("colours").map(LocatedJson::text).map(ColourScheme::named),
                items.apply("range").map(LocatedJson::number).toList()));
  }
}
