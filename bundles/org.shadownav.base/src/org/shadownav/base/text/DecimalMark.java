package org.shadownav.base.text;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Which mark some numbers have before their decimals, as far as they show it. */
public enum DecimalMark {
  POINT,
  COMMA,
  UNKNOWN;

  private static final int LONGEST = 100;

  /** What the one mark of "1,234" or "1.234" means is not told by the number itself. */
  private static final Pattern EITHER = Pattern.compile("[-+−]?[1-9]\\d{0,2}[.,]\\d{3}");

  private static final Pattern BY_POINT =
      Pattern.compile("[-+−]?(\\d*|\\d{1,3}([,'’\\h]\\d{3})+)(\\.\\d*)?([eE][-+]?\\d+)?");
  private static final Pattern BY_COMMA =
      Pattern.compile("[-+−]?(\\d*|\\d{1,3}([.'’\\h]\\d{3})+)(,\\d*)?([eE][-+]?\\d+)?");

  /** The mark that some cells show, if they show only one. */
  public static DecimalMark of(Stream<String> cells) {
    List<DecimalMark> shown =
        cells.map(DecimalMark::of).filter(mark -> mark != UNKNOWN).distinct().toList();
    return shown.size() == 1 ? shown.get(0) : UNKNOWN;
  }

  private static DecimalMark of(String cell) {
    if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
      return UNKNOWN;
    }
    boolean point = cell.length() < LONGEST && BY_POINT.matcher(cell).matches();
    boolean comma =
        cell.length() < LONGEST && BY_COMMA.matcher(cell).matches() && !cell.matches("\\D?0\\..*");
    if (point && comma && cell.matches("\\D?0,.*")) {
      return COMMA;
    }
    return point == comma ? UNKNOWN : point ? POINT : COMMA;
  }

  /** Whether a number could be read in two ways, among others that have this mark. */
  public boolean isAmbiguous(String number) {
    return this == UNKNOWN && number.contains(",") && EITHER.matcher(number).matches();
  }

  /** A number, whose digits may be grouped, among others that have this mark. */
  public OptionalDouble read(String number) {
    OptionalDouble plain = this == COMMA ? OptionalDouble.empty() : Text.number(number);
    if (plain.isPresent()) {
      return plain;
    }
    DecimalMark own = of(number) == UNKNOWN ? this : of(number);
    if (number.length() >= LONGEST
        || !(own == COMMA ? BY_COMMA : BY_POINT).matcher(number).matches()) {
      return OptionalDouble.empty();
    }
    return Text.number(
        number.replaceAll(own == COMMA ? "[.'’\\h]" : "[,'’\\h]", "").replace(',', '.'));
  }
}
