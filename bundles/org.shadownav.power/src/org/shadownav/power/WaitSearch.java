package org.shadownav.power;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.shadownav.illumination.HorizonMasks;
import org.shadownav.mission.route.Schedule;

/**
 * Finds where to wait, and for how long, so that a drive from one start keeps the rover's limits.
 * It is dynamic programming over the place along the route and the time waited so far. Of two ways
 * to one place and time it keeps the one with more to spare, so it may miss a narrow solution.
 */
final class WaitSearch {
  /** The share of the battery that one more stop must gain, so that waits are few and long. */
  private static final double STOP_COST = 0.01;

  private final TimelineModel model;
  private final PowerLimits limits;
  private final List<TimelineModel.Segment> segments;

  /** A step of waiting before each segment. There is none before a part of a halt. */
  private final List<Optional<TimelineModel.Segment>> waits;

  private final double step;
  private final double margin;

  /**
   * The rover before a segment.
   *
   * @param dark hours since it last saw the Sun
   * @param gap hours since it last saw the Earth, less those at havens
   */
  private record State(double charge, double dark, double gap, Optional<Wait> lastWait) {}

  /** So many steps of waiting before a segment, with the waits that came earlier. */
  private record Wait(int segment, int steps, int number, Optional<Wait> earlier) {}

  /** With waits in steps of so many hours, and a share of the battery to keep above the reserve. */
  WaitSearch(
      TimelineModel model, List<TimelineModel.Segment> segments, double step, double margin) {
    this.model = model;
    this.segments = segments;
    this.step = step;
    this.margin = margin;
    limits = model.limits();
    waits =
        segments.stream()
            .map(
                next ->
                    Optional.of(next)
                        .filter(any -> next.halt().isEmpty())
                        .map(
                            any -> model.stop(0, placeBefore(next), step, Schedule.Stop.Kind.WAIT)))
            .toList();
  }

  /** The waits with the least sum, if there are any of at most so many hours in all. */
  Optional<List<Schedule.Stop>> from(Instant start, double mostHours) {
    List<Optional<State>> states =
        new ArrayList<>(Collections.nCopies(segments.size(), Optional.empty()));
    for (int waited = 0; waited * step <= mostHours; waited++) {
      Optional<State> state =
          waited == 0
              ? Optional.of(new State(model.startCharge(), 0, 0, Optional.empty()))
              : Optional.empty();
      double hours = waited * step;
      boolean alive = false;
      for (int i = 0; i < segments.size(); i++) {
        if (states.get(i).isPresent() && waits.get(i).isPresent()) {
          Optional<State> later = waitBefore(i, states.get(i).get(), start, hours - step);
          if (later.isPresent()
              && (state.isEmpty() || spare(later.get()) >= spare(state.get()) - 1e-9)) {
            state = later;
          }
        }
        states.set(i, state);
        if (state.isPresent()) {
          alive = true;
          state = after(state.get(), segments.get(i), start, hours, state.get().lastWait());
        }
        hours += segments.get(i).hours();
      }
      if (state.isPresent() || !alive) {
        return state.map(this::stops);
      }
    }
    return Optional.empty();
  }

  private Optional<State> waitBefore(int index, State state, Instant start, double begins) {
    Wait wait =
        state
            .lastWait()
            .map(
                last ->
                    last.segment() == index
                        ? new Wait(index, last.steps() + 1, last.number(), last.earlier())
                        : new Wait(index, 1, last.number() + 1, state.lastWait()))
            .orElseGet(() -> new Wait(index, 1, 1, Optional.empty()));
    return after(state, waits.get(index).orElseThrow(), start, begins, Optional.of(wait));
  }

  /** Empty if the segment breaks a limit. */
  private Optional<State> after(
      State state,
      TimelineModel.Segment segment,
      Instant start,
      double begins,
      Optional<Wait> lastWait) {
    HorizonMasks.Visibility view = model.view(segment, start, begins);
    double charge = model.chargeAfter(state.charge(), segment, view);
    double dark = view.sun() > 0 ? 0 : state.dark() + segment.hours();
    double gap = view.earth() ? 0 : state.gap() + (segment.isSheltered() ? 0 : segment.hours());
    boolean low = charge < limits.reserve() + (charge < state.charge() ? margin : 0);
    return low || dark > limits.dark() || gap > limits.earthGap()
        ? Optional.empty()
        : Optional.of(new State(charge, dark, gap, lastWait));
  }

  private double spare(State state) {
    return state.charge()
        - state.dark() / limits.dark()
        - (state.gap() > 0 ? state.gap() / limits.earthGap() : 0)
        - (state.lastWait().isPresent() ? STOP_COST * state.lastWait().get().number() : 0);
  }

  /** To a decimetre, as a stop holds it, so that it keeps the horizon that it was found for. */
  private static double placeBefore(TimelineModel.Segment segment) {
    return Math.floor(10 * segment.from()) / 10;
  }

  private List<Schedule.Stop> stops(State state) {
    List<Schedule.Stop> stops = new ArrayList<>();
    for (Optional<Wait> wait = state.lastWait(); wait.isPresent(); wait = wait.get().earlier()) {
      stops.add(
          new Schedule.Stop(
              placeBefore(segments.get(wait.get().segment())), wait.get().steps() * step));
    }
    return stops;
  }
}
