package org.shadownav.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shadownav.base.InputException;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.text.Text;
import org.shadownav.cli.Main;
import org.shadownav.cli.ProgressBar;
import org.shadownav.cli.Subcommand;
import org.shadownav.cli.Terminal;
import org.shadownav.kit.Conformance;
import org.shadownav.kit.ProjectTemplate;
import org.shadownav.mission.Demo;
import org.shadownav.mission.Site;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginHost;
import org.shadownav.plugins.PluginKind;
import org.shadownav.plugins.PluginRevision;
import org.shadownav.plugins.PluginSet;
import org.shadownav.plugins.p2.SiteInstaller;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code shadownav plugins}. */
@Command(
    name = "plugins",
    description = "Lists, starts, wraps, checks, installs and updates plug-ins.",
    footer = {"%nExample:", "  shadownav plugins list --plugins my-plugins"},
    subcommands = {
      PluginsCommand.ListCommand.class,
      PluginsCommand.NewCommand.class,
      WrapCommand.class,
      PluginsCommand.CheckCommand.class,
      PluginsCommand.InstallCommand.class,
      PluginsCommand.UpdateCommand.class
    })
public final class PluginsCommand extends Subcommand {
  @Override
  protected void run(Main main) {
    new ListCommand().run(main);
  }

  /** {@code shadownav plugins list}. */
  @Command(
      name = "list",
      description = "Lists the plug-ins, with the bundle and version of each.",
      footer = {"%nExample:", "  shadownav plugins list --json"})
  static final class ListCommand extends Subcommand {
    @Override
    protected void run(Main main) {
      List<JsonObject> json = new ArrayList<>();
      List<List<String>> rows =
          new ArrayList<>(List.of(List.of("Kind", "Id", "Label", "Bundle", "Version")));
      for (InstalledPlugin<?> installed : main.plugins().all()) {
        PluginRevision revision = installed.revision();
        json.add(
            new JsonObject()
                .put("kind", installed.kind())
                .put("id", installed.id())
                .put("label", installed.label())
                .put("bundle", revision.name())
                .put("version", revision.version())
                .put("hash", revision.fingerprint()));
        rows.add(
            List.of(
                installed.kind(),
                installed.id(),
                installed.label(),
                revision.name(),
                revision.version()));
      }
      main.print(json, Terminal.table(rows) + "\nYour own go in " + PluginHost.userFolder() + "\n");
    }
  }

