package org.shadownav.acceptance;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;

/** A test that has an empty folder to run the product in. */
abstract class ProductTest {
  /** The options that name the files of {@link #writeALevelSite}. */
  static final String LEVEL = "--dem site.tif --route a.csv";

  Shell shell;

  @BeforeEach
  void enter() {
    shell = new Shell(ResidentProduct.emptyFolder());
  }

  /** A square kilometre at the pole and a 500 m route: quick, where the ground does not matter. */
  void writeALevelSite() throws IOException {
    shell
        .run(
            "gdal_create -outsize 100 100 -ot Float32 -burn 5 -a_srs IAU_2015:30135 -a_ullr 0 1000"
                + " 1000 0 site.tif")
        .ok();
    shell.write("a.csv", "x,y\n200,500\n700,500\n");
  }
}
