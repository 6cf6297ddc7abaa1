package org.shadownav.map.nasa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.Settings;
import org.shadownav.api.Window;
import org.shadownav.map.geotiff.GeoTiffSource;

/** Downloads from a server on the loopback interface, which misbehaves as each test asks. */
class DownloadTest {
  private static final String SITE = "nasa:site01";
  private static final String PATH = "/LOLA_5mpp/Site01/Site01_final_adj_5mpp_surf.tif";
  private static byte[] dem;

  @TempDir Path cache;
  private HttpServer server;
  private final Map<String, String> environment = new HashMap<>();

  /** How the next requests are answered. Those after them are answered well. */
  private final Queue<HttpHandler> mishaps = new ConcurrentLinkedQueue<>();

  private final List<String> requests = new CopyOnWriteArrayList<>();
  private final List<Double> progress = new CopyOnWriteArrayList<>();

  @BeforeAll
  static void makeASyntheticDem(@TempDir Path folder) throws IOException {
    new ProcessBuilder(
            "gdal_create -outsize 300 200 -ot Float32 -burn 7 -a_srs IAU_2015:30135 -a_ullr 0 1000 1500 0 dem.tif"
                .split(" "))
        .directory(folder.toFile())
        .start()
        .onExit()
        .join();
    dem = Files.readAllBytes(folder.resolve("dem.tif"));
  }

