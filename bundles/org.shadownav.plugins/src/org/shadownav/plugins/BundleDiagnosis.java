package org.shadownav.plugins;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.shadownav.api.Plugin;

/** Says in plain words why a bundle does not work. */
final class BundleDiagnosis {
  private static final String API = Plugin.class.getPackageName();
  private static final String PACKAGE = PackageNamespace.PACKAGE_NAMESPACE;

  private BundleDiagnosis() {}

  /** Of a bundle that would not start. */
  static String ofStart(Bundle bundle, BundleException failure, BundleContext context) {
    FrameworkWiring wiring =
        context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION).adapt(FrameworkWiring.class);
    return bundle.adapt(BundleRevision.class).getDeclaredRequirements(null).stream()
        .filter(
            need ->
                !need.getDirectives().containsKey("resolution")
                    && !need.getDirectives().containsKey("effective"))
        .filter(need -> wiring.findProviders(need).isEmpty())
        .findFirst()
        .map(BundleDiagnosis::lacking)
        .orElseGet(
            () ->
                "it cannot be started: "
                    + oneLine(Objects.requireNonNullElse(failure.getCause(), failure).toString()));
  }

  private static String lacking(BundleRequirement need) {
    String filter = need.getDirectives().getOrDefault("filter", "");
    String name = part(filter, Pattern.quote(need.getNamespace()) + "=([^)]*)").orElse(filter);
    Optional<String> least = part(filter, "\\(&.*?(?<!!)\\((?:bundle-)?version>?=([^)]*)");
    String version = least.map(number -> " " + number).orElse("");
    if (name.equals(API)) {
      return "it needs version"
          + version
          + " of the plug-in API, and this planner has "
          + apiVersion()
          + "; update the planner, or build the plug-in against this one";
    }
    return switch (need.getNamespace()) {
      case PACKAGE ->
          "it needs the package "
              + name
              + version
              + ", which nothing provides; put that library's bundle in the same folder";
      case "osgi.ee" ->
          "it needs Java" + version + ", and the planner runs on " + Runtime.version().feature();
      default -> "it needs " + name + version + ", which is not installed";
    };
  }

  private static Optional<String> part(String text, String pattern) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .findFirst()
        .map(match -> match.group(1));
  }

  private static Object apiVersion() {
    return FrameworkUtil.getBundle(Plugin.class)
        .adapt(BundleRevision.class)
        .getDeclaredCapabilities(PACKAGE)
        .get(0)
        .getAttributes()
        .getOrDefault("version", "");
  }

  /** The first failure of a started bundle's components. */
  static Optional<String> ofComponents(Bundle bundle, BundleContext context) {
    ServiceComponentRuntime runtime =
        context.getService(context.getServiceReference(ServiceComponentRuntime.class));
    for (ComponentDescriptionDTO component : runtime.getComponentDescriptionDTOs(bundle)) {
      for (ComponentConfigurationDTO state : runtime.getComponentConfigurationDTOs(component)) {
        if (state.failure != null) {
          String cause =
              state
                  .failure
                  .lines()
                  .filter(line -> line.startsWith("Caused by: "))
                  .reduce((outer, inner) -> inner)
                  .orElse(state.failure.lines().findFirst().orElse(""));
          return Optional.of(
              component.implementationClass
                  + " failed to start with "
                  + cause.replace("Caused by: ", ""));
        }
        if (state.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE) {
          return Optional.of(
              component.implementationClass
                  + " needs a service that nothing provides, as its reference "
                  + state.unsatisfiedReferences[0].name);
        }
      }
    }
    return Optional.empty();
  }

  static String oneLine(@Nullable String message) {
    return String.valueOf(message).strip().replaceAll("\\s+", " ");
  }
}
