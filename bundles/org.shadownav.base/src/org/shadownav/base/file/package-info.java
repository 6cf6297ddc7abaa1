/** Text encodings, checksums, and files that are replaced whole or not at all. */
@NullMarked
package org.shadownav.base.file;

import org.jspecify.annotations.NullMarked;
