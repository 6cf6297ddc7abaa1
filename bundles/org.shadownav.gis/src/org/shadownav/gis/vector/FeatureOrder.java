package org.shadownav.gis.vector;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.Place;
import org.shadownav.base.text.Text;
import org.shadownav.base.text.Times;

/** Puts waypoints, corners or legs in the order of the numbers that their attributes give them. */
public final class FeatureOrder {
  private static final String THING =
      "(way ?point|wpt?|point|pt|station|stop|vertex|node|corner|leg|segment|route|visit|sort)";
  private static final String NUMBER = "(no|nr|num|number|id|name)";

  /**
   * Names of attributes that state the order, that may count the features, and that may only
   * identify, place or date them.
   */
  private static final Pattern STATED =
      Pattern.compile(THING + "?(order|ord|sequence|seq|index|idx|ind|step)" + NUMBER + "?");

  private static final Pattern COUNTING =
      Pattern.compile("#|n|label|title|" + NUMBER + "(?<!id)|(?!route)" + THING + NUMBER + "?");
  private static final Pattern IDENTIFYING =
      Pattern.compile(
          "f?id|objectid|rank|pos(ition)?|(dist(ance)?|chainage)(k?m)?|(date)?time(stamp|utc)?|date|utc|");
  private static final Pattern NUMBERED =
      Pattern.compile("(\\D{0,40}?)(\\d{1,9}(?:[.,]\\d{1,9})?)(?:\\D.*)?");

  private FeatureOrder() {}

  /** Whether some features have an attribute that states their order. */
  public static boolean isStated(List<Feature<Place>> features) {
    return keys(features, STATED).anyMatch(key -> numbers(features, key).isPresent());
  }

  /** Whether an attribute has the name of one that numbers features. */
  public static boolean mayNumber(String name) {
    return Stream.of(STATED, COUNTING).anyMatch(kind -> isOf(kind, name))
        || name.matches("(?i)f?id|objectid");
  }

  /** By the first attribute that numbers them all, or else as they stand. A change is said. */
  public static List<Feature<Place>> sorted(List<Feature<Place>> features, ImportSummary summary) {
    for (Pattern kind : List.of(STATED, COUNTING, IDENTIFYING)) {
      for (String key : keys(features, kind).toList()) {
        Optional<double[]> numbers = numbers(features, key);
        if (numbers.isPresent()) {
          Optional<List<Feature<Place>>> sorted = by(features, key, kind, numbers.get(), summary);
          if (sorted.isPresent()) {
            return sorted.get();
          }
        } else if (kind != IDENTIFYING && isPartlyOutOfOrder(features, key)) {
          summary.warn(
              features.get(0).place()
                  + ": "
                  + Text.quote(key)
                  + " does not number every feature, so it is not used for their order");
        }
      }
    }
    return features;
  }

  private static Optional<List<Feature<Place>>> by(
      List<Feature<Place>> features,
      String key,
      Pattern kind,
      double[] numbers,
      ImportSummary summary) {
    List<Feature<Place>> sorted =
        IntStream.range(0, numbers.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> numbers[i]))
            .map(features::get)
            .toList();
    double[] distinct =
        DoubleStream.of(numbers).filter(Double::isFinite).sorted().distinct().toArray();
    boolean repeated = DoubleStream.of(numbers).distinct().count() < numbers.length;
    if (IntStream.range(1, numbers.length).allMatch(i -> numbers[i - 1] <= numbers[i])) {
      return Optional.of(features).filter(any -> !repeated);
    }
    // Names such as "Crater 12" and "Crater 7" are no order, unless following them shortens the
    // way.
    boolean counts =
        kind == COUNTING
            && distinct.length > 1
            && distinct[distinct.length - 1] - distinct[0] == distinct.length - 1;
    if (!repeated && (kind == STATED || counts || length(sorted) < 0.99 * length(features))) {
      summary.describe("in the order of the numbers in " + Text.quote(key));
      return Optional.of(sorted);
    }
    if (kind == STATED) {
      summary.warn(
          features.get(0).place()
              + ": "
              + Text.quote(key)
              + " has a number twice, so it is not used for the order");
    } else {
      summary.describe("in the file's order and not that of " + Text.quote(key));
    }
    return Optional.empty();
  }

  /** Whether most features have a number, by which they would be in another order. */
  private static boolean isPartlyOutOfOrder(List<Feature<Place>> features, String key) {
    List<Feature<Place>> numbered =
        features.stream()
            .filter(feature -> NUMBERED.matcher(feature.attributes().text(key)).matches())
            .toList();
    return 2 * numbered.size() > features.size()
        && numbers(numbered, key)
            .filter(
                numbers ->
                    IntStream.range(1, numbers.length).anyMatch(i -> numbers[i - 1] > numbers[i]))
            .isPresent();
  }

  private static Stream<String> keys(List<Feature<Place>> features, Pattern kind) {
    return features.stream()
        .limit(1)
        .flatMap(first -> first.attributes().header().names().stream())
        .filter(name -> isOf(kind, name));
  }

  private static boolean isOf(Pattern kind, String name) {
    return kind.matcher(name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "")).matches()
        || kind == COUNTING && name.equals("#");
  }

  /**
   * Plain numbers, times, or one word and a number, with or without a start and an end among them.
   */
  private static Optional<double[]> numbers(List<Feature<Place>> features, String key) {
    double[] numbers = new double[features.size()];
    Set<String> words = new HashSet<>();
    for (int i = 0; i < numbers.length; i++) {
      String text = features.get(i).attributes().text(key).toLowerCase(Locale.ROOT);
      Matcher parts = NUMBERED.matcher(text);
      if (Text.number(text).isPresent()) {
        numbers[i] = Text.number(text).orElseThrow();
      } else if (text.matches("\\d{4}-\\d\\d-\\d\\d.*")) {
        numbers[i] = seconds(text);
      } else if (parts.matches()) {
        words.add(parts.group(1).replaceAll("\\P{L}", ""));
        numbers[i] = Double.parseDouble(parts.group(2).replace(',', '.'));
      } else if (text.matches("start|begin|end|finish|goal")) {
        numbers[i] =
            text.matches("start|begin") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
      } else {
        return Optional.empty();
      }
    }
    return words.size() > 1 || DoubleStream.of(numbers).anyMatch(Double::isNaN)
        ? Optional.empty()
        : Optional.of(numbers);
  }

  /** NaN if it is no time. */
  private static double seconds(String text) {
    try {
      return Times.parse(text).getEpochSecond();
    } catch (IllegalArgumentException none) {
      return Double.NaN;
    }
  }

  private static double length(List<Feature<Place>> features) {
    List<Place> places = features.stream().flatMap(feature -> feature.shape().positions()).toList();
    return IntStream.range(1, places.size())
        .mapToDouble(i -> places.get(i - 1).distanceTo(places.get(i)))
        .sum();
  }
}
