package org.shadownav.cli.launch;

import java.nio.file.Path;
import java.util.List;
import org.shadownav.base.InputException;
import org.shadownav.base.Product;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.json.JsonObject;
import org.shadownav.cli.Main;
import org.shadownav.cli.Subcommand;
import picocli.CommandLine.Command;

/** {@code shadownav shortcut}. */
@Command(
    name = "shortcut",
    description = "Adds the planner, with its icon, to the applications of a Linux desktop.",
    footer = {"%nExample:", "  shadownav shortcut"})
public final class ShortcutCommand extends Subcommand {
  @Override
  protected void run(Main main) {
    if (!System.getProperty("os.name").equals("Linux")) {
      throw new InputException(
          "this is for Linux; here, start \"" + Product.NAME + "\" in the planner's folder");
    }
    Path home = Path.of(System.getProperty("shadownav.home"));
    Path file =
        Product.userFolder("XDG_DATA_HOME", ".local/share")
            .resolveSibling("applications/shadownav.desktop");
    // The Desktop Entry Specification escapes a quoted argument, and then the whole value.
    String command =
        home.resolve("shadownav").toString().replaceAll("[\"`$\\\\]", "\\\\$0").replace("%", "%%");
    OutputFiles.replace(
        file,
        String.join(
            "\n",
            "[Desktop Entry]",
            "Type=Application",
            "Name=" + Product.NAME,
            "Comment=Plan lunar rover traverses in the dark",
            "Exec=sh \"" + escaped(command) + "\" %f",
            "Icon=" + escaped(home.resolve("shadownav.svg").toString()),
            "Categories=Science;",
            "StartupWMClass=" + Product.NAME,
            ""),
        List.of());
    main.print(new JsonObject().put("file", file.toString()), "Wrote " + file + "\n");
  }

  private static String escaped(String value) {
    return value.replace("\\", "\\\\").replace("\n", "\\n");
  }
}
