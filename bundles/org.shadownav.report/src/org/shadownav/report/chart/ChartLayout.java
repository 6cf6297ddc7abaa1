package org.shadownav.report.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shadownav.report.figure.Palette;

/** A chart at some width: its notes, then each lane under its title and legend, then its axis. */
public final class ChartLayout {
  /** Pixels. */
  private static final int MARGIN = 6;

  private static final int KEY = 16;
  private static final int LEAST_LEFT = 46;
  private static final Style GRID = Style.line(0xe3e7ec, 1);

  private final Chart chart;
  private final Painter painter;
  private final double width;
  private final double line;
  private final double left;
  private final double right;

  /** Words in a row of text, after the key of a mark if they explain one. */
  private record Item(String text, int colour, Optional<Mark> key) {}

  public ChartLayout(Chart chart, Painter painter, double width) {
    this.chart = chart;
    this.painter = painter;
    this.width = width;
    line = painter.lineHeight();
    left =
        Math.max(
            LEAST_LEFT,
            2 * MARGIN + widest(lane -> lane.up().ticks().apply(4).stream().map(Axis.Tick::label)));
    right =
        Math.max(
            left + 1,
            width - 2 * MARGIN - widest(lane -> lane.marks().stream().map(Mark::caption)));
  }

  private double widest(Function<Chart.Lane, Stream<String>> texts) {
    return chart.lanes().stream()
        .flatMap(texts)
        .distinct()
        .mapToDouble(painter::widthOf)
        .max()
        .orElse(0);
  }

  /** The height at which each lane has its own. */
  public double preferredHeight() {
    return heightOfText(true) + heightOfLanes();
  }

  /** The height below which its lanes cannot be read. */
  public double leastHeight() {
    return heightOfText(false) + leastOfLanes();
  }

  private double leastOfLanes() {
    return chart.lanes().stream().mapToDouble(this::leastOf).sum();
  }

  /** A lane of categories needs a line for the name of each. */
  private double leastOf(Chart.Lane lane) {
    return Math.min(
        lane.height(),
        line
            * (lane.up().scale() == Axis.Scale.CATEGORIES
                ? 0.85 * lane.up().ticks().apply(2).size()
                : 1.8));
  }

  /**
   * A lane's part of the room for all. Where that is short, each keeps what it needs to be read.
   */
  private double heightOf(Chart.Lane lane, double room) {
    double wanted = heightOfLanes();
    double least = leastOfLanes();
    if (room >= wanted) {
      return room * lane.height() / wanted;
    }
    return room <= least
        ? room * leastOf(lane) / least
        : leastOf(lane) + (room - least) * (lane.height() - leastOf(lane)) / (wanted - least);
  }

  /** The value of the horizontal axis under a pixel, if there is one. */
  public OptionalDouble valueAt(double x) {
    return chart.lanes().isEmpty() || x < left || x > right
        ? OptionalDouble.empty()
        : OptionalDouble.of(chart.across().valueAt((x - left) / (right - left)));
  }

  private double heightOfLanes() {
    return chart.lanes().stream().mapToInt(Chart.Lane::height).sum();
  }

  private double heightOfText(boolean legends) {
    int rows = notes().size() + headings(legends).stream().mapToInt(List::size).sum();
    return line * (rows + (chart.across().title().isEmpty() ? 1 : 2))
        + MARGIN * (2 * chart.lanes().size());
  }

  /** Paints it so high. Where the legends would leave the lanes no room, they are left out. */
  public void paint(double height) {
    boolean legends = height - heightOfText(true) >= leastOfLanes();
    double room = Math.max(line, height - heightOfText(legends));
    List<Axis.Tick> ticks = chart.across().ticks().apply(Math.max(2, (int) (right - left) / 150));
    List<List<List<Item>>> headings = headings(legends);
    double top = write(notes(), MARGIN / 2.0);
    for (int i = 0; i < headings.size(); i++) {
      Chart.Lane lane = chart.lanes().get(i);
      top = write(headings.get(i), top) + MARGIN * 2 / 3.0;
      Rectangle2D area = new Rectangle2D.Double(left, top, right - left, heightOf(lane, room));
      Plot plot = new Plot(painter, area, chart.across(), lane.up());
      paintGrid(plot, ticks);
      lane.marks().forEach(mark -> mark.paint(plot));
      chart.cursor().stream()
          .filter(at -> at >= chart.across().least() && at <= chart.across().most())
          .forEach(at -> plot.vertical(Style.line(Palette.INK, 1), at));
      top = area.getMaxY() + MARGIN * 4 / 3.0;
      if (i == headings.size() - 1) {
        paintAxis(plot, ticks);
      }
    }
  }

