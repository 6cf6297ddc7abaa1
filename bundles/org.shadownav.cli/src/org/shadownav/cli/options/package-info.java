/** Options that several commands share. */
@NullMarked
package org.shadownav.cli.options;

import org.jspecify.annotations.NullMarked;
