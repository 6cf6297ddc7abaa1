/** How far an estimate may be trusted, judged without the truth. */
@NullMarked
package org.shadownav.localization.integrity;

import org.jspecify.annotations.NullMarked;