  @BeforeEach
  void serve() throws IOException {
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.add(
              exchange.getRequestURI()
                  + " "
                  + exchange.getRequestHeaders().getOrDefault("Range", List.of()));
          try (exchange) {
            Objects.<HttpHandler>requireNonNullElse(mishaps.poll(), any -> send(any, dem.length))
                .handle(exchange);
          }
        });
    server.start();
    environment.putAll(Map.of("SHADOWNAV_MIRROR", address(), "XDG_CACHE_HOME", cache.toString()));
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private String address() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  /** Promises the rest of the file, and sends it as far as some position. */
  private static void send(HttpExchange exchange, int end) throws IOException {
    String range = exchange.getRequestHeaders().getFirst("Range");
    int from = range == null ? 0 : Integer.parseInt(range.replaceAll("\\D", ""));
    exchange.getResponseHeaders().putIfAbsent("Etag", List.of("\"1\""));
    exchange
        .getResponseHeaders()
        .set("Content-Range", "bytes " + from + "-" + (dem.length - 1) + "/" + dem.length);
    exchange.sendResponseHeaders(range == null ? 200 : 206, dem.length - from);
    exchange.getResponseBody().write(dem, from, end - from);
    exchange.getResponseBody().flush();
  }

  private static HttpHandler status(int code, String location) {
    return exchange -> {
      exchange.getResponseHeaders().set("Location", location);
      exchange.sendResponseHeaders(code, -1);
    };
  }

  /** With no length, so that only the content can show whether it is whole. */
  private static HttpHandler body(byte[] content) {
    return exchange -> {
      exchange.sendResponseHeaders(200, 0);
      exchange.getResponseBody().write(content);
    };
  }

  private NasaSource source() {
    return new NasaSource(new GeoTiffSource(), environment, Duration.ZERO);
  }

  private Path copy() {
    return cache.resolve("shadownav/dems/Site01_final_adj_5mpp_surf.tif");
  }

  private void downloadsWhole() throws IOException {
    source().download(SITE, progress::add);
    assertThat(Arrays.mismatch(Files.readAllBytes(copy()), dem)).isEqualTo(-1);
    try (ElevationModel model = source().open(SITE, Settings.DEFAULTS)) {
      assertThat(model.read(new Window(299, 199, 1, 1, 1))).containsExactly(7);
    }
  }

  private void fails(String cause) {
    assertThatThrownBy(() -> source().download(SITE, progress::add))
        .hasMessageContainingAll(cause, "or save " + address() + PATH + " as " + copy());
    isNotHere();
  }

  private void isNotHere() {
    assertThatThrownBy(() -> source().open(SITE, Settings.DEFAULTS))
        .hasMessageContaining("not been downloaded");
  }

  @Test
  void aSiteIsFetchedOnlyWhenAskedForAndOnlyOnce() throws IOException {
    assertThat(source().sites()).containsKeys(SITE, "nasa:haworth", "nasa:far");
    isNotHere();
    assertThat(requests).isEmpty();
    downloadsWhole();
    downloadsWhole();
    assertThat(requests).containsExactly(PATH + " []");
    assertThat(progress).hasSizeGreaterThan(2).isSorted().endsWith(1.0);
  }

  @Test
  void redirectsBusyServersAndBrokenConnectionsAreOvercome() throws IOException {
    mishaps.addAll(
        List.of(
            status(302, "/moved"),
            exchange -> send(exchange, 1000),
            status(503, ""),
            status(307, address() + "/moved")));
    downloadsWhole();
    assertThat(requests).hasSize(5).endsWith("/moved [bytes=1000-]");
  }

  @Test
  void aCancelledDownloadIsNotTakenAsWholeAndGoesOnLater() throws IOException {
    assertThatThrownBy(
            () ->
                source()
                    .download(
                        SITE,
                        share -> {
                          throw new CancellationException();
                        }))
        .isInstanceOf(CancellationException.class);
    isNotHere();
    downloadsWhole();
    assertThat(requests).hasSize(2).last().asString().contains("bytes=");
  }

  @Test
  void aWholePartIsKeptWhenTheServerHasNothingMoreToSend() throws IOException {
    assertThatThrownBy(
            () ->
                source()
                    .download(
                        SITE,
                        share -> {
                          if (share == 1) {
                            throw new CancellationException();
                          }
                        }))
        .isInstanceOf(CancellationException.class);
    mishaps.add(
        exchange -> {
          exchange.getResponseHeaders().set("Content-Range", "bytes */" + dem.length);
          exchange.sendResponseHeaders(416, -1);
        });
    downloadsWhole();
    assertThat(requests).containsExactly(PATH + " []", PATH + " [bytes=" + dem.length + "-]");
  }

  @Test
  void aRangeOfUnknownLengthIsResumed() throws IOException {
    mishaps.add(exchange -> send(exchange, 1000));
    mishaps.add(
        exchange -> {
          exchange
              .getResponseHeaders()
              .set("Content-Range", "bytes 1000-" + (dem.length - 1) + "/*");
          exchange.sendResponseHeaders(206, dem.length - 1000);
          exchange.getResponseBody().write(dem, 1000, dem.length - 1000);
        });
    downloadsWhole();
    assertThat(requests).hasSize(2);
  }

  private static HttpHandler busy(String wait) {
    return exchange -> {
      exchange.getResponseHeaders().set("Retry-After", wait);
      exchange.sendResponseHeaders(429, -1);
    };
  }

  @Test
  void aServerIsWaitedForAsItAsksUnlessThatIsTooLong() throws IOException {
    mishaps.addAll(List.of(busy("7200"), busy("1")));
    fails("asks to wait 120 minutes");
    long start = System.nanoTime();
    downloadsWhole();
    assertThat(Duration.ofNanos(System.nanoTime() - start))
        .isGreaterThanOrEqualTo(Duration.ofSeconds(1));
  }

  @Test
  void aRedirectWithASpaceIsFollowed() throws IOException {
    mishaps.add(status(302, "/new place/a%20b.tif?sig=x|y"));
    downloadsWhole();
    assertThat(requests).endsWith("/new%20place/a%20b.tif?sig=x%7Cy []");
  }

  @Test
  void aServerThatCannotResumeSendsAllAgain() throws IOException {
    mishaps.addAll(List.of(exchange -> send(exchange, 1000), body(dem)));
    downloadsWhole();
    assertThat(requests).hasSize(2);
  }

  @Test
  void twoVersionsOfAFileAreNeverJoined() throws IOException {
    mishaps.add(
        exchange -> {
          exchange.getResponseHeaders().set("Etag", "\"0\"");
          send(exchange, 1000);
        });
    downloadsWhole();
    assertThat(requests).containsExactly(PATH + " []", PATH + " [bytes=1000-]", PATH + " []");
  }

  @ParameterizedTest
  @CsvSource({"503,4,answered 503", "404,1,answered 404", "302,11,redirects more than 10 times"})
  void triesAreBounded(int code, int tries, String cause) {
    mishaps.addAll(Collections.nCopies(50, status(code, "/again")));
    fails(cause);
    assertThat(requests).hasSize(tries);
  }

  @Test
  void anErrorPageOrHalfAFileIsNoDem() {
    mishaps.addAll(
        List.of(
            body("<html>Sign in</html>".getBytes(StandardCharsets.UTF_8)),
            body(Arrays.copyOf(dem, dem.length / 2))));
    fails("web page");
    fails("cut short");
  }

  @Test
  void aDamagedCopyIsRefusedAndFetchedAgain() throws IOException {
    downloadsWhole();
    byte[] damaged = dem.clone();
    damaged[dem.length / 2] ^= 1;
    Files.write(copy(), damaged);
    assertThatThrownBy(() -> source().open(SITE, Settings.DEFAULTS))
        .hasMessageContainingAll("damaged", "shadownav download " + SITE);
    downloadsWhole();
  }

  @Test
  void aCopySavedByHandIsUsed() throws IOException {
    Files.createDirectories(copy().getParent());
    Files.write(copy(), dem);
    downloadsWhole();
    assertThat(requests).isEmpty();
  }

  @Test
  void twoDownloadsAtOnceFetchOneCopy() {
    Stream.generate(
            () ->
                CompletableFuture.runAsync(
                    () -> assertThatCode(this::downloadsWhole).doesNotThrowAnyException()))
        .limit(2)
        .toList()
        .forEach(CompletableFuture::join);
    assertThat(requests).hasSize(1);
  }

  /** The server is its own proxy: what is sent to a proxy has the whole address. */
  @Test
  void theEnvironmentsProxyIsUsedWithItsPasswordUnlessTheHostIsExempt() throws IOException {
    environment.put("http_proxy", address().replace("//", "//user:word@"));
    mishaps.add(
        exchange -> {
          exchange.getResponseHeaders().set("Proxy-Authenticate", "Basic realm=\"test\"");
          exchange.sendResponseHeaders(407, -1);
        });
    mishaps.add(
        exchange -> {
          requests.add(exchange.getRequestHeaders().getFirst("Proxy-Authorization"));
          send(exchange, dem.length);
        });
    downloadsWhole();
    assertThat(requests).endsWith(address() + PATH + " []", "Basic dXNlcjp3b3Jk");
    Files.delete(copy());
    environment.put("NO_PROXY", "localhost, 127.0.0.1");
    downloadsWhole();
    assertThat(requests).endsWith(PATH + " []");
  }
}
