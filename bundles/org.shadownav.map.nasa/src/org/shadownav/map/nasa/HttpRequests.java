package org.shadownav.map.nasa;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes GET requests, through redirects and through the proxy that the environment names. */
record HttpRequests(Map<String, String> environment) {
  private static final int MOST_REDIRECTS = 10;
  private static final int PATIENCE_MILLIS = 30_000;
  private static final List<Integer> REDIRECTS = List.of(301, 302, 303, 307, 308);
  private static final Pattern NOT_ALLOWED =
      Pattern.compile("[^!-~]|[\"<>\\\\^`{|}]|%(?!\\p{XDigit}{2})");
  private static final String TUNNEL_SCHEMES = "jdk.http.auth.tunneling.disabledSchemes";

  /** A failure that trying again would not cure. */
  static final class Refusal extends IOException {
    Refusal(String cause) {
      super(cause);
    }
  }

  HttpURLConnection get(String address, Map<String, String> headers) throws IOException {
    try {
      URI uri = URI.create(address.replace(" ", "%20"));
      for (int i = 0; i <= MOST_REDIRECTS; i++) {
        HttpURLConnection connection = connect(uri, headers);
        if (!REDIRECTS.contains(connection.getResponseCode())) {
          return connection;
        }
        URI next =
            uri.resolve(
                escaped(Objects.requireNonNullElse(connection.getHeaderField("Location"), "")));
        connection.disconnect();
        if ("https".equals(uri.getScheme()) && !"https".equals(next.getScheme())) {
          throw new Refusal("the server redirects to " + next + ", which is not encrypted");
        }
        uri = next;
      }
    } catch (IllegalArgumentException e) {
      throw new Refusal("an address is not valid: " + e.getMessage());
    }
    throw new Refusal("the server redirects more than " + MOST_REDIRECTS + " times");
  }

  /** Servers send spaces and other bytes that an address may not hold. Browsers escape them too. */
  private static String escaped(String location) {
    return NOT_ALLOWED
        .matcher(location.strip())
        .replaceAll(
            match ->
                "%" + HexFormat.of().withUpperCase().toHexDigits((byte) match.group().charAt(0)));
  }

  private HttpURLConnection connect(URI uri, Map<String, String> headers) throws IOException {
    if (!String.valueOf(uri.getScheme()).matches("https?") || uri.getHost() == null) {
      throw new Refusal(uri + " is not an http or https address");
    }
    Optional<URI> proxy = proxyFor(uri);
    proxy
        .map(URI::getUserInfo)
        .ifPresent(
            any -> {
              // Java sends no password to a proxy for HTTPS unless it is told that it may.
              System.getProperties().putIfAbsent(TUNNEL_SCHEMES, "");
            });
    HttpURLConnection connection =
        (HttpURLConnection)
            (proxy.isEmpty()
                ? uri.toURL().openConnection()
                : uri.toURL().openConnection(proxy(proxy.get())));
    proxy
        .map(URI::getUserInfo)
        .map(HttpRequests::authenticator)
        .ifPresent(connection::setAuthenticator);
    connection.setInstanceFollowRedirects(false);
    connection.setConnectTimeout(PATIENCE_MILLIS);
    connection.setReadTimeout(PATIENCE_MILLIS);
    connection.setRequestProperty("User-Agent", "ShadowNav-Planner");
    connection.setRequestProperty("Accept", "*/*");
    connection.setRequestProperty("Accept-Encoding", "identity");
    headers.forEach(connection::setRequestProperty);
    return connection;
  }

  private static Proxy proxy(URI address) {
    boolean socks = address.getScheme().startsWith("socks");
    return new Proxy(
        socks ? Proxy.Type.SOCKS : Proxy.Type.HTTP,
        new InetSocketAddress(address.getHost(), address.getPort() < 0 ? 1080 : address.getPort()));
  }

  private static Authenticator authenticator(String user) {
    String[] parts = user.split(":", 2);
    return new Authenticator() {
      @Override
      protected @Nullable PasswordAuthentication getPasswordAuthentication() {
        return getRequestorType() == RequestorType.PROXY
            ? new PasswordAuthentication(parts[0], (parts.length > 1 ? parts[1] : "").toCharArray())
            : null;
      }
    };
  }

  /** With none in the environment, Java's own proxy properties hold. */
  private Optional<URI> proxyFor(URI uri) throws Refusal {
    String host = "." + uri.getHost().toLowerCase(Locale.ROOT);
    boolean exempt =
        Stream.of(variable("no_proxy").orElse("").toLowerCase(Locale.ROOT).split("[,\\s]+"))
            .anyMatch(
                name ->
                    name.equals("*")
                        || host.endsWith(
                            "." + name.replaceFirst("^\\*?\\.", "").replaceFirst(":\\d+$", "")));
    try {
      return variable(uri.getScheme() + "_proxy")
          .or(() -> variable("all_proxy"))
          .filter(any -> !exempt)
          .map(address -> URI.create(address.contains("://") ? address : "http://" + address));
    } catch (IllegalArgumentException e) {
      throw new Refusal("the proxy's address in the environment is not valid");
    }
  }

  private Optional<String> variable(String name) {
    return Stream.of(name, name.toUpperCase(Locale.ROOT))
        .map(key -> environment.getOrDefault(key, "").strip())
        .filter(value -> !value.isEmpty())
        .findFirst();
  }
}
