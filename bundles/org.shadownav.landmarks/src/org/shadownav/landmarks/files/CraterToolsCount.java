package org.shadownav.landmarks.files;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shadownav.api.Place;
import org.shadownav.base.InputException;
import org.shadownav.base.file.Encoding;
import org.shadownav.base.file.TextFile;
import org.shadownav.base.table.Column;
import org.shadownav.base.table.TableHeader;
import org.shadownav.base.table.TableRow;
import org.shadownav.base.text.Text;

/**
 * A count of CraterTools ({@code .scc}) or Craterstats ({@code .diam}). Diameters are kilometres.
 */
final class CraterToolsCount {
  private static final Pattern TABLE = Pattern.compile("(?i)crater\\s*=\\s*\\{(.*)");
  private static final Pattern RADIUS =
      Pattern.compile("(?i)a[-_ ]axis[-_ ]radius\\s*=\\s*([\\d.]+).*");

  private CraterToolsCount() {}

  static boolean isOne(Path file) {
    String head = Encoding.head(file, 1 << 12);
    return file.toString().matches("(?is).*\\.(scc|diam)")
        || head.toLowerCase(Locale.ROOT).contains("# spatial crater count")
        || head.lines().anyMatch(line -> TABLE.matcher(line.strip()).matches());
  }

  static void read(Path file, CraterImport craters) {
    Iterator<String> lines = TextFile.read(file).lines().iterator();
    Optional<TableHeader> header = Optional.empty();
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next().replace('\u00a0', ' ').strip();
      String place = file + ", line " + number;
      if (line.length() > 10_000) {
        throw new InputException(place, "the line is over the limit of 10000 characters");
      }
      Matcher table = TABLE.matcher(line);
      if (header.isPresent() && line.startsWith("}")) {
        craters.describePositions(header.get());
        return;
      }
      if (table.matches()) {
        header = Optional.of(header(place, table.group(1)));
      } else if (header.isEmpty()) {
        requireMoon(place, line);
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        List<String> cells = List.of(line.split(line.matches("(?s).*\\s.*") ? ",?\\s+" : ","));
        if (cells.size() != header.get().names().size()) {
          throw new InputException(
              place, cells.size() + " fields, but the table has " + header.get().names().size());
        }
        craters.add(
            new TableRow(
                header.get(), cells.stream().map(cell -> cell.replace(',', '.')).toList(), place));
      }
    }
    throw new InputException(
        file,
        header.isEmpty()
            ? "there is no table that begins \"crater = {\""
            : "it is cut short: the table of craters does not end");
  }

  private static TableHeader header(String place, String names) {
    TableHeader header =
        new TableHeader(
            place,
            Stream.of(names.strip().split("[,\\s]+"))
                .map(name -> name.matches("(?i)diam(eter)?") ? name + " (km)" : name)
                .toList());
    if (!header.has(Column.DIAMETER, Column.LATITUDE, Column.LONGITUDE)) {
      throw new InputException(
          place,
          "the table of craters needs diam, lon and lat; a count without positions gives no"
              + " landmarks");
    }
    return header;
  }

  private static void requireMoon(String place, String line) {
    Matcher radius = RADIUS.matcher(line);
    double given = radius.matches() ? Text.number(radius.group(1)).orElse(0) : Place.MOON_RADIUS;
    if (Math.min(Math.abs(1000 * given - Place.MOON_RADIUS), Math.abs(given - Place.MOON_RADIUS))
        > 2000) {
      throw new InputException(
          place, "the count is for a body of radius " + radius.group(1) + " km, not for the Moon");
    }
  }
}
