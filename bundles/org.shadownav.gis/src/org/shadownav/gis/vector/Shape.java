package org.shadownav.gis.vector;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The parts of one feature's geometry.
 *
 * @param <P> a pair of numbers as the file has it, or a place
 * @param outlines the outer ring of each polygon
 * @param holes how many inner rings the polygons have
 */
public record Shape<P>(List<P> points, List<List<P>> lines, List<List<P>> outlines, int holes) {
  public static <P> Shape<P> ofPoints(List<P> points) {
    return new Shape<>(points, List.of(), List.of(), 0);
  }

  public static <P> Shape<P> ofLine(List<P> line) {
    return new Shape<>(List.of(), line.isEmpty() ? List.of() : List.of(line), List.of(), 0);
  }

  public static <P> Shape<P> ofPolygon(List<P> outline, int holes) {
    return new Shape<>(
        List.of(), List.of(), outline.isEmpty() ? List.of() : List.of(outline), holes);
  }

  /** All the parts of some shapes together. */
  public static <P> Shape<P> of(List<Shape<P>> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : new Shape<>(
            parts.stream().flatMap(part -> part.points.stream()).toList(),
            parts.stream().flatMap(part -> part.lines.stream()).toList(),
            parts.stream().flatMap(part -> part.outlines.stream()).toList(),
            parts.stream().mapToInt(Shape::holes).sum());
  }

  public Stream<P> positions() {
    return Stream.concat(
        points.stream(), Stream.concat(lines.stream(), outlines.stream()).flatMap(List::stream));
  }

  /** Changes each position, in the order of {@link #positions}. */
  public <Q> Shape<Q> map(Function<P, Q> change) {
    Function<List<P>, List<Q>> all = part -> part.stream().map(change).toList();
    return new Shape<>(
        all.apply(points),
        lines.stream().map(all).toList(),
        outlines.stream().map(all).toList(),
        holes);
  }
}
