package org.shadownav.acceptance;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A test that has an empty folder to run the product in. */
abstract class ProductTest {
  /** The options that name the files of {@link #writeALevelSite}. */
  static final String LEVEL = "--dem site.tif --route a.csv";

  Shell shell;

  @BeforeEach
  void enter(@TempDir Path folder) {
    shell = new Shell(folder);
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
