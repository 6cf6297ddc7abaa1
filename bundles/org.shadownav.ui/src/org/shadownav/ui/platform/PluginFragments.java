package org.shadownav.ui.platform;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.core.contexts.ContextInjectionFactory;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.contributions.IContributionFactory;
import org.eclipse.e4.ui.internal.workbench.E4XMIResource;
import org.eclipse.e4.ui.internal.workbench.ModelAssembler;
import org.eclipse.e4.ui.model.application.MApplicationElement;
import org.eclipse.e4.ui.model.application.descriptor.basic.MPartDescriptor;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.fragment.MModelFragment;
import org.eclipse.e4.ui.model.fragment.MModelFragments;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.shadownav.plugins.ContributedView;
import org.shadownav.plugins.InstalledPlugin;
import org.shadownav.plugins.PluginGuard;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.runtime.Change;

/**
 * Merges the fragments of users' bundles into the application model, as e4 does ours, and takes
 * them out again. e4 cannot: it knows a bundle only by its name, and never removes a descriptor.
 */
public final class PluginFragments implements IContributionFactory {
  private static final String GUARD =
      "bundleclass://org.shadownav.ui/" + GuardedView.class.getName();

  private final PlannerModel planner;
  private final Perspectives perspectives;
  private final ModelAssembler assembler;
  private final IContributionFactory usual;
  private final Map<Bundle, List<MApplicationElement>> merged = new HashMap<>();

  /** Becomes the application's factory of contributions. */
  public PluginFragments(PlannerModel planner, Perspectives perspectives, IEclipseContext context) {
    this.planner = planner;
    this.perspectives = perspectives;
    assembler = context.get(ModelAssembler.class);
    usual = context.get(IContributionFactory.class);
    context.set(IContributionFactory.class, this);
  }

  /** From now on, the model follows the plug-ins, and a view that is new is opened. */
  public void follow() {
    planner
        .events()
        .on(
            () -> {
              List<String> before = viewIds();
              update();
              perspectives.adopt(UnaryOperator.identity());
              List<String> after = viewIds();
              before.stream().filter(id -> !after.contains(id)).forEach(perspectives::discard);
              after.stream().filter(id -> !before.contains(id)).forEach(perspectives::show);
            },
            Change.PLUGINS);
  }

  private List<String> viewIds() {
    return perspectives.views().stream().map(MPartDescriptor::getElementId).toList();
  }

  /** Brings the model in step with the plug-ins. */
  public void update() {
    List<InstalledPlugin<ContributedView>> views = planner.plugins().views();
    for (Bundle old : List.copyOf(merged.keySet())) {
      if (views.stream().noneMatch(view -> view.plugin().bundle() == old)) {
        Objects.requireNonNull(merged.remove(old)).forEach(this::remove);
      }
    }
    views.forEach(view -> merged.computeIfAbsent(view.plugin().bundle(), bundle -> merge(view)));
  }

  private void remove(MApplicationElement element) {
    if (element == perspectives.active()) {
      perspectives.select(perspectives.all().get(0));
    }
    if (element instanceof MUIElement shown) {
      shown.setToBeRendered(false);
    }
    EcoreUtil.remove((EObject) element);
  }

  private List<MApplicationElement> merge(InstalledPlugin<ContributedView> view) {
    List<MApplicationElement> elements = new ArrayList<>();
    String name = view.plugin().bundle().getSymbolicName();
    try (InputStream in = view.plugin().fragment().openStream()) {
      Resource resource = new E4XMIResource();
      resource.load(in, Map.of());
      MModelFragments fragments = (MModelFragments) resource.getContents().get(0);
      for (MModelFragment fragment : fragments.getFragments()) {
        for (MApplicationElement element : fragment.getElements()) {
          elements.add(element);
          if (element instanceof MPartDescriptor descriptor) {
            descriptor.setContributionURI(GUARD);
          }
        }
        assembler.processFragment(fragments, fragment, name, "platform:/plugin/" + name, false);
      }
    } catch (IOException | RuntimeException e) {
      planner
          .statusLine()
          .warn("The fragment could not be merged: " + PluginGuard.blame(view, e).getMessage());
    }
    return elements;
  }

  private Optional<Bundle> own(@Nullable String uri) {
    return merged.keySet().stream()
        .filter(
            bundle ->
                String.valueOf(uri).startsWith("bundleclass://" + bundle.getSymbolicName() + "/"))
        .findFirst();
  }

  @Override
  public @Nullable Object create(@Nullable String uri, @Nullable IEclipseContext context) {
    return create(uri, context, null);
  }

  @Override
  public @Nullable Object create(
      @Nullable String uri, @Nullable IEclipseContext context, @Nullable IEclipseContext fixed) {
    Optional<Bundle> bundle = own(uri);
    if (bundle.isEmpty()) {
      return usual.create(uri, context, fixed);
    }
    try {
      return ContextInjectionFactory.make(
          bundle.get().loadClass(String.valueOf(uri).replaceFirst(".*/", "")), context);
    } catch (ClassNotFoundException | RuntimeException e) {
      ILog.get().error(uri + " could not be made", e);
      return null;
    }
  }

  @Override
  public @Nullable Bundle getBundle(@Nullable String uri) {
    return own(uri).orElseGet(() -> usual.getBundle(uri));
  }
}
