package org.shadownav.plugins;

import java.util.function.Supplier;
import org.shadownav.api.Plugin;
import org.shadownav.base.InputException;
import org.shadownav.base.Text;

/**
 * A plug-in, with its kind and the bundle that it came from, whose content the fingerprint sums up.
 */
public record Installed<T extends Plugin>(
    String kind, T plugin, String bundle, String version, Supplier<String> fingerprint) {
  /** The name of the group in which a mission keeps this plug-in's settings. */
  public String group() {
    return kind + "." + plugin.id();
  }

  /** The complaint when the plug-in breaks its contract. */
  public InputException fault(String cause) {
    return new InputException(
        "the " + kind + " plug-in " + Text.quote(plugin.id()) + " (" + bundle + " " + version + ")",
        cause);
  }
}
