package org.shadownav.benchmarks.logs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.base.table.Column;
import org.shadownav.base.table.Table;
import org.shadownav.base.table.TableRow;

/**
 * A real vehicle's path and odometry, in steps of about a metre.
 *
 * @param path where it truly was after each step
 * @param headings degrees clockwise from +y
 */
public record RealDrive(List<MapPoint> path, List<Double> headings, List<Offset> odometry) {
  /**
   * Reads a table of x, y, heading, forward and left. Its first row is the start, which becomes the
   * origin.
   */
  public static RealDrive read(Path file) {
    Table table = Table.read(file);
    List<TableRow> rows = table.rows();
    if (!table.header().has(Column.X, Column.Y, Column.HEADING, Column.FORWARD, Column.LEFT)
        || rows.size() < 2) {
      throw table.expected("the columns x,y,heading,forward,left, and a row for each metre");
    }
    List<TableRow> steps = rows.subList(1, rows.size());
    double x = rows.get(0).metres(Column.X);
    double y = rows.get(0).metres(Column.Y);
    return new RealDrive(
        steps.stream()
            .map(row -> new MapPoint(row.metres(Column.X) - x, row.metres(Column.Y) - y))
            .toList(),
        steps.stream().map(row -> row.degrees(Column.HEADING)).toList(),
        steps.stream()
            .map(row -> new Offset(row.metres(Column.FORWARD), row.metres(Column.LEFT)))
            .toList());
  }

  /** Up to so many steps from one on, as a drive from the origin. */
  public RealDrive part(int first, int count) {
    MapPoint start = first == 0 ? new MapPoint(0, 0) : path.get(first - 1);
    int end = Math.min(path.size(), first + count);
    return new RealDrive(
        path.subList(first, end).stream().map(point -> point.plus(-start.x(), -start.y())).toList(),
        headings.subList(first, end),
        odometry.subList(first, end));
  }

  /** The error of dead reckoning after each step, on the map's axes. */
  public List<MapPoint> errors() {
    List<MapPoint> errors = new ArrayList<>();
    MapPoint reckoned = new MapPoint(0, 0);
    for (int i = 0; i < path.size(); i++) {
      reckoned = odometry.get(i).from(reckoned, headings.get(i));
      errors.add(reckoned.plus(-path.get(i).x(), -path.get(i).y()));
    }
    return errors;
  }
}
