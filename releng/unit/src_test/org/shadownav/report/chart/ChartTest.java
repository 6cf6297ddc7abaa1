package org.shadownav.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.shadownav.report.figure.Palette;

class ChartTest {
  private static final Style BLUE = Style.line(0x0072b2, 2);

  /** Keeps where each text would lie, and each line that is not part of the grid. */
  private static final class Recorder implements Painter {
    private final List<Rectangle2D> texts = new ArrayList<>();
    private final Map<Integer, List<List<Point>>> lines = new HashMap<>();

    @Override
    public double lineHeight() {
      return 15;
    }

    @Override
    public double widthOf(String text) {
      return 7 * text.length();
    }

    @Override
    public void text(String text, Point at, double anchor, int colour) {
      if (!text.isEmpty()) {
        texts.add(
            new Rectangle2D.Double(at.x() - anchor * widthOf(text), at.y() - 5, widthOf(text), 10));
      }
    }

    @Override
    public void polyline(Style style, List<Point> points) {
      lines.computeIfAbsent(style.colour(), colour -> new ArrayList<>()).add(points);
    }

    @Override
    public void polygon(Style style, List<Point> corners) {}

    @Override
    public void disc(Style style, Point centre, double radius) {}

    @Override
    public void clipped(Rectangle2D area, Runnable painting) {
      painting.run();
    }

    @Override
    public void tip(Rectangle2D area, String text) {}
  }

  private static Recorder painted(Chart chart, int width, int height) {
    Recorder recorder = new Recorder();
    new ChartLayout(chart, recorder, width).paint(height);
    return recorder;
  }

  private static Chart.Lane lane(String title, double most, Mark... marks) {
    return new Chart.Lane(Axis.linear(title, 0, most), 100).with(marks);
  }

  @Property(tries = 200, seed = "1")
  void atAnySizeEveryTextIsInsideAndClearOfTheOthers(
      @ForAll @IntRange(min = 240, max = 1900) int width,
      @ForAll @IntRange(min = 150, max = 900) int height,
      @ForAll @IntRange(min = 1, max = 90_000) int length) {
    Mark[] named =
        Stream.of("North", "South", "Over the scarp", "Round the crater")
            .map(name -> new Mark.Line(BLUE.named(name), List.of()))
            .toArray(Mark[]::new);
    Chart chart =
        Chart.of(Axis.distance(length), lane("Error (m)", length / 7.0, named), lane("Slope", 27))
            .noting("Outdated: the planner's version has changed.", true);

    List<Rectangle2D> texts = painted(chart, width, height).texts;

    assertThat(texts).allMatch(new Rectangle2D.Double(0, 0, width, height)::contains);
    assertThat(texts).allMatch(text -> texts.stream().filter(text::intersects).count() == 1);
  }

  @Test
  void oneCursorCrossesEveryLaneAtTheValueUnderThePointer() {
    Chart chart = Chart.of(Axis.distance(500), lane("A", 1), lane("B", 100_000));
    OptionalDouble pointed = new ChartLayout(chart, new Recorder(), 600).valueAt(321.5);

    assertThat(painted(chart.withCursor(pointed), 600, 300).lines.get(Palette.INK))
        .hasSize(2)
        .allMatch(line -> line.get(0).x() == 321.5);
  }

  @Test
  void aLineOfAMillionSamplesKeepsItsExtremesAndItsGapsAndStaysSmall() {
    List<Integer> metres = IntStream.range(0, 1_000_000).boxed().toList();
    List<Point> charges =
        Point.of(
            metres, at -> at, at -> at == 654_321 ? 0 : at == 900_000 ? Double.NaN : 50 + at / 1e5);
    Mark night = new Mark.Stretches(BLUE, Point.of(metres, at -> at, at -> at + 0.5), 1);
    Chart chart =
        Chart.of(Axis.distance(1e6), lane("Charge", 100, new Mark.Line(BLUE, charges), night));

    List<List<Point>> pieces = painted(chart, 1000, 200).lines.get(BLUE.colour());

    assertThat(pieces).hasSize(2);
    assertThat(pieces.get(0)).filteredOn(point -> point.y() > 170).hasSize(1);
    assertThat(SvgPainter.of(chart).toString()).hasSizeLessThan(30_000);
  }

  @Test
  void aUsersNameStaysTextOnAPage() {
    Mark cross = new Mark.Cross(BLUE.named("<b>100%s"), new Point(0, 0), "<i>");

    assertThat(SvgPainter.of(Chart.of(Axis.distance(1), lane("\"<u>", 1, cross))).toString())
        .contains("&lt;b&gt;100%s")
        .doesNotContain("<b>", "<i>", "<u>");
  }
}
