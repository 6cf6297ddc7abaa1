/** Leading edges from a holistically-nested edge detection network (Xie and Tu 2015). */
@NullMarked
package org.shadownav.detector.hed;

import org.jspecify.annotations.NullMarked;
