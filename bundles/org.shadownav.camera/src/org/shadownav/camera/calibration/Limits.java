package org.shadownav.camera.calibration;

import org.shadownav.base.text.Text;

/** Checks of a calibration's numbers. */
final class Limits {
  private Limits() {}

  static void positive(double value, String name) {
    if (!(value > 0)) {
      throw new IllegalArgumentException(
          name + " is " + Text.plain(value) + "; expected more than 0");
    }
  }

  static void between(double value, int least, int most, String name) {
    if (!(value >= least && value <= most)) {
      throw new IllegalArgumentException(
          name + " is " + Text.plain(value) + "; expected " + least + " to " + most);
    }
  }
}
