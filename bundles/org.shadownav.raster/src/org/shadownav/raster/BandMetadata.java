package org.shadownav.raster;

import java.util.OptionalDouble;

/**
 * What a file says of one of its bands.
 *
 * @param name empty if it has none
 * @param unit that of {@code stored * scale + offset}, in the file's words; empty if it has none
 * @param noData stored numbers that stand for an unknown value
 */
public record BandMetadata(
    String name, SampleType type, double scale, double offset, String unit, double... noData) {
  /** Below this, ISIS keeps its five special pixels. Files that are made from its cubes do too. */
  private static final double LEAST_SHORT = -32_763;

  /** For values as the file has them, with no change of unit or datum. */
  public SampleScale values() {
    return new SampleScale(scale, offset, OptionalDouble.empty(), least(), noData);
  }

  /** For heights, given the metres in their unit and the height of their datum. */
  public SampleScale heights(double metres, double datum) {
    return new SampleScale(
        scale * metres, offset * metres, OptionalDouble.of(datum), least(), noData);
  }

  /** Whether it gives no scale, offset or unit of length. */
  public boolean isBare() {
    return scale == 1 && offset == 0 && LengthUnit.in(unit).isEmpty();
  }

  public BandMetadata scaled(double otherScale, double otherOffset) {
    return new BandMetadata(name, type, otherScale, otherOffset, unit, noData);
  }

  public boolean isSigned16Bits() {
    return type.equals(new SampleType(SampleType.Kind.SIGNED, Short.BYTES));
  }

  private double least() {
    return isSigned16Bits() ? LEAST_SHORT : Double.NEGATIVE_INFINITY;
  }
}
