package org.shadownav.ui.platform;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.shadownav.ui.model.document.UserPreferences;
import org.shadownav.ui.model.map.Layer;
import org.shadownav.ui.model.map.MapState;

/**
 * Keeps the window's size, each perspective's arrangement and the choice of layers between starts.
 * The workbench's own store would also freeze the menus of the release that wrote it.
 */
public record StoredLayout(
    UserPreferences preferences, MWindow window, Perspectives perspectives, MapState map) {
  private static final String ACTIVE = "perspective";
  private static final String ARRANGED = "arrangement.";
  private static final String LAYERS = "layers";

  /** Before the window is drawn. */
  public void restore() {
    org.osgi.service.prefs.Preferences node = preferences.node();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    int width = Math.max(640, Math.min(screen.width, node.getInt(UserPreferences.WIDTH, 1500)));
    int height = Math.max(480, Math.min(screen.height, node.getInt(UserPreferences.HEIGHT, 950)));
    window.setX(screen.x + (screen.width - width) / 2);
    window.setY(screen.y + (screen.height - height) / 2);
    window.setWidth(width);
    window.setHeight(height);
    if (node.getBoolean(UserPreferences.MAXIMIZED, false) || height > 0.92 * screen.height) {
      window.getTags().add(IPresentationEngine.WINDOW_MAXIMIZED_TAG);
    }
    perspectives.adopt(this::arranged);
    perspectives.all().stream()
        .max(Comparator.comparing(one -> one.getElementId().equals(node.get(ACTIVE, ""))))
        .ifPresent(perspectives::select);
    Pattern.compile("(?m)^(true|false) (\\d{1,3}) (.+)$")
        .matcher(node.get(LAYERS, ""))
        .results()
        .forEach(
            line ->
                map.setAppearance(
                    line.group(3),
                    new Layer.Appearance(
                        Boolean.parseBoolean(line.group(1)),
                        Math.min(100, Integer.parseInt(line.group(2))))));
  }

  /** A stored arrangement that cannot be used gives way to the fragment's. */
  private MPerspective arranged(MPerspective original) {
    String text = preferences.node().get(ARRANGED + original.getElementId(), "");
    if (text.isEmpty()) {
      return original;
    }
    try {
      XMLResource resource = new XMIResourceImpl();
      resource.load(new org.xml.sax.InputSource(new StringReader(text)), Map.of());
      MPerspective stored = (MPerspective) resource.getContents().remove(0);
      return original.getElementId().equals(stored.getElementId()) ? stored : original;
    } catch (IOException | RuntimeException e) {
      ILog.get().warn("The stored arrangement of " + original.getLabel() + " is not used", e);
      return original;
    }
  }

  /** While the window is still open. */
  public void keep() {
    Shell shell = (Shell) window.getWidget();
    Map<String, Object> values =
        new HashMap<>(
            Map.of(
                UserPreferences.WIDTH,
                shell.getSize().x,
                UserPreferences.HEIGHT,
                shell.getSize().y,
                UserPreferences.MAXIMIZED,
                shell.getMaximized(),
                ACTIVE,
                perspectives.active().getElementId()));
    values.put(
        LAYERS,
        map.appearances().entrySet().stream()
            .map(
                layer ->
                    layer.getValue().visible()
                        + " "
                        + layer.getValue().percent()
                        + " "
                        + layer.getKey())
            .collect(Collectors.joining("\n")));
    for (MPerspective perspective : perspectives.all()) {
      XMLResource resource = new XMIResourceImpl();
      resource.getContents().add((EObject) perspectives.copyOf(perspective));
      StringWriter text = new StringWriter();
      try {
        resource.save(text, Map.of());
        values.put(ARRANGED + perspective.getElementId(), text);
      } catch (IOException e) {
        ILog.get().warn("The arrangement of " + perspective.getLabel() + " is not stored", e);
      }
    }
    preferences.keep(values);
  }
}
