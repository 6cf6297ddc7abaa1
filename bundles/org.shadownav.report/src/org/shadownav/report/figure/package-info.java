/** Charts, maps and pictures. */
@NullMarked
package org.shadownav.report.figure;

import org.jspecify.annotations.NullMarked;
