package org.shadownav.ui.views;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.shadownav.report.figure.Palette;

/** Small squares in the routes' colours, which live as long as a control. */
public final class RouteSwatches {
  private static final int GONE = 0xbbbbbb;

  private final Control owner;
  private final Map<Integer, Image> images = new HashMap<>();

  public RouteSwatches(Control owner) {
    this.owner = owner;
    owner.addListener(SWT.Dispose, event -> images.values().forEach(Image::dispose));
  }

  /** For a route's index in the mission; grey for -1. */
  public Image of(int route) {
    return images.computeIfAbsent(
        route < 0 ? GONE : Palette.route(route),
        colour ->
            new Image(
                owner.getDisplay(),
                (gc, width, height) -> {
                  gc.setBackground(Widgets.colour(colour));
                  gc.fillRectangle(0, 0, width, height);
                },
                10,
                10));
  }
}
