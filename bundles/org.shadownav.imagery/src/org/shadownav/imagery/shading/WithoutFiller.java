package org.shadownav.imagery.shading;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Grid;
import org.shadownav.api.Projection;
import org.shadownav.api.Window;
import org.shadownav.base.InputException;

/** A picture that is blank wherever it holds a filler that its file does not declare. */
public final class WithoutFiller implements ElevationModel {
  private final ElevationModel stored;
  private final Fillers fillers;

  private WithoutFiller(ElevationModel stored, Fillers fillers) {
    this.stored = stored;
    this.fillers = fillers;
  }

  /** Judged by a sample of its pixels. */
  public static ElevationModel of(ElevationModel stored, Window sample) {
    try {
      Fillers fillers =
          Fillers.of(new FloatImage(sample.columns(), sample.rows(), stored.read(sample)));
      return fillers.values().isEmpty() ? stored : new WithoutFiller(stored, fillers);
    } catch (IOException | InputException e) {
      // The next reader of the sample says so, with the file's name, and closes it.
      return stored;
    }
  }

  @Override
  public Grid grid() {
    return stored.grid();
  }

  @Override
  public Projection projection() {
    return stored.projection();
  }

  @Override
  public boolean isSynthetic() {
    return stored.isSynthetic();
  }

  @Override
  public List<String> notes() {
    return Stream.concat(
            stored.notes().stream(),
            fillers.values().stream()
                .map(
                    value ->
                        "The value "
                            + value.toString().replaceFirst("\\.0$", "")
                            + " fills a part of it, and is taken as blank, though the file does not"
                            + " say so."))
        .toList();
  }

  @Override
  public float[] read(Window window) throws IOException {
    int step = window.step();
    int left = Math.min(Fillers.BLEND, window.column() / step);
    int top = Math.min(Fillers.BLEND, window.row() / step);
    Window wider =
        new Window(
            window.column() - left * step,
            window.row() - top * step,
            left
                + Math.min(
                    window.columns() + Fillers.BLEND,
                    (grid().columns() - 1 - window.column()) / step + 1),
            top
                + Math.min(
                    window.rows() + Fillers.BLEND, (grid().rows() - 1 - window.row()) / step + 1),
            step);
    float[] around = stored.read(wider);
    float[] values = new float[window.columns() * window.rows()];
    for (int i = 0; i < values.length; i++) {
      int index = (top + i / window.columns()) * wider.columns() + left + i % window.columns();
      values[i] = fillers.spoil(around, index, wider.columns()) ? Float.NaN : around[index];
    }
    return values;
  }

  @Override
  public void close() throws IOException {
    stored.close();
  }
}
