package org.shadownav.ui.model.document;

import org.shadownav.mission.Mission;

/**
 * What the user has picked.
 *
 * @param topic what the properties show: {@link #SITE}, {@link #ROUTE}, or a group of settings
 * @param route the index of the route in hand, whatever the topic; -1 for none
 * @param waypoint an index in that route; -1 for none
 */
public record Selection(String topic, int route, int waypoint) {
  public static final String SITE = "site";
  public static final String ROUTE = "route";
  public static final String MAIN_SETTINGS = "main";

  /** With a zone's index after it. */
  public static final String ZONE = "zone ";

  /** With a layer's key after it. */
  public static final String LAYER = "layer ";

  public static Selection ofRoute(int route) {
    return new Selection(ROUTE, route, -1);
  }

  public static Selection ofWaypoint(int route, int waypoint) {
    return new Selection(ROUTE, route, waypoint);
  }

  /** The index of the zone that is the topic. */
  public int zone() {
    return Integer.parseInt(topic.substring(ZONE.length()));
  }

  /** The nearest selection that exists in a mission. */
  Selection in(Mission mission) {
    if (topic.startsWith(ZONE) && zone() >= mission.zones().size()) {
      return new Selection(SITE, route, -1).in(mission);
    }
    if (topic.startsWith(LAYER + "mission.")
        && mission.site().layer(topic.substring(topic.indexOf('.') + 1)).isEmpty()) {
      return new Selection(SITE, route, -1).in(mission);
    }
    int index = Math.min(Math.max(0, route), mission.routes().size() - 1);
    if (index < 0) {
      return new Selection(topic.equals(ROUTE) ? SITE : topic, -1, -1);
    }
    return new Selection(
        topic, index, Math.min(waypoint, mission.routes().get(index).waypoints().size() - 1));
  }
}
