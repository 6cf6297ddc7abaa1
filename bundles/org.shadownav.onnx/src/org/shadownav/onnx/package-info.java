/** Runs ONNX networks that give a map of edges or of craters, as detectors and as finders. */
@NullMarked
package org.shadownav.onnx;

import org.jspecify.annotations.NullMarked;
