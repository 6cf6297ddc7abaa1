package org.shadownav.study;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.base.InputException;
import org.shadownav.base.file.Digest;
import org.shadownav.base.file.OutputFiles;
import org.shadownav.base.file.TextFile;
import org.shadownav.base.file.Xml;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Companions;
import org.shadownav.mission.Mission;
import org.shadownav.mission.Site;
import org.shadownav.mission.files.MissionFile;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.simulation.sensing.ProfileStore;

/**
 * A folder with all that another machine needs, besides the product, to do a {@link ClusterJob}.
 * The Spark driver knows the names of {@code tasks}, {@code data}, {@code plugins} and {@code
 * cache}.
 */
public record JobPackage(Path folder) {
  /** A comment, or the start tag and the text of a source in one of GDAL's virtual rasters. */
  private static final Pattern MOSAIC_SOURCE =
      Pattern.compile("(?is)<!--.*?-->|<(SourceFilename|SourceDataset)\\b[^>]*>[^<]*");

  /**
   * What the tasks of a job are about.
   *
   * @param variants the missions, by the numbers that the tasks call them by
   * @param searches the cache's folders for the site's pictures, so that all machines use one map
   */
  public record Contents(Map<Integer, Mission> variants, List<Path> searches) {}

  /** Packs the tasks, numbered from 0, with the site's files and the user's plug-ins. */
  void pack(
      ClusterJob job,
      Contents contents,
      List<String> tasks,
      PluginSet plugins,
      List<Path> pluginFiles) {
    Map<Path, Path> copies = new HashMap<>();
    IntStream.range(0, pluginFiles.size())
        .forEach(
            i ->
                copy(
                    pluginFiles.get(i),
                    folder.resolve("plugins").resolve(nameOf(pluginFiles.get(i), i)),
                    copies));
    copyCache(ProfileStore.folder(), "profiles", copies);
    contents
        .searches()
        .forEach(search -> copyCache(search, "craters/" + search.getFileName(), copies));
    MissionFile format = new MissionFile(FilterConfiguration.allGroups(plugins));
    Map<Site, Site> sites = new HashMap<>();
    contents
        .variants()
        .forEach(
            (variant, mission) -> {
              Site site = sites.computeIfAbsent(mission.site(), own -> copied(own, copies));
              format.write(
                  withOwnFiles(mission.withSite(site), plugins, copies), missionFile(variant));
            });
    OutputFiles.replace(folder.resolve("job"), job.name(), List.of());
    OutputFiles.replace(
        folder.resolve("tasks"),
        IntStream.range(0, tasks.size())
            .mapToObj(i -> i + " " + tasks.get(i) + "\n")
            .collect(Collectors.joining()),
        List.of());
  }

  private Site copied(Site site, Map<Path, Path> copies) {
    Site moved = site;
    for (Path file : site.named().stream().distinct().toList()) {
      moved = moved.relocated(file, copyWithCompanions(file, copies));
    }
    return moved;
  }

  private void copyCache(Path cache, String name, Map<Path, Path> copies) {
    Path into = folder.resolve("cache/shadownav").resolve(name);
    Stream.ofNullable(cache.toFile().listFiles(File::isFile))
        .flatMap(Stream::of)
        .forEach(file -> copy(file.toPath(), into.resolve(file.getName()), copies));
  }

  /** The kind of its tasks. */
  public ClusterJob job() {
    return ClusterJob.valueOf(TextFile.read(folder.resolve("job")).strip());
  }

  /** A model is named by its file; jars from two folders may have one name. */
  private static String nameOf(Path file, int index) {
    return (file.toString().matches("(?is).*\\.jar") ? Text.format("%04d-", index) : "")
        + file.getFileName();
  }

  /** A plug-in's setting that names a file then names its copy. */
  private Mission withOwnFiles(Mission mission, PluginSet plugins, Map<Path, Path> copies) {
    Mission changed = mission;
    for (InstalledPlugin<?> installed : plugins.all()) {
      SettingGroup group = SettingGroup.of(installed.kind(), installed);
      for (Map.Entry<String, Object> value : mission.stored(group).entrySet()) {
        if (value.getValue() instanceof String name
            && group.declares(value.getKey())
            && new File(name).isFile()) {
          String copy = copyWithCompanions(Path.of(name), copies).toAbsolutePath().toString();
          changed = changed.with(group, value.getKey(), copy);
        }
      }
    }
    return changed;
  }

  /** Copies a file with all that is read with it, laid out as they are. Gives the file's copy. */
  Path copyWithCompanions(Path file, Map<Path, Path> copies) {
    List<Path> parts =
        Companions.of(file).stream().map(part -> part.toAbsolutePath().normalize()).toList();
    Path common = parts.get(0).resolveSibling("");
    for (Path part : parts) {
      while (!part.startsWith(common)) {
        common =
            Optional.ofNullable(common.getParent())
                .orElseThrow(
                    () ->
                        new InputException(
                            file, "its parts are on different drives, so it cannot be packed"));
      }
    }
    Path into = folder.resolve("data").resolve(Digest.ofText(common.toString()).substring(0, 12));
    for (Path part : parts) {
      Path to = into.resolve(common.relativize(part));
      if (Companions.isMosaic(part) && copies.put(to, part) == null) {
        OutputFiles.replace(to, portable(part), List.of());
      } else {
        copy(part, to, copies);
      }
    }
    return into.resolve(common.relativize(parts.get(0)));
  }

  /** A mosaic's text with every source named from the mosaic's own folder. */
  private static String portable(Path mosaic) {
    try {
      Iterator<Companions.MosaicSource> sources = Companions.mosaicSources(mosaic).iterator();
      return MOSAIC_SOURCE
          .matcher(TextFile.read(mosaic))
          .replaceAll(
              match ->
                  match.group(1) == null || !sources.hasNext()
                      ? Matcher.quoteReplacement(match.group())
                      : Matcher.quoteReplacement(
                          sources
                              .next()
                              .file()
                              .map(
                                  source ->
                                      mosaic
                                          .resolveSibling("")
                                          .relativize(source)
                                          .toString()
                                          .replace(File.separatorChar, '/'))
                              .map(
                                  path ->
                                      "<"
                                          + match.group(1)
                                          + " relativeToVRT=\"1\">"
                                          + Xml.escape(path))
                              .orElse(match.group())));
    } catch (IOException e) {
      throw InputException.of(mosaic, e);
    }
  }

  private static void copy(Path from, Path to, Map<Path, Path> copies) {
    try {
      if (copies.put(to, from) == null) {
        Files.createDirectories(Objects.requireNonNull(to.getParent()));
        Files.copy(from, to);
      }
    } catch (IOException e) {
      throw InputException.of(from, e);
    }
  }

  private Path missionFile(int variant) {
    return folder.resolve("variant-" + variant + ".json");
  }

  /** A variant's mission. */
  public Mission mission(int variant, PluginSet plugins) {
    return new MissionFile(FilterConfiguration.allGroups(plugins)).read(missionFile(variant));
  }
}
