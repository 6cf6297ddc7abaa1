package org.shadownav.base;

/** What we are called. */
public final class Product {
  public static final String NAME = "ShadowNav Planner";
  public static final String VERSION = "0.1.0";

  /** Whose method this is, and whose work it is not. */
  public static final String CREDIT =
      "An independent implementation of the ShadowNav method (Cauligi et al., IEEE Aerospace 2023)."
          + " It is not a product of NASA or JPL.";

  private Product() {}
}
