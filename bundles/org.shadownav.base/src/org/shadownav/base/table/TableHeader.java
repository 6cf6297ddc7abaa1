package org.shadownav.base.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;

/** The names of some columns, with what each holds and in which unit. */
public final class TableHeader {
  private static final int LONGEST_NAME = 100;
  private static final String UNITS =
      "km|kilomet(?:er|re)s?|[cm]?m|(?:centi|milli)?met(?:er|re)s?|ft|feet|inch(?:es)?|mi|miles|px|pixels?|deg(?:rees?)?|rad(?:ians?)?";
  private static final String SIDES = "ns|ew|[nsew]|north|south|east|west";

  /** After the name, in this order: a unit, and the side that angles count towards. */
  private static final Pattern ENDING =
      Pattern.compile(
          "(?:in(?=.))?(?:decimal)?("
              + UNITS
              + ")?(?:positive)?("
              + SIDES
              + ")?(?:positive)?(?:0360|180180)?");

  /** The same for the other quantities, whose units could be taken for sides. */
  private static final Map<Quantity, Pattern> OTHER_ENDINGS =
      Stream.of(Quantity.values())
          .collect(
              Collectors.toMap(
                  quantity -> quantity,
                  quantity -> Pattern.compile("(?:in)?(" + quantity.names() + ")?()")));

  /** These columns of Robbins's catalogues are kilometres, and do not say so. */
  private static final List<String> ROBBINS_LENGTHS =
      List.of("diamcircimg", "diamcim", "depthrimfloortopog");

  /**
   * A shapefile cuts names at ten letters, and they stay cut when it is saved in another format.
   */
  private static final int CUT_LENGTH = 10;

  private static final List<String> OFTEN_CUT =
      List.of(
          "diamcircimg",
          "latcircimg",
          "loncircimg",
          "depthrimfloortopog",
          "diameterkm",
          "diamkilometres",
          "diammetres",
          "diammeters",
          "radiuskilometres",
          "radiusmetres",
          "depthkilometres",
          "depthmetres",
          "depthmeters",
          "depthtodiameter",
          "craterradius",
          "craterdepth",
          "rimdiameter",
          "dwellminutes",
          "dwellseconds",
          "powerwatts");

  private final Object source;
  private final List<String> names;
  private final Map<Column, List<Field>> fields = new EnumMap<>(Column.class);

  /** The unit and the side are empty if the header does not state them. */
  record Field(int index, int fit, String unit, String side) {}

