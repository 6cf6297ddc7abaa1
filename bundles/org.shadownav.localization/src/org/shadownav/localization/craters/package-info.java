/** The crater aid: it fits arcs to the edges of many frames, and matches them to mapped craters. */
@NullMarked
package org.shadownav.localization.craters;

import org.jspecify.annotations.NullMarked;
