package org.shadownav.plugins.p2;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.file.TextFile;
import org.shadownav.base.text.Text;
import org.shadownav.plugins.PluginHost;
import org.shadownav.plugins.PluginStatus;

/**
 * Installs plug-ins from p2 sites into the user's folder, and updates them from the sites that they
 * came from. Only a user's request calls it.
 */
public record SiteInstaller(PluginHost host) {
  /** What became of one bundle. */
  public record Installed(String bundle, String version, Path file) {
    @Override
    public String toString() {
      return bundle + " " + version;
    }
  }

  /** Whether a location names a site, and not one plug-in's file. */
  public static boolean isSite(String location) {
    return location.matches("(?is)(https?|file):/.*|.*\\.zip") || new File(location).isDirectory();
  }

  /** The sites that have been installed from, one to a line. */
  public static Path sitesFile() {
    return PluginHost.userFolder().resolveSibling("sites.txt");
  }

  private static List<String> sites() {
    return Files.exists(sitesFile())
        ? TextFile.read(sitesFile())
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .toList()
        : List.of();
  }

  /**
   * The newest version of the named bundles, or else of all that a site has, with what they need
   * from it. Those that are here already are left as they are.
   */
  public List<Installed> install(String site, List<String> bundles, Progress progress) {
    List<Installed> installed =
        from(
            site,
            progress,
            offered -> {
              if (offered.isEmpty()) {
                throw new InputException(
                    site, "it offers no bundle that the planner does not have itself");
              }
              for (String name : bundles) {
                if (!offered.contains(name)) {
                  throw new InputException(
                      site,
                      "it has no bundle "
                          + Text.quote(name)
                          + "; expected "
                          + Text.cut(String.join(", ", offered), 400));
                }
              }
              return bundles.isEmpty() ? offered : bundles;
            });
    String kept =
        site.matches("(?is)(https?|file):/.*")
            ? site
            : Path.of(site).toAbsolutePath().normalize().toString();
    OutputFiles.replace(
        sitesFile(),
        Stream.concat(sites().stream(), Stream.of(kept))
            .distinct()
            .collect(Collectors.joining("\n", "", "\n")),
        List.of());
    return installed;
  }

  /**
   * Newer versions of the installed bundles, from every site. A site that fails costs only a
   * warning, unless all do.
   */
  public List<Installed> update(Consumer<String> warnings, Progress progress) {
    if (sites().isEmpty()) {
      throw new InputException("no plug-in has been installed from a site yet");
    }
    List<Installed> installed = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (String site : sites()) {
      try {
        installed.addAll(
            from(
                site,
                progress,
                offered -> offered.stream().filter(versions()::containsKey).toList()));
      } catch (InputException e) {
        failures.add(e.getMessage() + "; the sites are listed in " + sitesFile());
      }
    }
    if (failures.size() == sites().size()) {
      throw new InputException(String.join("; ", failures));
    }
    failures.forEach(warnings);
    return installed;
  }

  private List<Installed> from(String site, Progress progress, UnaryOperator<List<String>> choice) {
    try {
      Path scratch =
          Files.createTempDirectory(Path.of(System.getProperty("shadownav.state")), "p2");
      try (UpdateSite open = new UpdateSite(host.context(), locate(site), site, scratch)) {
        Map<String, IInstallableUnit> newest = open.newest();
        Map<String, Version> here = versions();
        List<IInstallableUnit> due =
            open
                .withNeeds(
                    choice.apply(List.copyOf(newest.keySet())).stream()
                        .flatMap(name -> Stream.ofNullable(newest.get(name)))
                        .toList())
                .stream()
                .filter(
                    unit ->
                        !here.containsKey(unit.getId())
                            || new Version(unit.getVersion().toString())
                                    .compareTo(here.get(unit.getId()))
                                > 0)
                .toList();
        // All are fetched before any is installed, so that a broken site changes nothing.
        for (IInstallableUnit unit : due) {
          progress.reached((double) due.indexOf(unit) / due.size());
          open.fetch(unit, jarOf(unit, scratch));
        }
        return due.stream().map(unit -> installed(unit, jarOf(unit, scratch), site)).toList();
      }
    } catch (IOException e) {
      throw InputException.of(site, e);
    }
  }

  private static Path jarOf(IInstallableUnit unit, Path folder) {
    return folder.resolve(unit.getId().replaceAll("[^\\w.-]|^\\.", "_") + ".jar");
  }

  private Installed installed(IInstallableUnit unit, Path jar, String site) {
    try {
      return new Installed(unit.getId(), unit.getVersion().toString(), host.install(jar));
    } catch (InputException e) {
      throw new InputException(
          site, String.valueOf(e.getMessage()).replace(jar.toString(), unit.toString()));
    }
  }

  private static URI locate(String site) {
    try {
      URI plain =
          site.matches("(?is)(https?|file):/.*")
              ? new URI(site)
              : Path.of(site).toAbsolutePath().toUri();
      return site.matches("(?is).*\\.zip") ? new URI("jar:" + plain + "!/") : plain;
    } catch (URISyntaxException e) {
      throw new InputException(site, "not an address: " + e.getReason());
    }
  }

  /** Of the bundles in the user's folders, by name. One that is disabled or damaged has none. */
  private Map<String, Version> versions() {
    Map<String, Version> versions = new HashMap<>();
    for (Path file :
        host.entries().stream()
            .filter(entry -> entry.state() == PluginStatus.State.ACTIVE)
            .flatMap(entry -> entry.file().stream())
            .filter(any -> any.toString().endsWith(".jar"))
            .toList()) {
      try (JarFile jar = new JarFile(file.toFile())) {
        Optional.ofNullable(jar.getManifest())
            .map(java.util.jar.Manifest::getMainAttributes)
            .ifPresent(
                headers ->
                    versions.put(
                        String.valueOf(headers.getValue(Constants.BUNDLE_SYMBOLICNAME))
                            .split(";")[0]
                            .strip(),
                        Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION))));
      } catch (IOException e) {
        throw InputException.of(file, e);
      }
    }
    return versions;
  }

  /** As "Installed a 1.0.0, b 2.1.0." */
  public static String summary(List<Installed> installed) {
    return installed.isEmpty()
        ? "The plug-ins are up to date."
        : installed.stream()
            .map(Installed::toString)
            .collect(Collectors.joining(", ", "Installed ", "."));
  }
}
