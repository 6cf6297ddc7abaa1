/** The mission document: its site, rover, routes and settings, and the files that hold them. */
@NullMarked
package org.shadownav.mission;

import org.jspecify.annotations.NullMarked;