  /** The source is for messages. */
  public TableHeader(Object source, List<String> names) {
    this.source = source;
    this.names = List.copyOf(names);
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).length() <= LONGEST_NAME) {
        recognise(i);
      }
    }
  }

  private void recognise(int index) {
    String given =
        Normalizer.normalize(names.get(index).replaceAll("[°º˚]", "deg"), Normalizer.Form.NFKD)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^\\p{L}0-9]", "");
    String key = names.get(index).length() == CUT_LENGTH ? completed(given) : given;
    // The longest name first, or "diam" would be "dia" in metres.
    for (int end = key.length(); end > 0; end--) {
      String name = key.substring(0, end);
      Optional<Column> named =
          Stream.of(Column.values()).filter(any -> any.fit(name) > 0).findFirst();
      Matcher ending =
          named
              .flatMap(Column::quantity)
              .map(OTHER_ENDINGS::get)
              .orElse(ENDING)
              .matcher(key.substring(end));
      Optional<Column> column = named.filter(any -> ending.matches());
      String unit =
          column.isEmpty()
              ? ""
              : Objects.requireNonNullElse(
                  ending.group(1), ROBBINS_LENGTHS.contains(name) ? "km" : "");
      String side =
          column.isEmpty() || names.get(index).matches("\\p{L}+s|\\p{Lu}+S")
              ? ""
              : Objects.requireNonNullElse(ending.group(2), "");
      if (column.isPresent() && side.matches(column.get().sides())) {
        boolean apart = key.equals("diam") && names.get(index).matches("(?i).*a\\W+m\\W*|.*a_m");
        fields
            .computeIfAbsent(column.get(), any -> new ArrayList<>())
            .add(new Field(index, column.get().fit(name), apart ? "m" : unit, side));
        return;
      }
    }
  }

  /** A name that may have been cut, in full if it is one of ours and means nothing as it stands. */
  private static String completed(String key) {
    return key.length() < CUT_LENGTH - 3
            || Stream.of(Column.values()).anyMatch(column -> column.fit(key) > 0)
        ? key
        : OFTEN_CUT.stream().filter(whole -> whole.startsWith(key)).findFirst().orElse(key);
  }

  /** Whether a cell is only a unit, as in a second row of a header. */
  static boolean isUnit(String cell) {
    String key = cell.replace("°", "deg").toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}0-9]", "");
    return cell.length() < LONGEST_NAME
        && Stream.concat(Stream.of(ENDING), OTHER_ENDINGS.values().stream())
            .anyMatch(ending -> ending.matcher(key).matches());
  }

  public List<String> names() {
    return names;
  }

  /** How many kinds of column it has. */
  int known() {
    return (int) fields.keySet().stream().filter(Column::marksHeader).count();
  }

  /** Whether there is a column for each. */
  public boolean has(Column... columns) {
    for (Column column : columns) {
      if (!fields.containsKey(column)) {
        return false;
      }
    }
    return true;
  }

  /** The column that fits best. Of two that fit alike, only their units can tell which to take. */
  Optional<Field> field(Column column) {
    List<Field> all = fields.getOrDefault(column, List.of());
    if (all.size() < 2) {
      return all.isEmpty() ? Optional.empty() : Optional.of(all.get(0));
    }
    List<Field> best = all.stream().sorted(Comparator.comparingInt(field -> -field.fit())).toList();
    if (best.get(0).fit() == best.get(1).fit()
        && best.get(0).unit().equals(best.get(1).unit())
        && !Set.of(Column.FEATURE_TYPE, Column.GEOMETRY, Column.NAME, Column.ACTIVITY)
            .contains(column)) {
      throw new InputException(
          source,
          "two columns could be the "
              + column.label()
              + ": "
              + Text.quote(names.get(best.get(0).index()))
              + " and "
              + Text.quote(names.get(best.get(1).index()))
              + "; rename one");
    }
    return Optional.of(best.get(0));
  }

  /** Whether a column says that it is in degrees or radians. */
  public boolean isAngle(Column column) {
    return field(column)
        .filter(field -> field.unit().startsWith("deg") || field.unit().startsWith("rad"))
        .isPresent();
  }

  /** Metres in the unit that a column of lengths states, if it states one. */
  public OptionalDouble unit(Column column) {
    String unit = field(column).map(Field::unit).orElse("");
    return unit.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            metresIn(unit)
                .orElseThrow(
                    () ->
                        new InputException(
                            source,
                            "the column "
                                + Text.quote(name(column))
                                + " is in "
                                + unit
                                + "; expected metres or kilometres")));
  }

  static OptionalDouble metresIn(String unit) {
    if (unit.startsWith("k")) {
      return OptionalDouble.of(1000);
    }
    if (unit.equals("cm") || unit.startsWith("centi")) {
      return OptionalDouble.of(0.01);
    }
    if (unit.equals("mm") || unit.startsWith("milli")) {
      return OptionalDouble.of(0.001);
    }
    return unit.equals("m") || unit.startsWith("met")
        ? OptionalDouble.of(1)
        : OptionalDouble.empty();
  }

  boolean isKnown(int index) {
    return fields.entrySet().stream()
        .filter(column -> column.getKey().marksHeader())
        .flatMap(column -> column.getValue().stream())
        .anyMatch(field -> field.index() == index);
  }

  /** The name that the file gives a column. */
  public String name(Column column) {
    return field(column).map(field -> names.get(field.index()).strip()).orElse(column.label());
  }

  /** The names of the columns that hold none of some things. */
  public List<String> unused(Collection<Column> used) {
    Set<Integer> taken =
        used.stream()
            .filter(column -> !isSuperseded(column, used))
            .flatMap(
                column ->
                    Column.COORDINATES.contains(column)
                        ? fields.getOrDefault(column, List.of()).stream()
                        : field(column).stream())
            .map(Field::index)
            .collect(Collectors.toSet());
    return IntStream.range(0, names.size())
        .filter(i -> !taken.contains(i) && !names.get(i).isBlank())
        .mapToObj(i -> names.get(i).strip())
        .toList();
  }

  /** Whether another of some columns gives the same thing, and wins. */
  private boolean isSuperseded(Column column, Collection<Column> used) {
    return switch (column) {
      case X, Y -> has(Column.LATITUDE, Column.LONGITUDE);
      case RADIUS -> has(Column.DIAMETER) && used.contains(Column.DIAMETER);
      default -> false;
    };
  }

  /** As {@code latitude from "Lat" in degrees}. */
  public String describe(Column column) {
    boolean angle = column == Column.LATITUDE || column == Column.LONGITUDE || isAngle(column);
    return angle
        ? from(column)
            + (field(column).filter(field -> field.unit().startsWith("rad")).isPresent()
                ? "radians"
                : "degrees")
        : describe(column, 1);
  }

  /** The same of a length, given the metres in its unit if it states none. */
  public String describe(Column column, double assumed) {
    double metres = unit(column).orElse(assumed);
    return from(column)
        + (metres == 1
            ? "metres"
            : metres > 1 ? "kilometres" : metres > 0.001 ? "centimetres" : "millimetres");
  }

  private String from(Column column) {
    return column.label() + " from " + Text.quote(name(column)) + " in ";
  }
}
