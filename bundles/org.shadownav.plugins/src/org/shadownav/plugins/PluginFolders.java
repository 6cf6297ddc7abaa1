package org.shadownav.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The folders that hold users' plug-ins. A file is disabled by a suffix on its name. */
record PluginFolders(List<Path> paths) {
  static final String DISABLED = ".disabled";

  /** Enough about a file to tell that it has changed. */
  record Stamp(long size, FileTime modified, String identity) {}

  static boolean isDisabled(Path file) {
    return file.toString().endsWith(DISABLED);
  }

  /** The files now, by folder and then by name. A folder that cannot be read holds none. */
  Map<Path, Stamp> look() {
    Map<Path, Stamp> found = new LinkedHashMap<>();
    for (Path folder : paths) {
      Stream.ofNullable(folder.toFile().list())
          .flatMap(Stream::of)
          .filter(name -> name.matches("(?i)[^.].*\\.(jar|onnx)(\\.disabled)?"))
          .sorted()
          .map(folder::resolve)
          .forEach(file -> stamp(file).ifPresent(stamp -> found.put(file, stamp)));
    }
    return found;
  }

  static Optional<Stamp> stamp(Path file) {
    try {
      return Optional.of(Files.readAttributes(file, BasicFileAttributes.class))
          .filter(BasicFileAttributes::isRegularFile)
          .map(
              about ->
                  new Stamp(
                      about.size(), about.lastModifiedTime(), String.valueOf(about.fileKey())));
    } catch (IOException gone) {
      return Optional.empty();
    }
  }
}
