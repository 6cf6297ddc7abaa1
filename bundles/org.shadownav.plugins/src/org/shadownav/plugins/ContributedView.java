package org.shadownav.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.shadownav.api.Plugin;
import org.shadownav.base.file.Encoding;
import org.shadownav.base.file.Xml;
import org.shadownav.base.text.Text;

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

  private static final int MOST_MEGABYTES = 4;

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
    List<ContributedView> views =
        model(fragment, name).all("elements").stream()
            .filter(element -> element.attribute("xsi:type").endsWith(":PartDescriptor"))
            .map(element -> of(element, bundle, fragment))
            .toList();
    if (views.isEmpty()) {
      throw new IllegalArgumentException(name + " declares no part descriptor");
    }
    return views;
  }

  private static Xml model(URL fragment, String name) {
    try (InputStream in = fragment.openStream()) {
      return Xml.parse(Encoding.read(in, MOST_MEGABYTES));
    } catch (IOException e) {
      throw new IllegalArgumentException(name + " cannot be read: " + e.getMessage(), e);
    }
  }

  private static ContributedView of(Xml descriptor, Bundle bundle, URL fragment) {
    String elementId = descriptor.attribute("elementId");
    String uri = descriptor.attribute("contributionURI");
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
        descriptor.attribute("label"),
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
