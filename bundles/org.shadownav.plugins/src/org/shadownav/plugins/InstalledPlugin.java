package org.shadownav.plugins;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shadownav.api.MapSource;
import org.shadownav.api.Plugin;
import org.shadownav.api.Setting;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;

/**
 * A plug-in, with its kind and where it came from. What it says of itself is asked once, so only
 * {@link #plugin} leads to its code, and that is for {@link PluginGuard} to call.
 */
public final class InstalledPlugin<T extends Plugin> implements Plugin {
  private final String kind;
  private final T plugin;
  private final PluginRevision revision;
  private final String id;
  private final String label;
  private final List<Setting<?>> settings;
  private final boolean fallback;
  private volatile String lastFault = "";

  /** Refuses a plug-in that describes itself badly, with an IllegalArgumentException. */
  public InstalledPlugin(String kind, T plugin, PluginRevision revision) {
    this.kind = kind;
    this.plugin = plugin;
    this.revision = revision;
    id = given(plugin.id(), "id");
    label = given(plugin.label(), "label");
    settings = List.copyOf(given(plugin.settings(), "list of settings"));
    fallback = plugin instanceof MapSource source && source.isFallback();
    if (!isId(id)) {
      throw new IllegalArgumentException(
          "the id of its "
              + kind
              + " is "
              + Text.quote(id)
              + "; expected lower-case letters, digits and hyphens");
    }
    if (settings.stream().map(Setting::key).distinct().count() < settings.size()) {
      throw new IllegalArgumentException("two settings of " + group() + " have the same key");
    }
  }

  /** Whether some text may be a plug-in's id. */
  public static boolean isId(String text) {
    return text.matches("[a-z0-9-]+");
  }

  /** A plug-in's answer, which may not be null. */
  public static <V> V given(@Nullable V answer, String what) {
    if (answer == null) {
      throw new IllegalArgumentException("it gave null as its " + what);
    }
    return answer;
  }

  public String kind() {
    return kind;
  }

  /** Whether it is a map source that is asked last. */
  boolean isFallback() {
    return fallback;
  }

  public T plugin() {
    return plugin;
  }

  public PluginRevision revision() {
    return revision;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public List<Setting<?>> settings() {
    return settings;
  }

  /** The name of the group in which a mission keeps this plug-in's settings. */
  public String group() {
    return kind + "." + id;
  }

  /** Becomes a user of its revision, which must still be loaded. */
  void enter() {
    if (!revision.enter()) {
      throw new InputException(
          this,
          "it was replaced or removed during this work, which stopped so as not to mix two"
              + " versions");
    }
  }

  /** The complaint when the plug-in breaks its contract. */
  public InputException fault(String cause) {
    lastFault = cause;
    return new InputException(this, cause);
  }

  /** The cause of the last complaint; empty if there was none. */
  public String lastFault() {
    return lastFault;
  }

  @Override
  public String toString() {
    return "the " + kind + " plug-in " + Text.quote(id) + " (" + revision + ")";
  }
}
