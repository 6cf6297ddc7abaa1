package org.shadownav.gis.vector;

import java.text.Normalizer;
import java.util.Optional;
import java.util.stream.Stream;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.base.table.Column;
import org.shadownav.base.table.TableRow;

/**
 * A geometry with what its file says of it.
 *
 * @param <P> as in {@link Shape}
 * @param schedule when a route is driven, in the formats that can say so
 */
public record Feature<P>(Shape<P> shape, TableRow attributes, Optional<LocatedJson> schedule) {
  public Feature(Shape<P> shape, TableRow attributes) {
    this(shape, attributes, Optional.empty());
  }

  /** The file, and the line or the record. */
  public String place() {
    return attributes.place();
  }

  /** The first of some attributes that it has, as a name; else empty. */
  public String name(String... keys) {
    return Stream.of(keys)
        .map(attributes::text)
        .filter(name -> !name.isEmpty())
        .findFirst()
        .map(Feature::unescaped)
        .orElse("");
  }

  /** The text in a column; empty if it has none. */
  public String name(Column column) {
    return unescaped(attributes.text(column));
  }

  private static String unescaped(String text) {
    // Text that a spreadsheet would run as a formula is written with an apostrophe before it.
    return Normalizer.normalize(text.replaceFirst("^'(?=\\s*[-=+@])", ""), Normalizer.Form.NFC);
  }

  public <Q> Feature<Q> with(Shape<Q> other) {
    return new Feature<>(other, attributes, schedule);
  }
}
