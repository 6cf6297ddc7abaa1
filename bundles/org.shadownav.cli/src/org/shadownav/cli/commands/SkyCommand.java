package org.shadownav.cli.commands;

import java.time.Instant;
import org.shadownav.api.Place;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.base.text.Times;
import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import org.shadownav.illumination.Sky;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code shadownav sky}. */
@Command(
    name = "sky",
    description = "Says where the Sun and the Earth stand overhead.",
    footer = {"%nExample:", "  shadownav sky --time 2030-01-31T12:00:00Z"})
public final class SkyCommand extends Subcommand {
  @Option(
      names = "--time",
      required = true,
      paramLabel = "TIME",
      order = 1,
      description = "A date and time, in UTC unless it gives its zone.")
  private String time = "";

  @Override
  protected void run(Main main) {
    Instant instant = InputException.at("--time", () -> Times.parse(time));
    Sky sky = new Sky(instant);
    main.print(
        new JsonObject()
            .put("sun", json(sky.sun()))
            .put("earth", json(sky.earth()))
            .put("time", instant.toString()),
        Text.format(
            "At %s\nthe Sun is over   %s\nthe Earth is over %s\n",
            Times.text(instant), Text.place(sky.sun()), Text.place(sky.earth())));
  }

  private static JsonObject json(Place place) {
    return new JsonObject().put("lat", place.latitude(), 4).put("lon", place.longitude(), 4);
  }
}
