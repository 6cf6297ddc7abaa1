/**
 * What a plug-in implements, and the immutable values that cross that boundary.
 *
 * <p>A plug-in is an OSGi service registered under one of the interfaces that extend {@link
 * org.shadownav.api.Plugin}. Lengths are in metres and angles in degrees. Heights are above a
 * sphere of {@link org.shadownav.api.Place#MOON_RADIUS}. Nothing is null unless it is marked so.
 */
@NullMarked
package org.shadownav.api;

import org.jspecify.annotations.NullMarked;
