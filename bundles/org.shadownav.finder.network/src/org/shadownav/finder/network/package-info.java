/** The built-in crater finder: a small network that was trained on synthetic pictures. */
@NullMarked
package org.shadownav.finder.network;

import org.jspecify.annotations.NullMarked;
