/** Spreads a study over Apache Spark. It knows the product only as a command. */
@NullMarked
package org.shadownav.cluster;

import org.jspecify.annotations.NullMarked;
