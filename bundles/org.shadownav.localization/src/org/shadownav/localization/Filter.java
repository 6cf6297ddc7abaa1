package org.shadownav.localization;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.shadownav.api.Plugin;
import org.shadownav.api.Settings;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;
import org.shadownav.localization.paper.PaperFilter;
import org.shadownav.localization.robust.RobustFilter;

/** A way to estimate position. It describes itself as a plug-in does, but is not a service. */
public interface Filter extends Plugin {
  /** Begins a drive. */
  Localizer start(
      Prior prior, OrbitalMap map, Settings settings, Resampler resampler, RandomGenerator random);

  /** Every filter, with the default first. */
  static List<Filter> all() {
    return List.of(new RobustFilter(), new PaperFilter(), new OdometryFilter());
  }

  /** The filter with an id. */
  static Filter named(String id) {
    return all().stream()
        .filter(filter -> filter.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "there is no filter "
                        + Text.quote(id)
                        + "; expected "
                        + all().stream().map(Filter::id).collect(Collectors.joining(", "))));
  }
}
