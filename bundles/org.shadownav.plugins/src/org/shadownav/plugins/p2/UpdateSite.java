package org.shadownav.plugins.p2;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.equinox.internal.p2.repository.Transport;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.IProvisioningAgentProvider;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.metadata.IRequirement;
import org.eclipse.equinox.p2.metadata.MetadataFactory;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.equinox.p2.repository.artifact.IArtifactDescriptor;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepository;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.shadownav.base.InputException;
import org.shadownav.plugins.PluginHost;

/** An open p2 site. p2 reads it and checks what it gives, but changes nothing in the product. */
final class UpdateSite implements AutoCloseable {
  /** A command starts none of these by itself. Each name follows "org.eclipse.equinox.". */
  private static final List<String> NEEDED =
      List.of(
          "common",
          "registry",
          "preferences",
          "p2.core",
          "p2.repository",
          "p2.metadata.repository",
          "p2.artifact.repository");

  private final String name;
  private final IProvisioningAgent agent;
  private final IArtifactRepository artifacts;
  private final List<IInstallableUnit> bundles;

  /** The name is what messages call it. */
  UpdateSite(BundleContext context, URI location, String name, Path scratch) {
    this.name = name;
    agent = agent(context, scratch);
    try {
      List<String> own =
          Stream.of(context.getBundles())
              .filter(bundle -> !PluginHost.isUsers(bundle))
              .map(Bundle::getSymbolicName)
              .toList();
      bundles =
          agent
              .getService(IMetadataRepositoryManager.class)
              .loadRepository(location, null)
              .query(QueryUtil.createIUAnyQuery(), null)
              .stream()
              .filter(
                  unit ->
                      isBundle(unit, context)
                          && !own.contains(unit.getId())
                          && !unit.getId().startsWith("org.shadownav."))
              .sorted(Comparator.comparing(IInstallableUnit::getVersion).reversed())
              .toList();
      artifacts = agent.getService(IArtifactRepositoryManager.class).loadRepository(location, null);
    } catch (ProvisionException e) {
      agent.stop();
      throw new InputException(
          name,
          e.getStatus().getCode() == ProvisionException.REPOSITORY_NOT_FOUND
              ? "there is no p2 site here; expected a folder, a ZIP file or an https address that"
                  + " holds content.jar and artifacts.jar, or their XML"
              : causeOf(e.getStatus()));
    }
  }

  private static IProvisioningAgent agent(BundleContext context, Path scratch) {
    try {
      for (String part : NEEDED) {
        for (Bundle bundle : context.getBundles()) {
          if (("org.eclipse.equinox." + part).equals(bundle.getSymbolicName())) {
            bundle.start(Bundle.START_TRANSIENT);
          }
        }
      }
      IProvisioningAgent agent =
          context
              .getService(context.getServiceReference(IProvisioningAgentProvider.class))
              .createAgent(scratch.toUri());
      agent.registerService(Transport.SERVICE_NAME, new UrlTransport());
      return agent;
    } catch (BundleException | ProvisionException e) {
      throw new IllegalStateException("p2 cannot be started", e);
    }
  }

  /** One that can run here, and is not another's source. */
  private static boolean isBundle(IInstallableUnit unit, BundleContext context) {
    MetadataFactory.InstallableUnitDescription here =
        new MetadataFactory.InstallableUnitDescription();
    Stream.of("osgi.os", "osgi.ws", "osgi.arch")
        .forEach(key -> here.setProperty(key, context.getProperty(key)));
    return unit.getArtifacts().stream().anyMatch(key -> key.getClassifier().equals("osgi.bundle"))
        && !unit.getId().endsWith(".source")
        && (unit.getFilter() == null
            || unit.getFilter().isMatch(MetadataFactory.createInstallableUnit(here)));
  }

  /** The newest version of each bundle that the product does not have itself, by name. */
  Map<String, IInstallableUnit> newest() {
    return bundles.stream()
        .collect(
            Collectors.toMap(
                IInstallableUnit::getId, unit -> unit, (newer, older) -> newer, TreeMap::new));
  }

  /** Some bundles, each after those of the site that it needs. */
  List<IInstallableUnit> withNeeds(Collection<IInstallableUnit> wanted) {
    List<IInstallableUnit> ordered = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    wanted.forEach(unit -> visit(unit, seen, ordered));
    return ordered;
  }

  private void visit(IInstallableUnit unit, Set<String> seen, List<IInstallableUnit> ordered) {
    if (seen.add(unit.getId())) {
      for (IRequirement need : unit.getRequirements()) {
        bundles.stream()
            .filter(other -> need.getMin() > 0 && need.isMatch(other))
            .findFirst()
            .ifPresent(other -> visit(other, seen, ordered));
      }
      ordered.add(unit);
    }
  }

  /** Copies a bundle's jar into a file. p2 holds it against the site's checksums. */
  void fetch(IInstallableUnit unit, Path file) {
    IArtifactKey key = unit.getArtifacts().iterator().next();
    IArtifactDescriptor plain =
        Stream.of(artifacts.getArtifactDescriptors(key))
            .filter(stored -> stored.getProcessingSteps().length == 0)
            .findFirst()
            .orElseThrow(
                () -> new InputException(name, "it lists " + unit + ", but has no jar for it"));
    try (OutputStream out = Files.newOutputStream(file)) {
      IStatus status = artifacts.getArtifact(plain, out, new NullProgressMonitor());
      if (status.matches(IStatus.ERROR | IStatus.CANCEL)) {
        throw new InputException(name, unit + " cannot be fetched: " + causeOf(status));
      }
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  private static String causeOf(IStatus status) {
    return Stream.of(status.getChildren())
        .filter(child -> child.matches(IStatus.ERROR))
        .findFirst()
        .map(UpdateSite::causeOf)
        .orElse(
            status.getMessage()
                + (status.getException() == null
                    ? ""
                    : " (" + status.getException().getMessage() + ")"))
        .replaceAll("\\s+", " ");
  }

  @Override
  public void close() {
    agent.stop();
  }
}
