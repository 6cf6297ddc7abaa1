/** Coordinate systems, sidecar files and safe XML, for the planner and its map sources alike. */
@NullMarked
package org.shadownav.gis;

import org.jspecify.annotations.NullMarked;
