package org.shadownav.ui.views.properties;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DateTime;
import org.shadownav.base.text.Text;
import org.shadownav.base.text.Times;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.route.Schedule;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.power.PowerAnalysis;
import org.shadownav.ui.model.PlannerModel;

/**
 * The selected route's start time, speed and stops. Each row says what holds, and opens an editor.
 */
final class ScheduleRows {
  private static final double LONGEST_STOP = 10_000;

  private final Form form;
  private final PlannerModel planner;

  ScheduleRows(Form form, PlannerModel planner) {
    this.form = form;
    this.planner = planner;
    form.links(
        new Form.Caption(
            "Start",
            "",
            "When the rover sets out. With no time set, the first in January 2030 that keeps the"
                + " limits on power, darkness and the Earth."),
        () -> List.of(schedule().start().map(Times::text).orElse("First feasible time")),
        any -> editStart());
    form.links(
        new Form.Caption("Speed", "", "The mean speed while driving this route."),
        () ->
            List.of(
                Text.plain(schedule().speed().orElse(roverSpeed()))
                    + " km/h"
                    + (schedule().speed().isEmpty() ? ", the rover's" : "")),
        any -> editSpeed());
    form.links(
        new Form.Caption("Stops", "", "Halts on the way, such as for science or to charge."),
        () ->
            Stream.concat(
                    schedule().stops().stream().map(ScheduleRows::describe),
                    Stream.of("Add a wait…"))
                .toList(),
        this::editStop);
  }

  private static String describe(Schedule.Stop stop) {
    return (stop.kind() == Schedule.Stop.Kind.WAIT
            ? "Wait " + Text.plain(stop.hours(), 2) + " h"
            : stop.kind().label())
        + " at "
        + Text.distance(stop.distance());
  }

  private Schedule schedule() {
    return planner.document().route().map(Route::schedule).orElse(Schedule.OPEN);
  }

  private double roverSpeed() {
    return planner.document().mission().get(SettingGroup.ROVER).get(RoverSettings.SPEED);
  }

  private Optional<ValueDialog.Clearing> clearing(String label, UnaryOperator<Schedule> change) {
    return Optional.of(new ValueDialog.Clearing(label, () -> planner.routes().schedule(change)));
  }

  private void editStart() {
    Instant shown =
        schedule()
            .start()
            .or(
                () ->
                    planner
                        .document()
                        .route()
                        .flatMap(planner.results()::of)
                        .map(result -> result.timeline().start()))
            .orElse(PowerAnalysis.FIRST_START);
    LocalDateTime time = LocalDateTime.ofInstant(shown, ZoneOffset.UTC);
    new ValueDialog(
            form.page(),
            "Start Time",
            area -> {
              DateTime day = new DateTime(area, SWT.CALENDAR | SWT.BORDER);
              day.setDate(time.getYear(), time.getMonthValue() - 1, time.getDayOfMonth());
              GridDataFactory.fillDefaults().span(3, 1).grab(true, false).applyTo(day);
              DoubleSupplier hour =
                  ValueDialog.number(area, "&Hour", time.getHour(), 23, 0, 1, "UTC");
              DoubleSupplier minute =
                  ValueDialog.number(area, "&Minute", time.getMinute(), 59, 0, 5, "");
              return () -> {
                Instant start =
                    Times.parse(
                        Text.format(
                            "%d-%d-%d %.0f:%02.0f",
                            day.getYear(),
                            day.getMonth() + 1,
                            day.getDay(),
                            hour.getAsDouble(),
                            minute.getAsDouble()));
                planner.routes().schedule(old -> old.withStart(Optional.of(start)));
              };
            },
            clearing("&First Feasible", old -> old.withStart(Optional.empty())))
        .open();
  }

  private void editSpeed() {
    new ValueDialog(
            form.page(),
            "Speed",
            area -> {
              DoubleSupplier speed =
                  ValueDialog.number(
                      area,
                      "&Speed",
                      schedule().speed().orElse(roverSpeed()),
                      RoverSettings.SPEED.maximum(),
                      3,
                      0.05,
                      "km/h");
              return () ->
                  planner
                      .routes()
                      .schedule(old -> old.withSpeed(OptionalDouble.of(speed.getAsDouble())));
            },
            clearing("The &Rover's", old -> old.withSpeed(OptionalDouble.empty())))
        .open();
  }

  /** An index past the last stop adds one, at the selected waypoint or else half-way. */
  private void editStop(int index) {
    Route route = planner.document().route().orElseThrow();
    List<Schedule.Stop> others = new ArrayList<>(route.schedule().stops());
    boolean exists = index < others.size();
    int waypoint = planner.document().selection().waypoint();
    double suggested = waypoint < 0 ? route.length() / 2 : route.distanceOf(waypoint);
    Schedule.Stop stop = exists ? others.remove(index) : new Schedule.Stop(Math.rint(suggested), 1);
    new ValueDialog(
            form.page(),
            stop.kind().label(),
            area -> {
              DoubleSupplier distance =
                  ValueDialog.number(
                      area,
                      "&At",
                      stop.distance(),
                      route.length(),
                      0,
                      10,
                      Text.format("m from the start, of %.0f m", route.length()));
              DoubleSupplier hours =
                  ValueDialog.number(area, "&For", stop.hours(), LONGEST_STOP, 3, 0.5, "hours");
              DoubleSupplier length =
                  stop.kind() == Schedule.Stop.Kind.SURVEY
                      ? ValueDialog.number(
                          area, "O&ver", stop.length(), route.length(), 0, 5, "m of the route")
                      : () -> 0;
              return () -> {
                Schedule.Stop edited =
                    new Schedule.Stop(
                        distance.getAsDouble(),
                        hours.getAsDouble(),
                        stop.kind(),
                        length.getAsDouble());
                planner
                    .routes()
                    .schedule(
                        old ->
                            old.withStops(
                                Stream.concat(others.stream(), Stream.of(edited)).toList()));
              };
            },
            clearing("&Remove", old -> old.withStops(others)).filter(any -> exists))
        .open();
  }
}
