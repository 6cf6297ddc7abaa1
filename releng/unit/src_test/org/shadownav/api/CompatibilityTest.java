package org.shadownav.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiHasChangeStatus;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.Manifest;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import javassist.CtClass;
import javassist.CtField;
import javassist.Modifier;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.osgi.framework.Version;

/**
 * Holds the API to the promise in docs/contributing.md: japicmp compares it with each released one.
 *
 * <p>A released API is the source inside the jar that the release gave to plug-in projects. The
 * jar's checksum is pinned, and its source is compared with the released commit's.
 */
class CompatibilityTest {
  private static final Path ROOT = Path.of(System.getProperty("shadownav.root"));
  private static final String BUNDLE = "bundles/org.shadownav.api/";
  private static final String SOURCES = "src/org/shadownav/api";

  @TempDir private static Path scratch;
  private static JApiCmpArchive today;

  enum Release {
    FIRST(
        "version-1",
        "3283c6aae129e123a4c407845cd1c248a22f99dc",
        "965b13543ab85a724592ca75e33b8a4774898f2fe6c9f20eda601df3c411708c"),
    SECOND(
        "version-2",
        "fe5325bef07bd5d07b0d7fc4ac25ea68cebe5b88",
        "eba1dfc0807f04ad6d69707ce29ebe3f032fd6ee75bd41688fcdc7582d300be9");

    private final Path jar;
    private final String commit;
    private final String sha256;
    private Map<String, String> sources;
    private Version version;
    private JApiCmpArchive classes;

    Release(String folder, String commit, String sha256) {
      jar = ROOT.resolve("releng/acceptance/fixtures/" + folder + "/plug-in/lib/shadownav-api.jar");
      this.commit = commit;
      this.sha256 = sha256;
    }
  }

  @BeforeAll
  static void compileEachVersion() throws IOException {
    for (Release release : Release.values()) {
      try (FileSystem jar = FileSystems.newFileSystem(release.jar)) {
        release.sources = sources(jar.getPath("/"));
        release.version = packageVersion(jar.getPath("/"));
      }
      release.classes = compile(release.sources);
    }
    today = compile(sources(ROOT.resolve(BUNDLE)));
  }

  @ParameterizedTest
  @EnumSource
  void nothingThatWasReleasedIsBroken(Release release) {
    assertThat(breaks(compare(release, today)))
        .as("incompatible changes to org.shadownav.api")
        .isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void anAdditionRaisesTheMinorVersion(Release release) throws IOException {
    boolean grown =
        compare(release, today).stream()
            .flatMap(type -> Stream.<JApiHasChangeStatus>concat(Stream.of(type), members(type)))
            .anyMatch(part -> part.getChangeStatus() == JApiChangeStatus.NEW);
    Version version = packageVersion(ROOT.resolve(BUNDLE));
    assertThat(version.getMajor()).isEqualTo(release.version.getMajor());
    assertThat(version.getMinor())
        .as("the minor version in the API's Export-Package")
        .isGreaterThanOrEqualTo(release.version.getMinor() + (grown ? 1 : 0));
  }

  @Test
  void aNewTypeSaysWhichVersionAPluginNeedsForIt() throws IOException {
    Map<String, String> added = sources(ROOT.resolve(BUNDLE));
    added.keySet().removeAll(Release.FIRST.sources.keySet());

    assertThat(added)
        .containsKey("LocalizationFilter.java")
        .allSatisfy((name, source) -> assertThat(source).as(name).contains("@since 1."));
  }

  @ParameterizedTest
  @EnumSource
  void theStoredJarIsTheReleasedOne(Release release) throws Exception {
    byte[] sum = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(release.jar));
    assertThat(HexFormat.of().formatHex(sum)).isEqualTo(release.sha256);
  }

  @ParameterizedTest
  @EnumSource
  void theStoredJarHoldsTheSourceOfTheReleasedCommit(Release release) throws IOException {
    assumeTrue(
        Files.exists(ROOT.resolve(".git"))
            && startGit("cat-file", "-e", release.commit).onExit().join().exitValue() == 0,
        "skipped, because no git history with the released commit is here");
    String folder = release.commit + ":" + BUNDLE + SOURCES;
    Map<String, String> committed = new TreeMap<>();
    for (String name : git("ls-tree", "--name-only", folder).lines().toList()) {
      committed.put(name, git("cat-file", "blob", folder + "/" + name));
    }
    assertThat(release.sources).isEqualTo(committed);
  }

