package org.shadownav.plugins;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shadownav.api.CraterDetector;
import org.shadownav.api.CraterFinder;
import org.shadownav.api.LocalizationFilter;
import org.shadownav.api.MapLayer;
import org.shadownav.api.MapSource;
import org.shadownav.api.Plugin;
import org.shadownav.api.ResamplingStrategy;
import org.shadownav.api.StereoMatcher;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;

/** The kinds of plug-in, in the order in which they are listed. */
public enum PluginKind {
  DETECTOR("detector", CraterDetector.class),
  STEREO("stereo", StereoMatcher.class),
  RESAMPLER("resampler", ResamplingStrategy.class),
  MAP("map", MapSource.class),
  FINDER("finder", CraterFinder.class),
  FILTER("filter", LocalizationFilter.class),
  LAYER("layer", MapLayer.class),
  VIEW("view", ContributedView.class);

  private final String id;
  private final Class<? extends Plugin> type;

  PluginKind(String id, Class<? extends Plugin> type) {
    this.id = id;
    this.type = type;
  }

  /** Its name in missions and on the command line. */
  public String id() {
    return id;
  }

  Class<? extends Plugin> type() {
    return type;
  }

  /** The kind with an id. */
  public static PluginKind named(String id) {
    return Stream.of(values())
        .filter(kind -> kind.id.equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "there is no kind of plug-in "
                        + Text.quote(id)
                        + "; expected "
                        + Stream.of(values())
                            .map(PluginKind::id)
                            .collect(Collectors.joining(", "))));
  }
}