  /** The kinds of plug-in, for the help. */
  static final class Kinds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.of(PluginKind.values()).map(PluginKind::id).iterator();
    }
  }

  /** {@code shadownav plugins new}. */
  @Command(
      name = "new",
      description = "Writes a small working plug-in with a test, to build with \"mvn package\".",
      footer = {"%nExample:", "  shadownav plugins new detector --id my-edges --out my-edges"})
  static final class NewCommand extends Subcommand {
    @Parameters(
        paramLabel = "KIND",
        completionCandidates = Kinds.class,
        description = "One of: ${COMPLETION-CANDIDATES}.")
    private String kind = "";

    @Option(
        names = "--id",
        required = true,
        paramLabel = "ID",
        order = 1,
        description = "Lower-case letters, digits and hyphens.")
    private String id = "";

    @Option(
        names = "--out",
        required = true,
        paramLabel = "DIR",
        order = 2,
        description = "A new or empty folder.")
    private Path out = Path.of("");

    @Override
    protected void run(Main main) {
      if (main.plugins().inGroup(kind + "." + id).isPresent()) {
        throw new InputException(
            "there is a " + kind + " " + Text.quote(id) + " already; choose another --id");
      }
      ProjectTemplate.write(PluginKind.named(kind), id, out);
      Path jar = out.resolve("target/" + id + ".jar");
      main.print(
          new JsonObject().put("folder", out.toString()).put("jar", jar.toString()),
          "Wrote " + out + ". Run \"mvn package\" there to build " + jar + ".\n");
    }
  }

  /** {@code shadownav plugins check}. */
  @Command(
      name = "check",
      description = "Runs the conformance suite, and scores a detector beside the built-in ones.",
      footer = {"%nExample:", "  shadownav plugins check my-edges/target/my-edges.jar"})
  static final class CheckCommand extends Subcommand {
    @Parameters(
        paramLabel = "JAR",
        arity = "0..1",
        description =
            "A jar, an ONNX model, or an installed plug-in as KIND.ID (default: all that are"
                + " installed).")
    private Optional<String> target = Optional.empty();

    @Option(
        names = "--sample",
        paramLabel = "DEM",
        order = 1,
        description = "Terrain on which to try a map source. Repeat it for more.")
    private List<String> samples = new ArrayList<>();

    @Override
    protected void run(Main main) {
      PluginSet plugins = main.plugins();
      Optional<List<InstalledPlugin<?>>> installed =
          target.isEmpty()
              ? Optional.of(plugins.all())
              : plugins.inGroup(target.get()).map(one -> List.<InstalledPlugin<?>>of(one));
      Conformance result =
          installed
              .map(some -> check(some, plugins))
              .orElseGet(
                  () ->
                      main.host()
                          .tryOut(Path.of(target.orElseThrow()), some -> check(some, plugins)));
      main.print(
          result.json(), result.text() + (result.passed() ? "\n" + result.summary() + "\n" : ""));
      if (!result.passed()) {
        throw new InputException(target.orElse("the plug-ins"), result.summary());
      }
    }

    private Conformance check(List<InstalledPlugin<?>> checked, PluginSet plugins) {
      if (checked.isEmpty()) {
        throw new InputException(
            target.orElseThrow(), "it offers no plug-in; is its class marked @Component?");
      }
      List<String> locations =
          Stream.concat(
                  samples.stream()
                      .map(
                          sample ->
                              Site.of(sample)
                                  .demFile()
                                  .map(file -> file.toAbsolutePath().toString())
                                  .orElse(sample)),
                  Stream.of(Demo.craterField().site().dem()))
              .toList();
      try (ProgressBar bar = new ProgressBar("Checking")) {
        return Conformance.check(checked, plugins, locations, bar);
      }
    }
  }

  /** {@code shadownav plugins install}. */
  @Command(
      name = "install",
      description =
          "Copies a plug-in that loads, or those of a p2 site, into your plug-ins folder, where an"
              + " open planner finds it.",
      footer = {"%nExample:", "  shadownav plugins install my-edges/target/my-edges.jar"})
  static final class InstallCommand extends Subcommand {
    @Parameters(
        paramLabel = "JAR",
        description =
            "A jar, an ONNX model, or a p2 site: a folder, a ZIP file or an https address. What is"
                + " installed will run with your rights.")
    private String source = "";

    @Option(
        names = "--bundle",
        paramLabel = "NAME",
        order = 1,
        description = "Of a site, install only this bundle and what it needs. Repeat it for more.")
    private List<String> bundles = new ArrayList<>();

    @Override
    protected void run(Main main) {
      if (SiteInstaller.isSite(source)) {
        try (ProgressBar bar = new ProgressBar("Fetching")) {
          print(main, new SiteInstaller(main.host()).install(source, bundles, bar));
        }
        return;
      }
      if (!bundles.isEmpty()) {
        throw new InputException("--bundle chooses from a p2 site, and " + source + " is none");
      }
      Path home = main.host().install(Path.of(source));
      main.print(new JsonObject().put("file", home.toString()), "Installed " + home + "\n");
    }
  }

  /** {@code shadownav plugins update}. */
  @Command(
      name = "update",
      description =
          "Installs newer versions of your plug-ins, from the p2 sites that they came from.",
      footer = {"%nExample:", "  shadownav plugins update"})
  static final class UpdateCommand extends Subcommand {
    @Override
    protected void run(Main main) {
      try (ProgressBar bar = new ProgressBar("Fetching")) {
        print(main, new SiteInstaller(main.host()).update(Terminal::warn, bar));
      }
    }
  }

  private static void print(Main main, List<SiteInstaller.Installed> installed) {
    main.print(
        new JsonObject()
            .put(
                "installed",
                installed.stream()
                    .map(
                        one ->
                            new JsonObject()
                                .put("bundle", one.bundle())
                                .put("version", one.version())
                                .put("file", one.file().toString()))
                    .toList()),
        SiteInstaller.summary(installed) + "\n");
  }
}
