package org.shadownav.imagery;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.shadownav.api.PictureMap;

/**
 * A site's pictures, opened when relief first needs them, since the crater map needs no open file.
 * Safe to use from many threads.
 */
public final class ReliefPictures implements AutoCloseable {
  /** Those of a site with no pictures. */
  public static final ReliefPictures NONE =
      new ReliefPictures(() -> SiteImagery.NONE, any -> List.of());

  private final Supplier<SiteImagery> opener;
  private final Function<SiteImagery, List<LitPicture>> lighting;
  private SiteImagery open = SiteImagery.NONE;
  private List<PictureMap> maps = List.of();

  public ReliefPictures(
      Supplier<SiteImagery> opener, Function<SiteImagery, List<LitPicture>> lighting) {
    this.opener = opener;
    this.lighting = lighting;
  }

  /** The finest first. They are the same each time, until they are closed. */
  public synchronized List<PictureMap> get() {
    if (maps.isEmpty()) {
      open = opener.get();
      maps = List.<PictureMap>copyOf(lighting.apply(open));
    }
    return maps;
  }

  @Override
  public synchronized void close() {
    open.close();
    open = SiteImagery.NONE;
    maps = List.of();
  }
}
