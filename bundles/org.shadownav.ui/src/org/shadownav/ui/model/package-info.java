/**
 * What the window shows and edits, with no widget in it. All of it belongs to the UI thread; long
 * work is handed to other threads as immutable values.
 */
@NullMarked
package org.shadownav.ui.model;

import org.jspecify.annotations.NullMarked;
