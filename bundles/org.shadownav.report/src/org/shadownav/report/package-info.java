/** An evaluation as a web page, as tables and as GeoJSON. */
@NullMarked
package org.shadownav.report;

import org.jspecify.annotations.NullMarked;
