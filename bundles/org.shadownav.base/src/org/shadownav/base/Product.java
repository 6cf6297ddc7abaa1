package org.shadownav.base;

import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What we are called, and where we keep things. */
public final class Product {
  public static final String NAME = "ShadowNav Planner";

  /**
   * That of the build, which is in the name of each of its jars. Classes that are in no jar are of
   * none.
   */
  public static final String VERSION = version();

  /** Whose method this is, and whose work it is not. */
  public static final String CREDIT =
      "An independent implementation of the ShadowNav method (Cauligi et al., IEEE Aerospace 2023)."
          + " It is not a product of NASA or JPL.";

  private Product() {}

  private static String version() {
    Matcher named =
        Pattern.compile("[-_](\\d+\\.\\d+\\.\\d+)[^/]*\\.jar$")
            .matcher(Product.class.getProtectionDomain().getCodeSource().getLocation().getPath());
    return named.find() ? named.group(1) : "0.0.0";
  }

  /** Our folder in one of the user's XDG base directories, by its variable and its usual name. */
  public static Path userFolder(String variable, String usual) {
    Map<String, String> environment = System.getenv();
    String base = environment.getOrDefault(variable, "");
    return (base.isEmpty()
            ? Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")), usual)
            : Path.of(base))
        .resolve("shadownav");
  }
}