  /** Each row edits one file of the released source, and names the break that must be found. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Crater         | public double distanceToRim | double distanceToRim         | distanceToRim
          StereoMatcher  | Plugin {                    | Plugin { int more();         | more()
          StereoMatcher  | settings)                   | settings) throws Exception   | match
          CraterDetector | List<Pixel> detect          | List<Window> detect          | detect
          Pixel | row) { | row, int n) { public Pixel(int c, int r) { this(c, r, 0); } | components
          """)
  void aBreakIsFound(String type, String before, String after, String found) throws IOException {
    Map<String, String> broken = new TreeMap<>(Release.FIRST.sources);
    broken.compute(type + ".java", (name, source) -> source.replace(before, after));
    assertThat(breaks(compare(Release.FIRST, compile(broken))))
        .anyMatch(line -> line.contains(type) && line.contains(found));
  }

  @Test
  void newTypesStaticMembersAndDefaultMethodsAreNoBreak() throws IOException {
    Map<String, String> grown = new TreeMap<>(Release.FIRST.sources);
    grown.put(
        "More.java",
        "package org.shadownav.api; public interface More extends Plugin { int more(); }");
    String members =
        "default int more() { return 1; } static int most() { return 2; } int LEAST = 0;";
    grown.compute(
        "Plugin.java",
        (name, source) -> source.replace("interface Plugin {", "interface Plugin {" + members));
    assertThat(grown.get("Plugin.java")).contains(members);
    assertThat(breaks(compare(Release.FIRST, compile(grown)))).isEmpty();
  }

  @Test
  void everyPublicMemberHasCompleteJavadoc(@TempDir Path pages) {
    run(
        "javadoc",
        List.of(
            "-quiet",
            "-Xdoclint:all",
            "-Werror",
            "-encoding",
            "UTF-8",
            "-d",
            pages.toString(),
            "-classpath",
            annotations(),
            "-sourcepath",
            ROOT.resolve(BUNDLE + "src").toString(),
            "org.shadownav.api"));
  }

  private static List<JApiClass> compare(Release release, JApiCmpArchive later) {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.getClassPathEntries().add(annotations());
    List<JApiClass> types =
        new ArrayList<>(new JarArchiveComparator(options).compare(release.classes, later));
    types.removeIf(
        type ->
            Stream.of(type.getOldClass(), type.getNewClass())
                .flatMap(Optional::stream)
                .noneMatch(version -> Modifier.isPublic(version.getModifiers())));
    return types;
  }

  private static Stream<JApiHasChangeStatus> members(JApiClass type) {
    return Stream.of(type.getConstructors(), type.getMethods(), type.getFields())
        .flatMap(List::stream);
  }

  private static List<String> breaks(List<JApiClass> types) {
    List<String> found = new ArrayList<>();
    for (JApiClass type : types) {
      String name = type.getFullyQualifiedName();
      if (!type.isBinaryCompatible() || !type.isSourceCompatible()) {
        found.add(name + ": " + causes(type));
      }
      // japicmp allows this if the old constructor stays, but it changes the meaning of equals.
      if (type.getOldClass().isPresent()
          && type.getNewClass().isPresent()
          && !components(type.getOldClass().get()).equals(components(type.getNewClass().get()))) {
        found.add(name + ": the record's components changed");
      }
    }
    return found;
  }

  /** japicmp's account of a type's incompatible changes. */
  private static String causes(JApiClass type) {
    Options options = Options.newDefault();
    options.setOutputOnlyModifications(true);
    return new StdoutOutputGenerator(options, new ArrayList<>(List.of(type))).generate();
  }

  private static List<String> components(CtClass type) {
    return Stream.of(type.getDeclaredFields())
        .filter(field -> type.getClassFile2().getSuperclass().equals(Record.class.getName()))
        .filter(field -> !Modifier.isStatic(field.getModifiers()))
        .map(CtField::getName)
        .toList();
  }

  /** The text of each of a bundle's source files, by its name. */
  private static Map<String, String> sources(Path bundle) throws IOException {
    Map<String, String> sources = new TreeMap<>();
    try (Stream<Path> files = Files.list(bundle.resolve(SOURCES))) {
      for (Path file : files.toList()) {
        sources.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return sources;
  }

  private static Version packageVersion(Path bundle) throws IOException {
    try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
      return new Version(
          new Manifest(in).getMainAttributes().getValue("Export-Package").split("\"")[1]);
    }
  }

  private static JApiCmpArchive compile(Map<String, String> sources) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "api");
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none", "-encoding", "UTF-8", "-cp", annotations(), "-d", folder.toString()));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      arguments.add(
          Files.writeString(folder.resolve(source.getKey()), source.getValue()).toString());
    }
    run("javac", arguments);
    Path jar = folder.resolve("api.jar");
    run("jar", List.of("-cf", jar.toString(), "-C", folder.toString(), "org"));
    return new JApiCmpArchive(jar.toFile(), "1");
  }

  private static void run(String tool, List<String> arguments) {
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said, true);
    int status =
        ToolProvider.findFirst(tool).orElseThrow().run(out, out, arguments.toArray(String[]::new));
    assertThat(status).as(said.toString()).isZero();
  }

  private static String annotations() {
    return Path.of(
            URI.create(
                NullMarked.class.getProtectionDomain().getCodeSource().getLocation().toString()))
        .toString();
  }

  private static Process startGit(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("git", "-C", ROOT.toString()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  private static String git(String... arguments) throws IOException {
    Process git = startGit(arguments);
    String said = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(git.onExit().join().exitValue()).as(said).isZero();
    return said;
  }
}
