/** What the planner and its map sources both need: coordinate systems, encodings and safe XML. */
@NullMarked
package org.shadownav.gis;

import org.jspecify.annotations.NullMarked;
