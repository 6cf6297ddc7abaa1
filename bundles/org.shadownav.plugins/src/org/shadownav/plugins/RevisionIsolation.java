package org.shadownav.plugins;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.hooks.bundle.CollisionHook;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/**
 * Lets the old and the new version of a jar be installed side by side without seeing each other.
 * That is why a failed update harms nothing, which an update in place could not promise.
 */
final class RevisionIsolation implements ResolverHook, CollisionHook {
  private static final String PREFIX = "plug-in:";

  private final AtomicInteger count = new AtomicInteger();
  private final Set<Long> retired = ConcurrentHashMap.newKeySet();

  void register(BundleContext context) {
    context.registerService(CollisionHook.class, this, null);
    context.registerService(ResolverHookFactory.class, triggers -> this, null);
    context.registerService(
        org.osgi.framework.hooks.bundle.FindHook.class,
        (asker, found) -> found.removeIf(bundle -> isWorkbench(asker) && isUsers(bundle)),
        null);
    context.registerService(
        org.osgi.framework.hooks.bundle.EventHook.class,
        (event, hearers) ->
            hearers.removeIf(hearer -> isWorkbench(hearer) && isUsers(event.getBundle())),
        null);
  }

  /**
   * e4 knows a bundle only by its name, which two versions share. So it is not told of users'
   * bundles, and the window merges their fragments itself.
   */
  private static boolean isWorkbench(@Nullable BundleContext context) {
    return context != null
        && "org.eclipse.e4.ui.workbench".equals(context.getBundle().getSymbolicName());
  }

  /** A location that no other bundle has had. */
  String locate(Path file) {
    return PREFIX + count.incrementAndGet() + " " + file;
  }

  /** No bundle is wired to this one from now on. */
  void retire(Bundle bundle) {
    retired.add(bundle.getBundleId());
  }

  static boolean isUsers(Bundle bundle) {
    return bundle.getLocation().startsWith(PREFIX);
  }

  private static String fileOf(Bundle bundle) {
    return bundle.getLocation().substring(bundle.getLocation().indexOf(' ') + 1);
  }

  @Override
  public void filterCollisions(
      int operation, @Nullable Bundle target, @Nullable Collection<Bundle> candidates) {
    Objects.requireNonNull(candidates).removeIf(RevisionIsolation::isUsers);
  }

  @Override
  public void filterSingletonCollisions(
      @Nullable BundleCapability singleton, @Nullable Collection<BundleCapability> candidates) {
    Objects.requireNonNull(candidates).removeIf(other -> isUsers(other.getRevision().getBundle()));
  }

  @Override
  public void filterMatches(
      @Nullable BundleRequirement requirement, @Nullable Collection<BundleCapability> candidates) {
    Bundle asker = Objects.requireNonNull(requirement).getRevision().getBundle();
    Objects.requireNonNull(candidates)
        .removeIf(capability -> isHidden(capability.getRevision().getBundle(), asker));
  }

  private boolean isHidden(Bundle provider, Bundle asker) {
    return isUsers(provider)
        && provider != asker
        && (!isUsers(asker)
            || retired.contains(provider.getBundleId())
            || fileOf(provider).equals(fileOf(asker)));
  }

  @Override
  public void filterResolvable(@Nullable Collection<BundleRevision> candidates) {
    // Any bundle may resolve.
  }

  @Override
  public void end() {
    // Nothing is kept for one resolution.
  }
}
