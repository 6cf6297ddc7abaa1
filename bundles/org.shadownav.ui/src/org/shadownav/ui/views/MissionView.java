package org.shadownav.ui.views;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.shadownav.mission.KeepOutZone;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.report.figure.GradeSymbol;
import org.shadownav.simulation.FilterConfiguration;
import org.shadownav.ui.model.PlannerModel;
import org.shadownav.ui.model.document.Selection;
import org.shadownav.ui.model.runtime.Change;

/** The mission as a tree: its site, its routes and its groups of settings. */
public final class MissionView {
  private final PlannerModel planner;
  private final Tree tree;
  private final RouteSwatches swatches;
  private List<Node> shown = List.of();

  /** A route's node has its index; the others have -1. */
  private record Node(String label, String topic, int route) {}

  @Inject
  public MissionView(Composite parent, PlannerModel planner, Actions actions) {
    this.planner = planner;
    tree = new Tree(parent, SWT.SINGLE);
    tree.addListener(SWT.Selection, event -> picked());
    tree.addListener(
        SWT.DefaultSelection,
        event -> {
          if (isOnRoute()) {
            actions.run("zoomSelection");
          } else {
            actions.show("properties");
          }
        });
    tree.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.DEL && isOnRoute()) {
            actions.run("deleteRoute");
          }
        });
    swatches = new RouteSwatches(tree);
    tree.setMenu(menu(actions));
    Widgets.follow(tree, planner, this::refresh, Change.MISSION, Change.SELECTION, Change.RESULTS);
  }

  @Focus
  public void focus() {
    tree.setFocus();
  }

  private Menu menu(Actions actions) {
    Menu menu = new Menu(tree);
    for (String entry :
        List.of(
            "draw Draw Route",
            "importRoutes Import Routes…",
            "zoomSelection Zoom to Route",
            "hideRoute Hide or Show",
            "rename Rename…",
            "duplicate Duplicate",
            "reverse Reverse",
            "exportRoute Export…",
            "deleteRoute Delete")) {
      String id = entry.split(" ")[0];
      MenuItem item = new MenuItem(menu, SWT.PUSH);
      item.setText(entry.substring(id.length() + 1));
      item.addListener(SWT.Selection, event -> actions.run(id));
      menu.addListener(
          SWT.Show,
          event -> item.setEnabled(isOnRoute() || id.equals("draw") || id.equals("importRoutes")));
    }
    return menu;
  }

  private boolean isOnRoute() {
    return planner.document().selection().topic().equals(Selection.ROUTE);
  }

  private void picked() {
    if (tree.getSelectionCount() == 1 && tree.getSelection()[0].getData() instanceof Node node) {
      planner
          .document()
          .select(
              new Selection(
                  node.topic(),
                  node.route() < 0 ? planner.document().selection().route() : node.route(),
                  -1));
    }
  }

  private void refresh() {
    List<Route> routes = planner.document().mission().routes();
    List<Node> nodes = new ArrayList<>(List.of(new Node("Site", Selection.SITE, -1)));
    IntStream.range(0, routes.size())
        .forEach(
            i ->
                nodes.add(
                    new Node(
                        planner
                                .results()
                                .of(routes.get(i))
                                .map(result -> GradeSymbol.of(result.expected()).symbol() + " ")
                                .orElse("")
                            + routes.get(i).name(),
                        Selection.ROUTE,
                        i)));
    List<KeepOutZone> zones = planner.document().mission().zones();
    IntStream.range(0, zones.size())
        .forEach(
            i -> nodes.add(new Node("Keep out: " + zones.get(i).name(), Selection.ZONE + i, -1)));
    nodes.add(new Node("Main settings", Selection.MAIN_SETTINGS, -1));
    for (SettingGroup group : FilterConfiguration.allGroups(planner.plugins())) {
      if (group.overridesMap()
          ? !planner.document().mission().own(group).isEmpty()
          : !group.settings().isEmpty()) {
        nodes.add(
            new Node(
                group.isPlugins()
                    ? group.name().substring(0, 1).toUpperCase(Locale.ROOT)
                        + group.name().substring(1).replaceFirst("\\.", ": ")
                    : group.label(),
                group.name(),
                -1));
      }
    }
    if (!nodes.equals(shown)) {
      shown = nodes;
      rebuild();
      tree.setTopItem(tree.getItem(0));
    }
    Selection selection = planner.document().selection();
    Stream.of(tree.getItems())
        .flatMap(item -> Stream.concat(Stream.of(item), Stream.of(item.getItems())))
        .filter(
            item ->
                item.getData() instanceof Node node
                    && node.topic().equals(selection.topic())
                    && (node.route() < 0 || node.route() == selection.route()))
        .filter(item -> !List.of(tree.getSelection()).contains(item))
        .forEach(tree::setSelection);
  }

  private static boolean isFolded(Node node) {
    return !node.topic().matches("site|route|main|zone .*");
  }

  /**
   * Routes lie at the top level, to leave their names the room. The groups of settings are folded
   * away.
   */
  private void rebuild() {
    boolean unfolded =
        tree.getItemCount() > 0 && tree.getItem(tree.getItemCount() - 1).getExpanded();
    tree.removeAll();
    shown.stream()
        .filter(node -> !isFolded(node))
        .forEach(node -> item(new TreeItem(tree, SWT.NONE), node));
    TreeItem all = new TreeItem(tree, SWT.NONE);
    all.setText("All settings");
    shown.stream()
        .filter(MissionView::isFolded)
        .forEach(node -> item(new TreeItem(all, SWT.NONE), node));
    all.setExpanded(unfolded);
  }

  private void item(TreeItem item, Node node) {
    item.setText(node.label());
    item.setData(node);
    if (node.route() >= 0) {
      item.setImage(swatches.of(node.route()));
    }
  }
}
