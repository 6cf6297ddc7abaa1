package org.shadownav.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainerElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.model.application.ui.basic.MWindowElement;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.base.text.Text;
import org.shadownav.ui.model.document.UserPreferences;
import org.shadownav.ui.views.MapView;

/**
 * Where the views are. It is stored as a tree of our own, not as the workbench's whole model, which
 * would also freeze the menus of the release that stored it.
 */
final class ViewLayout {
  private static final String FIRST =
      """
      {"width": 1500, "height": 950, "maximized": false, "views": {"down": [
        {"size": 6400, "across": [
          {"size": 1880, "stack": ["mission", "layers"]},
          {"size": 5520, "stack": ["map"]},
          {"size": 2600, "stack": ["properties", "camera", "craters", "-review"]}]},
        {"size": 3600, "across": [
          {"size": 6600, "stack": ["comparison", "stations", "timeline", "weak", "margins",
            "pinned", "filters", "plugins"]},
          {"size": 3400, "stack": ["profile", "error", "power", "calibration"]}]}]}}
      """;

  private static final String OPERATIONS =
      """
      {"views": {"across": [
        {"size": 6200, "down": [
          {"size": 7200, "stack": ["map"]},
          {"size": 2800, "stack": ["timeline", "stations", "-comparison", "-weak", "-margins",
            "-pinned", "-filters", "-plugins", "-profile", "-error", "-power", "-calibration"]}]},
        {"size": 3800, "stack": ["review", "camera", "layers", "-mission", "-properties",
          "-craters"]}]}}
      """;

  /** Begins the id of a view that is closed. */
  private static final String CLOSED = "-";

  private final MWindow window;
  private final EModelService models;
  private final UserPreferences preferences;

  /** The views as they were for planning, while the window shows those for operations. */
  private Optional<JsonObject> planning = Optional.empty();

  ViewLayout(MWindow window, EModelService models, UserPreferences preferences) {
    this.window = window;
    this.models = models;
    this.preferences = preferences;
  }

  /**
   * Takes the stored layout, or else the first one. Views that it lacks join their neighbours in
   * the first.
   */
  void restore() {
    LocatedJson layout = preferences.layout(this::checked).orElseGet(ViewLayout::first);
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    int width = (int) Math.max(640, Math.min(screen.width, layout.get("width").number()));
    int height = (int) Math.max(480, Math.min(screen.height, layout.get("height").number()));
    window.setX(screen.x + (screen.width - width) / 2);
    window.setY(screen.y + (screen.height - height) / 2);
    window.setWidth(width);
    window.setHeight(height);
    if (Boolean.TRUE.equals(layout.get("maximized").scalar()) || height > 0.92 * screen.height) {
      window.getTags().add(IPresentationEngine.WINDOW_MAXIMIZED_TAG);
    }
    fill(layout);
  }

  private static LocatedJson first() {
    return LocatedJson.parse(FIRST, "the first layout", 1);
  }

  private LocatedJson checked(LocatedJson layout) {
    List<String> ids = new ArrayList<>();
    MPartSashContainerElement tree = build(layout.get("views"), ids);
    boolean whole = ids.stream().distinct().count() == ids.size() && ids.contains(View.MAP.id());
    if (!whole
        || !(tree instanceof MWindowElement)
        || layout.get("width").number() * layout.get("height").number() <= 0
        || !(layout.get("maximized").scalar() instanceof Boolean)) {
      throw layout.error("not a layout of these views");
    }
    return layout;
  }

  /** Puts every view back where it was at the first start. */
  void reset() {
    replace(planning.isPresent() ? LocatedJson.parse(OPERATIONS, "the layout", 1) : first());
  }

  /** Changes to the views for following a drive. */
  void operate() {
    if (planning.isEmpty()) {
      planning = Optional.of(describe(window.getChildren().get(0)));
      reset();
    }
  }

  /** Changes back from those. */
  void plan() {
    planning.ifPresent(
        views ->
            replace(
                LocatedJson.parse(new JsonObject().put("views", views).toLine(), "the layout", 1)));
    planning = Optional.empty();
  }

  private void replace(LocatedJson layout) {
    // Otherwise the buttons of minimized views would stay in the window's trim.
    for (String tag : List.of(IPresentationEngine.MAXIMIZED, IPresentationEngine.MINIMIZED)) {
      models
          .findElements(window, null, MUIElement.class, List.of(tag))
          .forEach(element -> element.getTags().remove(tag));
    }
    List<MUIElement> old = new ArrayList<>(window.getChildren());
    old.addAll(window.getWindows());
    fill(layout);
    old.forEach(element -> element.setToBeRendered(false));
    window.getChildren().removeIf(old::contains);
    window.getWindows().clear();
    ((Shell) window.getWidget()).layout(true, true);
  }

  private void fill(LocatedJson layout) {
    List<String> ids = new ArrayList<>();
    MWindowElement tree = (MWindowElement) build(layout.get("views"), ids);
    addMissing(first().get("views"), tree, ids);
    window.getChildren().add(tree);
    window.setSelectedElement(tree);
  }

