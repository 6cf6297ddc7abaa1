package org.shadownav.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.osgi.framework.Bundle;
import org.shadownav.api.Plugin;
import org.shadownav.base.text.Text;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * A part descriptor in the e4 fragment of a user's bundle. It is read without the workbench, so
 * that commands can list and check it.
 *
 * @param id the last part of its element id
 * @param type the name of its class
 */
public record ContributedView(
    String id, String label, String elementId, String type, Bundle bundle, URL fragment)
    implements Plugin {
  /** The manifest's header that names the fragment. */
  private static final String HEADER = "Model-Fragment";

  /** Those of a bundle. It complains with an IllegalArgumentException. */
  static List<ContributedView> allIn(Bundle bundle) {
    String header = bundle.getHeaders("").get(HEADER);
    if (header == null) {
      return List.of();
    }
    String name = header.split(";")[0].strip();
    URL fragment =
        Optional.ofNullable(bundle.getEntry(name))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "its manifest names the fragment " + name + ", which its jar lacks"));
    NodeList elements = elements(fragment, name);
    List<ContributedView> views =
        IntStream.range(0, elements.getLength())
            .mapToObj(i -> (Element) elements.item(i))
            .filter(element -> element.getAttribute("xsi:type").endsWith(":PartDescriptor"))
            .map(element -> of(element, bundle, fragment))
            .toList();
    if (views.isEmpty()) {
      throw new IllegalArgumentException(name + " declares no part descriptor");
    }
    return views;
  }

  private static NodeList elements(URL fragment, String name) {
    try (InputStream in = fragment.openStream()) {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(in).getElementsByTagName("elements");
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new IllegalArgumentException(name + " cannot be read: " + e.getMessage(), e);
    }
  }

  private static ContributedView of(Element descriptor, Bundle bundle, URL fragment) {
    String elementId = descriptor.getAttribute("elementId");
    String uri = descriptor.getAttribute("contributionURI");
    String own = "bundleclass://" + bundle.getSymbolicName() + "/";
    if (elementId.isBlank() || elementId.startsWith("org.shadownav.")) {
      throw new IllegalArgumentException(
          "the id of its view is "
              + Text.quote(elementId)
              + "; expected one of its own, such as com.example.my-view");
    }
    if (!uri.startsWith(own)) {
      throw new IllegalArgumentException(
          "the class of its view is " + Text.quote(uri) + "; expected " + own + "CLASS");
    }
    return new ContributedView(
        elementId
            .substring(elementId.lastIndexOf('.') + 1)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]", "-"),
        descriptor.getAttribute("label"),
        elementId,
        uri.substring(own.length()),
        bundle,
        fragment);
  }

  /** Whether the workbench will find a constructor. */
  public boolean canBeMade() {
    return Stream.of(load().getDeclaredConstructors())
        .anyMatch(
            constructor ->
                constructor.getParameterCount() == 0
                    || Stream.of(constructor.getAnnotations())
                        .anyMatch(
                            mark ->
                                mark.annotationType().getName().equals("jakarta.inject.Inject")));
  }

  /** Loads its class, without running any of it. It complains with an IllegalArgumentException. */
  public Class<?> load() {
    try {
      return bundle.loadClass(type);
    } catch (ClassNotFoundException e) {
      throw new IllegalArgumentException(
          "its fragment names the class " + type + ", which its jar lacks", e);
    }
  }
}
