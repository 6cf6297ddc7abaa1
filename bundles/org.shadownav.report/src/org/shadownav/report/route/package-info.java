/** What the terminal, the window and the page all show of an evaluated route. */
@NullMarked
package org.shadownav.report.route;

import org.jspecify.annotations.NullMarked;