  /**
   * Puts each view that a layout from an earlier release lacks beside one that shares its stack in
   * the first layout.
   */
  private void addMissing(LocatedJson node, MUIElement tree, List<String> placed) {
    Stream.of("across", "down")
        .flatMap(key -> node.find(key).stream())
        .flatMap(children -> children.items().stream())
        .forEach(child -> addMissing(child, tree, placed));
    List<String> stack =
        node.find("stack").stream()
            .flatMap(views -> views.items().stream())
            .map(LocatedJson::text)
            .toList();
    String neighbour = stack.stream().filter(placed::contains).findFirst().orElse(View.MAP.id());
    Stream.of(View.values())
        .filter(
            view ->
                (stack.contains(view.id()) || stack.contains(CLOSED + view.id()))
                    && !placed.contains(view.id()))
        .forEach(
            view -> {
              MElementContainer<MUIElement> parent = models.find(neighbour, tree).getParent();
              MPart part = view.part(models);
              part.setToBeRendered(parent.isToBeRendered() && stack.contains(view.id()));
              parent.getChildren().add(part);
            });
  }

  private MPartSashContainerElement build(LocatedJson node, List<String> ids) {
    MPartSashContainerElement element =
        node.find("stack").isPresent() ? stack(node.get("stack"), ids) : sash(node, ids);
    node.find("size")
        .ifPresent(size -> element.setContainerData(Long.toString(Math.round(size.number()))));
    return element;
  }

  private MPartSashContainer sash(LocatedJson node, List<String> ids) {
    MPartSashContainer sash = models.createModelElement(MPartSashContainer.class);
    sash.setHorizontal(node.find("across").isPresent());
    node.get(sash.isHorizontal() ? "across" : "down")
        .items()
        .forEach(child -> sash.getChildren().add(build(child, ids)));
    sash.setToBeRendered(sash.getChildren().stream().anyMatch(MUIElement::isToBeRendered));
    return sash;
  }

  private MPartStack stack(LocatedJson views, List<String> ids) {
    MPartStack stack = models.createModelElement(MPartStack.class);
    for (LocatedJson name : views.items()) {
      String id = name.text().replaceFirst("^" + CLOSED, "");
      MPart part =
          Stream.of(View.values())
              .filter(view -> view.id().equals(id))
              .findFirst()
              .orElseThrow(() -> name.expected("a view"))
              .part(models);
      part.setToBeRendered(id.equals(name.text()));
      stack.getChildren().add(part);
      ids.add(id);
    }
    stack.setToBeRendered(stack.getChildren().stream().anyMatch(MUIElement::isToBeRendered));
    return stack;
  }

  /** Stores the layout for the next start. */
  void keep() {
    Shell shell = (Shell) window.getWidget();
    preferences.keepLayout(
        new JsonObject()
            .put("width", shell.getSize().x)
            .put("height", shell.getSize().y)
            .put("maximized", shell.getMaximized())
            .put("views", planning.orElseGet(() -> describe(window.getChildren().get(0)))));
  }

  private static JsonObject describe(MUIElement element) {
    JsonObject node = new JsonObject();
    Text.number(String.valueOf(element.getContainerData()))
        .ifPresent(size -> node.put("size", size));
    if (element instanceof MPartSashContainer sash) {
      return node.put(
          sash.isHorizontal() ? "across" : "down",
          sash.getChildren().stream().map(ViewLayout::describe).toList());
    }
    List<? extends MUIElement> parts =
        element instanceof MPartStack stack ? stack.getChildren() : List.of(element);
    return node.put(
        "stack",
        parts.stream()
            .map(part -> (part.isToBeRendered() ? "" : CLOSED) + part.getElementId())
            .toList());
  }

  /** Brings a view to the top of its stack, unless the user has closed it. */
  void raise(View view) {
    MPart part = part(view);
    MUIElement covered = part.getParent().getSelectedElement();
    if (!part.isToBeRendered() || covered == part) {
      return;
    }
    if (covered == window.getContext().get(EPartService.class).getActivePart()) {
      // No key would work while a hidden view had the keyboard.
      show(view);
    } else {
      part.getParent().setSelectedElement(part);
    }
  }

  /** Opens a view, and gives it the keyboard. */
  void show(View view) {
    window
        .getContext()
        .get(EPartService.class)
        .showPart(part(view), EPartService.PartState.ACTIVATE);
    // A view's own control may be hidden or disabled for now.
    Control focus = Display.getCurrent().getFocusControl();
    if ((focus == null || !focus.isVisible())
        && part(view).getWidget() instanceof Control control) {
      control.forceFocus();
    }
  }

  /** The object that is the map's view. */
  MapView map() {
    raise(View.MAP);
    return (MapView) part(View.MAP).getObject();
  }

  private MPart part(View view) {
    return (MPart) models.find(view.id(), window);
  }
}
