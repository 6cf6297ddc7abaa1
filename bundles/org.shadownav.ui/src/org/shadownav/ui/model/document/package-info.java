/** The open mission, with its edits, its history and its autosave. */
@NullMarked
package org.shadownav.ui.model.document;

import org.jspecify.annotations.NullMarked;
