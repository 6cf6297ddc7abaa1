package org.shadownav.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/**
 * Renders the manual of the product in the working folder as HTML that needs no network. Each page
 * is written beside its Markdown, so that it finds its pictures, and the README becomes {@code
 * manual.html}. The argument is the style sheet.
 */
final class ManualPages {
  private static final Path HOME = Path.of("").toAbsolutePath();
  private static final Path README = HOME.resolve("README.md");
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final HtmlRenderer HTML =
      HtmlRenderer.builder().extensions(EXTENSIONS).escapeHtml(true).build();
  private static final Pattern SECTION = Pattern.compile("<h2 id=\"([^\"]*)\">(.*)</h2>");

  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%s</title>
      <style>
      %s</style>
      </head>
      <body>
      <nav>
      %s</nav>
      <main>
      %s</main>
      </body>
      </html>
      """;

  /** By their Markdown files, in the order of the contents. */
  private final Map<Path, Node> pages = new LinkedHashMap<>();

  private ManualPages() {}

  public static void main(String[] arguments) throws IOException {
    ManualPages manual = new ManualPages();
    manual.read();
    manual.write(Files.readString(Path.of(arguments[0])));
  }

  /** The pages come in the order in which the README last names them, which is its table's. */
  private void read() throws IOException {
    Parser parser = Parser.builder().extensions(EXTENSIONS).build();
    String readme = Files.readString(README);
    pages.put(README, parser.parse(readme));
    List<Path> files;
    try (Stream<Path> all = Files.list(HOME.resolve("docs"))) {
      files = all.filter(file -> file.toString().endsWith(".md")).sorted().toList();
    }
    for (Path file :
        files.stream()
            .sorted((a, b) -> Integer.compareUnsigned(place(readme, a), place(readme, b)))
            .toList()) {
      pages.put(file, parser.parse(Files.readString(file)));
    }
    Path changes = HOME.resolve("CHANGELOG.md");
    pages.put(changes, parser.parse(Files.readString(changes)));
  }

  private static int place(String readme, Path file) {
    return readme.lastIndexOf("(docs/" + file.getFileName() + ")");
  }

  private void write(String style) throws IOException {
    for (Map.Entry<Path, Node> page : pages.entrySet()) {
      Path file = page.getKey();
      links(page.getValue()).forEach(link -> redirect(link, file));
      String body = HTML.render(page.getValue());
      Files.writeString(
          rendered(file),
          PAGE.formatted(title(page.getValue()), style, contents(file, body), body));
    }
  }

  private static List<Link> links(Node page) {
    List<Link> links = new ArrayList<>();
    page.accept(
        new AbstractVisitor() {
          @Override
          public void visit(Link link) {
            links.add(link);
          }
        });
    return links;
  }

  /** A link to a page leads to its HTML. One to source that the product lacks becomes text. */
  private void redirect(Link link, Path from) {
    String file = link.getDestination().replaceFirst("#.*", "");
    if (file.isEmpty() || file.contains(":")) {
      return;
    }
    Path target = from.resolveSibling(file).normalize();
    if (pages.containsKey(target)) {
      link.setDestination(address(from, target) + link.getDestination().substring(file.length()));
    } else if (!Files.exists(target) && !target.startsWith(HOME.resolve("docs"))) {
      while (link.getFirstChild() != null) {
        link.insertBefore(link.getFirstChild());
      }
      link.unlink();
    }
  }

  /** The list of pages, with the sections of the one that is shown. */
  private String contents(Path from, String body) {
    String sections =
        SECTION
            .matcher(body)
            .results()
            .map(
                h -> "<a class=\"section\" href=\"#%s\">%s</a>\n".formatted(h.group(1), h.group(2)))
            .collect(Collectors.joining());
    StringBuilder list = new StringBuilder();
    pages.forEach(
        (file, page) ->
            list.append(
                file.equals(from)
                    ? "<a href=\"#\" aria-current=\"page\">%s</a>\n%s"
                        .formatted(title(page), sections)
                    : "<a href=\"%s\">%s</a>\n".formatted(address(from, file), title(page))));
    return list.toString();
  }

  private static String address(Path from, Path page) {
    return from.getParent().relativize(rendered(page)).toString();
  }

  private static Path rendered(Path page) {
    return page.equals(README)
        ? HOME.resolve("manual.html")
        : Path.of(page.toString().replaceFirst("md$", "html"));
  }

  /** The first heading, as HTML. */
  private static String title(Node page) {
    return TextContentRenderer.builder()
        .build()
        .render(page.getFirstChild())
        .strip()
        .replace("\"", "")
        .replace("&", "&amp;")
        .replace("<", "&lt;");
  }
}