  private void paintGrid(Plot plot, List<Axis.Tick> across) {
    if (chart.across().scale() != Axis.Scale.CATEGORIES) {
      across.forEach(tick -> plot.vertical(GRID, tick.value()));
    }
    boolean ruled = plot.up().scale() != Axis.Scale.CATEGORIES;
    double labelled = Double.POSITIVE_INFINITY;
    for (Axis.Tick tick :
        plot.up().ticks().apply(Math.max(2, (int) plot.area().getHeight() / 50))) {
      double y = plot.y(tick.value());
      if (ruled) {
        plot.horizontal(GRID, tick.value());
      }
      if (!ruled || y + line - 3 <= labelled) {
        painter.text(tick.label(), new Point(left - MARGIN, y), 1, Palette.GREY);
        labelled = y;
      }
    }
  }

  /** A label that would touch the one before it is left out. */
  private void paintAxis(Plot plot, List<Axis.Tick> ticks) {
    double y = plot.area().getMaxY() + (MARGIN + line) / 2;
    double free = 0;
    for (Axis.Tick tick : ticks) {
      double half = painter.widthOf(tick.label()) / 2;
      double x = Math.min(Math.max(plot.x(tick.value()), left + half - MARGIN), width - half - 1);
      if (x - half >= free) {
        painter.text(tick.label(), new Point(x, y), 0.5, Palette.GREY);
        free = x + half + MARGIN;
      }
    }
    painter.text(chart.across().title(), new Point((left + right) / 2, y + line), 0.5, Palette.INK);
  }

  private List<List<Item>> notes() {
    List<List<Item>> rows = new ArrayList<>();
    for (Chart.Note note : chart.notes()) {
      List<String> lines = new ArrayList<>();
      for (String word : note.text().split(" ")) {
        int last = lines.size() - 1;
        if (last >= 0 && painter.widthOf(lines.get(last) + " " + word) <= width - 2 * MARGIN) {
          lines.set(last, lines.get(last) + " " + word);
        } else {
          lines.add(word);
        }
      }
      int colour = note.alarming() ? Palette.ALERT : Palette.INK;
      lines.forEach(text -> rows.add(List.of(new Item(text, colour, Optional.empty()))));
    }
    return rows;
  }

  /** For each lane, the rows of its title and legend. A name is explained where it first comes. */
  private List<List<List<Item>>> headings(boolean legends) {
    Set<String> explained = new HashSet<>(Set.of(""));
    List<List<List<Item>>> headings = new ArrayList<>();
    for (Chart.Lane lane : chart.lanes()) {
      List<Item> items = new ArrayList<>();
      if (!lane.up().title().isEmpty()) {
        items.add(new Item(lane.up().title(), Palette.INK, Optional.empty()));
      }
      // Lines before shades, which lie under them but matter less.
      lane.marks().stream()
          .sorted(Comparator.comparing(mark -> mark instanceof Mark.Stretches))
          .filter(mark -> legends && !mark.isEmpty() && explained.add(mark.style().name()))
          .forEach(
              mark -> items.add(new Item(mark.style().name(), Palette.GREY, Optional.of(mark))));
      headings.add(wrapped(items));
    }
    return headings;
  }

  private List<List<Item>> wrapped(List<Item> items) {
    List<List<Item>> rows = new ArrayList<>();
    double used = width;
    for (Item item : items) {
      if (used + widthOf(item) > width + MARGIN) {
        rows.add(new ArrayList<>());
        used = MARGIN;
      }
      rows.get(rows.size() - 1).add(item);
      used += widthOf(item);
    }
    return rows;
  }

  /** With the space that follows it. */
  private double widthOf(Item item) {
    return (item.key().isPresent() ? KEY + 4 : 0) + painter.widthOf(item.text()) + 2 * MARGIN;
  }

  /** Gives the height at which the rows end. */
  private double write(List<List<Item>> rows, double top) {
    for (int row = 0; row < rows.size(); row++) {
      double y = top + (row + 0.5) * line;
      double x = MARGIN;
      for (Item item : rows.get(row)) {
        Rectangle2D room = new Rectangle2D.Double(x, y - 5, KEY, 10);
        item.key().ifPresent(mark -> mark.key(painter, room));
        painter.text(
            item.text(), new Point(item.key().isPresent() ? x + KEY + 4 : x, y), 0, item.colour());
        x += widthOf(item);
      }
    }
    return top + rows.size() * line;
  }
}
