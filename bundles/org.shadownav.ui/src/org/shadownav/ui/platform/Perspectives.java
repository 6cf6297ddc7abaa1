package org.shadownav.ui.platform;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.descriptor.basic.MPartDescriptor;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspectiveStack;
import org.eclipse.e4.ui.model.application.ui.advanced.MPlaceholder;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/**
 * The perspectives that fragments contribute, and the views in them. A fragment names a view by a
 * part that has only its id. That becomes a placeholder for one part, which all perspectives share
 * and which is made from its descriptor.
 */
public final class Perspectives {
  private final MApplication application;
  private final MWindow window;
  private final MPerspectiveStack stack;
  private final EModelService models;

  /** As their fragments have them, by id. */
  private final Map<String, MPerspective> originals = new HashMap<>();

  public Perspectives(MApplication application, EModelService models) {
    this.application = application;
    this.models = models;
    window = application.getChildren().get(0);
    stack = (MPerspectiveStack) models.find("org.shadownav.perspectives", window);
  }

  public List<MPerspective> all() {
    return List.copyOf(stack.getChildren());
  }

  public MPerspective active() {
    return stack.getSelectedElement();
  }

  /** By their labels. */
  List<MPartDescriptor> views() {
    return application.getDescriptors().stream()
        .sorted(
            Comparator.comparing(
                view -> String.valueOf(view.getLabel()), String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  /** Takes in those that have come since the last call, each as a function would have it. */
  void adopt(UnaryOperator<MPerspective> arranged) {
    originals.keySet().retainAll(all().stream().map(MPerspective::getElementId).toList());
    for (MPerspective fresh : all()) {
      if (originals.putIfAbsent(fresh.getElementId(), copyOf(fresh)) == null) {
        MPerspective wanted = arranged.apply(fresh);
        link(wanted);
        if (wanted != fresh) {
          stack.getChildren().set(stack.getChildren().indexOf(fresh), wanted);
        }
      }
    }
  }

  /** One that refers to no view, and has nothing minimized. */
  MPerspective copyOf(MPerspective perspective) {
    MPerspective copy = (MPerspective) EcoreUtil.copy((EObject) perspective);
    contents(copy, MPlaceholder.class).forEach(placeholder -> placeholder.setRef(null));
    for (MUIElement element : contents(copy, MUIElement.class)) {
      element
          .getTags()
          .removeAll(
              List.of(
                  IPresentationEngine.MAXIMIZED,
                  IPresentationEngine.MINIMIZED,
                  IPresentationEngine.MINIMIZED_BY_ZOOM));
      element.setVisible(true);
    }
    return copy;
  }

  /** Gives each placeholder its view, and drops those whose view is not installed. */
  private void link(MPerspective perspective) {
    for (MPart named : contents(perspective, MPart.class)) {
      if (named.getContributionURI() == null) {
        MPlaceholder placeholder = placeholder(named.getElementId());
        placeholder.setContainerData(named.getContainerData());
        placeholder.getTags().addAll(named.getTags());
        EcoreUtil.replace((EObject) named, (EObject) placeholder);
      }
    }
    for (MPlaceholder placeholder : contents(perspective, MPlaceholder.class)) {
      partFor(placeholder.getElementId())
          .ifPresentOrElse(
              part -> {
                placeholder.setRef(part);
                placeholder.setCloseable(part.isCloseable());
              },
              () -> remove(placeholder));
    }
  }

  private MPlaceholder placeholder(String id) {
    MPlaceholder placeholder = models.createModelElement(MPlaceholder.class);
    placeholder.setElementId(id);
    return placeholder;
  }

  private static <T> List<T> contents(MUIElement root, Class<T> type) {
    List<T> found = new ArrayList<>();
    ((EObject) root)
        .eAllContents()
        .forEachRemaining(
            part -> {
              if (type.isInstance(part)) {
                found.add(type.cast(part));
              }
            });
    return found;
  }

  private static List<MPlaceholder> placeholders(MUIElement root, String id) {
    return contents(root, MPlaceholder.class).stream()
        .filter(placeholder -> id.equals(placeholder.getElementId()))
        .toList();
  }

  private static void remove(MPlaceholder placeholder) {
    MElementContainer<MUIElement> parent = placeholder.getParent();
    placeholder.setToBeRendered(false);
    if (parent.getSelectedElement() == placeholder) {
      parent.setSelectedElement(null);
    }
    parent.getChildren().remove(placeholder);
    if (parent.getChildren().stream().noneMatch(MUIElement::isToBeRendered)) {
      parent.setToBeRendered(false);
    }
  }

  private Optional<MPart> shared(String id) {
    return window.getSharedElements().stream()
        .filter(part -> id.equals(part.getElementId()))
        .map(MPart.class::cast)
        .findFirst();
  }

  private Optional<MPart> partFor(String id) {
    return shared(id)
        .or(
            () ->
                Optional.ofNullable(models.getPartDescriptor(id))
                    .map(
                        descriptor -> {
                          MPart part = models.createPart(descriptor);
                          window.getSharedElements().add(part);
                          return part;
                        }));
  }

  /** Makes one the active one, also before the window is drawn. */
  public void select(MPerspective perspective) {
    if (window.getWidget() == null) {
      stack.setSelectedElement(perspective);
    } else {
      parts().switchPerspective(perspective);
    }
  }

  private EPartService parts() {
    return window.getContext().get(EPartService.class);
  }

  /** Puts the active one's views back where they were at the first start. */
  public void reset() {
    MPerspective old = active();
    // Otherwise the buttons of minimized views would stay in the window's trim.
    for (String tag : List.of(IPresentationEngine.MAXIMIZED, IPresentationEngine.MINIMIZED)) {
      models
          .findElements(old, null, MUIElement.class, List.of(tag))
          .forEach(element -> element.getTags().remove(tag));
    }
    MPerspective fresh = copyOf(Objects.requireNonNull(originals.get(old.getElementId())));
    link(fresh);
    stack.getChildren().add(stack.getChildren().indexOf(old), fresh);
    select(fresh);
    models.removePerspectiveModel(old, window);
  }

  /**
   * Opens a view in the active perspective, in the stack that its category names, and gives it the
   * keyboard.
   */
  public void show(String id) {
    partFor(id)
        .ifPresent(
            part -> {
              MPlaceholder placeholder =
                  placeholders(active(), id).stream().findFirst().orElseGet(() -> place(part));
              part.setCurSharedRef(placeholder);
              models.bringToTop(placeholder);
              parts().activate(part);
              // A view's own control may be hidden or disabled for now.
              Control focus = Display.getCurrent().getFocusControl();
              if ((focus == null || !focus.isVisible())
                  && part.getWidget() instanceof Control control) {
                control.forceFocus();
              }
            });
  }

  private MPlaceholder place(MPart part) {
    String category = String.valueOf(models.getPartDescriptor(part.getElementId()).getCategory());
    if (models.findElements(active(), null, MPartStack.class).isEmpty()) {
      reset();
    }
    MPlaceholder placeholder = placeholder(part.getElementId());
    placeholder.setRef(part);
    placeholder.setCloseable(true);
    models.findElements(active(), null, MPartStack.class).stream()
        .max(
            Comparator.comparing((MPartStack any) -> any.getTags().contains(category))
                .thenComparing(any -> any.getTags().contains("bottom")))
        .orElseThrow()
        .getChildren()
        .add(placeholder);
    return placeholder;
  }

  /** Closes a view in every perspective, and forgets it. */
  void discard(String id) {
    shared(id)
        .ifPresent(
            part -> {
              if (part.getWidget() != null
                  && placeholders(active(), id).stream().anyMatch(MUIElement::isToBeRendered)) {
                parts().hidePart(part, true);
              }
              placeholders(window, id).forEach(Perspectives::remove);
              window.getSharedElements().remove(part);
            });
  }

  /** The object behind a view, if it has been made. */
  public Optional<Object> objectOf(String id) {
    return shared(id).map(MPart::getObject);
  }
}
